"""How a tooth's strength falls with the number of its load cycles."""

from gudgeon.calculation.maths import largest, log, pi, smallest
from gudgeon.procedures.gears.pair.geometry import Gear, Mesh
from gudgeon.procedures.gears.pair.request import GearPairRequest

# A number of cycles, and the factor on the strength there.
Point = tuple[float, float]

LONGEST_LIFE: Point = (1e10, 0.85)


def cycles_of(given: GearPairRequest, mesh: Mesh, gear: Gear) -> float:
    turns = given.service_life * (given.speed or 0) / (2 * pi)
    return turns * mesh.gears[0].teeth / gear.teeth if gear.number == 2 else turns


def between(cycles: float, first: Point, last: Point) -> float:
    """Straight on logarithmic axes from one point to the other, and flat outside them."""
    within = smallest(largest(cycles, first[0]), last[0])
    share: float = (within / first[0]) ** (log(last[1] / first[1]) / log(last[0] / first[0]))
    return first[1] * share
