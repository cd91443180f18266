"""Motion and loads through a mechanism's travel."""

from collections.abc import Iterator

from gudgeon.exports.drawings.plots.model import Plot, panel
from gudgeon.procedures.mechanisms.slider_crank.results import SliderCrankResults
from gudgeon.procedures.valve_train.cam.results import CamResults
from gudgeon.quantities.kinds import ANGLE


def cam(sheet: CamResults) -> Iterator[Plot]:
    curves, angle = sheet.curves, sheet.curves.angle
    panels = [
        panel("Lift", curves, angle, "lift"),
        panel("Velocity", curves, angle, "velocity"),
        panel("Acceleration", curves, angle, "acceleration"),
    ]
    if curves.pressure_angle.any():
        panels.append(panel("Pressure angle", curves, angle, "pressure_angle"))
    yield Plot("Cam motion", "Cam angle", ANGLE, panels)


def slider_crank(sheet: SliderCrankResults) -> Iterator[Plot]:
    if not (sweep := sheet.sweep):
        return
    angle = sweep.crank_angle
    motion = [
        panel(name.capitalize(), sweep, angle, f"piston_{name}")
        for name in ("displacement", "velocity", "acceleration")
    ]
    yield Plot("Piston motion", "Crank angle", ANGLE, motion)
    loads = [
        panel("Torque", sweep, angle, "torque", "gas_torque", "inertia_torque"),
        panel("Force", sweep, angle, "rod_thrust", "side_thrust", "crankpin_load"),
    ]
    yield Plot("Torque and loads", "Crank angle", ANGLE, loads)
