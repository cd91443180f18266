"""Merged cells. Only the first of them has the value that they all show."""

from gudgeon.studies.files.cells import MAX_COLUMNS, Cell
from gudgeon.studies.files.headings import is_unit, unbracketed


class Merges:
    """A cell holds for each row that it spans. A number or a unit holds for each column too."""

    def __init__(self) -> None:
        self._starting: dict[int, list[tuple[int, int, int]]] = {}
        self._open: dict[int, tuple[int, Cell]] = {}

    def add(self, first_row: int, last_row: int, first_column: int, last_column: int) -> None:
        merge = (last_row, first_column, min(last_column, MAX_COLUMNS - 1))
        self._starting.setdefault(first_row, []).append(merge)

    def fill(self, number: int, cells: list[Cell]) -> list[Cell]:
        self._open = {column: held for column, held in self._open.items() if number <= held[0]}
        for last_row, first, last in self._starting.pop(number, ())[:MAX_COLUMNS]:
            if first < len(cells):
                cell = cells[first]
                spreads = not isinstance(cell, str) or is_unit(unbracketed(cell.strip()))
                self._open |= dict.fromkeys(
                    range(first, last + 1) if spreads else [first], (last_row, cell)
                )
        for column, (_, cell) in self._open.items() if any(cells) else ():
            cells += [""] * (column + 1 - len(cells))
            cells[column] = cell
        return cells
