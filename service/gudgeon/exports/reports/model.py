"""What a calculation report says, in the order in which it is read."""

from dataclasses import dataclass
from math import ceil

import gudgeon
from gudgeon.calculation.value_types.base import Json
from gudgeon.exports.design import Design, one_line
from gudgeon.exports.drawings import figures
from gudgeon.exports.numerals import numeral, unit_sign, with_unit
from gudgeon.exports.reports.cells import Table
from gudgeon.exports.reports.tables import assumption_tables, result_tables, tables_of
from gudgeon.exports.reports.values import Item
from gudgeon.exports.reports.working import Passage, working_of

# The utilisation at which a bar is full, so that there is room to see one pass its limit.
_FULL_BAR = 1.25
_UNIT_SYSTEMS = {"si": "SI", "us": "US customary"}
_CAVEAT = (
    "These are first-sizing methods, and any defaults are typical values. "
    "A finished design needs its own verification."
)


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


@dataclass(frozen=True)
class Picture:
    title: str
    svg: str


@dataclass(frozen=True)
class Report:
    title: str
    summary: str
    author: str
    calculation_id: str
    reference: str
    title_block: list[Fact]
    verdict: Verdict
    has_contents: bool
    inputs: list[Table]
    assumptions: list[Table]
    working: list[Passage]
    results: list[Table]
    checks: list[CheckRow]
    figures: list[Picture]
    record: list[Fact]
    caveat: str = _CAVEAT


def report_of(design: Design) -> Report:
    response, document = design.response, design.document
    inputs = Item((), response["inputs"], design.given)
    assumed = {each["field"] for each in response["assumptions"]}
    checks = [_check_row(check) for check in response["checks"]]
    working = working_of(design)
    revision = document.revision and f"revision {document.revision}"
    return Report(
        title=design.title,
        summary=design.procedure.summary.replace("`", ""),
        author=document.author or "",
        calculation_id=design.calculation_id,
        reference=", ".join(filter(None, [document.part_number, revision])),
        title_block=[
            Fact("Part number", document.part_number or "–"),
            Fact("Revision", document.revision or "–"),
            Fact("Author", document.author or "–"),
            Fact("Procedure", design.procedure.id),
        ],
        verdict=_verdict(design, checks),
        has_contents=len(working) > 1,
        inputs=list(tables_of(inputs, assumed)),
        assumptions=assumption_tables(
            inputs, [each for each in response["assumptions"] if each.get("used", True)]
        ),
        working=working,
        results=list(result_tables(Item((), response["results"], design.sheet), assumed)),
        checks=checks,
        figures=[Picture(one_line(each.title), each.svg) for each in figures(design)],
        record=_record(design),
    )


def _check_row(check: dict[str, Json]) -> CheckRow:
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


def _verdict(design: Design, rows: list[CheckRow]) -> Verdict:
    response = design.response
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
    return Verdict(response["status"], word, summary, _superseding(design) + failures + warnings)


def _superseding(design: Design) -> list[Fact]:
    stored = design.verification
    if stored is None or stored.matches:
        return []
    text = (
        f"This report does not reproduce the stored calculation {_stored_name(design)}. "
        f"It gives today's numbers. Differences: {stored.difference_count}."
    )
    return [Fact("Recalculated", text)]


def _stored_name(design: Design) -> str:
    stored = design.verification
    if stored is None or (stored.matches and stored.stored_calculation_id == design.calculation_id):
        return ""
    return (
        f"{one_line(stored.stored_calculation_id)} (method version {stored.stored_method_version})"
    )


def _record(design: Design) -> list[Fact]:
    procedure = design.procedure
    facts = [
        Fact("Calculation id", design.calculation_id),
        Fact("Procedure", f"{procedure.title} ({procedure.id})"),
        Fact("Method version", str(procedure.method_version)),
        Fact("Units", _UNIT_SYSTEMS[design.units]),
        Fact("Software", f"Gudgeon {gudgeon.__version__}"),
    ]
    if stored := _stored_name(design):
        facts.append(Fact("Differs from" if _superseding(design) else "Reproduces", stored))
    return facts
