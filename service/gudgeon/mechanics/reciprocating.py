"""Loads and power of a single-acting engine."""

from gudgeon.calculation.maths import pi


def gas_load(pressure: float, bore: float) -> float:
    return pressure * pi * bore**2 / 4


def displacement(bore: float, stroke: float, cylinders: float) -> float:
    return cylinders * pi * bore**2 * stroke / 4


def indicated_power(
    mean_pressure: float,
    bore: float,
    stroke: float,
    speed: float,
    cylinders: float,
    strokes_per_cycle: float,
) -> float:
    """The work of a cycle times the cycles a second, each stroke being π of crank."""
    return mean_pressure * bore**2 * stroke * cylinders * speed / (4 * strokes_per_cycle)


def crankpin_acceleration(stroke: float, speed: float) -> float:
    return speed**2 * stroke / 2


def peak_inertia_force(mass: float, stroke: float, rod_length: float, speed: float) -> float:
    """Of a reciprocating mass, at top dead centre."""
    return mass * crankpin_acceleration(stroke, speed) * (1 + stroke / (2 * rod_length))
