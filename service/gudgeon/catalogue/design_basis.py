"""The design basis: which body of practice a default comes from."""

from dataclasses import replace
from typing import Any, Literal

from gudgeon.calculation import ByChoice, Fixed, Rule
from gudgeon.calculation.defaults import Default

DesignBasis = Literal["classical", "industrial", "automotive_petrol", "automotive_diesel"]

_PROVENANCE = {
    "F": "fitted to production engines at assumed pressures",
    "J": "engineering judgement, with no source checked",
    "R": "follows a published figure",
}


def by_basis(
    classical: Any, petrol: Any, diesel: Any, sources: str, industrial: Any = None
) -> ByChoice:
    """A default for each basis.

    `sources` has a letter for the petrol figure and one for the diesel: Fitted to engines,
    Judgement, or from a Reference. The assumption in the response passes that on.
    `industrial` is a fitted figure. Without one, that basis takes the diesel's.
    """

    def credited(default: Any, why: str) -> Any:
        if isinstance(default, Rule):
            return replace(default, why=why)
        return default if isinstance(default, Default) else Fixed(default, why)

    petrol_source, diesel_source = (_PROVENANCE[letter] for letter in sources)
    of_industrial = credited(diesel, f"industrial, as for an automotive diesel: {diesel_source}")
    if industrial is not None:
        of_industrial = credited(industrial, f"industrial: {_PROVENANCE['F']}")
    return ByChoice(
        "design_basis",
        {
            "classical": credited(classical, "classical practice"),
            "industrial": of_industrial,
            "automotive_petrol": credited(petrol, f"automotive petrol: {petrol_source}"),
            "automotive_diesel": credited(diesel, f"automotive diesel: {diesel_source}"),
        },
    )
