"""Fields of an engine that several families of procedures take."""

from functools import partial

from gudgeon.calculation import field

strokes_per_cycle = partial(
    field, "Strokes in a working cycle.", symbol="n_s", default=4, why="four-stroke", choices=(2, 4)
)
