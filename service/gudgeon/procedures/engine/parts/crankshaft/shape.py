"""A crankshaft of one throw along x, with bearing 1 at x = 0 and the crankpin toward +z."""

from math import pi

from gudgeon.calculation.maths import exceeds
from gudgeon.catalogue.materials import MATERIALS
from gudgeon.geometry import Solid
from gudgeon.geometry.engine.block import ring_of
from gudgeon.geometry.engine.crank import Crank, Step, Throw, crank_shape, overhung_shape
from gudgeon.procedures.engine.parts.crankshaft.request import (
    CentreCrankshaftRequest,
    CrankshaftInputs,
)
from gudgeon.procedures.engine.parts.crankshaft.results import (
    CentreCrankshaftResults,
    CrankshaftResults,
    SideCrankshaftResults,
)
from gudgeon.procedures.modelling import request_of, shapeless

DENSITY = MATERIALS["alloy-steel"].density


def throw_of(sheet: CentreCrankshaftResults | SideCrankshaftResults) -> Throw:
    """A throw by itself has no counterweights, since the masses on it are not known."""
    throw = Throw(
        radius=float(request_of(sheet, CrankshaftInputs).stroke) / 2,
        span=float(sheet.bearing_span),
        position=0.5,
        rod_count=1,
        crankpin_diameter=float(sheet.crankpin_diameter),
        crankpin_length=float(sheet.crankpin_length),
        journal_diameter=float(sheet.journal_diameter),
        journal_length=float(sheet.main_bearing_length),
        web_thickness=float(sheet.web_thickness),
        web_width=float(sheet.web_width),
        middle_web=0,
        shoulder=float(
            max(sheet.shoulder_height, sheet.crankpin_fillet_radius, sheet.journal_fillet_radius)
        ),
        crankpin_fillet=float(sheet.crankpin_fillet_radius),
        journal_fillet=float(sheet.journal_fillet_radius),
        oil_hole_diameter=0,
        oil_way_diameter=0,
    )
    if isinstance(sheet, SideCrankshaftResults):
        return throw
    return throw._replace(
        position=float(request_of(sheet, CentreCrankshaftRequest).crank_position),
        rod_count=2 if sheet.rod_offset else 1,
        middle_web=float(sheet.middle_web_thickness or 0),
        oil_hole_diameter=float(sheet.oil_hole_diameter),
        oil_way_diameter=float(sheet.oil_way_diameter),
    )


def flywheel_seat(sheet: CentreCrankshaftResults) -> float:
    """From the centre of the last throw's bearing to the middle of the flywheel."""
    given = request_of(sheet, CentreCrankshaftRequest)
    return float(sheet.flywheel_span * (1 if sheet.flange_diameter else given.flywheel_position))


def tail_of(sheet: CentreCrankshaftResults, last_bearing: float) -> tuple[Step, ...]:
    """What lies beyond the journal whose centre is at `last_bearing`."""
    if not (sheet.flange_diameter and sheet.flange_thickness and sheet.flange_bolt_diameter):
        return _between_bearings(
            sheet, last_bearing, sheet.flywheel_span, sheet.main_bearing_length
        )
    width = float(request_of(sheet, CrankshaftInputs).flywheel_width)
    start = last_bearing + float(sheet.main_bearing_length) / 2
    face = last_bearing + flywheel_seat(sheet) - width / 2
    back = max(face - float(sheet.flange_thickness), start)
    centres = ring_of(round(sheet.flange_bolt_count or 0), float(sheet.flange_bolt_circle or 0))
    holes = tuple((float(sheet.flange_bolt_diameter), centre) for centre in centres)
    steps = (
        Step(float(sheet.journal_diameter), start, back),
        Step(float(sheet.flange_diameter), back, face, holes),
        Step(float(sheet.shaft_diameter), face, face + width),
    )
    return tuple(step for step in steps if step.end > step.start)


def _between_bearings(
    sheet: CrankshaftResults, first: float, span: float, bearing_length: float
) -> tuple[Step, Step]:
    last, half = first + float(span), float(bearing_length) / 2
    return (
        Step(float(sheet.shaft_diameter), first + half, last - half),
        Step(float(sheet.journal_diameter), last - half, last + half),
    )


def crank_of(sheet: CentreCrankshaftResults) -> Crank:
    """Split pins are shown opposite each other, as in a boxer."""
    throw = throw_of(sheet)
    angles = (0, pi if throw.middle_web else 0)[: throw.rod_count]
    return Crank(throw, (angles,), tail_of(sheet, throw.span))


def side_steps(sheet: SideCrankshaftResults) -> tuple[Step, ...]:
    """What lies beyond bearing 1 of a side crank."""
    return _between_bearings(sheet, 0, sheet.bearing_span, sheet.main_bearing_length)


def solids(sheet: CentreCrankshaftResults | SideCrankshaftResults) -> tuple[Solid, ...]:
    if isinstance(sheet, SideCrankshaftResults):
        refuse_short_span(side_steps(sheet), "bearing_span")
        shape = overhung_shape(throw_of(sheet), side_steps(sheet))
    else:
        crank = crank_of(sheet)
        refuse_short_span(crank.ends, "flywheel_span")
        shape = crank_shape(crank)
    return (Solid("crankshaft", shape, DENSITY, "steel"),)


def refuse_short_span(steps: tuple[Step, ...], span: str) -> None:
    if not all(exceeds(step.end, step.start) for step in steps):
        detail = f"The bearings leave no shaft for the flywheel. Adopt a longer {span}."
        raise shapeless(f"adopt.{span}", detail)
