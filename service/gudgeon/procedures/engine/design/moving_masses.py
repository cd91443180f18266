"""The masses that the loads are found for: those of the shapes, unless the caller gave them."""

from typing import NamedTuple

from gudgeon.mechanics.slider_crank import small_end_share
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.figures import to_digits
from gudgeon.procedures.engine.design.sizes import agreed
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults as Rod
from gudgeon.procedures.engine.parts.piston.results import PistonResults as Piston


class MovingMasses(NamedTuple):
    """Of one cylinder. The piston's has its pin and rings in it. The rod is two point masses."""

    piston: float
    small_end: float = 0
    big_end: float = 0

    @property
    def reciprocating(self) -> float:
        return self.piston + self.small_end

    @property
    def rod(self) -> float:
        return self.small_end + self.big_end


def of_shapes(piston: Piston, rod: Rod) -> MovingMasses:
    length = parts.connecting_rod.request(rod).rod_length
    small_end = small_end_share(rod.mass, rod.centre_from_big_end, length)
    return MovingMasses(*map(to_digits, (piston.mass, small_end, rod.mass - small_end)))


def weigh(engine: Engine, piston: Piston, rod: Rod) -> MovingMasses:
    """A mass that the caller gave for one part holds for all of them."""
    masses = with_rod_as_given(engine, of_shapes(piston, rod), rod)
    of_piston = agreed(engine.given, "piston.piston_mass", "cycle.piston_mass")
    if of_piston is not None:
        return masses._replace(piston=of_piston)
    if both := engine.stated("connecting_rod.reciprocating_mass"):
        small_end = min(masses.small_end, both / 2)
        return masses._replace(piston=both - small_end, small_end=small_end)
    return masses


def with_rod_as_given(engine: Engine, masses: MovingMasses, rod: Rod) -> MovingMasses:
    mass, centre = map(engine.stated, ("cycle.rod_mass", "cycle.rod_centre_from_big_end"))
    if mass is not None or centre is not None:
        length = parts.connecting_rod.request(rod).rod_length
        centre = length * masses.small_end / (masses.rod or 1) if centre is None else centre
        mass = masses.rod if mass is None else mass
        small_end = min(small_end_share(mass, centre, length), mass)
        masses = masses._replace(small_end=small_end, big_end=mass - small_end)
    rotating = engine.stated("connecting_rod.rotating_mass")
    return masses if rotating is None else masses._replace(big_end=rotating)
