"""What a report says, in the order in which it is read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from gudgeon.calculation import Sheet
from gudgeon.exports.design import Design, Document, one_line
from gudgeon.exports.drawings import figures
from gudgeon.exports.reports.cells import Section, Table
from gudgeon.exports.reports.overview import main_results
from gudgeon.exports.reports.provenance import differences_today, notices_of, record_of
from gudgeon.exports.reports.tables import assumption_tables, result_tables, tables_of
from gudgeon.exports.reports.values import Item
from gudgeon.exports.reports.verdict import CheckRow, Fact, Verdict, check_row, verdict_of
from gudgeon.exports.reports.working import Passage, working_of
from gudgeon.procedures import REGISTRY

_CAVEAT = (
    "These are first-sizing methods, and any defaults are typical values. "
    "A finished design needs its own verification."
)
# What a summary has room for.
_MAX_CHECKS = 15
_MAX_REMARKS = 12
_MAX_DIFFERENCES = 15


@dataclass(frozen=True)
class Picture:
    title: str
    svg: str


@dataclass(frozen=True, kw_only=True)
class Report:
    """`sections` come straight after the verdict."""

    kind: str
    title: str
    summary: str
    calculation_id: str
    reference: str
    title_block: list[Fact]
    verdict: Verdict
    sections: list[Section]
    has_contents: bool = False
    inputs: Sequence[Table] = ()
    assumptions: Sequence[Table] = ()
    working: Sequence[Passage] = ()
    results: Sequence[Table] = ()
    checks: Sequence[CheckRow] = ()
    checks_note: str = ""
    figures: Sequence[Picture] = ()
    references: Sequence[str] = ()
    record: list[Fact]
    signatures: list[Fact]
    caveat: str = _CAVEAT


def report_of(design: Design) -> Report:
    response, document = design.response, design.document
    inputs = Item((), response["inputs"], design.given)
    results = Item((), response["results"], design.sheet)
    assumed = {each["field"] for each in response["assumptions"]}
    checks = [check_row(check) for check in response["checks"]]
    outline = Report(
        kind="Calculation report",
        title=design.title,
        summary=design.procedure.summary.replace("`", ""),
        calculation_id=one_line(design.calculation_id),
        reference=document.reference,
        title_block=title_block_of(document, design.procedure.id),
        verdict=verdict_of(response, checks, notices_of(design)),
        sections=[],
        inputs=list(tables_of(inputs, assumed)),
        checks=checks,
        references=_references(design),
        record=record_of(design),
        signatures=signatures_of(document),
    )
    if design.is_summary:
        return _summary(outline, design, results)
    working, used = working_of(design), [each for each in response["assumptions"] if each["used"]]
    return replace(
        outline,
        sections=[main_results(results, of_parts=False), *differences_today(design)],
        has_contents=len(working) > 1,
        assumptions=assumption_tables(inputs, used),
        working=working,
        results=list(result_tables(results, assumed)),
        figures=_pictures(design),
    )


def _summary(outline: Report, design: Design, results: Item) -> Report:
    utilisations = [check["utilisation"] for check in design.response["checks"]]
    ranked = sorted(zip(utilisations, outline.checks, strict=True), key=lambda pair: -pair[0])
    remarks = outline.verdict.remarks
    if (more := len(remarks) - _MAX_REMARKS) > 0:
        remarks = [*remarks[:_MAX_REMARKS], Fact("More", f"The full report has {more} more.")]
    is_cut = len(ranked) > _MAX_CHECKS
    return replace(
        outline,
        kind="Calculation summary",
        verdict=replace(outline.verdict, remarks=remarks),
        sections=[
            main_results(results, of_parts=True),
            *differences_today(design, _MAX_DIFFERENCES),
        ],
        checks=[row for _, row in ranked[:_MAX_CHECKS]],
        checks_note=f"The {_MAX_CHECKS} with the highest utilisation, of {len(ranked)}." * is_cut,
        figures=_pictures(design, 1),
        caveat=f"The full report has the assumptions and the working. {_CAVEAT}",
    )


def _references(design: Design) -> list[str]:
    """Those of the procedure, and in a full report those of its parts."""
    sheets = [design.sheet]
    for sheet in () if design.is_summary else sheets:
        sheets += [part for part in vars(sheet).values() if isinstance(part, Sheet)]
    by_results = {each.results: each.references for each in REGISTRY.values()}
    return list(
        dict.fromkeys(str(each) for sheet in sheets for each in by_results.get(type(sheet), ()))
    )


def _pictures(design: Design, most: int | None = None) -> list[Picture]:
    """A record holds no figures, and today's would not be those of its numbers."""
    shown = [] if design.is_stored else figures(design)[:most]
    return [Picture(one_line(each.title), each.svg) for each in shown]


def title_block_of(document: Document, procedure_id: str) -> list[Fact]:
    """In rows of four. The second is there only if it has an entry."""
    first = {"Part number": document.part_number, "Revision": document.revision}
    first |= {"Author": document.author, "Procedure": procedure_id}
    second = {"Company": document.company, "Date": document.date, "Project": document.project}
    second["Approved by"] = document.approved_by
    entries = first | second if any(second.values()) else first
    return [Fact(label, text or "–") for label, text in entries.items()]


def signatures_of(document: Document) -> list[Fact]:
    names = {
        "Prepared": document.author,
        "Checked": document.checked_by,
        "Approved": document.approved_by,
    }
    return [Fact(role, name or "") for role, name in names.items()]
