"""How a throw between two bearings is sized. Its flywheel has the next span to itself."""

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import exceeds, floor, found, hypot, largest, mm, smallest
from gudgeon.calculation.rounding import round_up
from gudgeon.procedures.engine.parts.crankshaft import shafts
from gudgeon.procedures.engine.parts.crankshaft.loads import Loading, find_loads
from gudgeon.procedures.engine.parts.crankshaft.request import CentreCrankshaftRequest as Request
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftChecks as Check
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Results
from gudgeon.procedures.engine.parts.crankshaft.shafts import Moments
from gudgeon.procedures.engine.parts.crankshaft.web import size_web_width
from gudgeon.quantities.kinds import LENGTH, MOMENT, RATIO

# The spans that are tried, in bores.
_SPAN_STEP = 0.1
_LONGEST_SPAN = 10


def solve(given: Request, sheet: Results) -> None:
    loading = find_loads(given, sheet)
    find_bearing_loads(given, sheet, loading)

    span = sheet.choose("bearing_span", shortest_span(given, sheet, loading))
    size_throw(given, sheet, loading, span)
    refuse_span_with_no_room(given, sheet)
    size_journals_and_webs(given, sheet, loading)

    shafts.size_flywheel_span(given, sheet, "flywheel_span", sheet.main_bearing_length)
    resultant = hypot(sheet.flywheel_weight_moment, sheet.belt_moment)
    moment = sheet.let("Bending moment under the flywheel", "M_s", MOMENT, resultant)
    shafts.size_flywheel_shaft(given, sheet, Moments(moment, moment))


def find_bearing_loads(given: Request, sheet: Results, loading: Loading) -> None:
    crank, flywheel = given.crank_position, given.flywheel_position
    _, on_crankpin, along, across = loading

    sheet.bearing_1_load = (1 - crank) * sheet.gas_load
    sheet.bearing_2_load = hypot(
        crank * sheet.gas_load + (1 - flywheel) * along, (1 - flywheel) * across
    )
    sheet.bearing_3_load = flywheel * hypot(along, across)
    sheet.main_bearing_load = largest(
        (1 - crank) * on_crankpin,
        crank * on_crankpin + (1 - flywheel) * (along + across),
        sheet.bearing_3_load,
    )


def shortest_span(given: Request, sheet: Results, loading: Loading) -> float:
    """The first span to leave room for main bearings that are as thick as the crankpin."""
    trial = sheet.trial()
    for step in range(floor((_LONGEST_SPAN - given.min_span_ratio) / _SPAN_STEP) + 1):
        span = (given.min_span_ratio + step * _SPAN_STEP) * given.bore
        size_throw(given, trial, loading, round_up(span, sheet.rounding))
        bearing_area = trial.main_bearing_length * trial.crankpin_diameter
        capacity = bearing_area * given.allowable_main_bearing_pressure
        if not exceeds(sheet.main_bearing_load, capacity):
            how = "the first span, in tenths of the bore, to leave room for the main bearings"
            return found(span, how, given.min_span_ratio, given.bore)

    if sheet.pinned("bearing_span") is None:
        detail = (
            f"No span of up to {_LONGEST_SPAN} bores leaves room for the main bearings. Lower "
            "max_pressure or the flywheel's loads, raise allowable_main_bearing_pressure or "
            "allowable_crankpin_pressure, or adopt a bearing_span."
        )
        raise refusal("max_pressure", "no_solution", detail)
    return _LONGEST_SPAN * given.bore


def size_throw(given: Request, sheet: Results, loading: Loading, span: float) -> None:
    """The crankpin and the webs' thickness, and what they leave of the span for the bearings."""
    crank = given.crank_position
    arm = sheet.let("Moment arm of the crankpin", "u", LENGTH, span * crank * (1 - crank))
    sheet.crankpin_torque = (1 - crank) * sheet.max_torque
    diameter = shafts.size_round_part(
        sheet,
        "crankpin",
        Moments(sheet.gas_load * arm, sheet.radial_force * arm),
        sheet.crankpin_torque,
        bending=(Check.crankpin_bending, given.allowable_bending_stress),
        shear=(Check.crankpin_shear, given.allowable_shear_stress),
    )
    length = sheet.choose(
        "crankpin_length", loading.on_crankpin / (diameter * given.allowable_crankpin_pressure)
    )
    shafts.check_crankpin_bearing(given, sheet, loading.on_crankpin)

    web = sheet.choose(
        "web_thickness", given.web_thickness_ratio * diameter + given.web_thickness_allowance
    )
    sheet.main_bearing_length = 2 * shorter_side(given) * span - length - 2 * web


def shorter_side(given: Request) -> float:
    """The fraction of the span from the crankpin to the nearer bearing."""
    return smallest(given.crank_position, 1 - given.crank_position)


def refuse_span_with_no_room(given: Request, sheet: Results) -> None:
    filled = (sheet.crankpin_length + 2 * sheet.web_thickness) / (2 * shorter_side(given))
    if not exceeds(sheet.bearing_span, filled):
        detail = (
            f"The crankpin and its webs fill a span of {LENGTH.show(filled)}, which leaves no "
            "room for the main bearings. Adopt a longer one."
        )
        raise refusal("adopt/bearing_span", "impossible_geometry", detail)


def size_journals_and_webs(given: Request, sheet: Results, loading: Loading) -> None:
    """Under torque, the web and the journal on the flywheel's side carry the most."""
    crank, span, radius = given.crank_position, sheet.bearing_span, loading.crank_radius
    thickness = sheet.web_thickness
    nearer = sheet.let("Shorter side of the span", "j", RATIO, shorter_side(given))
    pin_to_web = (sheet.crankpin_length + thickness) / 2
    arm = sheet.let("From bearing 2 to its web", "e", LENGTH, (1 - crank) * span - pin_to_web)

    sheet.web_dead_centre_moment = (
        sheet.crankpin_dead_centre_moment - sheet.gas_load * nearer * pin_to_web
    )
    moments = Moments(sheet.web_dead_centre_moment, crank * sheet.rod_thrust * arm)
    shafts.size_journal(given, sheet, moments, sheet.main_bearing_length)

    journal, tangential = sheet.journal_diameter, sheet.tangential_force
    sheet.web_radial_moment = crank * sheet.radial_force * arm
    sheet.web_tangential_moment = tangential * (radius - crank * smallest(journal / 2, radius))
    sheet.web_torque = crank * tangential * (arm + thickness / 2)
    size_web_width(
        given,
        sheet,
        dead_centre_force=(1 - nearer) * sheet.gas_load,
        radial_force=crank * sheet.radial_force,
        at_least=largest(1.125 * sheet.crankpin_diameter + mm(12.7), journal),
    )
