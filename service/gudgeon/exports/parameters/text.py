"""The parameter files that are plain text. `docs/cad-formats.md` has each program's rules."""

import csv
import io
import re
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from gudgeon.exports.design import Design
from gudgeon.exports.heading import heading_of
from gudgeon.exports.parameters.table import parameters_of

_NX_UNITS = {"mm": "[MilliMeter]", "in": "[Inch]", "deg": "[Degrees]", "": ""}
# Creo takes a bare number for degrees.
_CREO_UNITS = {"mm": "[mm]", "in": "[inch]", "deg": "", "": ""}
_CREO_LINE = 80
_LOOK_ALIKES = str.maketrans({"°": " deg", "×": "x", "−": "-", "’": "'"})
# In a comment, these could continue the line, open or close a comment, or look like an equation.
_SYNTAX = re.compile(r'[\\"=*]')


def solidworks(design: Design) -> bytes:
    lines = [f"'{_comment(line)}" for line in _heading_lines(design)]
    for name, number, unit, description, _ in parameters_of(design):
        lines.append(f'"{name}"= {number}{unit} \'{_comment(description)}')
    return windows_lines(lines).encode("utf-8-sig")


def fusion(design: Design) -> bytes:
    rows = (
        (each.name, each.unit, each.quantity, each.number, _comment(each.description), "false")
        for each in parameters_of(design)
    )
    return _table(("Name", "Unit", "Expression", "Value", "Comments", "Favorite"), rows)


def nx(design: Design) -> bytes:
    lines = (f"{_NX_UNITS[each.unit]}{each.name}={each.number}" for each in parameters_of(design))
    return windows_lines(["// Version:  3", *lines]).encode()


def creo(design: Design) -> bytes:
    lines = [piece for line in _heading_lines(design) for piece in _creo_comment(line)]
    for name, number, unit, description, _ in parameters_of(design):
        lines += [*_creo_comment(description), f"{name} = {number}{_CREO_UNITS[unit]}"]
    return windows_lines(lines).encode()


def openscad(design: Design) -> bytes:
    """A description goes above its variable, where the Customizer looks for it."""
    lines = [*(f"// {_comment(line)}" for line in _heading_lines(design)), ""]
    for each in parameters_of(design):
        unit = f" ({each.unit})" if each.unit else ""
        lines += [f"// {_comment(each.description)}{unit}", f"{each.name} = {each.number};"]
    return "".join(f"{line}\n" for line in lines).encode()


def plain_csv(design: Design) -> bytes:
    rows = (each._replace(description=_ascii(each.description)) for each in parameters_of(design))
    return _table(("name", "value", "unit", "description", "source"), rows)


def windows_lines(lines: Iterable[str]) -> str:
    return "".join(f"{line}\r\n" for line in lines)


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    file = io.StringIO()
    csv.writer(file).writerows([header, *rows])
    return file.getvalue().encode()


def _heading_lines(design: Design) -> Iterator[str]:
    return (f"{label}: {text}" for label, text in heading_of(design).items())


def _creo_comment(text: str) -> list[str]:
    return textwrap.wrap(_comment(text), _CREO_LINE, initial_indent="/* ", subsequent_indent="/* ")


def _comment(text: str) -> str:
    return _SYNTAX.sub(" ", _ascii(text)).rstrip()


def _ascii(text: str) -> str:
    """Accents are dropped, and any other letter that ASCII lacks becomes `?`."""
    apart = unicodedata.normalize("NFKD", text.translate(_LOOK_ALIKES))
    letters = "".join(each for each in apart if not unicodedata.combining(each))
    return letters.encode("ascii", "replace").decode()
