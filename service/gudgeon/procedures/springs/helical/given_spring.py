"""The loads on a spring that exists, from its lengths or its deflections."""

from typing import NamedTuple, TypeVar

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import TOLERANCE, exceeds, found, largest, mm
from gudgeon.procedures.springs.helical.cylindrical_request import CylindricalInputs
from gudgeon.procedures.springs.helical.results import CylindricalSheet
from gudgeon.quantities.kinds import FORCE, LENGTH, STIFFNESS, Kind

Spring = TypeVar("Spring", bound=CylindricalSheet)


class GivenSpring(NamedTuple):
    """What a spring is like whatever its loads. `sense` is 1 if a load stretches it, else −1."""

    free_length: float
    rate: float
    initial_tension: float
    allowable_load: float
    sense: int

    def noted(self, sheet: CylindricalSheet) -> "GivenSpring":
        """The same, with a line in the working for each value."""

        def let(title: str, symbol: str, kind: Kind, value: float) -> float:
            return sheet.let(title, symbol, kind, found(value, "as worked out below"))

        tension = self.initial_tension
        return GivenSpring(
            let("Free length of the spring", "L_g", LENGTH, self.free_length),
            let("Rate of the spring", "k_g", STIFFNESS, self.rate),
            tension and let("Initial tension of the spring", "F_g", FORCE, tension),
            let("Allowable load of the spring", "F_a", FORCE, self.allowable_load),
            self.sense,
        )

    def load(self, deflection: float) -> float:
        beyond = self.rate * deflection
        return self.initial_tension + beyond if self.initial_tension else beyond

    def deflection_at(self, name: str, length: float | None) -> float | None:
        if length is None:
            return None
        deflection = length - self.free_length if self.sense > 0 else self.free_length - length
        if deflection < -TOLERANCE * length:
            limit = "at least" if self.sense > 0 else "at most"
            detail = f"{name} must be {limit} the free length, {LENGTH.show(self.free_length)}."
            raise refusal(name, "out_of_range", detail)
        return deflection if deflection > TOLERANCE * length else mm(0)


def unloaded_trial(sheet: Spring) -> Spring:
    """A sheet on which to work out the spring before its loads are known."""
    trial = sheet.trial()
    trial.choose_if_asked("wire_diameter")
    # Any load serves: nothing that is taken from this trial depends on it.
    trial.min_load, trial.max_load = 0.0, 1.0
    return trial


def find_loads(given: CylindricalInputs, sheet: CylindricalSheet, spring: GivenSpring) -> None:
    """With no greatest deflection, the spring is shown at its static rating."""
    spring = spring.noted(sheet)
    lower, upper = _deflections(given, spring)
    sheet.min_load = given.min_load or (spring.load(lower) if lower else found(0.0, "no preload"))
    sheet.max_load = spring.allowable_load if upper is None else spring.load(upper)
    if not exceeds(sheet.max_load, sheet.min_load):
        sources = ("min_load", "length_at_min_load", "travel", "length_at_max_load")
        greatest = "the allowable load" if upper is None else "that at full travel"
        detail = (
            f"The least load, {FORCE.show(sheet.min_load)}, must be less than {greatest}, "
            f"{FORCE.show(sheet.max_load)}."
        )
        raise refusal(next(filter(given.gave, sources), ""), "min_above_max", detail)


def _deflections(
    given: CylindricalInputs, spring: GivenSpring
) -> tuple[float | None, float | None]:
    """At the least and at the greatest load, where the request settles them."""
    lower = spring.deflection_at("length_at_min_load", given.length_at_min_load)
    upper = given.deflection or spring.deflection_at("length_at_max_load", given.length_at_max_load)
    if given.min_load:
        tension = spring.initial_tension
        beyond = largest(given.min_load, tension) - tension if tension else given.min_load
        lower = beyond / spring.rate
    if not given.travel:
        return lower, upper
    if upper is None:
        return lower, lower + given.travel if lower else given.travel
    if exceeds(given.travel, upper):
        detail = f"travel must be at most the greatest deflection, {LENGTH.show(upper)}."
        raise refusal("travel", "out_of_range", detail)
    return upper - given.travel if exceeds(upper, given.travel) else None, upper
