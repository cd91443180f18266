"""Load against deflection."""

from collections.abc import Iterator

from gudgeon.exports.drawings.plots.model import Panel, Plot, Series, Values
from gudgeon.procedures.springs.compression.results import CompressionSpringResults
from gudgeon.procedures.springs.conical.results import ConicalSpringResults
from gudgeon.procedures.springs.disc.results import DiscSpringResults
from gudgeon.procedures.springs.extension.results import ExtensionSpringResults
from gudgeon.quantities.kinds import FORCE, LENGTH


def compression(sheet: CompressionSpringResults) -> Iterator[Plot]:
    closed = sheet.free_length - sheet.solid_length
    solid = _point("Solid", closed, sheet.solid_load)
    yield _characteristic([0, closed], [0, sheet.solid_load], _working_loads(sheet), solid)


def extension(sheet: ExtensionSpringResults) -> Iterator[Plot]:
    loads = [0, sheet.initial_tension, sheet.max_load]
    yield _characteristic([0, 0, sheet.max_deflection], loads, _working_loads(sheet))


def conical(sheet: ConicalSpringResults) -> Iterator[Plot]:
    contact = sheet.first_contact_load
    first = _point("First coil closes", contact / sheet.rate, contact)
    solid = _point("Solid", sheet.free_length - sheet.solid_length, sheet.solid_load)
    yield _characteristic(sheet.curves.deflection, sheet.curves.load, first, solid)


def disc(sheet: DiscSpringResults) -> Iterator[Plot]:
    working = _point("Working point", sheet.stack_deflection, sheet.stack_load)
    yield _characteristic(sheet.curves.deflection, sheet.curves.load, working)


def _working_loads(sheet: CompressionSpringResults | ExtensionSpringResults) -> Series:
    deflections = [sheet.min_deflection, sheet.max_deflection]
    return Series("Working loads", deflections, [sheet.min_load, sheet.max_load], "points")


def _point(name: str, deflection: float, load: float) -> Series:
    return Series(name, [deflection], [load], "points")


def _characteristic(deflections: Values, loads: Values, *marks: Series) -> Plot:
    panel = Panel("Load", FORCE, [Series("Load", deflections, loads), *marks])
    return Plot("Spring characteristic", "Deflection", LENGTH, [panel])
