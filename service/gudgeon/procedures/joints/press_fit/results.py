"""What `joints/press-fit` gives and checks."""

from functools import partial

from gudgeon.calculation import Checks, Sheet, at_least, at_most, result
from gudgeon.procedures.strength.fit.results import FitResults
from gudgeon.quantities.kinds import (
    FORCE,
    LENGTH,
    PRESSURE,
    RATIO,
    SHAFT_SPEED,
    STRESS,
    TEMPERATURE,
    TORQUE,
)

_length = partial(result, kind=LENGTH)
_pressure = partial(result, kind=PRESSURE)
_stress = partial(result, kind=STRESS)


class PressFitResults(Sheet):
    """The interference that the joint needs and bears, and what the fit gives.

    Each least or greatest value is taken at rest and at speed, cold and at working temperature.
    """

    smoothing_loss: float = _length("Interference lost as the roughness flattens.", symbol="G")
    speed_loss: float = _length("Interference lost at speed; negative if gained.", symbol="L_n")
    thermal_loss: float = _length(
        "Interference lost at the working temperatures; negative if gained.", symbol="L_t"
    )
    required_pressure: float = _pressure("Pressure that carries the load safely.", symbol="p_r")
    required_interference: float = _length("Least interference that will do.", symbol="U_r")
    hub_pressure_limit: float = _pressure("Pressure that the hub bears at rest.", symbol="p_h")
    shaft_pressure_limit: float = _pressure("Pressure that the shaft bears.", symbol="p_s")
    allowable_interference: float = _length("Greatest interference that will do.", symbol="U_a")

    designation: str | None = result("The fit, such as `H7/s6`; null unless both are ISO classes.")
    fit: FitResults = result("The limits of both parts, as `strength/fit` gives them.")
    min_interference: float = _length(
        "Least interference of the fit at 20 °C; negative for a clearance.", symbol="U_min"
    )
    max_interference: float = _length(
        "Greatest interference of the fit at 20 °C; negative for a clearance.", symbol="U_max"
    )
    min_pressure: float = _pressure("Least pressure in the joint.", symbol="p_min")
    max_pressure: float = _pressure("Greatest pressure in the joint.", symbol="p_max")
    hub_stress: float = _stress("Greatest equivalent stress in the hub.", symbol="sigma_h")
    hub_hoop_stress: float = _stress("Greatest hoop stress at the hub's bore.", symbol="sigma_t")
    shaft_stress: float = _stress("Greatest equivalent stress in the shaft.", symbol="sigma_s")

    axial_capacity: float = result("Axial force at which the joint slips.", FORCE, symbol="F_c")
    torque_capacity: float = result("Torque at which the joint slips.", TORQUE, symbol="T_c")
    slip_safety_factor: float | None = result(
        "Safety factor against slip; null with no load.", symbol="S_r"
    )
    lift_off_speed: float | None = result(
        "Speed at which the loosest joint lets go; null if spin does not loosen it.",
        SHAFT_SPEED,
        symbol="omega_0",
    )
    pressing_force: float = result("Force to press the tightest joint.", FORCE, symbol="F_p")
    joining_temperature: float = result(
        "Temperature at which the tightest hub slides on.", TEMPERATURE, symbol="theta_hj"
    )


_at_least = partial(at_least, assured=False)
_at_most = partial(at_most, assured=False)


class PressFitChecks(Checks):
    grip = _at_least(
        "Least interference against its losses",
        LENGTH,
        "Choose a tighter designation, or lower hub_roughness, speed or hub_temperature.",
        cures=["designation", "hub_roughness", "speed", "hub_temperature"],
    )
    slip = _at_least(
        "Safety factor against slip",
        RATIO,
        "Choose a tighter designation, raise hub_length, or set assembly to shrink.",
        cures=["designation", "hub_length", "assembly"],
    )
    hub_stress = _at_most(
        "Stress in the hub",
        STRESS,
        "Choose a looser designation or a stronger hub_material, or raise hub_diameter.",
        cures=["designation", "hub_material", "hub_diameter"],
    )
    shaft_stress = _at_most(
        "Stress in the shaft",
        STRESS,
        "Choose a looser designation or a stronger shaft_material, or lower shaft_inner_diameter.",
        cures=["designation", "shaft_material", "shaft_inner_diameter"],
    )
    shaft_shear = _at_most(
        "Shear stress in the shaft from the torque",
        STRESS,
        "Raise nominal_size, or choose a stronger shaft_material.",
        cures=["nominal_size", "shaft_material"],
    )
    joining_temperature = _at_most(
        "Temperature of the hub for joining",
        TEMPERATURE,
        "Cool the shaft with shaft_joining_temperature, or choose a looser designation.",
        cures=["shaft_joining_temperature", "designation", "joining_clearance"],
    )
