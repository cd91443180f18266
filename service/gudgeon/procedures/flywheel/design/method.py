"""How a flywheel is sized: the inertia and torque of its duty, then the hub, then the wheel."""

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import exceeds, found, largest, pi
from gudgeon.procedures.flywheel import wheel
from gudgeon.procedures.flywheel.design.disc import size_disc
from gudgeon.procedures.flywheel.design.hub import size_hub
from gudgeon.procedures.flywheel.design.request import FlywheelDesignRequest, RimWheel
from gudgeon.procedures.flywheel.design.results import FlywheelDesignChecks as Check
from gudgeon.procedures.flywheel.design.results import FlywheelDesignResults
from gudgeon.procedures.flywheel.design.rim import size_rim_wheel
from gudgeon.procedures.flywheel.duty.analysis import CurveDuty, analyse_duty
from gudgeon.quantities.kinds import INERTIA, TORQUE


def solve(given: FlywheelDesignRequest, sheet: FlywheelDesignResults) -> None:
    if given.has_duty:
        duty = analyse_duty(given, sheet)
        find_required_inertia(given, sheet)
        _, fastest = wheel.speed_range(given.speed, given.speed_fluctuation)
        sheet.top_speed = largest(given.top_speed, fastest)
        find_max_torque(given, sheet, duty)
    else:
        sheet.top_speed = given.top_speed or given.speed
        sheet.max_torque = given.max_torque

    hub = size_hub(given, sheet, sheet.max_torque) if sheet.max_torque else None
    if hub is None:
        sheet.choose_if_asked("shaft_diameter")
    if isinstance(given.wheel, RimWheel):
        size_rim_wheel(given, given.wheel, sheet, hub)
    else:
        size_disc(given, given.wheel, sheet, hub)

    if energy := sheet.energy_fluctuation:
        turning = sheet.moment_of_inertia + given.other_inertia
        swing = sheet.put("speed_fluctuation", wheel.fluctuation_of(energy, given.speed, turning))
        sheet.check(Check.speed_fluctuation, swing, given.speed_fluctuation)
    sheet.kinetic_energy = wheel.kinetic_energy(sheet.moment_of_inertia, given.speed)


def find_required_inertia(given: FlywheelDesignRequest, sheet: FlywheelDesignResults) -> None:
    total = wheel.inertia_for(sheet.energy_fluctuation or 0, given.speed, given.speed_fluctuation)
    if not exceeds(total, given.other_inertia):
        detail = (
            f"The duty needs {INERTIA.show(total)} in all, which the other parts already have. "
            "A flywheel is needed only with a smaller other_inertia or speed_fluctuation."
        )
        raise refusal("other_inertia", "no_flywheel_needed", detail)
    sheet.required_inertia = total - given.other_inertia


def find_max_torque(
    given: FlywheelDesignRequest, sheet: FlywheelDesignResults, duty: CurveDuty | None
) -> None:
    if duty:
        peak = max(duty.peak_torque, duty.excess_extremes.magnitude)
        how = "greatest size of the drive, the load and their difference"
        torque = sheet.given_or("max_torque", found(peak, how))
        if exceeds(0.99 * peak, torque):
            message = f"The duty's own torque reaches {TORQUE.show(peak)}, above max_torque."
            sheet.warn("max_torque_below_diagram", "max_torque", message)
        sheet.max_torque = torque
    elif mean := sheet.mean_torque:
        estimate = largest(2 * mean, mean + 2 * (sheet.energy_fluctuation or 0) / pi)
        sheet.max_torque = sheet.given_or("max_torque", estimate)
    elif given.max_torque:
        sheet.max_torque = given.max_torque
    else:
        sheet.warn(
            "torque_unknown",
            "max_torque",
            "The shaft, hub, key and arms are not sized. Give max_torque, or the diagram's power.",
        )
