import numpy as np
import pytest

from tests.support.answers import faults_of, values_of

STACK = "strength/tolerance-stack"
BORE = {"name": "bore", "nominal_size": 30, "plus_minus": 0.12}


@pytest.mark.parametrize(
    ("link", "name", "code"),
    [
        ({}, "plus_minus", "missing"),
        ({"upper": 0.1}, "lower", "missing"),
        ({"upper": -0.1, "lower": 0}, "upper", "impossible_limits"),
        ({"tolerance_class": "Hh7"}, "tolerance_class", "invalid_class"),
        ({"tolerance_class": "h7", "nominal_size": 0}, "nominal_size", "out_of_range"),
        ({"plus_minus": 0.1, "tolerance_class": "h7"}, "tolerance_class", "conflicting_fields"),
        ({"plus_minus": 0.1, "name": "bore"}, "name", "duplicate_name"),
    ],
)
def test_a_link_is_refused_by_cause(link, name, code):
    links = [BORE, {"name": "pin", "nominal_size": 29} | link]
    assert faults_of(STACK, {"links": links}) == [(f"#/links/1/{name}", code)]


def test_the_share_outside_is_that_of_simulated_parts():
    pin = {"name": "pin", "nominal_size": 30, "upper": -0.02, "lower": -0.2, "sensitivity": -1}
    found = values_of(STACK, {"links": [BORE, pin], "lower_limit": 0.05, "upper_limit": 0.2})
    rng = np.random.default_rng(1)
    gaps = rng.normal(30, 0.04, 400_000) - rng.normal(29.89, 0.03, 400_000)
    assert found["share_below"] == pytest.approx(np.mean(gaps < 0.05), rel=0.03)
    assert found["share_above"] == pytest.approx(np.mean(gaps > 0.2), rel=0.03)
