"""An engine's torque, balance, vibration and bearings."""

from collections.abc import Iterator
from math import tau

import numpy as np

from gudgeon.exports.drawings.plots.model import (
    MAX_SERIES,
    Panel,
    Plot,
    Series,
    highest,
    level,
    panel,
)
from gudgeon.procedures.engine.dynamics.balance.results import BalanceResults
from gudgeon.procedures.engine.dynamics.cycle.results import CycleResults
from gudgeon.procedures.engine.verification.bearing_orbit.results import BearingOrbitResults
from gudgeon.procedures.engine.verification.journal_bearing.results import JournalBearingResults
from gudgeon.procedures.engine.verification.torsional_vibration.results import (
    CampbellLine,
    TorsionalVibrationCurves,
    TorsionalVibrationResults,
)
from gudgeon.procedures.flywheel.turning_moment.results import TurningMomentResults
from gudgeon.quantities.kinds import (
    ANGLE,
    ENERGY,
    FORCE,
    FREQUENCY,
    LENGTH,
    RATIO,
    SHAFT_SPEED,
    TORQUE,
)


def cycle(sheet: CycleResults) -> Iterator[Plot]:
    curves, angle = sheet.curves, sheet.curves.angle
    torque = panel("Torque", curves, angle, "torque", "gas_torque", "inertia_torque")
    torque.series.append(level("Mean", angle, sheet.mean_torque))
    yield Plot("Turning moment", "Crank angle", ANGLE, [torque])
    loads = [
        panel("Pressure", curves, angle, "pressure"),
        panel("Force", curves, angle, "rod_thrust", "side_thrust", "crankpin_load"),
    ]
    yield Plot("Pressure and loads in cylinder 1", "Crank angle", ANGLE, loads)


def balance(sheet: BalanceResults) -> Iterator[Plot]:
    curves, angle = sheet.curves, sheet.curves.angle
    panels = [
        panel("Force", curves, angle, "force_x", "force_y"),
        panel("Couple", curves, angle, "couple_x", "couple_y"),
    ]
    yield Plot("Shaking forces and couples", "Crank angle", ANGLE, panels)


def turning_moment(sheet: TurningMomentResults) -> Iterator[Plot]:
    if curves := sheet.curves:
        panels = [
            panel("Torque", curves, curves.angle, "torque", "load"),
            panel("Energy", curves, curves.angle, "energy"),
            panel("Speed", curves, curves.angle, "speed"),
        ]
        yield Plot("Turning moment", "Crank angle", ANGLE, panels)
    elif (levels := sheet.energy_levels) is not None:
        stored = Panel("Energy", ENERGY, [Series("Energy", range(len(levels)), levels, "joined")])
        yield Plot("Stored energy", "Areas of the diagram passed", RATIO, [stored])


def journal_bearing(sheet: JournalBearingResults) -> Iterator[Plot]:
    curves, angle = sheet.curves, sheet.curves.angle
    panels = [
        panel("Film thickness", curves, angle, "film_thickness"),
        panel("Pressure", curves, angle, "pressure"),
    ]
    yield Plot("Oil film", "Angle from the widest gap", ANGLE, panels)


def bearing_orbit(sheet: BearingOrbitResults) -> Iterator[Plot]:
    if not (curves := sheet.curves):
        return
    around, thinnest = np.linspace(0, tau, 181), [curves.film_thickness.argmin()]
    clearance = sheet.radial_clearance
    path = [
        Series("Journal", curves.journal_x, curves.journal_y),
        Series("Clearance", clearance * np.cos(around), clearance * np.sin(around), "dashed"),
        Series("Thinnest film", curves.journal_x[thinnest], curves.journal_y[thinnest], "points"),
    ]
    yield Plot("Orbit of the journal", "x", LENGTH, [Panel("y", LENGTH, path)], is_to_scale=True)
    load = Panel("Load along y", FORCE, [Series("Load", curves.load_x, curves.load_y)])
    yield Plot("Load on the bearing", "Load along x", FORCE, [load], is_to_scale=True)
    size = Series("Load", curves.angle, np.hypot(curves.load_x, curves.load_y))
    film = panel("Film thickness", curves, curves.angle, "film_thickness")
    yield Plot("Load and oil film", "Crank angle", ANGLE, [Panel("Load", FORCE, [size]), film])


def torsional_vibration(sheet: TorsionalVibrationResults) -> Iterator[Plot]:
    shapes = [
        Series(f"Mode {mode.number}", range(1, len(mode.shape) + 1), mode.shape, "joined")
        for mode in sheet.modes[:3]
    ]
    amplitude = Panel("Relative amplitude", RATIO, shapes)
    yield Plot("Mode shapes", "Mass, from the free end", RATIO, [amplitude])
    if sheet.campbell:
        yield _campbell(sheet, sheet.campbell)
    if sheet.curves:
        yield _response(sheet.curves)


def _campbell(sheet: TorsionalVibrationResults, lines: list[CampbellLine]) -> Plot:
    """Each order is named at its line's end. The lowest mode shows even if none reaches it."""
    last = lines[-1]
    speeds = [tau * each / last.order for each in (last.min_frequency, last.max_frequency)]
    top = 1.08 * max(last.max_frequency, sheet.natural_frequency)
    series = [
        Series(f"{line.order:g}×", speeds, [line.min_frequency, line.max_frequency], "guide")
        for line in lines
    ]
    modes = [mode for mode in sheet.modes if mode.frequency < top]
    series += [level(f"Mode {mode.number}", speeds, mode.frequency) for mode in modes]
    frequencies = {mode.number: mode.frequency for mode in sheet.modes}
    for name, is_major in (("Critical speeds", False), ("Major ones", True)):
        if met := [each for each in sheet.critical_speeds or [] if bool(each.major) == is_major]:
            heights = [frequencies[each.mode] for each in met]
            series.append(Series(name, [each.speed for each in met], heights, "points"))
    return Plot(
        "Campbell diagram", "Speed", SHAFT_SPEED, [Panel("Frequency", FREQUENCY, series, top)]
    )


def _response(curves: TorsionalVibrationCurves) -> Plot:
    """Of the orders and of the shafts, those with the highest peaks."""
    orders = [
        Series(f"Order {each.order:g}", curves.speed, each.free_end_amplitude)
        for each in curves.orders
    ]
    shafts = [
        Series(f"Shaft {number}", curves.speed, torque)
        for number, torque in enumerate(curves.shaft_torques, 1)
    ]
    total = Series("All orders", curves.speed, curves.free_end_amplitude)
    panels = [
        Panel("Free-end amplitude", ANGLE, [total, *highest(orders, MAX_SERIES - 1)]),
        Panel("Vibratory torque", TORQUE, highest(shafts)),
    ]
    return Plot("Torsional response", "Speed", SHAFT_SPEED, panels)
