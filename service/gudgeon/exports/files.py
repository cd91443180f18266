"""Answers a request for an export with a file."""

from gudgeon.calculation import Inputs, field
from gudgeon.calculation.lookup import Catalogue
from gudgeon.calculation.response import Detail
from gudgeon.calculation.value_types.base import Json
from gudgeon.exports.bundles import export_change_notice, export_many
from gudgeon.exports.file import File
from gudgeon.exports.formats import Format
from gudgeon.exports.single import ExportRequest, Options, export_one
from gudgeon.quantities.kinds import ANGLE, UnitSystem


class Position(Inputs):
    """How an assembly stands in its file."""

    crank_angle: float = field(
        "For an engine as `step` or `glb`: how far the crank has turned past the firing top dead "
        "centre of cylinder 1.",
        ANGLE,
        default=0,
        valid=(-1440, 1440),
    )


def export(
    chosen: Format,
    raw: Json,
    units: UnitSystem = "si",
    *,
    recalculate: bool = False,
    detail: Detail = "full",
    crank_angle: float = 0,
    catalogue: Catalogue | None = None,
) -> File:
    """A file of one design, a zip of `items`, or the change notice of `records`."""
    options = Options(units, recalculate, detail, crank_angle)
    if isinstance(raw, dict) and "items" in raw:
        return export_many(chosen, raw, options, catalogue)
    if isinstance(raw, dict) and "records" in raw:
        return export_change_notice(chosen, raw, options, catalogue)
    return export_one(chosen, ExportRequest.read(raw), options, catalogue)
