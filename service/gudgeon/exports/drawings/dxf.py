"""Writes drawings as DXF: full size in model space, with lettering to suit each one's scale."""

import io
import re
from cmath import phase
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from math import degrees
from threading import Lock

from ezdxf import colors, units
from ezdxf._options import options
from ezdxf.document import Drawing as Document
from ezdxf.enums import MTextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace
from ezdxf.lldxf.const import BOUNDARY_PATH_EXTERNAL, BOUNDARY_PATH_OUTERMOST

from gudgeon.calculation.arithmetic import finite_arithmetic
from gudgeon.exports.design import Design
from gudgeon.exports.drawings import contents, shapes, sheets
from gudgeon.exports.drawings.arcs import as_circle, is_closed, with_arcs
from gudgeon.exports.drawings.lettering import CAPITAL_HEIGHT, TEXT_SIZE, Notation
from gudgeon.exports.drawings.model import Angle, Area, Dimension, Stroke
from gudgeon.exports.drawings.paper import (
    ARROW_LENGTH,
    DIMENSION_PEN,
    HATCH_SPACING,
    PENS,
    Marks,
    Measurement,
    PenStyle,
    Plate,
    Text,
)
from gudgeon.exports.drawings.shapes import Points
from gudgeon.quantities.kinds import LENGTH

_STYLE = "GUDGEON"
_HATCH_PEN = PenStyle("HATCH", 0.18, PENS["thin"].colour)
# Colour numbers and not true colours, so that outlines are light on a dark screen.
_COLOURS = {"DIMENSIONS": colors.GREEN, "FORCES": colors.RED, "LOADS": colors.BLUE}
_ONE_AT_A_TIME = Lock()


def write(design: Design) -> bytes:
    """The sheets stand side by side. The origin of the first view is that of the file."""
    notation = Notation(design.units)
    with finite_arithmetic():
        plates = sheets.sheets_of(design, contents.drawings_of(design))
    with _without_timestamps():
        document = _blank(notation)
        corner: complex | None = None
        for plate in plates:
            size = 1e-3 / plate.scale / LENGTH.unit(design.units).factor
            if corner is None:
                corner = -plate.groups[0][0] * size
                _open_on(document, corner, plate, size)
            for origin, marks in plate.groups:
                _Plotter(document.modelspace(), corner + origin * size, size, notation).draw(marks)
            corner += 1.1 * plate.width * size
        return _as_bytes(document)


def literal(text: str) -> str:
    """Text that MTEXT shows as it stands. An empty group keeps `%%c` or `\\U+` from forming."""
    escaped = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    return re.sub(r"%|\\\\", r"\g<0>{}", escaped)


@contextmanager
def _without_timestamps() -> Iterator[None]:
    """ezdxf's one switch for leaving out the time and random ids is global."""
    with _ONE_AT_A_TIME:
        before = options.write_fixed_meta_data_for_testing
        options.write_fixed_meta_data_for_testing = True
        try:
            yield
        finally:
            options.write_fixed_meta_data_for_testing = before


def _blank(notation: Notation) -> Document:
    document = new("R2013", units=units.MM if notation.system == "si" else units.IN)
    document.styles.add(_STYLE, font="arial.ttf")
    for pen in (*PENS.values(), DIMENSION_PEN, _HATCH_PEN):
        if pen.dashes:
            pattern = [length * (-1) ** index for index, length in enumerate(pen.dashes)]
            document.linetypes.add(pen.layer, [sum(pen.dashes), *pattern])
        is_faint = pen.colour == PENS["thin"].colour
        document.layers.add(
            pen.layer,
            color=_COLOURS.get(pen.layer, colors.GRAY if is_faint else colors.WHITE),
            linetype=pen.layer if pen.dashes else "Continuous",
            lineweight=round(100 * pen.width),
        )
    lettering = {"dimtxsty": _STYLE, "dimtxt": CAPITAL_HEIGHT * TEXT_SIZE, "dimtad": 1}
    lines = {"dimasz": ARROW_LENGTH, "dimexo": 0.6, "dimexe": 1.2, "dimgap": 0.8, "dimtofl": 1}
    figures = {"dimzin": 8, "dimazin": 2, "dimadec": 2, "dimdsep": ord("."), "dimlfac": 1}
    tints = dict.fromkeys(("dimclrd", "dimclre", "dimclrt"), _COLOURS[DIMENSION_PEN.layer])
    document.dimstyles.add(_STYLE, dxfattribs=lettering | lines | figures | tints)
    return document


def _open_on(document: Document, corner: complex, plate: Plate, size: float) -> None:
    middle = corner + complex(plate.width, -plate.height) / 2 * size
    document.set_modelspace_vport(plate.height * size, (middle.real, middle.imag))


def _as_bytes(document: Document) -> bytes:
    # Left to ezdxf, the classes come in the order of a set, which differs between processes.
    for name in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(name)
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


@dataclass(frozen=True)
class _Plotter:
    """Draws marks about `origin`, with `size` units of the file to a millimetre of paper."""

    space: Modelspace
    origin: complex
    size: float
    notation: Notation

    def draw(self, marks: Marks) -> None:
        for area in marks.areas:
            self._area(area)
        for stroke in marks.strokes:
            self._stroke(stroke)
        for each in marks.measurements:
            self._measurement(each)
        for text in marks.texts:
            self._text(text)

    def _xy(self, point: complex) -> tuple[float, float]:
        placed = complex(self.origin + point * self.size)
        return placed.real, placed.imag

    def _vertices(self, points: Points) -> list[tuple[float, float, float]]:
        vertices = with_arcs(points)
        kept = vertices[:-1] if is_closed(points) else vertices
        return [(*self._xy(vertex.at), vertex.bulge) for vertex in kept]

    def _stroke(self, stroke: Stroke) -> None:
        points, pen = stroke
        looks = {"layer": PENS[pen].layer, "ltscale": self.size}
        if circle := as_circle(points):
            self.space.add_circle(self._xy(circle[0]), circle[1] * self.size, looks)
        elif len(points) == 2:
            self.space.add_line(self._xy(points[0]), self._xy(points[1]), looks)
        else:
            vertices, closed = self._vertices(points), is_closed(points)
            path = self.space.add_lwpolyline(vertices, "xyb", close=closed, dxfattribs=looks)
            path.set_flag_state(128, True)  # The dashes run on round its corners.

    def _area(self, area: Area) -> None:
        pen = PENS[area.pen] if area.filling == "solid" else _HATCH_PEN
        hatch = self.space.add_hatch(colors.BYLAYER, {"layer": pen.layer})
        if area.filling != "solid":
            # The lines of ANSI31 are an eighth of an inch apart, in either unit.
            spacing = 3.175 if self.notation.system == "si" else 0.125
            turn = 0 if area.filling == "rising" else 90
            scale = HATCH_SPACING * self.size / spacing
            hatch.set_pattern_fill("ANSI31", colors.BYLAYER, turn, scale)
        for index, loop in enumerate(shapes.edges(area.shape)):
            flags = BOUNDARY_PATH_OUTERMOST if index else BOUNDARY_PATH_EXTERNAL
            hatch.paths.add_polyline_path(self._vertices(loop), flags=flags)

    def _measurement(self, measurement: Measurement) -> None:
        """The figure is left as `<>`, so that the CAD program measures it."""
        subject, base, lines, _, text = measurement
        words = subject.wording.format("<>").replace("Ø", "%%c")
        looks, sizes = {"layer": DIMENSION_PEN.layer}, {"dimscale": self.size}
        if isinstance(subject, Angle):
            entity = self.space.add_angular_dim_3p(
                self._xy(base),
                *(self._true_xy(point) for point in (subject.centre, subject.start, subject.end)),
                text=words,
                text_rotation=0,
                dimstyle=_STYLE,
                override=sizes | {"dimtad": 0},
                dxfattribs=looks,
            )
        else:
            entity = self.space.add_linear_dim(
                self._xy(base),
                self._true_xy(subject.start),
                self._true_xy(subject.end),
                text=words,
                angle=degrees(phase(text.direction)),
                dimstyle=_STYLE,
                override=sizes | self._linear_style(subject),
                dxfattribs=looks,
            )
        entity.set_location(self._xy(text.at), leader=False, relative=False)
        entity.render()
        # ezdxf stops the line at the arrows, even where the text stands beyond them.
        if isinstance(subject, Dimension) and (block := entity.dimension.get_geometry_block()):
            block.add_line(self._xy(lines[0][0]), self._xy(lines[0][1]), looks)

    def _linear_style(self, dimension: Dimension) -> dict[str, float]:
        bare = int(dimension.stand_off == 0)
        return {
            "dimdec": self.notation.decimals(dimension.value, is_close=bool(dimension.fit)),
            "dimse1": bare,
            "dimse2": bare,
        }

    def _true_xy(self, point: complex) -> tuple[float, float]:
        """Of a point of the part, in metres."""
        return self._xy(point / LENGTH.unit(self.notation.system).factor / self.size)

    def _text(self, text: Text) -> None:
        looks = {
            "layer": PENS["note" if text.pen == "thin" else text.pen].layer,
            "style": _STYLE,
            "char_height": CAPITAL_HEIGHT * text.size * self.size,
        }
        held = (
            MTextEntityAlignment.MIDDLE_LEFT if text.flush else MTextEntityAlignment.MIDDLE_CENTER
        )
        entity = self.space.add_mtext(literal(text.words), looks)
        entity.set_location(self._xy(text.at), attachment_point=held)
