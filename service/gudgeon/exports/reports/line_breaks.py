"""Breaks a formula into lines of a given width. Widths are estimates, in ems, on the wide side."""

from collections.abc import Iterator
from dataclasses import replace

from gudgeon.exports.reports.notation import Mark, operator, row

_SCRIPT_SCALE = 0.75
_NARROW_CHARACTERS = frozenset(".,·/()°fijlrt ")
_WIDE_CHARACTERS = frozenset("mwMW×−")
# What each form adds to the width of its contents.
_MARGINS = {"fraction": 0.4, "root": 1.3, "fence": 1.5, "space": 0.2}
_INDENT = 1.0


def width(mark: Mark) -> float:
    widths = [width(part) for part in mark.parts]
    match mark.form:
        case "letter" | "number" | "word":
            return sum(map(_character_width, mark.text))
        case "operator":
            return {"": 0.2, ",": 0.6}.get(mark.text, 1.3)
        case "subscript" | "power":
            return widths[0] + _SCRIPT_SCALE * widths[1]
        case "fraction" | "stack":
            return max(widths) + _MARGINS.get(mark.form, 0)
    return sum(widths) + _MARGINS.get(mark.form, 0)


def _character_width(character: str) -> float:
    if character in _NARROW_CHARACTERS:
        return 0.36
    if character in _WIDE_CHARACTERS:
        return 0.95
    return 0.78 if character.isupper() else 0.58


def lines(mark: Mark, room: float) -> list[Mark]:
    """Break at the loosest operators first, and inside a bracket or a fraction only if need be."""
    broken: list[Mark] = []
    for piece in _pieces(row(mark), room - _INDENT):
        if broken and width(broken[-1]) + width(piece) <= room:
            broken[-1] = row(broken[-1], piece)
        elif piece.parts[0] == operator(""):
            broken.append(row(operator("×"), *piece.parts[1:]))
        else:
            broken.append(piece)
    return broken


def _pieces(whole: Mark, room: float) -> Iterator[Mark]:
    """Runs of a row that each fit, and that are as long as its structure allows."""
    if width(whole) <= room:
        yield whole
        return
    for signs in ([","], ["+", "−"], ["×", ""]):
        if len(runs := _split(whole, signs)) > 1:
            for run in runs:
                yield from _pieces(run, room)
            return
    yield _narrowed(whole, room)


def _split(whole: Mark, signs: list[str]) -> list[Mark]:
    """A comma ends its run; any other operator begins the next."""
    runs: list[list[Mark]] = [[]]
    for part in whole.parts:
        is_break = part.form == "operator" and part.text in signs
        if is_break and part.text != ",":
            runs.append([])
        runs[-1].append(part)
        if is_break and part.text == ",":
            runs.append([])
    return [row(*run) for run in runs if run]


def _narrowed(mark: Mark, room: float) -> Mark:
    """Make room by stacking the lines of whatever is widest inside."""
    if width(mark) <= room or not mark.parts:
        return mark
    if mark.form in ("fraction", "root", "fence"):
        inside = room - _MARGINS[mark.form]
        return replace(mark, parts=tuple(_stacked(part, inside) for part in mark.parts))
    widest = max(mark.parts, key=width)
    left = room - (width(mark) - width(widest))
    parts = (_narrowed(part, left) if part is widest else part for part in mark.parts)
    return replace(mark, parts=tuple(parts))


def _stacked(mark: Mark, room: float) -> Mark:
    if width(mark) <= room:
        return mark
    broken = lines(mark, room)
    return Mark("stack", parts=tuple(broken)) if len(broken) > 1 else broken[0]
