"""The follower's motion over a turn, from a law or from a measured table."""

import numpy as np

from gudgeon.calculation.maths import exceeds, found
from gudgeon.procedures.valve_train.cam.geometry import Turn
from gudgeon.procedures.valve_train.cam.lift_table import LiftTable
from gudgeon.procedures.valve_train.cam.request import CamRequest
from gudgeon.procedures.valve_train.cam.results import CamResults
from gudgeon.procedures.valve_train.motion import LAWS, Dwell, flank, greatest, least
from gudgeon.quantities.kinds import LENGTH, TIME

_MAX_NOISE = 0.005
_MIN_EVENT_ROWS = 20


def turn_of(given: CamRequest) -> Turn:
    if given.lift_table:
        lobe = given.lift_table.lobe()
        return Turn(lobe.rise, lobe.fall, [*lobe.rise, *lobe.fall])
    lift, (rise, fall) = given.greatest_lift(), given.flanks()
    return Turn.of_flanks(
        flank(rise.law, lift, rise.angle, rising=True),
        Dwell(float(lift), float(given.dwell_angle or 0)),
        flank(fall.law, lift, fall.angle, rising=False),
    )


def find_motion(given: CamRequest, sheet: CamResults) -> Turn:
    turn = turn_of(given)
    if given.lift_table:
        find_peaks_of_table(given, sheet, given.lift_table)
    else:
        find_peaks_of_laws(given, sheet)
    bend = found(-least(lambda at: at.bend, turn.whole), "greatest -s'' over the turn")
    bend = sheet.let("Greatest deceleration by cam angle", "s_d", LENGTH, bend)
    sheet.max_deceleration = bend * given.cam_speed**2
    return turn


def find_peaks_of_laws(given: CamRequest, sheet: CamResults) -> None:
    lift = sheet.put("max_lift", given.greatest_lift())
    rise, fall = given.flanks()
    for name, symbol, (law, angle) in (("rise", "T_1", rise), ("return", "T_2", fall)):
        time = sheet.let(f"Time of the {name}", symbol, TIME, angle / given.cam_speed)
        sheet.put(f"max_{name}_velocity", LAWS[law].peak_velocity(lift, time))
        sheet.put(f"max_{name}_acceleration", LAWS[law].peak_acceleration(lift, time))


def find_peaks_of_table(given: CamRequest, sheet: CamResults, table: LiftTable) -> None:
    lobe, speed = table.lobe(), given.cam_speed
    sheet.max_lift = found(lobe.lift, "greatest s of the smoothed table", table.smoothing_angle)
    for name, stretches in (("rise", lobe.rise), ("return", lobe.fall)):
        slope = greatest(lambda at: np.abs(at.slope), stretches)
        bend = greatest(lambda at: np.abs(at.bend), stretches)
        velocity = found(slope * float(speed), f"greatest |s'| * omega_c over the {name}", speed)
        sheet.put(f"max_{name}_velocity", velocity)
        how = f"greatest |s''| * omega_c^2 over the {name}"
        sheet.put(f"max_{name}_acceleration", found(bend * float(speed) ** 2, how, speed))
    judge_table(sheet, table)


def judge_table(sheet: CamResults, table: LiftTable) -> None:
    event = table.event()
    misfit = table.lobe().at(table.cam_angles()[event]).lift - np.array(table.lifts)[event]
    error = float(np.sqrt(np.mean(misfit**2)))
    sheet.smoothing_error = found(error, "root mean square of s less the lift given, over the lobe")
    if exceeds(error, _MAX_NOISE * sheet.max_lift):
        sheet.warn(
            "noisy_lift_table",
            "lift_table.lifts",
            f"The smoothed lift differs from the table by {LENGTH.show(error)} (root mean square), "
            f"which is over {_MAX_NOISE:.1%} of the lift. Look for a wrong row, or lower "
            "smoothing_angle. The accelerations are uncertain.",
        )
    if len(event) < _MIN_EVENT_ROWS:
        sheet.warn(
            "coarse_lift_table",
            "lift_table.angles",
            f"Only {len(event)} rows lie on the lobe. With fewer than {_MIN_EVENT_ROWS}, the "
            "accelerations and the sharpest radius are uncertain.",
        )
