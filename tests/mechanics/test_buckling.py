import pytest

from gudgeon.mechanics import buckling

STRENGTH, MODULUS = 250e6, 210e9


@pytest.mark.parametrize(
    ("stress", "touching"),
    [
        (buckling.johnson_parabolic_stress, buckling.transition_slenderness),
        (buckling.johnson_straight_line_stress, buckling.straight_line_slenderness),
    ],
)
def test_johnson_runs_from_the_strength_to_a_tangent_on_eulers_curve(stress, touching):
    just_before = 0.9999 * touching(STRENGTH, MODULUS)
    euler = buckling.euler_stress(just_before, MODULUS)
    assert stress(0, STRENGTH, MODULUS) == STRENGTH
    assert euler * (1 - 1e-7) < stress(just_before, STRENGTH, MODULUS) < euler
    assert stress(300, STRENGTH, MODULUS) == buckling.euler_stress(300, MODULUS)


def test_rankine_adds_the_reciprocals_of_crushing_and_euler():
    constant = buckling.rankine_constant(STRENGTH, MODULUS)
    assert 1 / buckling.rankine_stress(90, STRENGTH, constant) == pytest.approx(
        1 / STRENGTH + 1 / buckling.euler_stress(90, MODULUS), abs=0, rel=1e-12
    )
