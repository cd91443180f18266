"""What `engine/torsional-vibration` takes."""

from collections.abc import Iterator
from itertools import pairwise
from math import hypot

from gudgeon.calculation import (
    SIGNED,
    Fault,
    Inputs,
    Rule,
    at_least_one,
    at_most_one,
    fault,
    field,
    needs,
    only_with,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.mechanics import firing
from gudgeon.procedures.engine.parts.fields import stress, strokes_per_cycle
from gudgeon.procedures.engine.verification.torsional_vibration import line
from gudgeon.quantities.kinds import ANGLE, MODULUS, SHAFT_SPEED, TORQUE

_MAX_MASSES = 40


class TorsionalVibrationRequest(Inputs):
    """A line of inertias and shafts, free at both ends. Alone it gives the modes; max_speed adds
    the critical speeds, and torque_harmonics the response."""

    masses: list[line.TorsionalMass] = field(
        "The rotating masses, in order from the crank's free end.",
        items=(2, _MAX_MASSES),
        group="Shaft line",
    )
    shafts: list[line.TorsionalShaft] = field(
        "The shafts, each of which joins one mass to an earlier one. There is one shaft fewer "
        "than there are masses.",
        items=(0, _MAX_MASSES),
    )
    loss_factor: float = line.loss_factor(
        "Loss factor of the shafts: the reciprocal of the dynamic magnifier at resonance, or "
        "twice the damping ratio.",
        default=0.035,
        customary=(0.01, 0.1),
    )
    shear_modulus: float = field(
        "Shear modulus of the shafts that are given by their length.",
        MODULUS,
        symbol="G",
        default=80_000,
        why="steel",
        valid=(1, 1e6),
    )
    damper: line.ViscousDamper | line.TunedDamper | None = field(
        "Torsional damper, whose ring is mounted on the first mass.",
        default=None,
        union_name="TorsionalDamper",
    )

    strokes_per_cycle: int = strokes_per_cycle(group="Firing")
    firing_order: list[int] | None = field(
        "Cylinder numbers in the order in which they fire, at equal intervals.",
        default=None,
        valid=SIGNED,
        items=line.CYLINDER_LIST,
    )
    firing_angles: list[float] | None = field(
        "Crank angle from cylinder 1's firing to that of each cylinder, by number, as "
        "`engine/cycle` gives them. It takes the place of firing_order.",
        ANGLE,
        default=None,
        valid=SIGNED,
        items=line.CYLINDER_LIST,
    )
    max_speed: float | None = field(
        "Highest running speed.",
        SHAFT_SPEED,
        default=None,
        valid=(1, 1e5),
        group="Speeds and excitation",
    )
    min_speed: float | None = field(
        "Lowest running speed.",
        SHAFT_SPEED,
        default=Rule("max_speed / 5", lambda given: given.max_speed and given.max_speed / 5),
        valid=(0.1, 1e5),
    )
    max_order: float = field(
        "Highest order whose critical speeds are listed, besides those of torque_harmonics.",
        default=12,
        why="as class rules ask of a four-stroke; of a two-stroke they ask 15",
        valid=(1, line.HIGHEST_ORDER),
    )
    torque_harmonics: list[line.ExcitingHarmonic] | None = field(
        "Harmonics of one cylinder's torque, by rising order, as `engine/cycle` gives them for "
        "the layout `single`. All cylinders have the same torque.",
        default=None,
        items=(1, 2 * line.HIGHEST_ORDER),
    )
    inertia_torque: line.InertiaTorque | None = field(
        "The reciprocating parts, whose inertia torque makes the harmonics change with speed. "
        "Without them, the harmonics are the same at every speed.",
        default=None,
    )

    allowable_shear_stress: float = stress(
        "Allowable nominal shear stress from the vibratory torque.",
        default=40,
        why="a first limit by judgement; engine/crankshaft-fatigue checks a throw properly",
        group="Limits",
    )
    allowable_amplitude: float | None = field(
        "Allowable amplitude of vibration at the crank's free end.",
        ANGLE,
        default=None,
        valid=(0.0001, 90),
    )
    curve_points: int = field(
        "Number of samples in each curve, ends included.",
        default=101,
        why="a hundred steps of speed",
        valid=(2, 1001),
        group="Curves",
    )

    relations = [
        at_most_one("firing_order", "firing_angles"),
        needs("torque_harmonics", "max_speed"),
        only_with("allowable_amplitude", "torque_harmonics"),
    ]

    @property
    def shaft_starts(self) -> list[int]:
        """For each shaft, the index of the mass that it starts at. Shaft i ends at mass i + 1."""
        return [
            int(shaft.from_mass) - 1 if shaft.from_mass else index
            for index, shaft in enumerate(self.shafts)
        ]

    @property
    def cylinder_numbers(self) -> list[int]:
        return sorted(number for mass in self.masses for number in mass.cylinders)

    @property
    def cycle(self) -> float:
        return float(firing.cycle_angle(self.strokes_per_cycle))

    @property
    def lowest_order(self) -> float:
        """Once a cycle. Every order is a multiple of it."""
        return 2 / float(self.strokes_per_cycle)

    def faults(self) -> Iterator[Fault]:
        if len(self.shafts) != len(self.masses) - 1:
            detail = (
                f"Give one shaft fewer than masses: {len(self.masses) - 1}, not {len(self.shafts)}."
            )
            yield fault("shafts", "length_mismatch", detail)
        for index, start in enumerate(self.shaft_starts):
            if start > index:
                detail = (
                    f"This shaft ends at mass {index + 2}, so from_mass must be an earlier one: "
                    f"at most {index + 1}."
                )
                yield fault(("shafts", index, "from_mass"), "out_of_range", detail)
        if self.min_speed and self.max_speed and exceeds(self.min_speed, self.max_speed):
            detail = f"min_speed can be at most max_speed, {SHAFT_SPEED.show(self.max_speed)}."
            yield fault("min_speed", "min_above_max", detail)
        yield from self._firing_faults()
        if self.torque_harmonics:
            if not self.cylinder_numbers:
                detail = (
                    "The harmonics need a cylinder to act on. "
                    "Give one of the masses its cylinders, such as "
                    "[1]."
                )
                yield fault(("masses", 0, "cylinders"), "missing", detail)
            yield from _order_faults(self.torque_harmonics, self.lowest_order)
            yield from _whole_engine_faults(self.torque_harmonics)

    def _firing_faults(self) -> Iterator[Fault]:
        count = len(self.cylinder_numbers)
        if count > firing.MAX_CYLINDERS or self.cylinder_numbers != list(range(1, count + 1)):
            detail = (
                "The masses' cylinders must be numbered from 1 without a gap, each once, "
                f"and be {firing.MAX_CYLINDERS} at most."
            )
            yield fault("masses", "cylinders_invalid", detail)
            return
        if self.firing_order and not count:
            detail = (
                "No mass has a cylinder, so nothing can fire. "
                "Give the cylinders of each throw's mass."
            )
            yield fault("firing_order", "firing_order_invalid", detail)
            return
        if count > 1:
            yield from at_least_one("firing_order", "firing_angles").faults(self.model_fields_set)
        yield from firing.firing_order_faults(self.firing_order, count)
        yield from firing.firing_angles_faults(self.firing_angles, count, self.cycle)


def _order_faults(harmonics: list[line.ExcitingHarmonic], lowest: float) -> Iterator[Fault]:
    for index, harmonic in enumerate(harmonics):
        if harmonic.order % lowest:
            detail = f"With this strokes_per_cycle, an order must be a multiple of {lowest:g}."
            yield fault(("torque_harmonics", index, "order"), "out_of_range", detail)
    if any(after.order <= before.order for before, after in pairwise(harmonics)):
        yield fault("torque_harmonics", "not_increasing", "List each order once, lowest first.")


def _whole_engine_faults(harmonics: list[line.ExcitingHarmonic]) -> Iterator[Fault]:
    amplitudes = [hypot(harmonic.sin, harmonic.cos) for harmonic in harmonics]
    for harmonic, amplitude in zip(harmonics, amplitudes, strict=True):
        stated = harmonic.cylinder_amplitude
        if stated is not None and exceeds(abs(stated - amplitude), 0.01 * max(amplitudes)):
            detail = (
                f"At order {harmonic.order:g}, sin and cos come to {TORQUE.show(amplitude)}, but "
                f"cylinder_amplitude is {TORQUE.show(stated)}. These are a whole engine's "
                "harmonics: send those that engine/cycle gives for the layout single."
            )
            yield fault("torque_harmonics", "not_one_cylinder", detail)
            return
