"""Responses that earlier releases gave, as users have filed them. Never edit or remove one."""

import copy
import csv
import io
import json
import random

import pytest

import gudgeon
from gudgeon.calculation.paths import value_at
from gudgeon.calculation.response import respond
from gudgeon.exports.formats import FORMATS, formats_of
from gudgeon.exports.parameters.selection import has_sizes
from gudgeon.procedures import REGISTRY
from gudgeon.records.differences import mismatches
from gudgeon.records.record import Record
from gudgeon.records.restoring import restore
from scripts.store_responses import STORED, stored_path
from tests.support.exports import Page
from tests.support.requests import HOSTILE_VALUES, places_in

FILES = {f"{file.parent.name}/{file.stem}": file for file in sorted(STORED.rglob("*.json"))}
NOTICE = "they were not recalculated"


def record_in(name):
    return json.loads(FILES[name].read_text("utf-8"))


def is_outdated(record):
    return record["method_version"] < REGISTRY[record["procedure"]].method_version


OUTDATED = [name for name in FILES if is_outdated(record_in(name))]


def text_of(record, **options):
    return Page(gudgeon.export("html", record, **options).content).text


def test_each_method_version_has_a_stored_response():
    lacking = [each.id for each in REGISTRY.values() if not stored_path(each).exists()]
    assert not lacking, "Run `make generate`."


@pytest.mark.parametrize("name", FILES)
def test_a_stored_response_verifies_unless_its_method_has_changed(name):
    found = gudgeon.verify(record := record_in(name))
    assert found["matches"] or is_outdated(record), f"Raise the method version: {found}"
    assert "#/calculation_id" not in [each["pointer"] for each in found["differences"]]


@pytest.mark.parametrize("name", FILES)
def test_a_stored_response_is_read_back_whole(name):
    record = record_in(name)
    findings = {key: record[key] for key in ("status", "results", "checks", "warnings")}
    again = respond(restore(Record.read(record)))
    assert [each for each in mismatches(findings, again) if not each.is_wording] == []
    assert [each["field"] for each in again["assumptions"]] == [
        each["field"] for each in record["assumptions"]
    ]


@pytest.mark.parametrize("name", OUTDATED)
def test_an_outdated_record_gives_a_report_of_its_stored_numbers(name):
    record = record_in(name)
    report = text_of(record)
    assert f"Calculation id {record['calculation_id']}" in report
    assert f"Method version {record['method_version']}" in report
    assert NOTICE in report
    assert ("What differs today" in report) != gudgeon.verify(record)["matches"]


@pytest.mark.tools
@pytest.mark.parametrize("name", OUTDATED)
def test_an_outdated_record_gives_a_pdf_and_todays_numbers_on_demand(name):
    record = record_in(name)
    assert gudgeon.export("pdf", record).content.startswith(b"%PDF-")
    report = text_of(record, recalculate=True)
    assert record["calculation_id"] in report
    assert NOTICE not in report


@pytest.mark.parametrize(
    "name", [each for each in OUTDATED if has_sizes(REGISTRY[record_in(each)["procedure"]])]
)
def test_an_outdated_record_gives_cad_parameters_of_its_stored_numbers(name):
    record = record_in(name)
    rows = list(
        csv.DictReader(io.StringIO(gudgeon.export("csv", record).content.decode("utf-8-sig")))
    )
    of_results = [row for row in rows if row["source"].startswith("results.")]
    assert of_results
    for row in of_results:
        stored = value_at(record, row["source"])
        numbers = (
            stored.get("values", [stored.get("value")]) if isinstance(stored, dict) else [stored]
        )
        assert float(row["value"]) in numbers, row
    script = gudgeon.export("openscad", record).content.decode()
    assert NOTICE in script
    assert record["calculation_id"] in script


@pytest.mark.parametrize(
    "name",
    [
        each
        for each in OUTDATED
        if "dxf" in formats_of(REGISTRY[record_in(each)["procedure"]])
        and "engine/design" not in each
    ],
)
def test_an_outdated_record_is_still_drawn(name):
    record = record_in(name)
    drawing = gudgeon.export("svg", record).content.decode()
    assert ("method has changed" in drawing) != gudgeon.verify(record)["matches"]


@pytest.mark.parametrize("name", OUTDATED)
def test_an_outdated_record_can_be_revised_and_compared(name):
    record = record_in(name)
    today = gudgeon.revise(record)
    designs = gudgeon.compare([record, today])["records"]
    assert [each["calculation_id"] for each in designs] == [
        record["calculation_id"],
        today["calculation_id"],
    ]


def test_the_stored_numbers_are_shown_and_not_todays():
    record = record_in("engine/piston.v1")
    record["results"]["gas_load"]["value"] = 12_321
    assert "12321" in text_of(record).partition("What differs")[2].replace(
        "\N{NARROW NO-BREAK SPACE}", ""
    ).replace(" ", "")
    assert "12321" not in text_of(record, recalculate=True).replace(
        "\N{NARROW NO-BREAK SPACE}", ""
    ).replace(" ", "")


def test_an_outdated_record_opens_even_if_todays_method_refuses_its_inputs():
    record = record_in("engine/piston.v1")
    record["inputs"]["pin_length"]["value"] = 150
    assert "The pin cannot be longer than the bore" in text_of(record)
    assert not gudgeon.verify(record)["matches"]


@pytest.mark.parametrize("name", ["engine/piston.v1", "mechanisms/four-bar.v1", "gears/gearbox.v1"])
def test_a_damaged_record_gives_a_file_or_a_refusal_that_points_into_it(name):
    rng, whole = random.Random(name), record_in(name)
    outcomes = set()
    for _ in range(80):
        record = copy.deepcopy(whole)
        holder, key = rng.choice(list(places_in(record)))
        holder[key] = copy.deepcopy(rng.choice(HOSTILE_VALUES))
        try:
            outcomes.add(gudgeon.export(rng.choice(["html", "html", "nx"]), record).media_type)
        except gudgeon.Refusal as refusal:
            outcomes.add("refused" if all(fault.path for fault in refusal.faults) else str(refusal))
    assert outcomes - {FORMATS["nx"].media_type} == {"refused", FORMATS["html"].media_type}


def test_an_assembly_keeps_the_parameters_that_it_handed_to_its_parts():
    record = record_in("valve-train/assembly.v1")
    script = gudgeon.export("openscad", record).content.decode()
    lift = record["results"]["valve"]["lift"]["value"]
    assert f"rocker_lift = {lift:g};" in script
    assert "valve_stem_length = " in script
