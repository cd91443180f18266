"""The kinds of quantity, each with its default and its US unit.

Inside a calculation every number is in coherent SI units: metres, pascals, radians, kelvin.
Units exist only at the edges, where a request is read and a response is written.
"""

from bisect import bisect
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from math import isfinite, pi
from typing import Literal

UnitSystem = Literal["si", "us"]

GRAVITY = 9.80665
SIGNIFICANT_DIGITS = 12

_INCH = 0.0254
_FOOT = 0.3048
_POUND = 0.45359237
_POUND_FORCE = _POUND * GRAVITY
_FAHRENHEIT = 5 / 9
_BTU = 1055.056

# The decades in which a power of ten that a float holds exactly makes the digits a whole number.
_DECADES = [10.0**power for power in range(-11, SIGNIFICANT_DIGITS + 1)]
_SCALES = [0.0, *(10.0**power for power in range(22, -1, -1)), 0.0]
# A float of this size has no fraction, so adding it rounds.
_WHOLE = 1.5 * 2**52


def _tidier(
    factor: float, otherwise: Callable[[float], float], noise: float = 0.0
) -> Callable[[float], float]:
    """Divides by the factor and keeps 12 digits by arithmetic, which is quicker than formatting.

    The outcome is the same, except near a tie or at the extremes: those are left to `otherwise`.
    A number that is smaller than `noise` becomes 0.
    """

    def tidied(value: float) -> float:
        number = float(value) / factor
        if (size := number if number > 0.0 else -number) < noise:
            return 0.0
        if scale := _SCALES[bisect(_DECADES, size)]:
            scaled = number * scale
            digits = scaled + _WHOLE - _WHOLE
            if -0.499 < scaled - digits < 0.499:
                return digits / scale
        return otherwise(value)

    return tidied


# Drops the digits that unit conversion leaves as noise, and the sign of a zero.
tidy = _tidier(1.0, lambda number: float(f"{number:.12g}") if number else 0.0)


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit as written, and what turns it into SI: `si = number * factor + offset`."""

    symbol: str
    factor: float = 1.0
    offset: float = 0.0

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        if self.offset:
            return tidy(round((value - self.offset) / self.factor, 9))
        return tidy(value / self.factor)


@dataclass(frozen=True, eq=False, slots=True)
class Kind:
    """What a number measures, which settles how its unit is read and written.

    A result under `noise`, in the default unit, is zero but for round-off.
    """

    name: str
    default: Unit
    us: Unit
    noise: float
    writers: "dict[UnitSystem, Writer]" = field(init=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "writers", {"si": Writer(self, "si"), "us": Writer(self, "us")})

    def unit(self, system: UnitSystem) -> Unit:
        return self.default if system == "si" else self.us

    def to_si(self, number: float) -> float:
        """Convert a number in the default unit."""
        return self.default.to_si(number)

    def express(self, value: float, system: UnitSystem = "si") -> float:
        """Convert an SI value, with as many digits as it takes to read back unchanged."""
        number = self.default.from_si(value)
        if system == "si" or self.us == self.default:
            return number
        exact = (self.to_si(number) - self.us.offset) / self.us.factor
        short = float(f"{exact:.10g}") + 0.0
        reads_back = self.default.from_si(self.us.to_si(short)) == number
        return short if reads_back else float(f"{exact:.15g}")

    def show(self, value: float) -> str:
        """Write an SI value for a message: `LENGTH.show(0.015)` is `15 mm`."""
        return f"{self.express(value):.6g} {self.default.symbol}".rstrip()


class Writer:
    """Gives the number that a response shows for an SI value, which is never NaN or an infinity.

    `number` is for results, and gives round-off as 0. `usual` is for inputs and limits. It has a
    memory, since most of those are defaults.
    """

    __slots__ = ("number", "unit", "usual")

    def __init__(self, kind: Kind, system: UnitSystem) -> None:
        def checked(value: float) -> float:
            if not isfinite(value):
                raise FloatingPointError(f"a {kind.name} came to {value}")
            return kind.express(float(value), system)

        def without_noise(value: float) -> float:
            return checked(0.0 if abs(value) < kind.noise * kind.default.factor else value)

        exact: Callable[[float], float] = checked
        self.number: Callable[[float], float] = without_noise
        if system == "si" and not kind.default.offset:
            exact = _tidier(kind.default.factor, checked)
            self.number = _tidier(kind.default.factor, checked, kind.noise)
        self.usual: Callable[[float], float] = lru_cache(maxsize=256)(exact)
        self.unit = kind.unit(system).symbol


KINDS: list[Kind] = []


def _kind(name: str, default: Unit, us: Unit | None = None, noise: float = 1e-9) -> Kind:
    KINDS.append(Kind(name, default, us or default, noise))
    return KINDS[-1]


RATIO = _kind("ratio", Unit(""), noise=1e-12)
# A ratio that is a total swing, so that "±1 %" is 0.02.
FLUCTUATION = _kind("fluctuation", Unit(""), noise=1e-12)

LENGTH = _kind("length", Unit("mm", 1e-3), Unit("in", _INCH))
AREA = _kind("area", Unit("mm^2", 1e-6), Unit("in^2", _INCH**2))
VOLUME = _kind("volume", Unit("cm^3", 1e-6), Unit("in^3", _INCH**3))
SECTION_MODULUS = _kind("section modulus", Unit("mm^3", 1e-9), Unit("in^3", _INCH**3))
SECOND_MOMENT = _kind("second moment of area", Unit("mm^4", 1e-12), Unit("in^4", _INCH**4))
ANGLE = _kind("angle", Unit("deg", pi / 180))

MASS = _kind("mass", Unit("kg"), Unit("lb", _POUND), noise=1e-12)
DENSITY = _kind("density", Unit("kg/m^3"), Unit("lb/in^3", _POUND / _INCH**3))
MASS_PER_LENGTH = _kind("mass per length", Unit("kg/m"), Unit("lb/ft", _POUND / _FOOT))
UNBALANCE = _kind("unbalance", Unit("kg*mm", 1e-3), Unit("lb*in", _POUND * _INCH))
INERTIA = _kind(
    "moment of inertia", Unit("kg*m^2"), Unit("lb*ft^2", _POUND * _FOOT**2), noise=1e-16
)

TIME = _kind("time", Unit("s"))
LIFE = _kind("life", Unit("h", 3600))
FREQUENCY = _kind("frequency", Unit("Hz"))
SHAFT_SPEED = _kind("shaft speed", Unit("rpm", pi / 30))
ANGULAR_VELOCITY = _kind("angular velocity", Unit("rad/s"))
ANGULAR_ACCELERATION = _kind("angular acceleration", Unit("rad/s^2"))
VELOCITY = _kind("velocity", Unit("m/s"), Unit("ft/s", _FOOT))
ACCELERATION = _kind("acceleration", Unit("m/s^2"), Unit("ft/s^2", _FOOT))

FORCE = _kind("force", Unit("N"), Unit("lbf", _POUND_FORCE), noise=1e-8)
STRESS = _kind("stress", Unit("MPa", 1e6), Unit("psi", _POUND_FORCE / _INCH**2))
PRESSURE = _kind("pressure", STRESS.default, STRESS.us)
# Measured from a vacuum, so that psia and bara can be read.
ABSOLUTE_PRESSURE = _kind("pressure", STRESS.default, STRESS.us)
MODULUS = _kind("modulus", STRESS.default, STRESS.us)
TORQUE = _kind("torque", Unit("N*m"), Unit("lbf*ft", _POUND_FORCE * _FOOT))
MOMENT = _kind("moment", TORQUE.default, TORQUE.us)
STIFFNESS = _kind("stiffness", Unit("N/mm", 1e3), Unit("lbf/in", _POUND_FORCE / _INCH))
RESILIENCE = _kind("resilience", Unit("um/kN", 1e-9), Unit("in/lbf", _INCH / _POUND_FORCE))
ANGULAR_RATE = _kind("angular rate", Unit("N*m/rad"), Unit("lbf*ft/rad", _POUND_FORCE * _FOOT))
TORSIONAL_STIFFNESS = _kind(
    "torsional stiffness", Unit("N*m/rad"), Unit("lbf*in/rad", _POUND_FORCE * _INCH)
)
TORSIONAL_DAMPING = _kind(
    "torsional damping", Unit("N*m*s/rad"), Unit("lbf*in*s/rad", _POUND_FORCE * _INCH)
)

ENERGY = _kind("energy", Unit("J"), Unit("ft*lbf", _POUND_FORCE * _FOOT))
ENERGY_PER_AREA = _kind(
    "energy per area", Unit("J/mm^2", 1e6), Unit("ft*lbf/in^2", _POUND_FORCE * _FOOT / _INCH**2)
)
POWER = _kind("power", Unit("kW", 1e3), Unit("hp", 550 * _POUND_FORCE * _FOOT))
FUEL_CONSUMPTION = _kind("specific fuel consumption", Unit("g/(kW*h)", 1e-3 / 3.6e6))
HEATING_VALUE = _kind("heating value", Unit("kJ/kg", 1e3))

TEMPERATURE = _kind(
    "temperature", Unit("degC", 1, 273.15), Unit("degF", _FAHRENHEIT, 459.67 * _FAHRENHEIT)
)
TEMPERATURE_DIFFERENCE = _kind("temperature difference", Unit("K"), Unit("delta_degF", _FAHRENHEIT))
CONDUCTIVITY = _kind(
    "thermal conductivity",
    Unit("W/(m*K)"),
    Unit("Btu/(h*ft*delta_degF)", _BTU / (3600 * _FOOT * _FAHRENHEIT)),
)
EXPANSION = _kind(
    "thermal expansion", Unit("1/K"), Unit("1/delta_degF", 1 / _FAHRENHEIT), noise=1e-16
)
SPECIFIC_HEAT = _kind("specific heat", Unit("J/(kg*K)"))
HEAT_TRANSFER = _kind("heat transfer coefficient", Unit("W/(m^2*K)"))

FLOW = _kind("flow", Unit("L/min", 1e-3 / 60), Unit("gal/min", 231 * _INCH**3 / 60))
VISCOSITY = _kind("viscosity", Unit("mPa*s", 1e-3))
KINEMATIC_VISCOSITY = _kind("kinematic viscosity", Unit("mm^2/s", 1e-6))
