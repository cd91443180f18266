"""What the shapes of all parts share. Each part's shape is in `shape.py`, beside its method."""

from typing import TypeVar

from gudgeon.calculation import Inputs, Refusal, Sheet, refusal
from gudgeon.calculation.paths import Path

Request = TypeVar("Request", bound=Inputs)


def request_of(sheet: Sheet, model: type[Request]) -> Request:
    """The completed request that a sheet answers, whether or not it is nested in another."""
    given = sheet.findings.given
    if not isinstance(given, model):
        raise TypeError(f"{type(sheet).__name__} does not answer a {model.__name__}")
    return given


def late_input(sheet: Sheet, field: str) -> float:
    """An input whose default is found during the calculation, whether given or found."""
    given: float | None = getattr(sheet.findings.given, field)
    if given is not None:
        return given
    return float(next(each.value for each in sheet.findings.assumptions if each.field == field))


def shapeless(field: str | Path, detail: str) -> Refusal:
    """A refusal of a design that can be calculated but not modelled."""
    return refusal(field, "cannot_be_modelled", detail)
