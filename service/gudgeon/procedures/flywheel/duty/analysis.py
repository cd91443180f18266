"""Finds the energy that a duty moves in and out of its flywheel."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import TOLERANCE, exceeds, found
from gudgeon.mechanics.periodic.curve import Periodic
from gudgeon.mechanics.periodic.extremes import Extremes, TooDetailed, extremes_of
from gudgeon.procedures.flywheel.duty.diagrams import (
    AreasDiagram,
    CoefficientDiagram,
    CurveDiagram,
    EnergyDiagram,
    SummaryDiagram,
    is_whole,
)
from gudgeon.procedures.flywheel.duty.models import DutyInputs, DutyResults
from gudgeon.procedures.flywheel.duty.torques import torque_of
from gudgeon.quantities.kinds import ANGLE, RATIO, TORQUE

_WIDEST_GAP = 0.02
_NEGLIGIBLE_GAP = 1e-6


@dataclass(frozen=True)
class CurveDuty:
    """A drive and a load with the same mean. `peak_torque` is the greatest size of either."""

    drive: Periodic
    load: Periodic
    drive_extremes: Extremes
    peak_torque: float

    @cached_property
    def excess(self) -> Periodic:
        return self.drive - self.load

    @cached_property
    def energy(self) -> Periodic:
        return self.excess.ripple_integral()

    @cached_property
    def excess_extremes(self) -> Extremes:
        return _search(self.excess)

    @cached_property
    def energy_extremes(self) -> Extremes:
        return _search(self.energy)


def analyse_duty(given: DutyInputs, sheet: DutyResults) -> CurveDuty | None:
    """Fill in the duty's results, and give back its curves if it has any."""
    if isinstance(given.diagram, SummaryDiagram):
        analyse_summary(given.diagram, given.speed, sheet)
        duty = None
    else:
        duty = analyse_curves(given.diagram, given.load, given.speed, sheet)
    work = sheet.work_per_cycle
    if work and work > TOLERANCE * sheet.energy_fluctuation:
        sheet.energy_coefficient = sheet.energy_fluctuation / work
    return duty


def find_work(sheet: DutyResults) -> None:
    if sheet.mean_torque is not None and sheet.cycle_angle:
        sheet.work_per_cycle = sheet.mean_torque * sheet.cycle_angle


def analyse_summary(diagram: SummaryDiagram, speed: float, sheet: DutyResults) -> None:
    sheet.power, sheet.cycle_angle = diagram.power, diagram.cycle_angle
    if diagram.power:
        sheet.mean_torque = diagram.power / speed
    find_work(sheet)
    match diagram:
        case AreasDiagram():
            sheet.energy_fluctuation = add_up_areas(diagram, sheet)
        case CoefficientDiagram():
            sheet.energy_fluctuation = diagram.energy_coefficient * (sheet.work_per_cycle or 0)
        case EnergyDiagram():
            sheet.energy_fluctuation = diagram.energy_fluctuation


def area_levels(diagram: AreasDiagram) -> list[float]:
    """The running sum before each area, with the gap shared out in proportion to their sizes."""
    gap = diagram.gap()
    return list(accumulate((area - gap * abs(area) for area in diagram.areas[:-1]), initial=0.0))


def energy_scale(diagram: AreasDiagram) -> float:
    return diagram.energy_scale or (diagram.torque_scale or 0) * (diagram.angle_scale or 0)


def add_up_areas(diagram: AreasDiagram, sheet: DutyResults) -> float:
    if exceeds(abs(diagram.gap()), _NEGLIGIBLE_GAP):
        sheet.warn(
            "areas_adjusted",
            "diagram.areas",
            f"The areas add up to {sum(diagram.areas):.6g}, not 0. Each was changed by "
            f"{100 * abs(diagram.gap()):.3g} % to close the cycle.",
        )
    levels = area_levels(diagram)
    swing = found(max(levels) - min(levels), "highest less lowest running sum of the areas")
    return sheet.let("Range of the areas", "Delta_A", RATIO, swing) * energy_scale(diagram)


def analyse_curves(
    diagram: CurveDiagram | None, load: CurveDiagram | None, speed: float, sheet: DutyResults
) -> CurveDuty:
    curves = {
        name: torque_of(each, name, speed, sheet)
        for name, each in (("diagram", diagram), ("load", load))
        if each
    }
    name, first = next(iter(curves.items()))
    steady = Periodic(first.cycle, first.mean)
    duty = balance(curves.get("diagram", steady), curves.get("load", steady), sheet)

    sheet.cycle_angle = found(duty.excess.cycle, "the longer of the drive's and the load's cycles")
    mean = sheet.put("mean_torque", found(duty.drive.mean, "mean of the drive over a cycle"))
    sheet.power = mean * speed
    find_work(sheet)
    sheet.energy_fluctuation = found(
        duty.energy_extremes.range, "highest less lowest value of the integral of (drive - load)"
    )
    if sheet.energy_fluctuation <= TOLERANCE * duty.peak_torque:
        detail = (
            "The drive equals the load at every angle, so there is no energy for a flywheel to "
            "store. Give a torque that varies over the cycle."
        )
        raise refusal(name, "no_fluctuation", detail)
    return duty


def balance(drive: Periodic, load: Periodic, sheet: DutyResults) -> CurveDuty:
    """Bring the load's mean to the drive's, as it has to be for the speed to repeat."""
    shorter, longer = sorted((drive.cycle, load.cycle))
    if not is_whole(longer / shorter):
        detail = (
            f"The drive repeats every {ANGLE.show(drive.cycle)} and the load every "
            f"{ANGLE.show(load.cycle)}. One must be a whole multiple of the other."
        )
        raise refusal("load", "cycle_mismatch", detail)

    of_drive, of_load = _search(drive), _search(load)
    shortfall = drive.mean - load.mean
    peak = max(of_drive.magnitude, of_load.magnitude)
    scale = max(abs(drive.mean), abs(load.mean), 0.001 * peak)
    means = f"The load averages {TORQUE.show(load.mean)} and the drive {TORQUE.show(drive.mean)}."
    if exceeds(abs(shortfall), _WIDEST_GAP * scale):
        detail = f"{means} For a steady mean speed they must agree within {_WIDEST_GAP:.0%}."
        raise refusal("load", "mean_torque_mismatch", detail)
    if exceeds(abs(shortfall), _NEGLIGIBLE_GAP * scale):
        sheet.warn("load_adjusted", "load", f"{means} The difference was added to the load.")

    peak = max(of_drive.magnitude, *(abs(extreme.value + shortfall) for extreme in of_load))
    return CurveDuty(drive, load.raised(shortfall), of_drive, peak)


def _search(curve: Periodic) -> Extremes:
    try:
        return extremes_of(curve)
    except TooDetailed:
        detail = (
            "The shorter cycle repeats too often within the longer to search every point of it. "
            "Give it fewer points or cylinders, or shorten the longer cycle."
        )
        raise refusal("load", "too_detailed", detail) from None
