"""How a shaft line is checked: its modes, its critical speeds, then its worst response."""

from typing import cast

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.calculation.maths import exceeds, found, largest
from gudgeon.mechanics.firing import even_firing_angles
from gudgeon.mechanics.sections import polar_modulus, polar_moment
from gudgeon.procedures.engine.verification.torsional_vibration import modes
from gudgeon.procedures.engine.verification.torsional_vibration.line import TorsionalShaft
from gudgeon.procedures.engine.verification.torsional_vibration.request import (
    TorsionalVibrationRequest,
)
from gudgeon.procedures.engine.verification.torsional_vibration.response import ForcedLine, Response
from gudgeon.procedures.engine.verification.torsional_vibration.results import (
    CriticalSpeed,
    OrderCurve,
    ShaftVibration,
    TorsionalVibrationCurves,
    TorsionalVibrationResults,
)
from gudgeon.procedures.engine.verification.torsional_vibration.results import (
    TorsionalVibrationChecks as Check,
)
from gudgeon.quantities.kinds import INERTIA, SHAFT_SPEED, STRESS, TORQUE, TORSIONAL_STIFFNESS

_STEEL_DENSITY = 7850
_SEARCHED_SPEEDS = 301
_OVER_THE_RANGE = f"the greatest over {_SEARCHED_SPEEDS} speeds and the critical ones"
_GREATEST_SWING = f"half the range of all orders together, {_OVER_THE_RANGE}"


def solve(given: TorsionalVibrationRequest, sheet: TorsionalVibrationResults) -> None:
    sheet.firing_angles = firing_angles(given)
    find_stiffnesses(given, sheet)
    warn_of_heavy_shafts(given, sheet)
    warn_of_idle_limits(given, sheet)
    unlisted = modes.find_modes(given, sheet)
    if not (given.min_speed and given.max_speed):
        return
    running = (float(given.min_speed), float(given.max_speed))
    criticals = modes.find_critical_speeds(given, sheet, running)
    if not (given.torque_harmonics and sheet.firing_angles):
        warn_of_major_criticals(sheet, criticals)
        return

    stiffnesses = [float(shaft.torsional_stiffness) for shaft in sheet.shafts]
    line = ForcedLine(given, given.torque_harmonics, stiffnesses, sheet.firing_angles)
    searched = np.geomspace(*running, _SEARCHED_SPEEDS)
    listed = [critical.speed for critical in criticals]
    of_higher_modes = modes.speeds_of_resonance(unlisted, line.orders, running)
    response = line.sweep(np.concatenate([searched, listed, of_higher_modes]))
    find_critical_amplitudes(criticals, line.orders.tolist(), response)
    torques = find_shaft_torques(sheet, response)
    check_stress(given, sheet, torques)
    check_torque(given, sheet, torques)
    check_free_end(given, sheet, response)
    if given.damper:
        heat = float(response.first_joint_heat.max())
        sheet.damper_power = found(heat, f"the sum over the orders, {_OVER_THE_RANGE}")
    sheet.curves = curves_of(line, np.linspace(*running, given.curve_points))


def firing_angles(given: TorsionalVibrationRequest) -> list[float] | None:
    if not given.cylinder_numbers:
        return None
    return given.firing_angles or even_firing_angles(given.firing_order or [1], given.cycle)


def find_stiffnesses(given: TorsionalVibrationRequest, sheet: TorsionalVibrationResults) -> None:
    sheet.shafts = []
    for number, shaft in enumerate(given.shafts, start=1):
        stiffness = stiffness_of(shaft, given.shear_modulus)
        if shaft.length:
            title = f"Stiffness of shaft {number}"
            stiffness = sheet.let(title, f"k_{number}", TORSIONAL_STIFFNESS, stiffness)
        sheet.shafts.append(
            ShaftVibration(
                torsional_stiffness=stiffness,
                vibratory_torque=None,
                speed=None,
                vibratory_stress=None,
            )
        )


def stiffness_of(shaft: TorsionalShaft, shear_modulus: float) -> float:
    if shaft.length and shaft.outer_diameter:
        return (
            shear_modulus * polar_moment(shaft.outer_diameter, shaft.inner_diameter) / shaft.length
        )
    return cast(float, shaft.torsional_stiffness)


def warn_of_heavy_shafts(
    given: TorsionalVibrationRequest, sheet: TorsionalVibrationResults
) -> None:
    """A shaft's own inertia is left out, which is wrong if it rivals that of what it joins."""
    beyond = [float(mass.moment_of_inertia) for mass in given.masses]
    for index, start in reversed(list(enumerate(given.shaft_starts))):
        beyond[start] += beyond[index + 1]
    for index, shaft in enumerate(given.shafts):
        if not (shaft.length and shaft.outer_diameter):
            continue
        section = polar_moment(shaft.outer_diameter, shaft.inner_diameter)
        own = _STEEL_DENSITY * section * shaft.length
        lighter = min(beyond[index + 1], beyond[0] - beyond[index + 1])
        if exceeds(own, lighter / 3):
            sheet.warn(
                "shaft_inertia_left_out",
                f"shafts.{index}.length",
                f"In steel, shaft {index + 1} has an inertia of {INERTIA.show(own)}, against "
                f"{INERTIA.show(lighter)} on its lighter side. That inertia is left out, so the "
                "frequencies are too high. Split the shaft, and put its inertia into more masses.",
            )


def warn_of_idle_limits(given: TorsionalVibrationRequest, sheet: TorsionalVibrationResults) -> None:
    for index, shaft in enumerate(given.shafts):
        if shaft.allowable_torque and not given.torque_harmonics:
            message = "allowable_torque is given, but has no effect without torque_harmonics."
            sheet.warn("no_effect", f"shafts.{index}.allowable_torque", message)


def warn_of_major_criticals(
    sheet: TorsionalVibrationResults, criticals: list[CriticalSpeed]
) -> None:
    if majors := [critical for critical in criticals if critical.major]:
        first = majors[0]
        sheet.warn(
            "major_critical_in_range",
            "torque_harmonics",
            f"Order {first.order:g}, at which all cylinders act together, meets mode {first.mode} "
            f"at {SHAFT_SPEED.show(first.speed)}. Give torque_harmonics to find the amplitude.",
        )


def find_critical_amplitudes(
    criticals: list[CriticalSpeed], orders: list[float], response: Response
) -> None:
    for row, critical in enumerate(criticals, start=_SEARCHED_SPEEDS):
        if critical.order in orders:
            column = orders.index(critical.order)
            critical.free_end_amplitude = float(response.free_end_by_order[row, column])
            critical.vibratory_torque = float(response.worst_torque_by_order[row, column])


def find_shaft_torques(sheet: TorsionalVibrationResults, response: Response) -> list[float]:
    torques = []
    for index, shaft in enumerate(sheet.shafts):
        swing, shaft.speed = peak(response.torque_swings_by_shaft[:, index], response.speeds)
        title = f"Vibratory torque in shaft {index + 1}"
        torque = sheet.let(title, f"T_{index + 1}", TORQUE, found(swing, _GREATEST_SWING))
        shaft.vibratory_torque = torque
        torques.append(torque)
    sheet.vibratory_torque = largest(*torques)
    return torques


def peak(values: Curve, speeds: Curve) -> tuple[float, float]:
    worst = values.argmax()
    return float(values[worst]), float(speeds[worst])


def check_stress(
    given: TorsionalVibrationRequest, sheet: TorsionalVibrationResults, torques: list[float]
) -> None:
    if not any(shaft.outer_diameter for shaft in given.shafts):
        message = "No shaft has an outer_diameter, so no stress is found or checked."
        sheet.warn("stress_not_checked", "shafts", message)
        return
    for index, shaft in enumerate(given.shafts):
        if shaft.outer_diameter:
            stress = torques[index] / polar_modulus(shaft.outer_diameter, shaft.inner_diameter)
            sheet.shafts[index].vibratory_stress = sheet.let(
                f"Vibratory stress in shaft {index + 1}", f"tau_{index + 1}", STRESS, stress
            )
    sheet.vibratory_stress = largest(*(shaft.vibratory_stress for shaft in sheet.shafts))
    sheet.check(Check.vibratory_stress, sheet.vibratory_stress, given.allowable_shear_stress)


def check_torque(
    given: TorsionalVibrationRequest, sheet: TorsionalVibrationResults, torques: list[float]
) -> None:
    limited = [
        (torque, shaft.allowable_torque)
        for torque, shaft in zip(torques, given.shafts, strict=True)
        if shaft.allowable_torque
    ]
    if limited:
        torque, allowable = max(limited, key=lambda pair: pair[0] / pair[1])
        sheet.check(Check.vibratory_torque, torque, allowable)


def check_free_end(
    given: TorsionalVibrationRequest, sheet: TorsionalVibrationResults, response: Response
) -> None:
    swing, speed = peak(response.free_end_swings, response.speeds)
    sheet.free_end_amplitude = found(swing, _GREATEST_SWING)
    sheet.free_end_amplitude_speed = found(speed, "where the free end's amplitude is greatest")
    if given.allowable_amplitude:
        sheet.check(Check.free_end_amplitude, sheet.free_end_amplitude, given.allowable_amplitude)


def curves_of(line: ForcedLine, speeds: Curve) -> TorsionalVibrationCurves:
    response = line.sweep(speeds)
    return TorsionalVibrationCurves(
        speed=speeds,
        free_end_amplitude=response.free_end_swings,
        shaft_torques=list(response.torque_swings_by_shaft.T),
        orders=[
            OrderCurve(order=order, free_end_amplitude=amplitudes)
            for order, amplitudes in zip(line.orders, response.free_end_by_order.T, strict=True)
        ],
    )
