"""The mean stress at which a straight, centrally loaded strut fails, by each classical formula.

Slenderness is effective length over radius of gyration, and strength is that in compression.
"""

from gudgeon.calculation.maths import pi, sqrt


def euler_stress(slenderness: float, modulus: float) -> float:
    return pi**2 * modulus / slenderness**2


def rankine_stress(slenderness: float, strength: float, constant: float) -> float:
    """With an empirical constant this can exceed Euler's stress, which then governs."""
    return strength / (1 + constant * slenderness**2)


def rankine_constant(strength: float, modulus: float) -> float:
    """The constant with which Rankine's stress tends to Euler's in a long strut."""
    return strength / (pi**2 * modulus)


def transition_slenderness(strength: float, modulus: float) -> float:
    """Where Johnson's parabola touches Euler's curve, at half the strength."""
    return pi * sqrt(2 * modulus / strength)


def johnson_parabolic_stress(slenderness: float, strength: float, modulus: float) -> float:
    """Johnson's parabola, and Euler's curve from where they touch."""
    if slenderness >= transition_slenderness(strength, modulus):
        return euler_stress(slenderness, modulus)
    return strength * (1 - strength * slenderness**2 / (4 * pi**2 * modulus))


def straight_line_slenderness(strength: float, modulus: float) -> float:
    """Where Johnson's straight line touches Euler's curve, at a third of the strength."""
    return pi * sqrt(3 * modulus / strength)


def johnson_straight_line_stress(slenderness: float, strength: float, modulus: float) -> float:
    """Johnson's straight line, and Euler's curve from where they touch."""
    touching = straight_line_slenderness(strength, modulus)
    if slenderness >= touching:
        return euler_stress(slenderness, modulus)
    return strength * (1 - 2 * slenderness / (3 * touching))
