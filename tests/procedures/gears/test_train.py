import random
from itertools import pairwise

import numpy as np
import pytest
import scipy

import gudgeon
from tests.support.answers import faults_of, values_of, warnings_of

TRAIN = "gears/train"


def gears(**teeth):
    return [{"name": name, "teeth": count} for name, count in teeth.items()]


def mesh(first, second, **fields):
    return {"gears": [first, second], **fields}


def bevel(first, second, carrier, sense="same"):
    return mesh(first, second, kind="bevel", carrier=carrier, sense=sense)


PAIR = {"gears": gears(a=20, b=50), "meshes": [mesh("a", "b")], "speeds": {"a": 1000}}
LOADED = {"input": "a", "output": "b", "input_torque": 10}
THREE = {"gears": gears(a=20, b=50, c=20)}
DIFFERENTIAL = THREE | {"meshes": [bevel("a", "b", "cage"), bevel("c", "b", "cage", "opposite")]}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"gears": gears(a=20, b=50) + gears(a=9)}, "#/gears/2/name", "duplicate_name"),
        ({"gears": gears(a=20, b=50, frame=9)}, "#/gears/2", "reserved_name"),
        ({"speeds": {"frame": 1}}, "#/speeds/frame", "unknown_name"),
        ({"locked": ["x"]}, "#/locked/0", "unknown_name"),
        ({"coupled": [["a", "x"]]}, "#/coupled/0/1", "unknown_name"),
        ({"input": ""}, "#/input", "unknown_name"),
        ({"meshes": [mesh("a", "b", sense="same")]}, "#/meshes/0/sense", "invalid_mesh"),
        ({"meshes": [mesh("a", "b", carrier="a")]}, "#/meshes/0", "invalid_mesh"),
        (THREE | {"meshes": [mesh("a", "c", kind="internal")]}, "#/meshes/0", "invalid_mesh"),
        (
            THREE | {"meshes": [bevel("a", "b", "cage"), mesh("a", "c", carrier="b")]},
            "#/meshes/1",
            "invalid_mesh",
        ),
        (
            THREE | {"meshes": [mesh("b", "c"), bevel("a", "b", "cage")]},
            "#/meshes/0",
            "invalid_mesh",
        ),
        (DIFFERENTIAL | {"locked": ["b"]}, "#/locked/0", "inclined_member"),
        ({"output": "b"}, "#/input", "missing"),
        ({"input": "a", "input_power": 1}, "#/output", "missing"),
        ({"input": "a", "output": "a"}, "#/output", "conflicting_fields"),
        (LOADED | {"input_power": 1}, "#/input_power", "conflicting_fields"),
        ({"coupled": [["a", "b"]]}, "#/coupled", "train_jammed"),
        ({"speeds": {"a": 1000, "b": -400.0011}}, "#/speeds", "overdetermined"),
        (
            {"speeds": {"a": 0}, "input": "a", "output": "b", "input_power": 1},
            "#/input_power",
            "input_at_rest",
        ),
        (
            THREE | LOADED | {"speeds": {"a": 1, "c": 1}, "output": "c", "loaded": ["c"]},
            "#/output",
            "torque_unbalanced",
        ),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(TRAIN, PAIR | changes) == [(pointer, code)]


def test_says_what_is_undetermined():
    with pytest.raises(gudgeon.Refusal, match=r"speed of c, d\. Add 2 more"):
        gudgeon.calculate(TRAIN, PAIR | {"gears": gears(a=20, b=50, c=9, d=9)})


def test_a_redundant_speed_yields_to_the_teeth():
    results = values_of(TRAIN, PAIR | LOADED | {"speeds": {"a": 1000, "b": -400.001}})
    assert (results["output_speed"], results["ratio"]) == (-400, -2.5)
    assert (results["output_torque"], results["holding_torque"]) == (25, -35)


def test_a_train_at_rest_has_torques_but_no_ratio():
    results = values_of(TRAIN, PAIR | LOADED | {"speeds": {"a": 0}})
    assert (results["ratio"], results["train_value"], results["output_torque"]) == (None, None, 25)


def compound(stages, **fields):
    """A shaft more than there are stages, each stage a pair of (driving, driven) teeth."""
    listed = [
        {"name": f"g{stage}_{side}", "teeth": teeth, "member": f"s{stage + side}"}
        for stage, pair in enumerate(stages)
        for side, teeth in enumerate(pair)
    ]
    meshes = [mesh(f"g{stage}_0", f"g{stage}_1") for stage in range(len(stages))]
    return {"gears": listed, "meshes": meshes, "speeds": {"s0": 1000}, **fields}


def test_a_loop_of_sixty_gears_turns_only_if_its_ratios_cancel_exactly():
    out = list(pairwise(range(9985, 10001)))
    closed = [*out, *[pair[::-1] for pair in out]]
    loop = {"coupled": [["s0", "s30"]]}
    assert values_of(TRAIN, compound(closed, **loop))["degrees_of_freedom"] == 1
    # This ratio is a part in 1e8 from the one that it replaces.
    nearly = [*closed[:-1], (9999, 9998)]
    assert faults_of(TRAIN, compound(nearly, **loop)) == [("#/coupled", "train_jammed")]


def test_a_reduction_too_great_to_show_is_not_passed_off_as_rest():
    assert warnings_of(TRAIN, compound([(1, 100)] * 4)) == []
    assert warnings_of(TRAIN, compound([(1, 100)] * 5)) == ["speed_negligible"]


@pytest.mark.parametrize("seed", range(20))
def test_a_random_epicyclic_obeys_willis_and_virtual_work(seed):
    rng = random.Random(seed)
    # Odd counts: a gear as large as two others together can leave the output at rest.
    teeth = {f"g{index}": count for index, count in enumerate(rng.sample(range(11, 100, 2), 8))}
    names = list(teeth)
    # Each further gear meshes with an earlier one, on another earlier one.
    joins = [(name, *rng.sample(names[:index], 2)) for index, name in enumerate(names[2:], 2)]
    request = {
        "gears": gears(**teeth),
        "meshes": [mesh(first, second, carrier=carrier) for first, second, carrier in joins],
        "speeds": {"g0": -700},
        "locked": ["g1"],
        "input": "g0",
        "output": "g7",
        "input_power": 3,
    }
    results = values_of(TRAIN, request)
    willis = np.zeros((6, 8))
    for row, (first, second, carrier) in zip(willis, joins, strict=True):
        factors = teeth[first], teeth[second], -teeth[first] - teeth[second]
        row[[names.index(name) for name in (first, second, carrier)]] = factors
    speed, torque, power = (
        np.array([member[key] for member in results["members"]])
        for key in ("speed", "torque", "power")
    )
    assert willis @ speed == pytest.approx(0, abs=1e-4)
    assert torque @ scipy.linalg.null_space(willis) == pytest.approx(0, abs=1e-6)
    assert (power[0], power.sum()) == pytest.approx((3, 0))
    assert results["holding_torque"] == pytest.approx(torque[1])


def epicyclic(teeth, modules=(None, None), last="internal"):
    """A sun, a planet of one gear or two, and a last gear, which is the output."""
    sun, *planets, far = teeth
    steps = [{"name": f"p{i}", "teeth": z, "member": "planet"} for i, z in enumerate(planets)]
    return {
        "gears": [{"name": "sun", "teeth": sun}, *steps, {"name": "far", "teeth": far}],
        "meshes": [
            {"gears": ["sun", "p0"], "carrier": "arm", "module": modules[0]},
            {
                "gears": [steps[-1]["name"], "far"],
                "carrier": "arm",
                "module": modules[1],
                "kind": last,
            },
        ],
        "speeds": {"arm": 100},
        "locked": ["sun"],
    }


@pytest.mark.parametrize(
    ("request_", "reaches"),
    [
        (epicyclic([20, 30, 84]), True),
        (epicyclic([20, 30, 85]), False),
        (epicyclic([20, 30, 85], (2, None)), False),
        (epicyclic([20, 30, 15, 65], (2, 2)), True),
        (epicyclic([20, 30, 15, 65], (2, 3)), False),
        (epicyclic([20, 30, 15, 90]), True),
        (epicyclic([20, 30, 15, 60], (2, 2), "external"), False),
        (epicyclic([60, 20, 20], last="external"), True),
    ],
)
def test_warns_of_a_planet_that_cannot_reach_both_central_gears(request_, reaches):
    assert warnings_of("gears/train", request_) == ([] if reaches else ["planet_does_not_reach"])
