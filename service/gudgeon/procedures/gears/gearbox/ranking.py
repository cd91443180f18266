"""Picks the best of many sets of teeth."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gudgeon.calculation import refusal

Teeth = NDArray[np.int64]

_TIE = 1e-12


def least(*measures: ArrayLike) -> NDArray[np.intp]:
    """The index, along the last axis, of the least by the first measure; ties go to the next."""
    tied = np.array(True)
    for measure in measures:
        values = np.where(tied, measure, np.inf)
        tied = values <= values.min(axis=-1, keepdims=True) + _TIE
    return np.asarray(tied.argmax(axis=-1))


def teeth_to_try(field: str, settled: int | None, fewest: int, most: int) -> Teeth:
    """Every count from the fewest to the most, or the one that the caller settled on."""
    if settled is None:
        return np.arange(fewest, most + 1)
    if settled < fewest:
        detail = f"{field} must be at least min_teeth, {fewest}."
        raise refusal(("layout", field), "out_of_range", detail)
    return np.array([settled])
