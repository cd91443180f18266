"""Shapes as exact solids of Open CASCADE, in millimetres."""

import io
import re
from collections.abc import Iterable, Sequence
from itertools import count

import build123d as cad
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.gp import gp_Trsf
from OCP.Interface import Interface_Static
from OCP.Message import Message
from OCP.STEPControl import STEPControl_Controller

from gudgeon.exports.solids.wires import tube
from gudgeon.geometry import Edge, Outline, Placement, Point, Shape, Solid, polar
from gudgeon.geometry.outlines import arc_of
from gudgeon.geometry.shapes import (
    Difference,
    Extrusion,
    Intersection,
    Placed,
    Revolution,
    Union,
    Wire,
)
from gudgeon.procedures.modelling import shapeless
from gudgeon.quantities.kinds import UnitSystem

_MM = 1000
# The kernel numbers components on from one file to the next, and breaks their lines to suit.
_COMPONENT = re.compile(rb"NEXT_ASSEMBLY_USAGE_OCCURRENCE\(\s*'\d+'(.*?\);)", re.DOTALL)

Pieces = list[cad.Solid]


def step_file(solids: Sequence[Solid], name: str, units: UnitSystem) -> bytes:
    bodies = bodies_of(solids)
    model = bodies[0] if len(bodies) == 1 else cad.Compound(children=bodies)
    model.label = name

    # The kernel would print its progress into a file that goes to standard output.
    Message.DefaultMessenger_s().ChangePrinters().Clear()
    STEPControl_Controller.Init_s()
    Interface_Static.SetCVal_s("write.step.unit", "MM" if units == "si" else "INCH")
    file, numbers = io.BytesIO(), count(1)
    cad.export_step(model, file, cad.Unit.MM, write_pcurves=False)

    def renumbered(component: re.Match[bytes]) -> bytes:
        rest = re.sub(rb"\n *", b"", component[1])
        return b"NEXT_ASSEMBLY_USAGE_OCCURRENCE('%d'%s" % (next(numbers), rest)

    return _COMPONENT.sub(renumbered, file.getvalue())


def bodies_of(solids: Iterable[Solid]) -> Pieces:
    """Each in its place and with its label. Like parts are modelled once, and then copied."""
    modelled: dict[Shape, cad.Solid] = {}
    bodies = []
    for solid in solids:
        if solid.shape not in modelled:
            modelled[solid.shape] = _sound_body(solid)
        body = _placed(modelled[solid.shape], solid.placement)
        body.label = solid.label
        bodies.append(body)
    return bodies


def _sound_body(solid: Solid) -> cad.Solid:
    try:
        pieces = _pieces(solid.shape)
    except MemoryError:
        raise
    except Exception:  # The kernel's errors have no base class of their own.
        pieces = []
    if len(pieces) == 1 and pieces[0].is_valid and pieces[0].volume > 0:
        return pieces[0]
    fault = f"falls into {len(pieces)} pieces" if len(pieces) > 1 else "makes no sound solid"
    detail = (
        f"At these sizes, {solid.label} {fault}. Look for a size that is out of proportion, "
        "or use a parameter file instead."
    )
    raise shapeless("inputs", detail)


def _pieces(shape: Shape) -> Pieces:
    match shape:
        case Extrusion(outline, start, end, holes):
            if not outline.edges or end <= start:
                return []
            plane = cad.Plane.XY.offset(_MM * start)
            face = cad.Face(_loop(outline, plane), [_loop(hole, plane) for hole in holes])
            return [cad.Solid.extrude(face, cad.Vector(0, 0, _MM * (end - start)))]
        case Revolution(outline):
            return [cad.Solid.revolve(cad.Face(_loop(outline, cad.Plane.XZ)), 360, cad.Axis.Z)]
        case Wire():
            return [tube(shape, _MM)]
        case Union(shapes):
            first, *others = _all_pieces(shapes)
            return _solids(first + others) if others else [first]
        case Difference(whole, tools):
            cutters = _all_pieces(tools)
            return [
                left
                for each in _pieces(whole)
                for left in _solids(each - cutters if cutters else each)
            ]
        case Intersection(shapes):
            shared = _pieces(shapes[0])
            for others in map(_pieces, shapes[1:]):
                shared = [each for a in shared for b in others for each in _solids(a.intersect(b))]
            return shared
        case Placed(inner, placement):
            return [_placed(each, placement) for each in _pieces(inner)]


def _all_pieces(shapes: Iterable[Shape]) -> Pieces:
    return [piece for shape in shapes for piece in _pieces(shape)]


def _solids(result: object) -> Pieces:
    """The kernel answers with one shape, a list of them, or nothing."""
    return list(result.solids()) if isinstance(result, cad.Shape | cad.ShapeList) else []


def _placed(body: cad.Solid, placement: Placement) -> cad.Solid:
    """A copy, as a part that shared its solid would share its label too."""
    motion = gp_Trsf()
    motion.SetValues(*(placement.matrix * (1, 1, 1, _MM)).ravel())
    return cad.Solid(BRepBuilderAPI_Transform(body.wrapped, motion, True).Shape())


def _loop(outline: Outline, plane: cad.Plane) -> cad.Wire:
    def at(point: Point) -> cad.Vector:
        return plane.origin + (plane.x_dir * point[0] + plane.y_dir * point[1]) * _MM

    def curve(edge: Edge, end: Point) -> cad.Edge:
        if edge.through:
            is_closed = end == edge.start
            points = [edge.start, *edge.through, *([] if is_closed else [end])]
            return cad.Edge.make_spline(list(map(at, points)), periodic=is_closed)
        if not edge.is_arc:
            return cad.Edge.make_line(at(edge.start), at(end))
        centre, radius, first = arc_of(edge, end)
        middle = polar(radius, first + edge.sweep / 2, centre)
        return cad.Edge.make_three_point_arc(at(edge.start), at(middle), at(end))

    return cad.Wire([curve(edge, end) for edge, end in outline])
