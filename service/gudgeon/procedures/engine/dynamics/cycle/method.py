"""From the pressure in one cylinder to the engine's torque, and the inertia that steadies it."""

from cmath import rect
from collections.abc import Sequence

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.calculation.maths import TOLERANCE, exceeds, found, pi
from gudgeon.mechanics.firing import cycle_angle
from gudgeon.mechanics.slider_crank import correction_inertia, mean_piston_speed, small_end_share
from gudgeon.procedures.engine.dynamics.crank_results import find_firing, warn_of_short_rod
from gudgeon.procedures.engine.dynamics.cycle.burn import fit_burn
from gudgeon.procedures.engine.dynamics.cycle.loads import (
    Loads,
    WorkingCylinder,
    engine_torque,
    fine_angles,
    harmonics,
    running_integral,
)
from gudgeon.procedures.engine.dynamics.cycle.pressure import fit_ideal_cycle, follow_trace
from gudgeon.procedures.engine.dynamics.cycle.pressure_request import PressureTrace, WiebeCycle
from gudgeon.procedures.engine.dynamics.cycle.request import CycleRequest
from gudgeon.procedures.engine.dynamics.cycle.results import (
    CycleCurves,
    CycleDiagram,
    CycleHarmonic,
    CycleResults,
)
from gudgeon.procedures.piston_speed import warn_of_fast_piston
from gudgeon.quantities.kinds import AREA, INERTIA, PRESSURE

_HIGHEST_INTAKE_PRESSURE = PRESSURE.to_si(0.6)
_LEAST_USEFUL_PRESSURE = 1.0


def solve(given: CycleRequest, sheet: CycleResults) -> None:
    cylinder = run_cylinder(given, sheet)
    delays = sheet.firing_angles or []

    angles = fine_angles(given, cylinder.pressure.corners, len(delays))
    loads = cylinder.loads_at(angles)
    find_peak_loads(given, sheet, cylinder, angles, loads)

    corners = np.add.outer(delays, cylinder.pressure.corners).ravel()
    engine_angles = fine_angles(given, corners, len(delays))
    torque = engine_torque(engine_angles, angles, loads.torque, delays)
    find_inertia_needed(given, sheet, engine_angles, torque)
    sheet.torque_harmonics = [
        engine_harmonic(order, term, delays)
        for order, term in harmonics(loads.torque, angles, given.cycle_angle)
    ]
    draw_curves(given, sheet, cylinder, delays)


def run_cylinder(given: CycleRequest, sheet: CycleResults) -> WorkingCylinder:
    """The firing, the pressure and the power. Every warning and refusal of the method is here."""
    warn_of_short_rod(given, sheet)
    find_firing(given, sheet, given.arranged())
    cylinder = describe_cylinder(given, sheet)
    find_work(given, sheet, cylinder)
    find_power(given, sheet)
    warn_of_pressures_in_bar(given, sheet)
    return cylinder


def describe_cylinder(given: CycleRequest, sheet: CycleResults) -> WorkingCylinder:
    area = sheet.let("Piston area", "A", AREA, pi * given.bore**2 / 4)
    sheet.swept_volume = area * given.stroke
    sheet.displacement = sheet.cylinder_count * sheet.swept_volume
    sheet.mean_piston_speed = mean_piston_speed(given.stroke, given.speed)
    warn_of_fast_piston(sheet, sheet.mean_piston_speed)

    mass, rod, centre = given.rod_mass, given.rod_length, given.rod_centre_from_big_end
    sheet.reciprocating_mass = given.piston_mass + small_end_share(mass, centre, rod)
    sheet.rotating_mass = mass * (1 - centre / rod)
    excess = correction_inertia(
        mass * centre * (rod - centre), mass * given.rod_radius_of_gyration**2
    )
    excess = sheet.let("Inertia of the end masses over the rod's own", "I_c", INERTIA, excess)

    if isinstance(given.pressure, PressureTrace):
        pressure = follow_trace(given, sheet, given.pressure)
    elif isinstance(given.pressure, WiebeCycle):
        pressure = fit_burn(given, sheet, given.pressure)
    else:
        pressure = fit_ideal_cycle(given, sheet, given.pressure)
    return WorkingCylinder(
        given, pressure, area, sheet.reciprocating_mass, sheet.rotating_mass, excess
    )


def find_work(given: CycleRequest, sheet: CycleResults, cylinder: WorkingCylinder) -> None:
    if isinstance(given.pressure, PressureTrace):
        angles = fine_angles(given, cylinder.pressure.corners, int(sheet.cylinder_count))
        forces = cylinder.forces_at(angles)
        work = float(running_integral(forces.gas_force * forces.pose.lever_arm, angles)[-1])
        sheet.indicated_work = found(work, "the integral of the gas torque over a cycle")
        sheet.mean_effective_pressure = sheet.indicated_work / sheet.swept_volume
    else:
        sheet.indicated_work = sheet.mean_effective_pressure * sheet.swept_volume


def find_power(given: CycleRequest, sheet: CycleResults) -> None:
    work = sheet.cylinder_count * sheet.indicated_work
    sheet.mean_torque = work / cycle_angle(given.strokes_per_cycle)
    sheet.indicated_power = sheet.mean_torque * given.speed
    if exceeds(sheet.mean_effective_pressure, _LEAST_USEFUL_PRESSURE):
        sheet.brake_torque = given.mechanical_efficiency * sheet.mean_torque
        sheet.brake_power = given.mechanical_efficiency * sheet.indicated_power
    else:
        message = (
            f"The mean effective pressure is {PRESSURE.show(sheet.mean_effective_pressure)}, so "
            "the cylinder drives nothing. That suits a compressor or a motored engine; otherwise "
            "check the pressures and their timing."
        )
        sheet.warn("no_net_work", "pressure", message)


def warn_of_pressures_in_bar(given: CycleRequest, sheet: CycleResults) -> None:
    """At part load, a peak in bar is a believable number of MPa. The intake's is not."""
    if isinstance(given.pressure, PressureTrace):
        field = "pressure.pressures"
        lowest = min(given.pressure.pressures) + given.trace_datum(given.pressure)
    else:
        field, lowest = "pressure.intake_pressure", given.pressure.intake_pressure
    if sheet.brake_power is not None and not exceeds(_HIGHEST_INTAKE_PRESSURE, lowest):
        sheet.warn(
            "implausible_value",
            field,
            f"The cylinder fills at {PRESSURE.show(lowest)} or more, which no combustion engine "
            f"does. Was {field} meant in bar? A bare number is read in MPa.",
        )


def find_peak_loads(
    given: CycleRequest, sheet: CycleResults, cylinder: WorkingCylinder, angles: Curve, loads: Loads
) -> None:
    peak = sheet.max_pressure
    if exceeds(highest := float(loads.pressure.max()), peak):
        peak = sheet.let("Exhaust pressure, which is above the peak", "p", PRESSURE, highest)
    sheet.max_gas_force = (peak - given.crankcase_pressure) * cylinder.area

    sheet.max_cylinder_torque, sheet.min_cylinder_torque = extremes(
        loads.torque, "gas torque + inertia torque"
    )
    sheet.max_side_thrust, sheet.min_side_thrust = extremes(
        loads.side_thrust, "piston effort * tan(rod angle) + the correction couple's share"
    )
    sheet.max_rod_thrust, sheet.min_rod_thrust = extremes(
        loads.rod_thrust, "piston effort and side thrust, resolved along the rod"
    )
    sheet.max_piston_pin_load = greatest(
        loads.piston_pin_load, "gas force less the piston's inertia, with the side thrust"
    )
    sheet.max_crankpin_load = greatest(
        loads.crankpin_load, "the rod's force, with the centrifugal force of m_b"
    )
    mean = float(running_integral(loads.crankpin_load, angles)[-1]) / given.cycle_angle
    sheet.mean_crankpin_load = found(mean, "mean of the crankpin load over the cycle")
    sheet.max_main_bearing_load = greatest(
        loads.main_bearing_load, "the rod's force, with the centrifugal force of m_b - m_c"
    )


def greatest(values: Curve, what: str) -> float:
    return found(float(values.max()), f"greatest over the cycle of {what}")


def extremes(values: Curve, what: str) -> tuple[float, float]:
    return greatest(values, what), found(float(values.min()), f"least over the cycle of {what}")


def find_inertia_needed(
    given: CycleRequest, sheet: CycleResults, angles: Curve, torque: Curve
) -> None:
    sheet.max_torque, sheet.min_torque = extremes(torque, "the sum of the cylinders' torques")
    work = running_integral(torque, angles)
    stored = work - work[-1] * angles / given.cycle_angle
    sheet.energy_fluctuation = found(
        float(np.ptp(stored)), "range of the integral of (engine torque - T_m)", sheet.mean_torque
    )
    if sheet.brake_power is not None:
        cycle_work = sheet.cylinder_count * sheet.indicated_work
        sheet.energy_coefficient = sheet.energy_fluctuation / cycle_work
    sheet.total_inertia = sheet.energy_fluctuation / (given.speed**2 * given.speed_fluctuation)
    if sheet.total_inertia > given.other_inertia:
        sheet.required_inertia = sheet.total_inertia - given.other_inertia
    else:
        sheet.required_inertia = found(0.0, "none: I_o is enough", given.other_inertia)


def engine_harmonic(order: float, cylinder_term: complex, delays: Sequence[float]) -> CycleHarmonic:
    phase_sum = sum(rect(1, -order * delay) for delay in delays)
    term = cylinder_term * phase_sum if abs(phase_sum) > TOLERANCE else 0j
    return CycleHarmonic(
        order=order,
        sin=-term.imag,
        cos=term.real,
        amplitude=abs(term),
        cylinder_amplitude=abs(cylinder_term),
    )


def draw_curves(
    given: CycleRequest, sheet: CycleResults, cylinder: WorkingCylinder, delays: Sequence[float]
) -> None:
    angles = np.linspace(0, given.cycle_angle, given.curve_points)
    each = cylinder.loads_at(angles - np.array(delays)[:, np.newaxis])
    torque = each.torque.sum(axis=0)
    sheet.curves = CycleCurves(
        angle=angles,
        gas_torque=each.gas_torque.sum(axis=0),
        inertia_torque=each.inertia_torque.sum(axis=0),
        torque=torque,
        pressure=each.pressure[0],
        cylinder_torque=each.torque[0],
        rod_thrust=each.rod_thrust[0],
        side_thrust=each.side_thrust[0],
        crankpin_load=each.crankpin_load[0],
    )
    sheet.diagram = CycleDiagram(kind="points", angles=angles, torques=torque)
