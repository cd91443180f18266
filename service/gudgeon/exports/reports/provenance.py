"""What a report says of where its numbers come from, and of a stored response behind them."""

from gudgeon.exports.design import Design, one_line
from gudgeon.exports.reports.cells import Cell, Section, Table
from gudgeon.exports.reports.values import place_in_words, printed_as_stored
from gudgeon.exports.reports.verdict import Fact
from gudgeon.version import __version__

_UNIT_SYSTEMS = {"si": "SI", "us": "US customary"}
_MAX_DIFFERENCES = 200


def notices_of(design: Design) -> list[Fact]:
    """What a reader has to know first about a stored response."""
    stored = design.verification
    if design.notice:
        today = (
            "gives the same numbers" if stored and stored.matches else "differs, as listed below"
        )
        return [Fact("Method changed", f"{design.notice} Today's method {today}.")]
    if stored is None or stored.matches:
        return []
    text = (
        f"This report does not reproduce the stored calculation {_stored_name(design)}. "
        f"It gives today's numbers. Differences: {stored.difference_count}."
    )
    return [Fact("Recalculated", text)]


def differences_today(design: Design, most: int = _MAX_DIFFERENCES) -> list[Section]:
    stored = design.verification
    if not (design.notice and stored) or stored.matches:
        return []
    shown = sorted(stored.differences, key=lambda each: "/results/" in each.pointer)[:most]
    rows = [
        [
            Cell(place_in_words(each.pointer, design.record.checks if design.record else None)),
            Cell(printed_as_stored(each.stored)),
            Cell(printed_as_stored(each.current)),
        ]
        for each in shown
    ]
    more = stored.difference_count - len(rows)
    header = [Cell("Place in the record"), Cell("Stored"), Cell("Today")]
    table = Table("", (36, 32, 32), header, rows, f"There are {more} more." if more else "")
    note = f"Method version {stored.current_method_version}, in the record's units."
    return [Section("What differs today", note, [table])]


def record_of(design: Design) -> list[Fact]:
    procedure = design.procedure
    facts = [
        Fact("Calculation id", design.calculation_id),
        Fact("Procedure", f"{procedure.title} ({procedure.id})"),
        Fact("Method version", str(design.response["method_version"])),
        Fact("Units", _UNIT_SYSTEMS[design.units]),
        Fact("Software", f"Gudgeon {__version__}"),
    ]
    stored = design.verification
    if (
        stored
        and not design.notice
        and (not stored.matches or stored.stored_calculation_id != design.calculation_id)
    ):
        facts.append(Fact("Reproduces" if stored.matches else "Differs from", _stored_name(design)))
    return facts


def _stored_name(design: Design) -> str:
    stored = design.verification
    assert stored is not None
    return (
        f"{one_line(stored.stored_calculation_id)} (method version {stored.stored_method_version})"
    )
