"""What `flywheel/energy` takes."""

from collections.abc import Iterator

from gudgeon.calculation import NON_NEGATIVE, SIGNED, Fault, fault, field
from gudgeon.procedures.flywheel.wheel import FlywheelInputs
from gudgeon.quantities.kinds import ENERGY, SHAFT_SPEED, TIME, TORQUE

_INERTIA = "the inertia"
_IMPULSE = "torque with time"
_PLAIN = ("start_speed", "end_speed", "mean_speed", "energy_change")
# In each of these, any two give the third.
_DEPENDENT = (
    {"start_speed", "end_speed", "mean_speed"},
    {"mean_speed", "energy_change", _IMPULSE},
)


class FlywheelEnergyRequest(FlywheelInputs):
    """Any three of: the inertia, the start, end and mean speeds, the energy, torque with time."""

    start_speed: float | None = field(
        "Speed before the change.",
        SHAFT_SPEED,
        symbol="omega_1",
        default=None,
        valid=NON_NEGATIVE,
        group="Change of speed",
    )
    end_speed: float | None = field(
        "Speed after the change.", SHAFT_SPEED, symbol="omega_2", default=None, valid=NON_NEGATIVE
    )
    mean_speed: float | None = field(
        "Speed halfway between the start and end speeds.",
        SHAFT_SPEED,
        symbol="omega_m",
        default=None,
    )
    energy_change: float | None = field(
        "Energy gained: negative if the wheel slows, and never 0.",
        ENERGY,
        symbol="Delta_E",
        default=None,
        valid=SIGNED,
    )
    torque: float | None = field(
        "Steady net torque: negative if the wheel slows, and never 0. Alone, it gives the time.",
        TORQUE,
        symbol="T",
        default=None,
        valid=SIGNED,
    )
    time: float | None = field(
        "Time that the change takes. Alone, it gives the torque.", TIME, symbol="t", default=None
    )
    reference_speed: float | None = field(
        "A further speed at which to report the energy.",
        SHAFT_SPEED,
        symbol="omega_r",
        default=None,
    )

    def impulse(self) -> float | None:
        return self.torque * self.time if self.torque and self.time else None

    def faults(self) -> Iterator[Fault]:
        zeros = [name for name in ("energy_change", "torque") if getattr(self, name) == 0]
        for name in zeros:
            detail = f"{name} cannot be 0. It is positive if the wheel speeds up, else negative."
            yield fault(name, "out_of_range", detail)
        if not zeros:
            yield from self._counting_faults()

    def _counting_faults(self) -> Iterator[Fault]:
        is_known = {
            _INERTIA: self.known_inertia() is not None,
            **{name: self.gave(name) for name in _PLAIN},
            _IMPULSE: self.impulse() is not None,
        }
        known = [name for name in is_known if is_known[name]]
        listed = ", ".join(known) or "none"
        if len(known) != 3:
            detail = f"Give exactly three of: {', '.join(is_known)}. This request has {listed}."
            yield fault("", "overdetermined" if len(known) > 3 else "underdetermined", detail)
        elif set(known) in _DEPENDENT:
            detail = f"Any two of {listed} give the third. Replace one of them with the inertia."
            yield fault("", "underdetermined", detail)
