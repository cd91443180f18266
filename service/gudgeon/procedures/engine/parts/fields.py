"""Fields, results and checks that mean the same for every part of an engine.

Call one to declare it, with whatever differs: `stroke: float | None = fields.stroke(default=None)`.
"""

from collections.abc import Iterator
from functools import partial

from gudgeon.calculation import Fault, Plausible, Rule, at_most, fault, field, result, sized
from gudgeon.calculation.maths import exceeds
from gudgeon.catalogue.design_basis import by_basis
from gudgeon.procedures import engine_fields
from gudgeon.quantities.kinds import FORCE, LENGTH, POWER, PRESSURE, SHAFT_SPEED, STRESS, VELOCITY

BORES = (15, 2000)
ROD_HINTS = {"rod_ratio": "Give rod_length, the distance between the rod's bearing centres."}

stress = partial(field, kind=STRESS, valid=(1, 3000))
bearing_pressure = partial(field, kind=PRESSURE, valid=(0.05, 500))
part_size = partial(sized, valid=(0.01, 100_000))

bore = partial(
    field, "Diameter of the cylinder.", LENGTH, symbol="D", valid=BORES, customary=(50, 750)
)
stroke = partial(
    field,
    "Stroke of the piston, which is twice the crank radius.",
    LENGTH,
    symbol="S",
    valid=(5, 5000),
)
max_pressure = partial(
    field,
    "Peak gas pressure in the cylinder. No outside pressure is subtracted when parts are sized.",
    PRESSURE,
    symbol="p",
    valid=(0.1, 100),
    customary=(2, 25),
    plausible=Plausible(0.1, 40),
)
speed = partial(
    field, "Highest crankshaft speed to design for.", SHAFT_SPEED, symbol="omega", valid=(1, 50_000)
)
rod_length = partial(
    field,
    "Distance between the connecting rod's bearing centres.",
    LENGTH,
    symbol="L",
    valid=(2.5, 20_000),
    default=Rule("2 × stroke", lambda given: given.stroke and 2 * given.stroke),
)
brake_power = partial(
    field,
    "Power of the whole engine at its shaft.",
    POWER,
    symbol="P_b",
    valid=(0.001, 200_000),
    plausible=[Plausible(0.005, 100_000), Plausible(high=0.4, per="bore", power=2)],
)
mean_effective_pressure = partial(
    field,
    "Indicated work of a cycle divided by the swept volume.",
    PRESSURE,
    symbol="p_m",
    valid=(0.01, 10),
    customary=(0.3, 3),
)
mechanical_efficiency = partial(
    field,
    "Ratio of brake power to indicated power.",
    symbol="eta",
    default=0.8,
    valid=(0.1, 1),
    customary=(0.7, 0.95),
)
cylinder_count = partial(
    field,
    "Number of cylinders in the engine.",
    symbol="z",
    default=1,
    why="a single cylinder",
    valid=(1, 48),
)
strokes_per_cycle = engine_fields.strokes_per_cycle
ring_count = partial(
    field,
    "Number of piston rings, counting both compression and oil rings.",
    symbol="n_r",
    default=by_basis(4, 3, 3, "JJ"),
    valid=(1, 12),
)
ring_pressure = partial(
    field,
    "Pressure of a ring on the cylinder wall.",
    PRESSURE,
    symbol="p_w",
    default=by_basis(0.035, 0.16, 0.2, "JJ"),
    valid=(0.001, 1),
    customary=(0.025, 0.042),
)
allowable_pin_pressure = partial(
    bearing_pressure,
    "Allowable bearing pressure of the piston pin in the small end's bush.",
    symbol="p_b",
    customary=(10, 60),
)
crankpin_length_ratio = partial(
    field, "Ratio of the crankpin's length to its diameter.", symbol="k_c", valid=(0.2, 4)
)
allowable_crankpin_pressure = partial(
    bearing_pressure,
    "Allowable bearing pressure on the crankpin.",
    symbol="p_c",
    default=by_basis(10, 40, 70, "JJ"),
    customary=(7, 12.5),
)

gas_load = partial(
    result, "Gas force on the piston: the peak pressure times the piston's area.", FORCE, symbol="F"
)
mean_piston_speed = partial(result, "Mean speed of the piston.", VELOCITY, symbol="v_m")
crankpin_diameter = partial(part_size, "Diameter of the crankpin.", symbol="d_c")
crankpin_length = partial(part_size, "Length of the crankpin's bearing.", symbol="l_c")

crankpin_bearing = partial(
    at_most,
    "Bearing pressure on the crankpin",
    PRESSURE,
    "Adopt a larger crankpin_diameter or crankpin_length.",
    cures=["adopt.crankpin_diameter", "adopt.crankpin_length"],
)


def of_bore(ratio: float) -> Rule:
    return Rule(f"{ratio:g} × bore", lambda given: ratio * given.bore)


def rod_faults(rod_length: float | None, stroke: float | None) -> Iterator[Fault]:
    if rod_length and stroke and not exceeds(rod_length, stroke / 2):
        detail = f"The rod must be longer than the crank radius, {LENGTH.show(stroke / 2)}."
        yield fault("rod_length", "rod_too_short", detail)


def pressure_faults(peak: float | None, mean_effective: float | None) -> Iterator[Fault]:
    if peak and mean_effective and not exceeds(peak, mean_effective):
        mean = PRESSURE.show(mean_effective)
        detail = f"The peak pressure must exceed the mean effective pressure, {mean}."
        yield fault("max_pressure", "conflicting_fields", detail)
