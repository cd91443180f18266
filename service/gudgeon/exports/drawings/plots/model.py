"""What a plot shows, in SI units, before any library draws it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from gudgeon.calculation import Curve, Results
from gudgeon.calculation.titles import title_of
from gudgeon.quantities.kinds import Kind

Values = Curve | Sequence[float]

# Past this many, a legend cannot be read.
MAX_SERIES = 6


class Series(NamedTuple):
    """A `guide` is a faint line that is named at its end. The others are named in a legend."""

    name: str
    x: Values
    y: Values
    style: Literal["line", "dashed", "points", "joined", "guide", "bars"] = "line"


class Panel(NamedTuple):
    """One pair of axes. `top` is the highest value to show, if not all are wanted."""

    name: str
    kind: Kind
    series: list[Series]
    top: float | None = None


@dataclass(frozen=True)
class Plot:
    """Panels, one above another, that share their horizontal axis.

    A path in a plane `is_to_scale`: both of its axes have the same scale. `categories` name
    the places 0, 1, 2 … at which bars stand.
    """

    title: str
    name: str
    kind: Kind
    panels: list[Panel]
    is_to_scale: bool = False
    categories: Sequence[str] = ()


def panel(name: str, curves: Results, x: Values, *fields: str) -> Panel:
    """Curves of one kind from a results object, each named as its field is."""
    series = [Series(title_of(each), x, getattr(curves, each)) for each in fields]
    return Panel(name, curves.declared()[fields[0]].spec.kind, series)


def level(name: str, x: Values, value: float) -> Series:
    return Series(name, [x[0], x[-1]], [value, value], "dashed")


def highest(series: list[Series], count: int = MAX_SERIES) -> list[Series]:
    """Those with the highest peaks, in their own order."""
    ranked = sorted(range(len(series)), key=lambda index: -max(series[index].y))
    return [series[index] for index in sorted(ranked[:count])]
