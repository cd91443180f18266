"""Shapes as exact solids of Open CASCADE, in millimetres."""

import io
import re
from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import count

import build123d as cad
from OCP.BRepAlgoAPI import (
    BRepAlgoAPI_BooleanOperation,
    BRepAlgoAPI_Common,
    BRepAlgoAPI_Cut,
    BRepAlgoAPI_Fuse,
)
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.collections import List_TopoDS_Shape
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
_LINE_BREAK = re.compile(rb"\n +")
_ROUND_OFF = re.compile(rb"(?<=[(,])(?:-0\.|-?\d\.\d*E-[1-9]\d+)(?=[,)])")
_COMPONENT_NUMBER = re.compile(rb"(?<=NEXT_ASSEMBLY_USAGE_OCCURRENCE\(')\d+")

Pieces = list[cad.Solid]


def step_file(solids: Sequence[Solid], name: str, units: UnitSystem) -> bytes:
    bodies = bodies_of(solids)
    model = bodies[0] if len(bodies) == 1 else cad.Compound(children=bodies)
    model.label = name

    # The kernel would print its progress into a file that goes to standard output.
    Message.DefaultMessenger_s().ChangePrinters().Clear()
    STEPControl_Controller.Init_s()
    Interface_Static.SetCVal_s("write.step.unit", "MM" if units == "si" else "INCH")
    file = io.BytesIO()
    cad.export_step(model, file, cad.Unit.MM, write_pcurves=False)
    return _repeatable(file.getvalue())


def _repeatable(text: bytes) -> bytes:
    """The kernel's round-off varies, and it numbers components on from one file to the next."""
    numbers = count(1)
    steady = _ROUND_OFF.sub(b"0.", _LINE_BREAK.sub(b"", text))
    return _COMPONENT_NUMBER.sub(lambda _: b"%d" % next(numbers), steady)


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
            pieces = _all_pieces(shapes)
            return _combined(BRepAlgoAPI_Fuse(), pieces[:1], pieces[1:]) if pieces[1:] else pieces
        case Difference(whole, tools):
            pieces, cutters = _pieces(whole), _all_pieces(tools)
            return _combined(BRepAlgoAPI_Cut(), pieces, cutters) if cutters else pieces
        case Intersection(shapes):
            return reduce(lambda a, b: _combined(BRepAlgoAPI_Common(), a, b), map(_pieces, shapes))
        case Placed(inner, placement):
            return [_placed(each, placement) for each in _pieces(inner)]


def _all_pieces(shapes: Iterable[Shape]) -> Pieces:
    return [piece for shape in shapes for piece in _pieces(shape)]


def _combined(operation: BRepAlgoAPI_BooleanOperation, objects: Pieces, tools: Pieces) -> Pieces:
    """The operators of build123d would use every core, and keep a history that is not needed."""
    if not (objects and tools):
        return []
    for assign, pieces in ((operation.SetArguments, objects), (operation.SetTools, tools)):
        listed = List_TopoDS_Shape()
        for piece in pieces:
            listed.Append(piece.wrapped)
        assign(listed)
    operation.Build()
    operation.SimplifyResult()
    return list(cad.Compound(operation.Shape()).solids())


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
