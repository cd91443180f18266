"""For each kind: the values that machines have, and the units that get typed by mistake.

The ranges are judgement. They are wide, since they only have to tell a slip by a factor of 100.
"""

from math import inf
from typing import NamedTuple

from gudgeon.quantities import kinds
from gudgeon.quantities.kinds import Kind


class Slips(NamedTuple):
    """All in the kind's default unit. `units` gives the size of each unit that may be meant."""

    low: float = 0
    high: float = inf
    units: dict[str, float] = {}


_STRESS_UNITS = {"psi": 0.006894757, "kPa": 1e-3, "Pa": 1e-6, "GPa": 1e3}
_PRESSURE = Slips(1e-3, 400, {"bar": 0.1, **_STRESS_UNITS})
_TORQUE = Slips(1e-3, 2e5, {"N*mm": 1e-3, "kN*m": 1e3})

SLIPS: dict[Kind, Slips] = {
    kinds.LENGTH: Slips(0.1, 30_000, {"m": 1e3, "um": 1e-3}),
    kinds.AREA: Slips(0.05, 1e8, {"m^2": 1e6}),
    kinds.VOLUME: Slips(0.05, 3e7, {"L": 1e3, "m^3": 1e6, "mm^3": 1e-3}),
    kinds.SECOND_MOMENT: Slips(0.01, 1e12, {"m^4": 1e12}),
    kinds.MASS: Slips(1e-4, 1e5, {"g": 1e-3, "t": 1e3}),
    kinds.DENSITY: Slips(
        300, 23_000, {"g/cm^3": 1e3, "lb/in^3": 27_679.9, "kg/mm^3": 1e9, "t/mm^3": 1e12}
    ),
    kinds.INERTIA: Slips(1e-9, 1e6, {"kg*mm^2": 1e-6, "kg*cm^2": 1e-4}),
    kinds.LIFE: Slips(1, 1e6, {"s": 1 / 3600}),
    kinds.SHAFT_SPEED: Slips(20, 200_000, {"krpm": 1e3}),
    kinds.FORCE: Slips(1, 5e7, {"kN": 1e3}),
    kinds.STRESS: Slips(2.5, 3500, _STRESS_UNITS),
    kinds.PRESSURE: _PRESSURE,
    kinds.ABSOLUTE_PRESSURE: _PRESSURE,
    kinds.MODULUS: Slips(500, 1.2e6, _STRESS_UNITS),
    kinds.TORQUE: _TORQUE,
    kinds.MOMENT: _TORQUE,
    kinds.STIFFNESS: Slips(0.002, 5000, {"N/m": 1e-3, "kN/mm": 1e3}),
    kinds.RESILIENCE: Slips(1e-3, 500, {"mm/N": 1e6}),
    kinds.TORSIONAL_STIFFNESS: Slips(
        20, 1e10, {"kN*m/rad": 1e3, "MN*m/rad": 1e6, "N*mm/rad": 1e-3}
    ),
    kinds.ENERGY: Slips(0.5, 1e8, {"kJ": 1e3}),
    kinds.POWER: Slips(0.005, 2500, {"W": 1e-3, "MW": 1e3}),
    kinds.CONDUCTIVITY: Slips(0.5, 500, {"W/(mm*K)": 1e3}),
    kinds.EXPANSION: Slips(1e-7, 3e-4, {"ppm/K": 1e-6}),
    kinds.SPECIFIC_HEAT: Slips(100, 6000, {"kJ/(kg*K)": 1e3}),
    kinds.VISCOSITY: Slips(0.3, 20_000, {"Pa*s": 1e3}),
    kinds.KINEMATIC_VISCOSITY: Slips(0.3, 20_000, {"m^2/s": 1e6}),
}
