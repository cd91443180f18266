"""Motion and loads through a mechanism's travel."""

from collections.abc import Iterator

from gudgeon.exports.drawings.plots.model import Panel, Plot, Series, highest, panel
from gudgeon.procedures.mechanisms.four_bar.results import FourBarSweep
from gudgeon.procedures.mechanisms.linkage.results import LinkageResults
from gudgeon.procedures.mechanisms.slider_crank.results import SliderCrankResults
from gudgeon.procedures.valve_train.cam.results import CamResults
from gudgeon.quantities.kinds import ANGLE, FORCE, LENGTH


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


def linkage(sheet: LinkageResults) -> Iterator[Plot]:
    if not (sweep := sheet.sweep):
        return
    is_rotary = sweep.driver_angle is not None
    travel, effort = ("angle", "torque") if is_rotary else ("position", "force")
    x = getattr(sweep, f"driver_{travel}")
    panels = [panel(f"Input {effort}", sweep, x, f"input_{effort}")]
    joints = [Series(joint.name, x, joint.load) for joint in (*sweep.pins, *sweep.sliders)]
    panels.append(Panel("Joint load", FORCE, highest(joints)))
    if sweep.max_shaking_force:
        panels.append(panel("Shaking", sweep, x, "shaking_force_x", "shaking_force_y"))
    if isinstance(sweep, FourBarSweep):
        panels.append(panel("Transmission", sweep, x, "transmission_angle"))
    yield Plot("Through the travel", f"Driver's {travel}", ANGLE if is_rotary else LENGTH, panels)
