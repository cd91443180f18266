"""Which design basis an engine takes, and where a small change would give it another."""

from typing import NamedTuple

from gudgeon.calculation.maths import exceeds
from gudgeon.quantities.kinds import PRESSURE, SHAFT_SPEED


class Reach(NamedTuple):
    """The highest speed and peak pressure at which a basis is the default."""

    speed: float
    pressure: float


_REACHES = {
    "classical": Reach(SHAFT_SPEED.to_si(750), PRESSURE.to_si(7.5)),
    "industrial": Reach(SHAFT_SPEED.to_si(3700), PRESSURE.to_si(11)),
}
IN_WORDS = (
    "classical up to 750 rpm and 7.5 MPa, industrial up to 3700 rpm and 11 MPa, else the "
    "automotive basis of the fuel"
)
# An input within this factor of a limit is near it.
NEAR = 1.025


def usual_basis(fuel: str, speed: float, max_pressure: float) -> str:
    for name, reach in _REACHES.items():
        if not (exceeds(speed, reach.speed) or exceeds(max_pressure, reach.pressure)):
            return name
    return f"automotive_{fuel}"


def bases_near(fuel: str, speed: float, max_pressure: float) -> list[str]:
    """The defaults of a slightly slower, softer engine and of a faster, harder one."""
    return list(
        dict.fromkeys(usual_basis(fuel, k * speed, k * max_pressure) for k in (1 / NEAR, NEAR))
    )
