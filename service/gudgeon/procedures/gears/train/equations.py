"""Homogeneous linear equations in whole numbers, solved exactly.

Whether a train is jammed or free turns on a rank, which floating point cannot decide: a ratio of
10000/9999 and one of 9999/9998 differ by a part in 1e8, and a long train multiplies such ratios.
"""

from collections.abc import Iterable, Mapping
from math import gcd

# The coefficient of each unknown, by its index. Those that are 0 are left out.
Row = dict[int, int]


class Equations:
    """Equations Σ coefficient × unknown = 0, kept in reduced row echelon form.

    Each row is solved for its first unknown, its pivot, which then appears in no other row. So
    an unknown is always expressed by later ones.
    """

    def __init__(self, unknowns: Iterable[str]) -> None:
        self._names = list(unknowns)
        self._index = {name: index for index, name in enumerate(self._names)}
        self._rows: dict[int, Row] = {}

    @property
    def rank(self) -> int:
        return len(self._rows)

    def add(self, equation: Mapping[str, int]) -> None:
        row = {self._index[name]: factor for name, factor in equation.items() if factor}
        for pivot in row.keys() & self._rows.keys():
            row = _without(pivot, row, self._rows[pivot])
        if row:
            pivot = min(row)
            for other, earlier in self._rows.items():
                if pivot in earlier:
                    self._rows[other] = _without(pivot, earlier, row)
            self._rows[pivot] = row

    def solved_for(self, name: str) -> dict[str, int] | None:
        """The equation that gives an unknown by later ones, or None if it is free."""
        row = self._rows.get(self._index[name])
        return {self._names[index]: factor for index, factor in row.items()} if row else None


def _without(unknown: int, row: Row, using: Row) -> Row:
    """Eliminate an unknown. Dividing out the common factor keeps the numbers from snowballing."""
    shared = gcd(row[unknown], using[unknown])
    keep, take = using[unknown] // shared, row[unknown] // shared
    combined = {index: keep * factor for index, factor in row.items()}
    for index, factor in using.items():
        combined[index] = combined.get(index, 0) - take * factor
    common = gcd(*combined.values())
    return {index: factor // common for index, factor in combined.items() if factor}
