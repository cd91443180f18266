"""A cam's profile as bare points. The format allows no header, so the file's name has the unit."""

from typing import cast

from gudgeon.calculation import Refusal
from gudgeon.calculation.paths import value_at
from gudgeon.exports.design import Design
from gudgeon.exports.parameters.text import windows_lines
from gudgeon.procedures.modelling import shapeless
from gudgeon.procedures.valve_train.cam.results import CamResults
from gudgeon.procedures.valve_train.cam.shape import refuse_undercut
from gudgeon.quantities.kinds import LENGTH

_MIN_POINTS = 4
_DECIMALS = {"si": 6, "us": 7}


def xyz(design: Design) -> bytes:
    parent = () if isinstance(design.sheet, CamResults) else ("cam",)
    cam = cast(CamResults, value_at(design.sheet, parent))
    try:
        refuse_undercut(cam, *parent)
    except Refusal as error:
        raise error.under("inputs") from None
    if len(cam.curves.angle) < _MIN_POINTS:
        detail = f"A closed curve takes at least {_MIN_POINTS} points. Raise curve_points."
        raise shapeless(("inputs", *parent, "curve_points"), detail)

    def written(length: float) -> str:
        return f"{LENGTH.express(length, design.units):z.{_DECIMALS[design.units]}f}"

    points = zip(cam.curves.profile_x, cam.curves.profile_y, strict=True)
    return windows_lines(" ".join(map(written, (x, y, 0))) for x, y in points).encode()
