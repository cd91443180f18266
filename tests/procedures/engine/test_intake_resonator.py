import pytest

from tests.support.answers import faults_of, values_of, warnings_of

RESONATOR = "engine/intake-resonator"
BASE = {"volume": 3000, "neck_diameter": 50, "neck_length": 120}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"volume": None}, "#", "underdetermined"),
        ({"frequency": 100}, "#", "overdetermined"),
        (
            {"cylinder": {"swept_volume": 500, "compression_ratio": 10}},
            "#/cylinder",
            "conflicting_fields",
        ),
        (
            {"volume": None, "frequency": 90, "speed": 3000, "order": 2},
            "#/speed",
            "conflicting_fields",
        ),
        ({"neck_length": 0, "end_correction": 0}, "#/neck_length", "no_solution"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(RESONATOR, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize("length", [0, 120])
@pytest.mark.parametrize("unknown", BASE)
def test_any_value_left_out_is_found_again_from_the_frequency(unknown, length):
    whole = BASE | {"neck_length": length, "neck_count": 3}
    frequency = values_of(RESONATOR, whole)["frequency"]
    values = values_of(RESONATOR, whole | {unknown: None, "frequency": frequency})
    assert values["solved_for"] == unknown
    assert values[unknown] == pytest.approx(whole[unknown])


def test_the_pipe_frequency_joins_the_helmholtz_and_quarter_wave_limits():
    large, small = (values_of(RESONATOR, BASE | {"volume": volume}) for volume in (1e7, 0.01))
    assert large["pipe_frequency"] == pytest.approx(large["frequency"], rel=1e-4)
    assert small["pipe_frequency"] == pytest.approx(small["quarter_wave_frequency"], rel=1e-4)


def test_a_long_neck_is_not_compact_unless_it_is_a_runner():
    long_neck = BASE | {"volume": 300, "neck_length": 400}
    runner = {"volume": None, "cylinder": {"swept_volume": 500, "compression_ratio": 11}}
    assert warnings_of(RESONATOR, long_neck) == ["not_compact"]
    assert warnings_of(RESONATOR, long_neck | runner) == []


def test_a_given_speed_of_sound_wins_over_the_temperature():
    request = BASE | {"temperature": 500, "speed_of_sound": 340}
    assert values_of(RESONATOR, request)["speed_of_sound"] == 340


PIPE = {"resonator_type": "quarter_wave", "neck_diameter": 40, "speed_of_sound": 340}


def test_a_side_pipe_holds_a_quarter_of_a_wave():
    pipe = values_of("engine/intake-resonator", PIPE | {"speed": 3000, "cylinder_count": 4})
    assert pipe["neck_length"] == pytest.approx(340_000 / (4 * 100) - 0.85 * 20)
    again = values_of("engine/intake-resonator", PIPE | {"neck_length": pipe["neck_length"]})
    assert [again["frequency"], *again["overtones"]] == pytest.approx([100, 300, 500])


def test_a_side_pipe_is_a_resonator_whose_cavity_has_shrunk_to_nothing():
    neck = PIPE | {"neck_length": 500, "end_correction": 0.85}
    shrunk = values_of(
        "engine/intake-resonator", neck | {"resonator_type": "helmholtz", "volume": 1e-6}
    )
    pipe = values_of("engine/intake-resonator", neck)
    assert pipe["frequency"] == pytest.approx(shrunk["pipe_frequency"], rel=1e-5)


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({}, "#", "underdetermined"),
        ({"neck_length": 500, "frequency": 100}, "#", "overdetermined"),
        ({"frequency": 100, "volume": 2000}, "#/volume", "conflicting_fields"),
        ({"frequency": 100, "neck_diameter": None}, "#/neck_diameter", "missing"),
        ({"frequency": 6000}, "#/neck_diameter", "no_solution"),
    ],
)
def test_refuses_a_side_pipe(changes, pointer, code):
    assert faults_of("engine/intake-resonator", PIPE | changes) == [(pointer, code)]
