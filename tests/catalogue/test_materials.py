import json

import openpyxl
import pytest

import gudgeon
from gudgeon.catalogue.materials import BUILT_IN
from gudgeon.procedures import REGISTRY
from tests.support.answers import faults_of, values_of

PISTON = {"bore": 100, "max_pressure": 5, "heat_flow": 0.2}
ROD = REGISTRY["engine/connecting-rod"].example
SPRING = {"min_load": 200, "max_load": 500, "travel": 15}
ALLOY = {"name": "ACME 4032-T6", "based_on": "aluminium-alloy", "tensile_strength": 380}
TABLE = [
    ["Name", "Based on", "Tensile strength [ksi]", "Yield strength [MPa]", "Source"],
    ["ACME 4032-T6", "aluminium-alloy", 55, 315, "Test report 7"],
    ["ACME soft", "ACME 4032-T6", None, 90, None],
]


def assumed(request, name, procedure="engine/piston"):
    listed = gudgeon.calculate(procedure, request)["assumptions"]
    return next(
        (each["value"]["value"], each["reason"]) for each in listed if each["field"] == name
    )


def loaded(tmp_path, text, name="materials.csv"):
    (tmp_path / name).write_text(text)
    return gudgeon.load_materials(tmp_path / name)


def test_every_material_cites_its_source():
    assert all(material.source for material in BUILT_IN.values())


@pytest.mark.parametrize(
    ("procedure", "materials"),
    [
        ("engine/piston", ["4032", "2618", "en-ac-48000-t6", "42CrMo4", "38MnVS6", "ductile-iron"]),
        (
            "engine/connecting-rod",
            ["4340", "42CrMo4", "38MnVS6", "Ti-6Al-4V", "en-gjs-700-2", "2618"],
        ),
        ("engine/cylinder", ["en-gjl-250", "compacted graphite iron", "ductile-iron", "31CrMoV9"]),
        ("valve-train/valve", ["21-4N", "x45crsi9-3", "Ti-6Al-4V"]),
        ("valve-train/rocker-arm", ["4340", "forged-steel", "en-aw-6061-t6"]),
        ("flywheel/design", ["4340", "c45", "en-gjl-250", "en-gjs-500-7"]),
    ],
)
def test_a_part_takes_what_it_is_made_from_in_practice(procedure, materials):
    for material in materials:
        inputs = gudgeon.calculate(procedure, REGISTRY[procedure].example | {"material": material})[
            "inputs"
        ]
        assert inputs["material"] in BUILT_IN


def test_an_allowable_is_scaled_down_by_the_weaker_strength_and_never_up():
    stress, reason = assumed(PISTON | {"material": ALLOY}, "allowable_stress")
    assert (stress, "not scaled up" in reason) == (60, True)
    weaker = ALLOY | {"tensile_strength": 207, "yield_strength": 135}
    stress, reason = assumed(PISTON | {"material": weaker}, "allowable_stress")
    assert (stress, "scaled down by 0.75" in reason) == (45, True)


def test_a_yield_strength_that_is_left_out_does_not_stay_above_the_tensile_strength():
    soft = {"name": "Soft", "based_on": "42crmo4", "tensile_strength": 500}
    assert assumed(ROD | {"material": soft}, "yield_strength", "engine/connecting-rod")[0] == 375


def test_a_wire_of_ones_own_has_its_strength_at_any_diameter():
    wire = {"name": "Wire 7", "based_on": "music-wire", "tensile_strength": "250 ksi"}
    found = values_of("springs/compression", SPRING | {"material": wire})
    assert found["tensile_strength"] == pytest.approx(1723.69)


def test_the_record_holds_the_material_and_verifies_without_the_file(tmp_path):
    materials = loaded(tmp_path, json.dumps([ALLOY]), "materials.json")
    record = gudgeon.calculate(
        "engine/piston", PISTON | {"material": "acme 4032 t6"}, materials=materials
    )
    assert record == gudgeon.calculate("engine/piston", PISTON | {"material": ALLOY})
    assert record["inputs"]["material"] == ALLOY["name"]
    assert record["inputs"]["material_data"]["tensile_strength"] == {"value": 380, "unit": "MPa"}
    assert gudgeon.verify(record)["matches"]
    other = gudgeon.calculate(
        "engine/piston", PISTON | {"material": ALLOY | {"tensile_strength": 381}}
    )
    assert other["calculation_id"] != record["calculation_id"]


def test_a_part_of_an_assembly_takes_one_too():
    steel = {"name": "Valve steel 2", "based_on": "alloy-steel", "density": 7600}
    request = REGISTRY["valve-train/assembly"].example | {"valve": {"material": steel}}
    record = gudgeon.calculate("valve-train/assembly", request)
    assert record["inputs"]["valve"]["density"]["value"] == 7600
    assert gudgeon.verify(record)["matches"]


@pytest.mark.parametrize(
    ("fields", "fault"),
    [
        (
            {"material": {"name": "X", "elastic_modulus": 2e5, "density": 7800}},
            ("#/material/yield_strength", "missing"),
        ),
        ({"material": {"based_on": "c45"}}, ("#/material/name", "missing")),
        ({"material": {"name": "Mild Steel"}}, ("#/material/name", "name_taken")),
        ({"material": {"name": "X", "based_on": "c46"}}, ("#/material/based_on", "unknown_name")),
        (
            {"material": {"name": "X", "based_on": "c45", "density": 7.85}},
            ("#/material/density", "out_of_range"),
        ),
        (
            {"material": {"name": "X", "based_on": "c45", "yield_strength": 700}},
            ("#/material/yield_strength", "yield_above_tensile"),
        ),
        (
            {"material": {"name": "X", "based_on": "c45", "tensile": 700}},
            ("#/material/tensile", "unknown_field"),
        ),
        ({"material": "c45", "material_data": ALLOY}, ("#/material_data", "conflicting_fields")),
        ({"material_data": ALLOY | {"density": "1 m"}}, ("#/material_data/density", "wrong_unit")),
        ({"material": 7}, ("#/material", "unknown_name")),
    ],
)
def test_a_faulty_material_is_pointed_at(fields, fault):
    assert faults_of("engine/connecting-rod", ROD | fields) == [fault]


def test_a_table_and_a_workbook_give_the_same_materials(tmp_path):
    text = "\n".join(";".join(str(cell or "") for cell in row) for row in TABLE)
    book = openpyxl.Workbook()
    for row in TABLE:
        book.active.append(row)
    book.save(tmp_path / "materials.xlsx")
    catalogues = [loaded(tmp_path, text), gudgeon.load_materials(tmp_path / "materials.xlsx")]
    first, second = (each["ACME soft"].write() for each in catalogues)
    assert first == second
    assert (first["based_on"], first["yield_strength"]["value"]) == ("aluminium-alloy", 90)
    assert first["tensile_strength"]["value"] == pytest.approx(379.21, abs=0.01)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name,based_on\nA,c45\nc45,c45", "Row 3, name: c45 is a built-in material"),
        ("name,based_on\nA,c45\na,c45", "Row 3, name: An earlier material"),
        ("name,based_on,density\nA,c45,7.85", "Row 2, density: 7.85 kg/m.3 is out of range"),
        ("name,density\nA,7850", "Row 2, category: Give it, or give based_on"),
        (
            "name,based_on,tensil_strength\nA,c45,500",
            'Row 1, column C .* Did you mean "tensile_strength"',
        ),
        ("nothing,here\n1,2", "needs a header"),
    ],
)
def test_a_faulty_file_is_refused_by_row_and_cause(tmp_path, text, cause):
    with pytest.raises(gudgeon.Refusal, match=cause):
        loaded(tmp_path, text)
