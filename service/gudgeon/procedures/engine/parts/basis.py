"""The design basis: which body of practice the defaults come from."""

from dataclasses import replace
from typing import Any, Literal

from gudgeon.calculation import Bounds, ByChoice, Fixed, Inputs, Rule, field
from gudgeon.calculation.defaults import Default
from gudgeon.calculation.fields import InputField

DesignBasis = Literal["classical", "automotive_petrol", "automotive_diesel"]

_PROVENANCE = {
    "F": "fitted to production engines at assumed pressures",
    "J": "engineering judgement, with no source checked",
    "R": "follows a published figure",
}


def by_basis(classical: Any, petrol: Any, diesel: Any, sources: str) -> ByChoice:
    """A default for each basis.

    `sources` has a letter for the petrol figure and one for the diesel: Fitted to engines,
    Judgement, or from a Reference. The assumption in the response passes that on.
    """

    def credited(default: Any, why: str) -> Any:
        if isinstance(default, Rule):
            return replace(default, why=why)
        return default if isinstance(default, Default) else Fixed(default, why)

    petrol_source, diesel_source = (_PROVENANCE[letter] for letter in sources)
    return ByChoice(
        "design_basis",
        {
            "classical": credited(classical, "classical practice"),
            "automotive_petrol": credited(petrol, f"automotive petrol: {petrol_source}"),
            "automotive_diesel": credited(diesel, f"automotive diesel: {diesel_source}"),
        },
    )


class BasisInputs(Inputs):
    """A request whose defaults depend on the design basis."""

    design_basis: DesignBasis = field(
        "Where the defaults come from: classical stationary-engine practice, or car and "
        "light-truck engines of about 75 to 105 mm bore. A value that is sent always wins.",
        default="classical",
        why="the conservative textbook method",
    )

    def customary_range(self, field: InputField) -> Bounds | None:
        """An automotive basis widens the range to take in 0.7 to 1.4 times its own default."""
        customary = field.spec.customary
        if not (customary and field.supply) or self.design_basis == "classical":
            return customary
        classical = self.model_copy(update={"design_basis": "classical"})
        supplied = field.supply(self, self)
        if supplied is None or supplied == field.supply(classical, classical):
            return customary
        low, high = (field.spec.kind.express(share * supplied.value) for share in (0.7, 1.4))
        return Bounds(min(customary.low, low), max(customary.high, high))
