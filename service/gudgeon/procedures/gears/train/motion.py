"""The speed of every member, from Willis's equation for each mesh."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from math import lcm

from gudgeon.calculation import refusal
from gudgeon.procedures.gears.train.equations import Equations
from gudgeon.procedures.gears.train.request import TrainRequest
from gudgeon.procedures.gears.train.topology import Topology, listing
from gudgeon.quantities.kinds import SHAFT_SPEED

Equation = dict[str, int]

# A last unknown, of which every known speed is a whole multiple. No member can have this name.
_UNIT = "1"
_AGREEMENT = Fraction(1, 10**6)
_NEGLIGIBLE = Fraction(1, 10**9)


def mesh_equations(train: Topology) -> list[Equation]:
    equations = []
    for mesh in train.meshes:
        equation: Counter[str] = Counter()
        first, second = train.pair(mesh)
        sign = 1 if mesh.reverses else -1
        for gear, factor in ((first, sign * first.teeth), (second, second.teeth)):
            equation[gear.member] += factor
            if carrier := train.reference(gear, mesh):
                equation[carrier] -= factor
        equations.append(dict(equation))
    return equations


def coupling_equations(given: TrainRequest) -> list[Equation]:
    return [{one: 1, other: -1} for one, other in given.coupled if one != other]


class Motion:
    """Exact speeds, in the rpm that the caller wrote: as radians they would not cancel."""

    def __init__(self, given: TrainRequest, train: Topology) -> None:
        self._members = train.members
        self._equations = Equations([*train.members, _UNIT])
        self._known = {
            name: Fraction(str(SHAFT_SPEED.express(speed))) for name, speed in given.speeds.items()
        }
        self._unit = Fraction(1, lcm(*(speed.denominator for speed in self._known.values())))

        self._constrain("meshes", mesh_equations(train), "Open a closed loop of gears.")
        self._constrain("coupled", coupling_equations(given), "Release a clutch.")
        self.degrees_of_freedom = self._freedom
        self._constrain("locked", ({name: 1} for name in given.locked), "Release a brake.")
        self._driven = [name for name in self._known if self._drive(name)]

    @property
    def _freedom(self) -> int:
        return len(self._members) - self._equations.rank

    def speeds(self) -> dict[str, Fraction]:
        implied = {name: self._implied(name) for name in self._members}
        speeds = {name: speed for name, speed in implied.items() if speed is not None}
        if loose := [name for name in self._members if name not in speeds]:
            detail = (
                f"Nothing settles the speed of {listing(loose, len(loose))}. "
                f"Add {self._freedom} more to speeds or locked."
            )
            raise refusal("speeds", "underdetermined", detail)
        return speeds

    def negligible(self, speeds: dict[str, Fraction]) -> list[str]:
        """The members whose solved speed is too small beside the fastest to tell from rest."""
        floor = _NEGLIGIBLE * max(map(abs, speeds.values()))
        solved = (name for name in speeds if name not in self._driven)
        return [name for name in solved if 0 < abs(speeds[name]) <= floor]

    def _constrain(self, field: str, equations: Iterable[Equation], cure: str) -> None:
        for equation in equations:
            self._equations.add(equation)
        if not self._freedom:
            raise refusal(field, "train_jammed", f"With {field} as given, nothing can turn. {cure}")

    def _drive(self, name: str) -> bool:
        """Set a member's known speed, unless it is implied already. Says whether it was set."""
        speed, implied = self._known[name], self._implied(name)
        if implied is None:
            self._equations.add({name: 1, _UNIT: -int(speed / self._unit)})
        elif abs(speed - implied) > _AGREEMENT * max(map(abs, self._known.values())):
            detail = (
                f"{name} is given {float(speed):.9g} rpm, but the rest of the train makes it "
                f"{float(implied):.9g} rpm. Remove its speed, or correct it."
            )
            raise refusal("speeds", "overdetermined", detail)
        return implied is None

    def _implied(self, name: str) -> Fraction | None:
        equation = self._equations.solved_for(name)
        if equation is None or equation.keys() - {name, _UNIT}:
            return None
        return Fraction(-equation.get(_UNIT, 0), equation[name]) * self._unit
