"""A report's verdict, and the checks that it rests on."""

from dataclasses import dataclass
from math import ceil

from gudgeon.calculation.value_types.base import Json
from gudgeon.exports.design import one_line
from gudgeon.exports.numerals import numeral, unit_sign, with_unit

# The utilisation at which a bar is full, so that there is room to see one pass its limit.
_FULL_BAR = 1.25


@dataclass(frozen=True)
class Fact:
    label: str
    text: str


@dataclass(frozen=True)
class CheckRow:
    """`bar` and `limit_mark` are percentages of the bar's length."""

    title: str
    value: str
    limit: str
    utilisation: str
    bar: float
    limit_mark: float
    passed: bool


@dataclass(frozen=True)
class Verdict:
    """`remarks` are the failed checks with their advice, and the warnings."""

    status: str
    word: str
    summary: str
    remarks: list[Fact]


def check_row(check: dict[str, Json]) -> CheckRow:
    value, limit = (
        with_unit(numeral(check[k]), unit_sign(check["unit"])) for k in ("value", "limit")
    )
    return CheckRow(
        title=check["title"],
        value=value,
        limit=f"{'≤' if check['bound'] == 'upper' else '≥'}\N{NO-BREAK SPACE}{limit}",
        utilisation=_percentage(check["utilisation"], check["passed"]),
        bar=round(100 * min(max(check["utilisation"], 0) / _FULL_BAR, 1), 1),
        limit_mark=100 / _FULL_BAR,
        passed=check["passed"],
    )


def _percentage(utilisation: float, passed: bool) -> str:
    """A check that only just fails never reads as 100 %."""
    if utilisation >= 10:
        return with_unit(">\N{NO-BREAK SPACE}999", "%")
    tenths = round(1000 * utilisation) if passed else ceil(round(1000 * utilisation, 7))
    return with_unit(f"{tenths / 10:.1f}".replace("-", "−"), "%")


def verdict_of(response: dict[str, Json], rows: list[CheckRow], notices: list[Fact]) -> Verdict:
    checked = list(zip(rows, response["checks"], strict=True))
    failures = [
        Fact("Fails", f"{row.title}: {row.value}, but must be {row.limit}. {check['advice']}")
        for row, check in checked
        if not row.passed
    ]
    warnings = [Fact("Warning", one_line(each["message"])) for each in response["warnings"]]
    if not rows:
        word, summary = "Calculated", "There is no limit to check this calculation against."
    else:
        governing, _ = max(checked, key=lambda pair: pair[1]["utilisation"])
        word = "Fail" if failures else "Pass"
        summary = (
            f"Checks passed: {len(rows) - len(failures)} of {len(rows)}. "
            f"Highest utilisation: {governing.utilisation} ({governing.title})."
        )
    if response["status"] == "warn":
        word += ", with warnings" if warnings[1:] else ", with a warning"
    return Verdict(response["status"], word, summary, notices + failures + warnings)
