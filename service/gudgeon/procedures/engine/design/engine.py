"""The engine that every part is for, which is known once its cylinder is sized."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from gudgeon.calculation import Criterion
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.engine.design.request import EngineDesignRequest
from gudgeon.procedures.engine.design.results import EngineDesignResults
from gudgeon.procedures.engine.design.sizes import stated
from gudgeon.procedures.engine.parts.cylinder.results import CylinderResults

FASTEST_CLASSICAL_PISTON = 9.0
# The wall that two bores share, over the wall of one. They do not fire at the same time.
_SHARED_WALL = 1.6


class Gap(NamedTuple):
    """The room between two parts, which is in words, and the least that will do."""

    criterion: Criterion
    size: float
    words: str
    least: float

    @property
    def shortfall(self) -> float:
        return self.least - self.size if exceeds(self.least, self.size) else 0


class Chamber(NamedTuple):
    """The space over the piston at top dead centre.

    `protrusion` is how far an open valve would reach past a crown that touched its seat.
    """

    crown_gap: float = 0
    bowl_volume: float = 0
    valve_recess: float = 0
    recess_area: float = 0
    protrusion: float = 0


@dataclass(frozen=True)
class Engine:
    """`cylinder` is not yet of its final length. The chamber is known once the valves are.

    `over_deck` has the corners of the valve gear on the inlet's side, as (across, up).
    """

    given: EngineDesignRequest
    sheet: EngineDesignResults
    cylinder: CylinderResults
    chamber: Chamber = Chamber()  # noqa: RUF009 - a tuple
    over_deck: tuple[tuple[float, float], ...] = ()

    @property
    def bore(self) -> float:
        return self.cylinder.bore

    @property
    def stroke(self) -> float:
        return self.cylinder.stroke

    @property
    def gas(self) -> dict[str, float]:
        """What every loaded part is sized from."""
        return {"bore": self.bore, "stroke": self.stroke, "max_pressure": self.given.max_pressure}

    @property
    def least_gap(self) -> float:
        """The room that is left between parts that pass each other."""
        return 0.01 * self.bore

    @property
    def piston_speed(self) -> float:
        return self.cylinder.mean_piston_speed or 0

    @property
    def outruns_basis(self) -> bool:
        """Whether a classical rod would add more inertia by growing than it could carry."""
        is_fast = exceeds(self.piston_speed, FASTEST_CLASSICAL_PISTON)
        return is_fast and not self.given.is_modern

    @property
    def has_thin_shells(self) -> bool:
        return self.given.is_modern or self.outruns_basis

    @property
    def least_pitch(self) -> float:
        """With studs at the corners, neighbours share a wall. Else each has a ring of studs."""
        cylinder = self.cylinder
        if cylinder.stud_spacing_along:
            return cylinder.bore + _SHARED_WALL * cylinder.wall_thickness
        return max(cylinder.flange_diameter, cylinder.outer_diameter)

    def stated(self, place: str) -> Any:
        return stated(self.given, place)

    def if_modern(self, defaults: dict[str, Any]) -> dict[str, Any]:
        return defaults if self.given.is_modern else {}
