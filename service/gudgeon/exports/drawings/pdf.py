"""The drawings as a PDF, with each sheet on a page of its own size."""

from pathlib import Path

import matplotlib
import orjson

from gudgeon.calculation.arithmetic import finite_arithmetic
from gudgeon.exports.design import Design
from gudgeon.exports.drawings import svg
from gudgeon.exports.typesetting import compiled, needs_system_fonts

# Typst has no sans-serif font of its own, and Matplotlib brings one.
_FONTS = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
_TEMPLATE = b"""
#let given = json(bytes(sys.inputs.sheets))
#set document(title: given.title, date: none)
#for sheet in given.pages {
  page(width: sheet.width * 1mm, height: sheet.height * 1mm, margin: 0mm,
    image(bytes(sheet.svg), format: "svg", width: 100%))
}
"""


def write(design: Design) -> bytes:
    with finite_arithmetic():
        pages = [
            {"width": page.width, "height": page.height, "svg": svg.standalone(page)}
            for page in svg.pages_of(design)
        ]
    inputs = {"sheets": orjson.dumps({"title": design.title, "pages": pages}).decode()}
    return compiled(
        _TEMPLATE,
        inputs,
        system_fonts=needs_system_fonts("".join(design.document.echo().values())),
        font_folders=[_FONTS],
    )
