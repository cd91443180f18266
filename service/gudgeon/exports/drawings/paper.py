"""A drawing as it lies on paper, in millimetres with y upward: what SVG and DXF both write."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from gudgeon.exports.drawings import shapes
from gudgeon.exports.drawings.lettering import TEXT_SIZE, text_width
from gudgeon.exports.drawings.model import Angle, Area, Dimension, Pen, Stroke
from gudgeon.exports.drawings.shapes import Points

# Of a figure in a report, of a title block, and of the frame of an A4 sheet.
PAGE_WIDTH = 180.0
ARROW_LENGTH = 2.4
HATCH_SPACING = 1.5


class PenStyle(NamedTuple):
    """`dashes` alternates marks and gaps."""

    layer: str
    width: float
    colour: str = "#1b1f24"
    dashes: tuple[float, ...] = ()


PENS: dict[Pen, PenStyle] = {
    "outline": PenStyle("OUTLINE", 0.4),
    "profile": PenStyle("PROFILE", 0.5),
    "frame": PenStyle("FRAME", 0.7),
    "thin": PenStyle("THIN", 0.18, "#57606a"),
    "hidden": PenStyle("HIDDEN", 0.25, "#57606a", (1.6, 0.8)),
    "centre": PenStyle("CENTRE", 0.18, "#57606a", (5, 0.8, 0.6, 0.8)),
    "phantom": PenStyle("PHANTOM", 0.18, "#57606a", (4, 0.7, 0.5, 0.7, 0.5, 0.7)),
    "force": PenStyle("FORCES", 0.4, "#b3261e"),
    "load": PenStyle("LOADS", 0.4, "#0b5cd5"),
    "note": PenStyle("NOTES", 0.18),
}
DIMENSION_PEN = PenStyle("DIMENSIONS", 0.18, "#14508c")


class Text(NamedTuple):
    """One line. `at` is its middle, or the middle of its left end if it is `flush`."""

    at: complex
    words: str
    direction: complex = 1
    size: float = TEXT_SIZE
    pen: Pen = "note"
    flush: bool = False

    def corners(self) -> Points:
        width = text_width(self.words, self.size)
        half = complex(width / 2 + 0.4, 0.55 * self.size)
        around = np.array([half, -half.conjugate(), -half, half.conjugate()])
        return np.asarray(self.at + (around + self.flush * width / 2) * self.direction)


class Arrowhead(NamedTuple):
    tip: complex
    direction: complex

    def corners(self, length: float = ARROW_LENGTH) -> Points:
        return np.asarray(
            self.tip + np.array([0, -1 + 0.17j, -1 - 0.17j]) * length * self.direction
        )


class Measurement(NamedTuple):
    """A dimension or an angle in its place. `base` is a point of its line or arc."""

    subject: Dimension | Angle
    base: complex
    lines: list[Points]
    arrowheads: list[Arrowhead]
    text: Text


@dataclass
class Marks:
    """All that is drawn of one view, or of a block of text, about its own origin."""

    strokes: list[Stroke] = field(default_factory=list)
    areas: list[Area] = field(default_factory=list)
    measurements: list[Measurement] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)

    def bounds(self) -> tuple[complex, complex]:
        """The lower left corner and the upper right."""
        points = np.concatenate(
            [
                *(stroke.points for stroke in self.strokes),
                *(shapes.points_of(area.shape) for area in self.areas),
                *(points for each in self.measurements for points in each.lines),
                *(each.text.corners() for each in self.measurements),
                *(text.corners() for text in self.texts),
            ]
        )
        x, y = points.real, points.imag
        return complex(x.min(), y.min()), complex(x.max(), y.max())


class Plate(NamedTuple):
    """Marks, each with its origin, on a page whose top left corner is at 0.

    Attributes:
        scale: A length on paper over the true one.
    """

    groups: list[tuple[complex, Marks]]
    width: float
    height: float
    scale: float = 1

    def at(self, corner: complex) -> list[tuple[complex, Marks]]:
        """The groups, with the top left corner moved."""
        return [(corner + origin, marks) for origin, marks in self.groups]

    def with_margin(self, margin: float) -> "Plate":
        width, height = self.width + 2 * margin, self.height + 2 * margin
        return Plate(self.at(complex(margin, -margin)), width, height, self.scale)

    @property
    def scale_in_words(self) -> str:
        return f"{self.scale:g}:1" if self.scale > 1 else f"1:{1 / self.scale:g}"
