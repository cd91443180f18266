"""Fields that springs of wire and of strip have alike."""

from functools import partial

from gudgeon.calculation import field

curve_points = partial(
    field,
    "Number of samples in each curve, both ends included.",
    default=21,
    why="enough to plot",
    valid=(2, 7201),
    group="Curves",
)
