import pytest

import gudgeon
from gudgeon.procedures import REGISTRY
from tests.support.requests import known_requests

ALLOY_PISTON = {"bore": 100, "max_pressure": 5, "material": "aluminium-alloy", "heat_flow": 0.2}


def record_of(request=ALLOY_PISTON, **options):
    return gudgeon.calculate("engine/piston", request, **options)


def faults_of(record, changes):
    with pytest.raises(gudgeon.Refusal) as refused:
        gudgeon.revise(record, changes)
    return [(fault.pointer, fault.code) for fault in refused.value.faults]


@pytest.mark.parametrize("procedure", REGISTRY)
def test_no_change_gives_the_record_again(procedure):
    for request in known_requests(procedure)[: 2 if REGISTRY[procedure].heavy else 8]:
        record = gudgeon.calculate(procedure, request)
        again = gudgeon.revise(gudgeon.calculate(procedure, request, units="us"))
        for part in ("calculation_id", "assumptions", "results", "checks"):
            assert again[part] == record[part], request


def test_what_was_assumed_follows_the_change():
    revised = gudgeon.revise(record_of(), {"material": "grey-cast-iron"})
    assert revised == record_of(ALLOY_PISTON | {"material": "grey-cast-iron"})
    assert revised["inputs"]["allowable_stress"]["value"] == 38


def test_what_was_given_stays_until_it_is_removed():
    record = record_of(ALLOY_PISTON | {"allowable_stress": 70})
    assert gudgeon.revise(record, {"bore": 110})["inputs"]["allowable_stress"]["value"] == 70
    assert gudgeon.revise(record, {"allowable_stress": None}) == record_of()


def test_keeping_the_sizes_asks_whether_the_part_will_do():
    record = record_of()
    revised = gudgeon.revise(record, {"max_pressure": 7}, keep_sizes=True)
    crowns = [each["results"]["head_thickness"]["value"] for each in (record, revised)]
    assert crowns[0] == crowns[1]
    assert revised["status"] == "fail"
    assert gudgeon.revise(record, {"max_pressure": 7})["status"] != "fail"


def test_a_pin_among_the_changes_wins_and_a_size_that_is_gone_is_let_go():
    revised = gudgeon.revise(record_of(), {"adopt": {"head_thickness": 5}}, keep_sizes=True)
    assert revised["results"]["head_thickness"]["value"] == 5
    assert revised["results"]["rib_thickness"] is None


def test_a_size_that_is_an_input_can_be_changed_with_the_rest_kept():
    record = gudgeon.calculate("engine/cylinder", {"bore": 100, "stroke": 125, "max_pressure": 4})
    revised = gudgeon.revise(record, {"bore": 101}, keep_sizes=True)["results"]
    assert revised["bore"]["value"] == 101
    assert revised["wall_thickness"]["value"] == record["results"]["wall_thickness"]["value"]


def test_another_material_takes_the_place_of_a_companys_own():
    own = {"name": "ACME 1", "based_on": "aluminium-alloy", "tensile_strength": 200}
    record = record_of(ALLOY_PISTON | {"material": own})
    assert gudgeon.revise(record) == record
    assert gudgeon.revise(record, {"material": "aluminium-alloy"}) == record_of()
    stronger = gudgeon.revise(record, {"material_data": {"tensile_strength": 380}})
    assert stronger["inputs"]["allowable_stress"]["value"] == 60


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"bore": "4 kg"}, ("#/changes/bore", "wrong_unit")),
        ({"bore": None}, ("#/changes/bore", "missing")),
        ({"boer": 90}, ("#/changes/boer", "unknown_field")),
        ({"boer": None}, ("#/changes/boer", "unknown_field")),
        ({"adopt": {"crown": None}}, ("#/changes/adopt/crown", "unknown_field")),
    ],
)
def test_a_faulty_change_is_pointed_at(changes, fault):
    assert faults_of(record_of(), changes) == [fault]


def test_a_faulty_record_is_pointed_at():
    record = record_of()
    assert faults_of(record | {"assumptions": None}, {}) == [("#/record/assumptions", "missing")]
    record["inputs"]["bore"] = -1
    assert faults_of(record, {"speed": 900}) == [("#/record/inputs/bore", "out_of_range")]
