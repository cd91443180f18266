import io
import zipfile

import pytest

import gudgeon
from tests.support.exports import Page

PISTON = {"bore": 100, "max_pressure": 5, "heat_flow": 0.2}
MARKUP = '<script>alert(1)</script> #read("x") ../'


def record_of(units="si", **changes):
    return gudgeon.calculate("engine/piston", PISTON | changes, units=units)


def by_pointer(listed):
    return {each["pointer"]: each["values"] for each in listed}


def faults_of(call, *arguments):
    with pytest.raises(gudgeon.Refusal) as refused:
        call(*arguments)
    return [(fault.pointer, fault.code) for fault in refused.value.faults]


def test_only_what_differs_is_listed():
    found = gudgeon.compare([record_of(), record_of(adopt={"head_thickness": 12})])
    assert by_pointer(found["inputs"]) == {
        "#/inputs/adopt/head_thickness": [None, {"value": 12, "unit": "mm"}]
    }
    results = by_pointer(found["results"])
    assert [each["value"] for each in results["#/results/head_thickness"]] == [16, 12]
    assert "#/results/gas_load" not in results
    bending = by_pointer(found["checks"])["#/checks/head_bending"]
    assert [each["passed"] for each in bending] == [True, False]
    assert [each["status"] for each in found["records"]][1] == "fail"


def test_the_same_design_in_other_units_or_as_a_request_does_not_differ():
    request = {"procedure": "engine/piston", "inputs": PISTON}
    found = gudgeon.compare([record_of(), record_of("us"), request])
    assert (found["inputs"], found["results"], found["checks"]) == ([], [], [])


def test_a_record_is_compared_by_its_own_numbers_in_the_units_asked_for():
    edited = record_of()
    edited["results"]["skirt_length"]["value"] = 25.4
    (found,) = gudgeon.compare([record_of(), edited], units="us")["results"]
    assert (found["values"][1]["value"], found["values"][1]["unit"]) == (1, "in")


def test_a_faulty_record_is_pointed_at():
    other = {"procedure": "engine/cylinder", "inputs": PISTON}
    assert faults_of(gudgeon.compare, [record_of()]) == [("#/records", "out_of_range")]
    assert faults_of(gudgeon.compare, [record_of(), other]) == [
        ("#/records/1/procedure", "conflicting_fields")
    ]
    broken = record_of()
    broken["results"]["gas_load"]["unit"] = "kg"
    assert faults_of(gudgeon.compare, [broken, record_of()]) == [
        ("#/records/0/results/gas_load/unit", "wrong_unit")
    ]


def test_a_change_notice_is_made_from_the_records_or_from_their_comparison():
    own = {"name": MARKUP, "based_on": "aluminium-alloy"}
    records, document = [record_of(), record_of(material=own)], {"project": MARKUP}
    notice = gudgeon.export("html", {"records": records, "document": document})
    assert notice == gudgeon.export("html", gudgeon.compare(records) | {"document": document})
    assert notice.name == "engine-piston-change-notice.html"
    text = Page(notice.content).text
    assert f"Material grey-cast-iron {MARKUP}" in text
    assert all(each["calculation_id"] in text for each in records)
    assert b"<script>" not in notice.content
    assert gudgeon.export("pdf", {"records": records}).content.startswith(b"%PDF-")
    assert faults_of(gudgeon.export, "dxf", {"records": records}) == [
        ("#/records", "format_not_applicable")
    ]


def test_several_designs_are_a_zip_whose_names_are_safe_and_distinct():
    items = [
        record_of() | {"document": {"part_number": name, "revision": "A"}}
        for name in ("../p 1", "P-1")
    ]
    request = {"items": items, "document": {"company": "Acme"}}
    file = gudgeon.export("openscad", request)
    archive = zipfile.ZipFile(io.BytesIO(file.content))
    assert archive.namelist() == ["p-1-rev-A.scad", "P-1-rev-A-2.scad"]
    assert b"Company: Acme" in archive.read("p-1-rev-A.scad")
    assert file == gudgeon.export("openscad", request)


def test_one_faulty_design_refuses_the_zip():
    items = [record_of(), {"procedure": "engine/piston", "inputs": {"bore": 100}}]
    assert faults_of(gudgeon.export, "csv", {"items": items}) == [
        ("#/items/1/inputs/max_pressure", "missing")
    ]


def test_each_of_several_records_is_verified_by_itself():
    edited = record_of() | {"status": "fail"}
    found = gudgeon.verify(
        {"items": [record_of(), edited, {"procedure": "engine/piston", "inputs": {}}]}
    )
    first, second, third = found["items"]
    assert (first["verification"]["matches"], second["verification"]["matches"]) == (True, False)
    assert (third["verification"], third["errors"][0]["code"]) == (None, "missing")
    assert not found["matches"]
