"""The ways to give the size of a coil whose turns are all of one diameter."""

from typing import TYPE_CHECKING

from gudgeon.calculation import Inputs
from gudgeon.procedures.springs.helical.coil import Coil

COIL_DIAMETERS = ("mean_diameter", "outer_diameter", "inner_diameter")
# The tightest coil that the sizing will ask for.
LEAST_SIZED_INDEX = 3


class CoilSize(Inputs):
    """A spring index or one of three diameters. A subclass declares the fields."""

    if TYPE_CHECKING:
        mean_diameter: float | None
        outer_diameter: float | None
        inner_diameter: float | None

    @property
    def diameter_field(self) -> str:
        """The field that settles the size of the coil."""
        return next(filter(self.gave, COIL_DIAMETERS), "spring_index")

    @property
    def has_coil_size(self) -> bool:
        return self.gave(self.diameter_field)

    def coil_of(self, index: float | None, wire: float) -> Coil:
        if index:
            return Coil(wire, index * wire, index)
        if self.inner_diameter:
            mean = self.inner_diameter + wire
        else:
            mean = self.mean_diameter or (self.outer_diameter or 0) - wire
        return Coil(wire, mean, mean / wire)

    @property
    def thickest_wire(self) -> float | None:
        if self.mean_diameter:
            return self.mean_diameter / LEAST_SIZED_INDEX
        if self.outer_diameter:
            return self.outer_diameter / (LEAST_SIZED_INDEX + 1)
        if self.inner_diameter:
            return self.inner_diameter / (LEAST_SIZED_INDEX - 1)
        return None
