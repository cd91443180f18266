from math import asin, degrees, hypot, pi, radians, sin, tan

import jsonschema
import pytest

import gudgeon
from gudgeon.calculation.value_types.base import Components
from gudgeon.mechanics.linkage import tracking
from gudgeon.procedures import REGISTRY
from gudgeon.quantities.kinds import GRAVITY
from tests.support.answers import faults_of, values_of, warnings_of

LINKAGE = "mechanisms/linkage"
CRANK = {"name": "crank", "points": {"O": [0, 0], "A": [100, 0]}}
ROD = {"name": "rod", "points": {"A": [0, 0], "B": [400, 0]}}
PISTON = {"name": "piston", "points": {"B": [0, 0]}}
BORE = {"name": "bore", "point": "B"}
TURNING = {"kind": "rotary", "joint": "O", "angle": 60}
SLIDING = {"kind": "linear", "joint": "bore", "position": 400}
GAS = {"kind": "force", "point": "B", "magnitude": 1000, "angle": 180}
SPRING = {"kind": "spring", "point": "B", "other_point": "O", "rate": 2, "free_length": 100}
ENGINE = {
    "ground": {"O": [0, 0]},
    "bodies": [CRANK, ROD, PISTON],
    "sliders": [BORE],
    "driver": TURNING,
    "start": {"B": [440, 0]},
    "loads": [GAS],
}
PUMP = ENGINE | {"driver": SLIDING, "start": {"A": [10, 100], "B": [400, 0]}}
BLOCK = {
    "ground": {"O": [0, 0]},
    "bodies": [PISTON | {"mass": 10}],
    "sliders": [BORE | {"angle": 30, "friction_coefficient": 0.2}],
    "driver": SLIDING,
    "start": {"B": [0, 0]},
}
ROUGH = {"name": "A", "friction_circle_radius": 1}


def rod_of(length):
    return {
        "bodies": [CRANK, ROD | {"points": {"A": [0, 0], "B": [length, 0]}}, PISTON],
        "start": {"B": [100 + length, 0]},
    }


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"bodies": [CRANK, ROD, PISTON | {"name": "rod"}]}, "bodies/2/name", "duplicate_name"),
        ({"bodies": [CRANK | {"name": "ground"}, ROD, PISTON]}, "bodies/0/name", "duplicate_name"),
        ({"loads": [GAS | {"name": "inertia"}]}, "loads/0/name", "duplicate_name"),
        ({"loads": [GAS | {"name": "load_2"}, GAS]}, "loads/1/name", "duplicate_name"),
        ({"pins": [ROUGH, ROUGH]}, "pins/1/name", "duplicate_name"),
        ({"pins": [ROUGH | {"name": "Z"}]}, "pins/0/name", "unknown_name"),
        ({"pins": [{"name": "A"}]}, "pins/0/friction_circle_radius", "missing"),
        ({"pins": [{"name": "A", "friction_coefficient": 0.1}]}, "pins/0/diameter", "missing"),
        ({"start": {"B": [440, 0], "Z": [0, 0]}}, "start/Z", "unknown_name"),
        ({"sliders": [BORE | {"point": "Z"}]}, "sliders/0/point", "unknown_name"),
        ({"sliders": [BORE | {"body": "crank"}]}, "sliders/0/body", "unknown_name"),
        ({"sliders": [BORE | {"guide": "frame"}]}, "sliders/0/guide", "unknown_name"),
        ({"sliders": [BORE | {"guide": "piston"}]}, "sliders/0/guide", "conflicting_fields"),
        ({"driver": TURNING | {"joint": "bore"}}, "driver/joint", "unknown_name"),
        ({"driver": SLIDING | {"joint": "O"}}, "driver/joint", "unknown_name"),
        ({"driver": {"kind": "screw"}, "sweep": {"travel": "1 m"}}, "driver/kind", "unknown_name"),
        (
            {"driver": TURNING | {"speed": 5, "direction": "negative"}},
            "driver/direction",
            "conflicting_fields",
        ),
        (
            {"loads": [{"kind": "torque", "body": "ground", "torque": 1}]},
            "loads/0/body",
            "unknown_name",
        ),
        ({"loads": [SPRING | {"other_body": "rod"}]}, "loads/0/other_body", "unknown_name"),
        ({"loads": [GAS | {"point": "O", "body": "ground"}]}, "loads/0/point", "on_ground"),
        ({"effort": {"point": "O", "body": "ground", "angle": 0}}, "effort/point", "on_ground"),
        ({"effort": {"point": "A", "angle": 0}, "sweep": {}}, "effort", "conflicting_fields"),
        ({"effort": {"point": "A", "angle": 60}}, "effort", "toggle_position"),
        ({"sweep": {"travel": 721}}, "sweep/travel", "out_of_range"),
        ({"sweep": {"steps": 3601}}, "sweep/steps", "out_of_range"),
        ({"sweep": {"kind": "linear", "travel": 5}}, "sweep/kind", "conflicting_fields"),
        ({"driver": SLIDING, "sweep": {}}, "sweep/travel", "missing"),
        ({"start": {}}, "start", "start_incomplete"),
        (
            {"bodies": [CRANK | {"radius_of_gyration": 1, "moment_of_inertia": 1}, ROD, PISTON]},
            "bodies/0/moment_of_inertia",
            "conflicting_fields",
        ),
        ({"ground": {f"G{index}": [index, 0] for index in range(62)}}, "bodies", "out_of_range"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(LINKAGE, ENGINE | changes) == [(f"#/{pointer}", code)]


def test_two_pins_cannot_get_one_name():
    ground = {"O": [0, 0], "A": [0, 0], "A_rod": [5, 5]}
    piston = PISTON | {"points": {"B": [0, 0], "A_rod": [1, 1]}}
    request = ENGINE | {"ground": ground, "bodies": [CRANK, ROD, piston]}
    assert ("#/bodies", "duplicate_name") in faults_of(LINKAGE, request)


def test_wrong_mobility_lists_the_pins_that_were_found():
    misspelt = ROD | {"points": {"a": [0, 0], "B": [400, 0]}}
    with pytest.raises(gudgeon.Refusal, match=r"has 3 degrees of freedom.*Pins found: B, O\."):
        gudgeon.calculate(LINKAGE, ENGINE | {"bodies": [CRANK, misspelt, PISTON]})


def test_a_rigid_frame_beside_a_loose_link_has_the_right_count_but_cannot_be_driven():
    request = {
        "ground": {"O": [0, 0], "G": [100, 0], "H": [0, 100]},
        "bodies": [
            CRANK,
            ROD,
            {"name": "brace", "points": {"G": [100, 0], "H": [0, 100]}},
        ],
        "driver": TURNING,
        "start": {"B": [440, 0]},
    }
    assert faults_of(LINKAGE, request) == [("#/driver/angle", "toggle_position")]


def test_start_selects_the_branch_and_a_poor_one_draws_a_warning():
    assert values_of(LINKAGE, ENGINE | {"start": {"B": [-340, 0]}})["sliders"][0]["position"] < 0
    assert warnings_of(LINKAGE, ENGINE) == []
    assert warnings_of(LINKAGE, ENGINE | {"start": {"B": [560, 0]}}) == ["start_far"]


def test_a_body_may_be_drawn_far_from_its_own_origin():
    far = ROD | {"points": {"A": [9e5, -9e5], "B": [9e5 + 400, -9e5]}}
    moved = values_of(LINKAGE, ENGINE | {"bodies": [CRANK, far, PISTON], "sweep": {}})
    plain = values_of(LINKAGE, ENGINE | {"sweep": {}})
    assert moved["sweep"]["input_torque"] == pytest.approx(plain["sweep"]["input_torque"], abs=1e-6)


def test_a_lone_crank_is_a_pendulum():
    request = {"ground": {"O": [0, 0]}, "bodies": [CRANK | {"mass": 3}], "sweep": {"steps": 4}}
    results = values_of(LINKAGE, request | {"driver": TURNING | {"angular_acceleration": 20}})
    assert results["input_torque"] == pytest.approx(3 * GRAVITY * 0.025 + 3 * 0.1**2 / 3 * 20)
    assert results["bodies"][0]["inertia_crossing"] == pytest.approx(200 / 3)
    assert results["sweep"]["bodies"][0]["angle"] == [60, 150, 240, 330, 420]


@pytest.mark.parametrize(("direction", "sense"), [("positive", 1), ("negative", -1)])
def test_a_block_on_a_slope_goes_a_million_times_its_size(direction, sense):
    request = BLOCK | {"driver": SLIDING | {"direction": direction}, "sweep": {"travel": "1000 m"}}
    results = values_of(LINKAGE, request)
    force = 10 * GRAVITY * (sin(radians(30)) + sense * 0.2 * sin(radians(60)))
    assert results["input_force"] == pytest.approx(force)
    assert results["sweep"]["work"] == pytest.approx(force * sense * 1000)


def test_a_wedge_lifts_by_its_slope():
    request = {
        "ground": {"O": [0, 0]},
        "bodies": [
            {"name": "wedge", "points": {"W": [0, 0]}},
            {"name": "shoe", "points": {"S": [0, 0]}},
            {"name": "post", "points": {"S": [0, 0]}, "mass": 100},
        ],
        "sliders": [
            {"name": "bed", "point": "W"},
            {"name": "face", "point": "S", "body": "shoe", "guide": "wedge", "angle": -10},
            {"name": "guide", "point": "S", "angle": 90},
        ],
        "driver": {"kind": "linear", "joint": "bed", "position": 50},
        "start": {"W": [50, 0], "S": [0, 9]},
        "sweep": {"travel": "100 m", "steps": 2},
    }
    forces = values_of(LINKAGE, request)["sweep"]["input_force"]
    assert forces == pytest.approx([100 * GRAVITY * tan(radians(10))] * 3)


@pytest.mark.parametrize("steps", [1, 7, 3600])
def test_a_sweep_stops_at_the_limit_of_travel_whatever_its_steps(steps):
    request = ENGINE | rod_of(80) | {"driver": TURNING | {"angle": 0}, "sweep": {"steps": steps}}
    sweep = values_of(LINKAGE, request)["sweep"]
    limit = degrees(asin(0.8))
    assert sweep["stop_angle"] == pytest.approx(limit, abs=1e-4)
    assert sweep["sample_count"] == 1 + int(limit * steps / 360)
    assert sweep["sliders"][0]["time_ratio"] is None
    assert warnings_of(LINKAGE, request) == ["sweep_stopped"]


@pytest.mark.parametrize("angle", [0, 0.3, 0.5, 17.123])
def test_a_change_point_between_two_substeps_is_not_stepped_over(angle):
    request = ENGINE | rod_of(100) | {"driver": TURNING | {"angle": angle}, "sweep": {"steps": 5}}
    assert values_of(LINKAGE, request)["sweep"]["stop_angle"] == pytest.approx(90, abs=0.01)


def test_a_near_miss_of_a_change_point_keeps_its_branch():
    request = ENGINE | rod_of(100.0001) | {"driver": TURNING | {"angle": 0.4}, "sweep": {}}
    sweep = values_of(LINKAGE, request)["sweep"]
    assert sweep["complete"]
    assert min(sweep["sliders"][0]["position"]) > 0


def test_a_linear_sweep_stops_at_dead_centre_and_takes_its_travel_in_any_unit():
    sweep = values_of(LINKAGE, PUMP | {"sweep": {"travel": "0.2 m", "steps": 20}})["sweep"]
    assert (sweep["stop_position"], sweep["stop_angle"]) == (pytest.approx(500, abs=1e-3), None)
    assert sweep["driver_position"] == pytest.approx(list(range(400, 500, 10)))


def test_a_sweep_that_takes_too_many_rounds_is_refused(monkeypatch):
    monkeypatch.setattr(tracking, "_MAX_ROUNDS", 3)
    assert faults_of(LINKAGE, PUMP | {"sweep": {"travel": 200}}) == [("#/sweep", "toggle_position")]


def test_friction_that_exactly_jams_is_self_locking():
    bore = BORE | {"friction_coefficient": 1}
    request = ENGINE | rod_of(hypot(100, 100)) | {"driver": TURNING | {"angle": 90}}
    request |= {"sliders": [bore], "loads": [GAS | {"angle": 0}], "start": {"B": [100, 0]}}
    assert faults_of(LINKAGE, request) == [("#/driver/angle", "self_locking")]


def test_an_offset_slider_has_the_time_ratio_of_its_dead_centres():
    request = ENGINE | {"sliders": [BORE | {"through": [0, 120]}], "sweep": {"steps": 720}}
    imbalance = asin(120 / 300) - asin(120 / 500)
    ratio = values_of(LINKAGE, request)["sweep"]["sliders"][0]["time_ratio"]
    assert ratio == pytest.approx((pi + imbalance) / (pi - imbalance), rel=1e-5)
    request["sweep"] = {"travel": 720}
    assert values_of(LINKAGE, request)["sweep"]["sliders"][0]["time_ratio"] is None


def test_a_force_that_follows_its_body_keeps_its_moment():
    follower = GAS | {"point": "A", "body": "crank", "angle": 90, "follows_body": True}
    sweep = values_of(LINKAGE, ENGINE | {"loads": [follower], "sweep": {"steps": 5}})["sweep"]
    assert sweep["input_torque"] == pytest.approx([-100] * 6)


def test_a_resisting_force_is_absent_at_rest_and_on_the_return():
    loads = [GAS | {"angle": 0, "only_when_resisting": True}]
    request = ENGINE | {"driver": TURNING | {"angle": 0}, "loads": loads, "sweep": {"steps": 4}}
    loaded = [load > 0 for load in values_of(LINKAGE, request)["sweep"]["pins"][0]["load"]]
    assert loaded == [False, True, False, False, False]


def test_a_spring_with_no_length_has_no_force():
    request = ENGINE | {"loads": [SPRING | {"other_point": "B", "other_body": "rod"}]}
    assert values_of(LINKAGE, request)["pins"][1]["force"]["magnitude"] == 0


def test_the_schema_takes_a_sweep_without_its_kind():
    components = Components()
    schema = REGISTRY[LINKAGE].request_model.schema_ref(components)
    schema |= {"components": {"schemas": components.schemas}}
    validator = jsonschema.Draft202012Validator(schema)
    assert validator.is_valid(ENGINE | {"sweep": {}})
    assert validator.is_valid(PUMP | {"sweep": {"travel": 50}})
    assert not validator.is_valid(ENGINE | {"sweep": {"kind": "screw"}})
