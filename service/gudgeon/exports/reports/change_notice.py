"""A comparison of designs as a report: what changed from the first to the others."""

from collections.abc import Iterator

from gudgeon.calculation.value_types.base import Json
from gudgeon.exports.design import Document, one_line
from gudgeon.exports.numerals import unit_sign, with_unit
from gudgeon.exports.reports.cells import Cell, Section, Table
from gudgeon.exports.reports.model import Report, signatures_of, title_block_of
from gudgeon.exports.reports.values import place_in_words, printed_as_stored
from gudgeon.exports.reports.verdict import Fact, Verdict
from gudgeon.procedures import find_procedure
from gudgeon.records.comparing import ComparedDesign, ComparedValue, Comparison
from gudgeon.version import __version__

_NAMES = "ABCDEFGHIJ"
_WORDS = {"pass": "passes", "warn": "passes with warnings", "fail": "fails"}
_MAX_ROWS = 500


def change_notice(comparison: Comparison, document: Document) -> Report:
    procedure, designs = find_procedure(comparison.procedure), comparison.records
    names = _NAMES[: len(designs)]
    lists = {
        "Inputs": comparison.inputs,
        "Checks": comparison.checks,
        "Results": comparison.results,
    }
    counts = ", ".join(f"{title.lower()}: {len(listed)}" for title, listed in lists.items())
    identities = [
        Fact(
            f"Design {name}",
            _identity(each),
        )
        for name, each in zip(names, designs, strict=True)
    ]
    last = designs[-1].status
    return Report(
        kind="Change notice",
        title=document.title or procedure.title,
        summary=f"What differs between {len(designs)} designs. What is the same is left out.",
        calculation_id=" → ".join(one_line(each.calculation_id)[:8] for each in designs),
        reference=document.reference,
        title_block=title_block_of(document, procedure.id),
        signatures=signatures_of(document),
        verdict=Verdict(
            last, f"Design {names[-1]} {_WORDS[last]}", f"Differences in {counts}.", identities
        ),
        sections=[
            Section(f"{title} that differ", "", [_table(listed, names)])
            for title, listed in lists.items()
            if listed
        ],
        record=[
            Fact("Procedure", f"{procedure.title} ({procedure.id})"),
            Fact("Software", f"Gudgeon {__version__}"),
        ],
    )


def _identity(design: ComparedDesign) -> str:
    name = f"{one_line(design.calculation_id)} (method version {design.method_version})"
    return f"{name} {_WORDS[design.status]}."


def _table(listed: list[ComparedValue], names: str) -> Table:
    header = [Cell(""), *(Cell(f"Design {name}") for name in names)]
    rows = [list(_row(each)) for each in listed[:_MAX_ROWS]]
    more = f"There are {len(listed) - len(rows)} more." if len(listed) > len(rows) else ""
    return Table("", (30, *[70 / len(names)] * len(names)), header, rows, more)


def _row(compared: ComparedValue) -> Iterator[Cell]:
    if not compared.pointer.startswith("#/checks/"):
        yield Cell(
            place_in_words(compared.pointer.replace("/inputs", "", 1).replace("/results", "", 1))
        )
        yield from (Cell(printed_as_stored(value)) for value in compared.values)
        return
    checks = [value if isinstance(value, dict) else {} for value in compared.values]
    yield Cell(printed_as_stored(next((check.get("title") for check in checks if check), "")))
    yield from (Cell(_outcome(check)) for check in checks)


def _outcome(check: dict[str, Json]) -> str:
    if not check:
        return "–"
    value, limit = (printed_as_stored(check.get(key)) for key in ("value", "limit"))
    within = with_unit(f"{value} of {limit}", unit_sign(printed_as_stored(check.get("unit", ""))))
    return f"{'Pass' if check.get('passed') is True else 'FAIL'}: {within}"
