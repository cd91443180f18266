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
