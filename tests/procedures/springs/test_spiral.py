from math import pi

import pytest

from tests.support.answers import failed_checks_of, values_of, warnings_of

SPRING = "springs/spiral"
BASE = {"max_torque": 2, "turns": 1.5}


def test_unrounded_it_stores_the_energy_of_a_uniformly_bent_strip():
    spring = values_of(SPRING, BASE | {"rounding": "none"})
    volume = spring["strip_width"] * spring["strip_thickness"] * spring["strip_length"]
    assert spring["wind_angle"] == pytest.approx(540)
    assert spring["stored_energy"] * 1000 == pytest.approx(840**2 / (6 * 206_000) * volume)


def test_a_pinned_end_doubles_the_stress_and_turns_a_quarter_further():
    strip = BASE | {"adopt": {"strip_thickness": 1.5, "strip_width": 15, "strip_length": 2000}}
    clamped, pinned = values_of(SPRING, strip), values_of(SPRING, strip | {"outer_end": "pinned"})
    assert pinned["bending_stress"] == pytest.approx(2 * clamped["bending_stress"])
    assert pinned["turns"] == pytest.approx(1.25 * clamped["turns"])


def test_the_wound_coils_use_up_the_strip():
    spring = values_of(SPRING, BASE)
    coils = spring["wound_coils"]
    mean_diameter = spring["arbor_diameter"] + coils * spring["strip_thickness"]
    assert pi * mean_diameter * coils == pytest.approx(spring["strip_length"])


def test_a_large_arbor_leaves_few_coils_and_then_none():
    assert warnings_of(SPRING, BASE | {"adopt": {"arbor_diameter": 120}}) == ["few_coils"]
    binding = BASE | {"adopt": {"arbor_diameter": 200}}
    assert failed_checks_of(SPRING, binding) == ["wind_up"]
    spring = values_of(SPRING, binding)
    assert (spring["free_coils"], spring["min_outer_diameter"]) == (None, None)


@pytest.mark.parametrize(
    ("pin", "warning"),
    [
        ({"strip_length": 300}, "turns_differ"),
        ({"strip_thickness": 0.3}, "unusual_proportions"),
        ({"strip_width": 3}, "unusual_proportions"),
    ],
)
def test_warns_of_a_strip_that_is_pinned_far_from_its_duty(pin, warning):
    assert warning in warnings_of("springs/spiral", {"max_torque": 2, "turns": 1.5, "adopt": pin})


def test_a_thin_arbor_would_crack_the_strip():
    request = {"max_torque": 2, "turns": 1.5, "adopt": {"arbor_diameter": 6}}
    assert failed_checks_of("springs/spiral", request) == ["arbor_bend"]
