"""Picks the first of several options with which a part passes its checks."""

from collections.abc import Callable, Collection, Sequence
from typing import Generic, NamedTuple, TypeVar

from gudgeon.calculation import Refusal, Sheet

Option = TypeVar("Option")
Outcome = TypeVar("Outcome")


class Flaws(NamedTuple):
    """What is wrong with an outcome. Of two, the lesser is the better."""

    failed_checks: int
    warnings: int
    worst_utilisation: float


class Chosen(NamedTuple, Generic[Option, Outcome]):
    option: Option
    outcome: Outcome
    is_change: bool


def flaws_in(*sheets: Sheet, warnings: Collection[str] = ()) -> Flaws:
    failed = [check for sheet in sheets for check in sheet.findings.checks if not check.passed]
    codes = [each.code for sheet in sheets for each in sheet.findings.warnings]
    return Flaws(
        len(failed),
        sum(code in warnings for code in codes),
        max((check.utilisation for check in failed), default=0),
    )


def first_sound(
    options: Sequence[Option],
    attempt: Callable[[Option], Outcome],
    judge: Callable[[Outcome], Flaws],
) -> Chosen[Option, Outcome]:
    """With no sound option, the least flawed. If all are refused, so is the request."""
    flawed, refusals = [], []
    for index, option in enumerate(options):
        try:
            chosen = Chosen(option, attempt(option), is_change=index > 0)
        except Refusal as refusal:
            refusals.append(refusal)
            continue
        if not any(judge(chosen.outcome)):
            return chosen
        flawed.append(chosen)
    if not flawed:
        raise refusals[0]
    return min(flawed, key=lambda chosen: judge(chosen.outcome))


def utilisation(sheet: Sheet, check_id: str) -> float:
    return next(check.utilisation for check in sheet.findings.checks if check.id == check_id)
