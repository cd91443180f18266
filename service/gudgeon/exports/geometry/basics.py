"""What the shapes of all parts are stated in."""

from functools import partial
from typing import TypeVar

from gudgeon.calculation import Inputs, Refusal, Sheet, refusal
from gudgeon.calculation.paths import Path
from gudgeon.quantities.kinds import LENGTH

Point = tuple[float, float]
Request = TypeVar("Request", bound=Inputs)

in_mm = partial(LENGTH.express, system="si")


def request_of(sheet: Sheet, model: type[Request]) -> Request:
    """The completed request that a sheet answers, whether or not it is nested in another."""
    given = sheet.findings.given
    if not isinstance(given, model):
        raise TypeError(f"{type(sheet).__name__} does not answer a {model.__name__}")
    return given


def late_default(sheet: Sheet, field: str) -> float | None:
    """What stood in for an input whose default is found during the calculation."""
    return next((each.value for each in sheet.findings.assumptions if each.field == field), None)


def shapeless(field: str | Path, detail: str) -> Refusal:
    """A refusal of a design that can be calculated but not modelled."""
    return refusal(field, "cannot_be_modelled", detail).under("inputs")
