"""Cross-sections that several parts have, about their centres."""

from gudgeon.exports.drawings.model import BELOW, RIGHT, View
from gudgeon.exports.drawings.shapes import Shape, above_and_below, block


def i_section(width: float, depth: float, thickness: float) -> Shape:
    """With the web upright, and as thick as the flanges."""
    flange = block(0.5j * (depth - thickness), width, thickness)
    return above_and_below(flange) | block(0, thickness, depth)


def section_view(caption: str, shape: Shape, width: str, depth: str) -> View:
    """A removed section, with its sizes under the names given."""
    view = View(caption)
    left, bottom, right, top = shape.bounds
    view.cut(shape)
    view.cross(0, min(right - left, top - bottom))
    view.measure(width, complex(left, bottom), complex(right, bottom), BELOW)
    view.measure(depth, complex(right, bottom), complex(right, top), RIGHT)
    return view
