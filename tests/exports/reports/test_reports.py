import re

import pytest

import gudgeon
from gudgeon.exports.design import Design
from gudgeon.exports.reports.line_breaks import width
from gudgeon.exports.reports.working import ROOM, working_of
from gudgeon.procedures import REGISTRY
from tests.support.exports import Page, exported, pdf_text
from tests.support.requests import known_requests

PISTON = {"bore": 100, "max_pressure": 5}
MARKUP = {
    "title": '</title><script>alert(1)</script> {{ 7 * 7 }} #panic("x")',
    "part_number": "$x^2$ *b* _i_ ] \\ //",
    "revision": "<b> &amp; @ref",
    "author": '#read("a") "><img src=x>',
}


def text_of(procedure, inputs=None):
    return Page(exported("html", procedure, inputs)).text


@pytest.mark.parametrize("procedure", REGISTRY)
def test_the_working_has_every_step_and_its_formulas_fit(procedure):
    for index, request in enumerate(known_requests(procedure)[:2]):
        working = working_of(Design.of(REGISTRY[procedure], request, ["si", "us"][index % 2]))
        response = gudgeon.calculate(procedure, request, steps=True)
        entries = [entry for passage in working for entry in passage.entries]
        assert len(entries) == len(response["steps"])
        verdicts = [entry.passed for entry in entries if entry.passed is not None]
        assert verdicts == [check["passed"] for check in response["checks"]]
        assert all(width(line.marks) <= ROOM for entry in entries for line in entry.lines)


def test_the_verdict_comes_first_with_what_failed_and_what_to_do():
    request = PISTON | {"adopt": {"head_thickness": 12}}
    response, text = gudgeon.calculate("engine/piston", request), text_of("engine/piston", request)
    verdict = text.partition("Inputs")[0]
    assert "Fail Checks passed" in verdict
    assert "65.1042 MPa, but must be ≤ 38 MPa" in verdict
    assert response["checks"][0]["advice"] in verdict
    assert response["warnings"][0]["message"] in verdict
    assert "Head thickness (pinned) t h 15.707 12 mm" in text
    assert f"Calculation id {response['calculation_id']}" in text


def test_a_check_that_only_just_fails_does_not_read_as_full():
    assert "100.1 % Fail" in text_of(
        "engine/piston", PISTON | {"adopt": {"head_thickness": 15.7069}}
    )


def test_given_inputs_and_defaults_are_kept_apart():
    text = text_of("engine/piston", PISTON | {"ring_count": 5})
    inputs, assumptions, _ = re.split("Assumptions|Working", text)
    assert "Ring count n r 5" in inputs
    assert "Ring count" not in assumptions
    assert "Allowable stress σ 38 MPa grey cast iron" in assumptions
    assert "Allowable stress" not in inputs


def test_lists_curves_and_vectors_are_laid_out():
    assert "Name Speed (rpm) Relative to Torque (N·m) Power (kW) 1 sun 1450" in text_of(
        "gears/train"
    )
    assert "Angle 0° to 720°" in text_of("engine/cycle")
    assert "14491.2 N at 168.16° (x −14182.7, y 2974.18)" in text_of("mechanisms/slider-crank")


def test_the_working_of_an_assembly_goes_part_by_part():
    assembly = REGISTRY["valve-train/assembly"]
    passages = working_of(Design.of(assembly, assembly.example))
    assert {"Valve", "Spring", "Rocker arm", "Cam"} < {each.heading for each in passages}
    assert not any(entry.title.startswith("Cam:") for each in passages for entry in each.entries)


@pytest.mark.parametrize("name", ["html", "pdf"])
def test_the_same_request_gives_the_same_bytes_in_another_process(service, name):
    request = {"procedure": "engine/piston", "inputs": PISTON, "document": MARKUP}
    served = service.http.post(f"/v1/export/{name}", json=request).content
    assert served == exported(name, "engine/piston", PISTON, **MARKUP)


def test_the_html_refers_to_nothing_outside_itself():
    content = exported("html", "engine/piston")
    page = Page(content)
    assert {"mfrac", "msqrt", "mroot"} <= set(page.tags)
    assert not {"script", "link"} & set(page.tags)
    assert all(
        value.startswith(("data:", "#")) for key, value in page.attributes if key in ("src", "href")
    )
    assert b"url(" not in content


def test_an_assembly_has_contents_that_lead_to_its_parts_and_figures():
    page = Page(exported("html", "valve-train/assembly"))
    links = {value for key, value in page.attributes if key == "href"}
    assert {"#figures", "#part-2"} < links
    assert links <= {f"#{value}" for key, value in page.attributes if key == "id"}
    assert ("alt", "Cam motion") in page.attributes


def test_text_stays_text_in_html():
    page = Page(exported("html", "engine/piston", **MARKUP))
    assert page.tags == Page(exported("html", "engine/piston")).tags
    assert all(text in page.text for text in MARKUP.values())


@pytest.mark.tools
def test_text_stays_text_in_the_pdf():
    printed = "".join(pdf_text(exported("pdf", "engine/piston", **MARKUP), "-raw").split())
    assert all(text.replace(" ", "") in printed for text in MARKUP.values())
