"""The timing of a valve and the loads on it at rest, which its rocker and its spring both need."""

from typing import Literal

from gudgeon.calculation.maths import GRAVITY, found, largest
from gudgeon.mechanics.reciprocating import gas_load

ValveType = Literal["exhaust", "inlet"]
Orientation = Literal["opens_down", "horizontal", "opens_up"]


def cam_speed(crank_speed: float, strokes_per_cycle: float) -> float:
    return 2 * crank_speed / strokes_per_cycle


def rise_angle(action_angle: float, dwell_angle: float) -> float:
    return (action_angle - dwell_angle) / 2


def opening_weight(mass: float, orientation: Orientation) -> float:
    """The part of the valve's weight that acts to open it."""
    if orientation == "horizontal":
        return found(0.0, "none along a horizontal stem")
    return mass * GRAVITY if orientation == "opens_down" else -mass * GRAVITY


def seating_load(head_diameter: float, suction_pressure: float, weight: float) -> float:
    """What keeps the valve shut against suction. Its weight may do no more than half of that."""
    suction = gas_load(suction_pressure, head_diameter)
    return largest(suction + weight, suction / 2)
