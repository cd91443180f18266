"""Makes the `pressure` object of `engine/cycle` from a file. It guesses no unit."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Literal

from gudgeon.calculation import SIGNED, Fault, Refusal, fault, field, refusal
from gudgeon.calculation.value_types.base import Json
from gudgeon.procedures.engine.dynamics.cycle.pressure_request import PressureTrace
from gudgeon.quantities.errors import UnreadableValue, quote
from gudgeon.quantities.kinds import ANGLE, Unit, UnitSystem
from gudgeon.quantities.numbers import split_number
from gudgeon.quantities.reading import read_in_unit, read_quantity
from gudgeon.quantities.units import read_unit
from gudgeon.studies.files.cells import Row, text_of
from gudgeon.studies.files.decimals import Decimals
from gudgeon.studies.files.headings import are_alike
from gudgeon.studies.files.reader import FileOptions, TableFile
from gudgeon.studies.traces.channels import (
    ANGLES,
    PRESSURES,
    Channel,
    Role,
    TraceTable,
    datum_in,
    plain_unit,
    trace_fit,
)

# Two turns, with room for radians that were written to four decimals.
_LONGEST_CYCLE = 720.01
_MIN_SAMPLES, _MAX_SAMPLES = PressureTrace.declared()["angles"].spec.items or (0, 0)


class TraceOptions(FileOptions):
    """What the file of a pressure trace does not say."""

    firing_tdc_angle: float = field(
        "The trace's own angle at firing top dead centre, often 0 or 360.", ANGLE, valid=SIGNED
    )
    reference: Literal["absolute", "gauge"] | None = field(
        "What the pressures are measured from. Required unless the file says, as `bara` does.",
        default=None,
    )
    angle_unit: str | None = field("Required unless the file gives it.", default=None)
    pressure_unit: str | None = field("Required unless the file gives it.", default=None)
    angle_column: str | None = field(
        "Its heading, or its number from 1, if the file leaves it in doubt.", default=None
    )
    pressure_column: str | None = field("The same, as for one of several cylinders.", default=None)


def open_trace(data: bytes, options: TraceOptions) -> TableFile:
    return TableFile(data, options, trace_fit)


def read_trace(file: TableFile, rows: list[Row], options: TraceOptions, units: UnitSystem) -> Json:
    rows = file.table_in(rows)
    if len(rows) > 2 * _MAX_SAMPLES:
        raise _wrong_count(len(rows))
    table = TraceTable(rows)
    angles, pressures = _columns(table, options)
    decimals = file.decimals(
        row.cell(column.channel.index) for row in table.samples for column in (angles, pressures)
    )
    reference = _reference(pressures.channel, options)
    trace = {
        "kind": "trace",
        "angles": (degrees := angles.read(table.samples, decimals)),
        "pressures": pressures.read(table.samples, decimals),
        "firing_tdc_angle": ANGLE.express(options.firing_tdc_angle),
        "reference": reference,
    }
    _require_one_cycle(table.samples, degrees, angles)
    return PressureTrace.read(trace).echo(units)


class _Column:
    """The channel that has a role, and its unit if the header or the options give one."""

    def __init__(self, role: Role, channel: Channel, option: str | None) -> None:
        self.channel, self._role = channel, role
        self._option = f"{role.name}_unit"
        stated = [*channel.units, *([plain_unit(option)] if option else ())]
        try:
            units = [read_unit(text, role.kind) for text in stated]
        except UnreadableValue as error:
            raise refusal(self._option, error.code, f"For {channel.label}: {error}") from None
        if not all(are_alike(units[0], unit) for unit in units):
            said = " and as ".join(map(quote, stated))
            detail = f"The unit of {channel.label} is given as {said}. Keep the right one."
            raise refusal(self._option, "conflicting_units", detail)
        self._unit: Unit | None = units[0] if units else None

    def fault(self, row: Row, code: str, detail: str) -> Fault:
        return fault("", code, f"Row {row.number}, {self.channel.label}: {detail}")

    def read(self, samples: list[Row], decimals: Decimals) -> list[float]:
        """The numbers in the default unit."""
        numbers: list[float] = []

        def faults() -> Iterator[Fault]:
            for row in samples:
                try:
                    numbers.append(self._number(row, decimals))
                except UnreadableValue as error:
                    yield self.fault(row, error.code, error.detail)

        if (refused := Refusal(faults())).faults:
            raise refused
        return numbers

    def _number(self, row: Row, decimals: Decimals) -> float:
        cell, kind = row.cell(self.channel.index), self._role.kind
        if not text_of(cell):
            raise UnreadableValue("missing", f"The {self._role.name} is missing.")
        text = decimals.read(cell)
        if split_number(text)[1]:
            return read_quantity(text, kind)
        if self._unit is None:
            detail = (
                f"The file gives no unit for {self.channel.label}. Add one to its heading, or "
                f"give {self._option}, such as {kind.default.symbol}."
            )
            raise refusal(self._option, "missing", detail)
        return read_in_unit(text, self._unit, kind)


def _columns(table: TraceTable, options: TraceOptions) -> tuple[_Column, _Column]:
    channels = table.channels
    angle = _channel(ANGLES, channels, options.angle_column)
    pressure = _channel(PRESSURES, channels, options.pressure_column)
    if len(channels) == 2:
        angle = angle or channels[pressure is channels[0]]
        pressure = pressure or channels[angle is channels[0]]
    if not angle or not pressure or angle is pressure:
        raise _in_doubt(PRESSURES if angle else ANGLES, channels)
    return (
        _Column(ANGLES, angle, options.angle_unit),
        _Column(PRESSURES, pressure, options.pressure_unit),
    )


def _channel(role: Role, channels: list[Channel], name: str | None) -> Channel | None:
    found = [each for each in channels if (each.is_called(name) if name else each.suits(role))]
    if len(found) > 1 or (name and not found):
        raise _in_doubt(role, found or channels)
    return found[0] if found else None


def _in_doubt(role: Role, channels: list[Channel]) -> Refusal:
    listed = ", ".join(f"{each.index + 1} {quote(each.heading)}" for each in channels[:20])
    detail = f"Say which column holds the {role.name}, by its number or heading: {listed}."
    return refusal(f"{role.name}_column", "ambiguous_column", detail)


def _reference(channel: Channel, options: TraceOptions) -> str:
    texts = (channel.heading, channel.below, options.pressure_unit or "", options.reference or "")
    stated = {datum for text in texts if (datum := datum_in(text))}
    if not stated:
        detail = "The file does not say whether its pressures are absolute or gauge. Say which."
        raise refusal("reference", "missing", detail)
    if len(stated) > 1:
        detail = f"The pressures in {channel.label} are called both absolute and gauge."
        raise refusal("reference", "conflicting_fields", detail)
    return stated.pop()


def _require_one_cycle(samples: list[Row], degrees: list[float], column: _Column) -> None:
    for row, (before, angle) in zip(samples[1:], pairwise(degrees), strict=True):
        if angle <= before:
            detail = (
                f"{angle:g} deg follows {before:g} deg. The angles must rise through one cycle."
            )
            raise Refusal([column.fault(row, "not_increasing", detail)])
        if angle - degrees[0] > _LONGEST_CYCLE:
            detail = f"{angle:g} deg is over 720 deg from the first angle. Keep one cycle."
            raise Refusal([column.fault(row, "trace_not_one_cycle", detail)])
    if not _MIN_SAMPLES <= len(samples) <= _MAX_SAMPLES:
        raise _wrong_count(len(samples))


def _wrong_count(count: int) -> Refusal:
    detail = f"A trace has {_MIN_SAMPLES} to {_MAX_SAMPLES} samples of one cycle, not {count}."
    return refusal("", "out_of_range", detail)
