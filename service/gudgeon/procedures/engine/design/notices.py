"""The warnings that tell what the design changed by itself, and what it leaves out."""

from math import hypot

from gudgeon.calculation import Sheet
from gudgeon.calculation.maths import exceeds, lies_outside
from gudgeon.procedures.engine.design import basis, parts
from gudgeon.procedures.engine.design.counterweights import must_meet_aim
from gudgeon.procedures.engine.design.engine import FASTEST_CLASSICAL_PISTON, Engine
from gudgeon.procedures.engine.design.growth import Growth, Verified
from gudgeon.procedures.engine.design.moving_masses import of_shapes
from gudgeon.procedures.engine.design.running_gear import RunningGear
from gudgeon.procedures.engine.design.valve_trains import ValveTrains
from gudgeon.procedures.engine.parts.piston.method import FASTEST_FOR_CAST_IRON
from gudgeon.procedures.valve_train.assembly import parts as train_parts
from gudgeon.quantities.kinds import ANGLE, LENGTH, MASS, VELOCITY

_FITTED_BORES = (LENGTH.to_si(60), LENGTH.to_si(130))
# How far a mass that is given may lie from that of the shape, as a factor.
_MASS_TOLERANCE = (0.6, 2.5)


def tell_of_growth(engine: Engine, gear: RunningGear, growths: list[Growth]) -> None:
    part = "crankshaft" if gear.crank else "connecting_rod"
    for growth in growths:
        grown(engine, part, growth)
    is_wide = gear.crank and gear.crank.web_width_strength > 1.6 * gear.crank.crankpin_diameter
    if gear.crank and is_wide and all(growth.size != "web_thickness" for growth in growths):
        cause = "a web no wider than twice the crankpin"
        if growth_of_web := above_required(gear, gear.crank, "web_thickness", cause):
            grown(engine, "crankshaft", growth_of_web)


def above_required(gear: RunningGear, part: Sheet, size: str, cause: str) -> Growth | None:
    asked, adopted = gear.sizes.rounded(part.required(size)), getattr(part, size)
    is_grown = size not in gear.sizes.fixed and exceeds(adopted, asked)
    return Growth(size, asked, adopted, [cause]) if is_grown else None


def grown(engine: Engine, part: str, growth: Growth) -> None:
    size, before, after, causes = growth
    pin = "bearing_span" if size == "main_bearing_length" else size
    message = (
        f"{size} was grown from {LENGTH.show(before)} to {LENGTH.show(after)}, for "
        f"{' and '.join(causes)}."
    )
    engine.sheet.warn(f"{part}_grown", f"adopt.{part}.{pin}", message)


def tell_of_changes(engine: Engine, design: Verified) -> None:
    def changed(part: str, field: str, message: str) -> None:
        engine.sheet.warn(f"{part}_changed", f"{part}.{field}", message)

    if engine.outruns_basis:
        message = (
            "A classical rod cannot carry its own inertia at this speed, so the rod's steel, its "
            "bolts and the bearings have a car's defaults. An automotive basis would be lighter."
        )
        engine.sheet.warn("connecting_rod_changed", "design_basis", message)
    if design.train.flywheel.is_change:
        wheel = parts.flywheel.request(design.train.flywheel.outcome)
        message = (
            f"The flywheel is a {wheel.wheel.kind} of {wheel.material}, "
            "because a simpler or cheaper one does not pass its checks."
        )
        changed("flywheel", "material", message)
    if design.vibration and design.vibration.is_change:
        message = "A viscous damper was fitted, since the crank vibrates too much without one."
        changed("torsional_vibration", "damper", message)
    if design.fatigue and design.fatigue.is_change:
        steel = design.fatigue.option.steel
        message = f"The crank is of {steel.label}, since a plainer one fails in fatigue."
        if steel.is_rolled:
            message += (
                " The strength of the rolled fillets is assumed, and has to be proved by test."
            )
        changed("crankshaft_fatigue", "tensile_strength", message)
    for name in ("crankpin_bearing", "main_bearing"):
        if (bearing := getattr(design, name)) and bearing.film.is_change:
            clearance = LENGTH.show(bearing.film.outcome.radial_clearance)
            changed(
                name,
                "radial_clearance",
                f"The radial clearance was opened to {clearance}, to run cooler.",
            )


def tell_of_head(engine: Engine, valves: ValveTrains) -> None:
    if not valves.is_change:
        return
    for row in valves.outcome:
        side, valve = row.name, train_parts.valve.request(row.train.valve)
        ratio = parts.inlet_valve_train.request(row.train).spring_load_ratio
        spring = f", and the spring a spring_load_ratio of {ratio:g}" if ratio else ""
        message = (
            f"To fit in the bore and keep the spring from surging, the {side} valve was given a "
            "valve_count of "
            f"{valve.valve_count:g}, a flow_area_ratio of {valve.flow_area_ratio:g} and a "
            f"seat_angle of {ANGLE.show(valve.seat_angle)}{spring}."
        )
        engine.sheet.warn(f"{side}_valve_train_changed", f"{side}_valve_train.valve", message)


def warn_of_trimmed_web(engine: Engine, design: Verified) -> None:
    crank = design.train.gear.crank
    if not (crank and design.fatigue):
        return
    web = parts.crankshaft_fatigue.request(design.fatigue.outcome)
    if exceeds(crank.web_width * crank.web_thickness, web.web_width * web.web_thickness):
        engine.sheet.warn(
            "crankshaft_fatigue_web_trimmed",
            "crankshaft_fatigue.concentration_factors",
            "The web is too large for its crankpin for the rule's formulas, so one of "
            f"{LENGTH.show(web.web_thickness)} by {LENGTH.show(web.web_width)} was checked.",
        )


def warn_of_given_masses(engine: Engine, gear: RunningGear) -> None:
    shaped = of_shapes(gear.piston, gear.rod)
    for place, mass in {
        "piston.piston_mass": shaped.piston,
        "cycle.piston_mass": shaped.piston,
        "cycle.rod_mass": shaped.rod,
        "connecting_rod.reciprocating_mass": shaped.reciprocating,
        "connecting_rod.rotating_mass": shaped.big_end,
    }.items():
        given, (low, high) = engine.stated(place), _MASS_TOLERANCE
        if given is not None and lies_outside(given, low * mass, high * mass):
            part, _, field = place.partition(".")
            message = (
                f"{field} is given as {MASS.show(given)}, but as sized it is {MASS.show(mass)}. "
                "The loads are for the mass that was given, so they do not hold for these parts."
            )
            engine.sheet.warn(f"{part}_mass_differs", place, message)


def warn_of_assembly(engine: Engine, gear: RunningGear) -> None:
    sheet, crankcase = engine.sheet, gear.crankcase
    across = hypot(crankcase.rod.overall_width, crankcase.rod.big_end.width)
    if exceeds(across, engine.bore):
        sheet.warn(
            "connecting_rod_wider_than_bore",
            "adopt.connecting_rod.crankpin_diameter",
            f"The big end is {LENGTH.show(across)} across its corners, so it cannot pass through "
            "the bore. Fit the piston and the rod from below, or split the big end at a slant.",
        )
    shakes = sheet.balance.rotating_force or sheet.balance.rotating_couple
    is_cut = crankcase.throw and exceeds(
        0.99 * crankcase.wanted_radius, crankcase.throw.heel_radius
    )
    if shakes and is_cut and not must_meet_aim(engine):
        share = (
            parts.balance.request(sheet.balance).rotating_balance / crankcase.aim.rotating_balance
        )
        sheet.warn(
            "balance_counterweights_limited",
            "balance.rotating_balance",
            f"The pistons leave room for counterweights that balance {share:.0%} of what is usual, "
            "so a couple remains. Give rotating_balance to lengthen the rods for more, or add "
            "weights at the flywheel and the nose.",
        )


def warn_near_another_basis(engine: Engine) -> None:
    """Sizes jump where the defaults do, so both sides of each such limit are warned of."""
    given, message = engine.given, None
    near = basis.bases_near(given.fuel, given.speed, given.max_pressure)
    if len(near) > 1 and given.design_basis in near:
        message = (
            f"At this speed and pressure the default basis changes from {near[0]} to {near[1]}, "
            "and the sizes jump. Compare both, and give the design_basis that suits the engine."
        )
    for limit in () if given.is_modern else (FASTEST_FOR_CAST_IRON, FASTEST_CLASSICAL_PISTON):
        if not lies_outside(engine.piston_speed, limit / basis.NEAR, limit * basis.NEAR):
            message = (
                f"At a mean piston speed of {VELOCITY.show(limit)}, the classical basis changes "
                "its materials, and the sizes jump. The industrial basis has no such step."
            )
    if message:
        engine.sheet.warn("cylinder_basis_near_limit", "design_basis", message)


def warn_of_limits(engine: Engine) -> None:
    given, sheet = engine.given, engine.sheet
    if not given.has_crank:
        sheet.warn(
            "crankshaft_layout_not_covered",
            "layout",
            f"In a radial or custom layout {', '.join(parts.CRANK_PARTS)} are null, and the "
            "cylinders are not checked against each other. The crankpin is sized as a bearing "
            "alone, and the flywheel's shaft for torque alone.",
        )
    if given.is_automotive and lies_outside(engine.bore, *_FITTED_BORES):
        sheet.warn(
            "cylinder_bore_outside_basis",
            "design_basis",
            f"The bore is {LENGTH.show(engine.bore)}, and the automotive defaults were fitted to "
            "bores of 75 to 105 mm. Review the allowable stresses and pressures.",
        )
    if given.strokes_per_cycle == 2:
        sheet.warn(
            "cylinder_ports_not_covered",
            "strokes_per_cycle",
            "The two-stroke is given poppet valves for inlet and exhaust. Ports in the liner and "
            "the scavenging are not designed.",
        )
