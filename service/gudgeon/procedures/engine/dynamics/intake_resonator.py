"""A Helmholtz resonator on an engine's intake."""

import math
from collections.abc import Iterator
from typing import Literal

import scipy

from gudgeon.calculation import (
    NON_NEGATIVE,
    Fault,
    Inputs,
    Later,
    Procedure,
    Rule,
    Sheet,
    above,
    at_most_one,
    fault,
    field,
    refusal,
    result,
)
from gudgeon.calculation.maths import cbrt, constant, exceeds, found, mm, pi, sqrt
from gudgeon.calculation.plausible import MAIN_LENGTH
from gudgeon.mechanics.firing import MAX_CYLINDERS
from gudgeon.procedures.engine.parts import fields
from gudgeon.quantities.kinds import (
    AREA,
    FREQUENCY,
    LENGTH,
    RATIO,
    SHAFT_SPEED,
    SPECIFIC_HEAT,
    TEMPERATURE,
    VELOCITY,
    VOLUME,
)

Unknown = Literal["volume", "neck_length", "neck_diameter", "frequency"]

_ENGELMAN_ORDER = 2.1
_WAYS_TO_GIVE: dict[Unknown, tuple[str, ...]] = {
    "volume": ("volume", "cylinder"),
    "neck_length": ("neck_length",),
    "neck_diameter": ("neck_diameter",),
    "frequency": ("frequency", "speed"),
}


class ResonatorCylinder(Inputs):
    """One cylinder as the cavity, with its intake runner as the neck."""

    swept_volume: float = field("Of the one cylinder.", VOLUME, symbol="V_s")
    compression_ratio: float = field(
        "Greatest over least volume of the cylinder.", symbol="epsilon", valid=above(1)
    )


def _usual_order(given: "ResonatorRequest") -> float | None:
    if given.cylinder:
        return _ENGELMAN_ORDER
    return given.cylinder_count and 2 * given.cylinder_count / given.strokes_per_cycle


class ResonatorRequest(Inputs):
    """Exactly three of the cavity, the neck's length, its diameter and the target."""

    volume: float | None = field("Of the cavity.", VOLUME, symbol="V", default=None)
    cylinder: ResonatorCylinder | None = field(
        "In place of volume: the cylinder whose filling is to be tuned.", default=None
    )
    neck_length: float | None = field(
        "Length of the neck or runner.",
        LENGTH,
        symbol="l",
        default=None,
        valid=NON_NEGATIVE,
        plausible=MAIN_LENGTH,
    )
    neck_diameter: float | None = field("Bore of each neck.", LENGTH, symbol="d", default=None)
    neck_count: int = field(
        "Like necks side by side.", symbol="n", default=1, why="a single neck", valid=(1, 100)
    )
    frequency: float | None = field("The target resonance.", FREQUENCY, symbol="f", default=None)
    speed: float | None = field(
        "In place of frequency: the engine speed to tune for.",
        SHAFT_SPEED,
        symbol="omega",
        default=None,
    )
    cylinder_count: int | None = field(
        "Cylinders that breathe through this intake.", default=None, valid=(1, MAX_CYLINDERS)
    )
    strokes_per_cycle: int = fields.strokes_per_cycle()
    order: float | None = field(
        "Cycles of the resonator in each turn of the crank.",
        symbol="K",
        default=Rule("Engelman's 2.1 with cylinder, else the intake strokes a turn", _usual_order),
    )
    end_correction: float = field(
        "The air that moves beyond both ends of the neck together, in neck radii.",
        symbol="e",
        default=1.46,
        why="0.85 for one flanged end and 0.61 for one free end",
        valid=(0, 3),
    )
    temperature: float = field(
        "Of the air in the intake.",
        TEMPERATURE,
        symbol="T",
        default=20,
        why="room temperature",
        valid=(-100, 1000),
    )
    speed_of_sound: float | None = field(
        "In the intake. If it is given, temperature is not used.",
        VELOCITY,
        symbol="c",
        default=Later("that of dry air at temperature"),
    )

    relations = [at_most_one("volume", "cylinder"), at_most_one("frequency", "speed")]

    def unknowns(self) -> list[Unknown]:
        return [name for name, ways in _WAYS_TO_GIVE.items() if not any(map(self.gave, ways))]

    def faults(self) -> Iterator[Fault]:
        if (count := 4 - len(self.unknowns())) != 3:
            detail = (
                "Give exactly three of: volume or cylinder, neck_length, neck_diameter, and "
                f"frequency or speed. This request has {count}."
            )
            yield fault("", "overdetermined" if count > 3 else "underdetermined", detail)
        if self.speed and not (self.order or _usual_order(self)):
            detail = "To turn speed into a frequency, give cylinder_count or order."
            yield fault("cylinder_count", "missing", detail)
        if self.neck_length == 0 and self.end_correction == 0:
            detail = "No air moves in such a neck. Give it a length, or an end_correction."
            yield fault("neck_length", "no_solution", detail)


class ResonatorResults(Sheet):
    """The resonator, with the value that was left out found exactly."""

    solved_for: Unknown = result("Which value was found.")
    volume: float = result("Of the cavity; a cylinder's at mid-stroke.", VOLUME, symbol="V")
    neck_length: float = result("Length of the neck.", LENGTH, symbol="l")
    neck_diameter: float = result("Bore of each neck.", LENGTH, symbol="d")
    frequency: float = result("Helmholtz resonance.", FREQUENCY, symbol="f")
    neck_area: float = result("Of all necks together.", AREA, symbol="A")
    effective_length: float = result("The neck with its end correction.", LENGTH, symbol="l_e")
    speed_of_sound: float = result("In the intake.", VELOCITY, symbol="c")
    order: float | None = result("Cycles of the resonator in each turn of the crank.", symbol="K")
    tuned_speed: float | None = result(
        "Engine speed at which that order meets the resonance.", SHAFT_SPEED, symbol="omega_t"
    )
    wavelength: float = result("Of sound at the resonance.", LENGTH, symbol="lambda")
    quarter_wave_frequency: float = result(
        "Resonance of the neck alone, closed at one end.", FREQUENCY, symbol="f_q"
    )
    pipe_frequency: float = result(
        "The resonance with waves in the neck, which is the better figure for a long one.",
        FREQUENCY,
        symbol="f_p",
    )


def solve(given: ResonatorRequest, sheet: ResonatorResults) -> None:
    (sheet.solved_for,) = given.unknowns()
    in_air = sqrt(1.4 * constant(287.05, SPECIFIC_HEAT) * given.temperature)
    sheet.speed_of_sound = sheet.given_or("speed_of_sound", in_air)
    take_cavity_and_target(given, sheet)
    find_neck(given, sheet)

    sound, area, length = sheet.speed_of_sound, sheet.neck_area, sheet.effective_length
    if sheet.solved_for == "volume":
        sheet.volume = area / length * (sound / (2 * pi * sheet.frequency)) ** 2
    elif sheet.solved_for == "frequency":
        sheet.frequency = sound / (2 * pi) * sqrt(area / (sheet.volume * length))
    if sheet.order:
        sheet.tuned_speed = 2 * pi * sheet.frequency / sheet.order
    find_wave_effects(given, sheet)


def take_cavity_and_target(given: ResonatorRequest, sheet: ResonatorResults) -> None:
    if given.cylinder:
        ratio = given.cylinder.compression_ratio
        sheet.volume = given.cylinder.swept_volume * (ratio + 1) / (2 * (ratio - 1))
    elif given.volume:
        sheet.volume = given.volume
    sheet.order = given.order
    if given.speed and given.order:
        sheet.frequency = given.order * given.speed / (2 * pi)
    elif given.frequency:
        sheet.frequency = given.frequency


def find_neck(given: ResonatorRequest, sheet: ResonatorResults) -> None:
    count, correction = given.neck_count, given.end_correction
    sheet.neck_diameter = given.neck_diameter or diameter_needed(given, sheet)
    sheet.neck_area = count * pi * sheet.neck_diameter**2 / 4
    ends = correction * sheet.neck_diameter / 2
    if given.neck_length is not None:
        sheet.neck_length = given.neck_length
        sheet.effective_length = sheet.neck_length + ends
        return
    length = sheet.effective_length = sheet.neck_area / conductivity_needed(sheet)
    if exceeds(ends, length):
        detail = (
            f"The neck needs an effective length of {LENGTH.show(length)}, but its end correction "
            f"alone is {LENGTH.show(ends)}. Use a wider neck or a smaller volume."
        )
        raise refusal("neck_diameter", "no_solution", detail)
    is_a_hole = not exceeds(length, ends)
    sheet.neck_length = found(0.0, "a plain hole") if is_a_hole else sheet.effective_length - ends


def conductivity_needed(sheet: ResonatorResults) -> float:
    needed = sheet.volume * (2 * pi * sheet.frequency / sheet.speed_of_sound) ** 2
    return sheet.let("Neck area needed per effective length", "G", LENGTH, needed)


def diameter_needed(given: ResonatorRequest, sheet: ResonatorResults) -> float:
    conductivity, count = conductivity_needed(sheet), given.neck_count
    from_ends = conductivity * given.end_correction
    from_length = 4 * count * pi * conductivity * (given.neck_length or mm(0))
    return (from_ends + sqrt(from_ends**2 + from_length)) / (count * pi)


def find_wave_effects(given: ResonatorRequest, sheet: ResonatorResults) -> None:
    sound, length = sheet.speed_of_sound, sheet.effective_length
    sheet.wavelength = sound / sheet.frequency
    sheet.quarter_wave_frequency = sound / (4 * length)

    ratio = sheet.let(
        "Neck volume over cavity volume", "mu", RATIO, sheet.neck_area * length / sheet.volume
    )
    highest = min(2 * math.sqrt(ratio), pi / 2)
    root = scipy.optimize.brentq(lambda x: x - math.atan2(ratio, x), 0, highest, xtol=1e-300)
    lag = sheet.let("Phase along the neck", "x", RATIO, found(root, "root of x tan x = mu", ratio))
    sheet.pipe_frequency = lag * sound / (2 * pi * length)

    size = max(length, sheet.neck_diameter, cbrt(sheet.volume))
    if not given.cylinder and exceeds(size, sheet.wavelength / 8):
        message = (
            f"The resonator measures {LENGTH.show(size)}, over an eighth of the wavelength of "
            f"{LENGTH.show(sheet.wavelength)}, so frequency is only rough. For a long neck, "
            "pipe_frequency is the better figure."
        )
        sheet.warn("not_compact", None, message)


INTAKE_RESONATOR = Procedure(
    id="engine/intake-resonator",
    title="Intake resonator",
    summary="Tunes a Helmholtz resonator: an air box, a side branch, or a runner and its cylinder.",
    keywords=("Helmholtz", "intake tuning", "runner length", "airbox", "plenum", "quarter wave"),
    main_results=("frequency", "volume", "neck_length", "neck_diameter"),
    method_version=2,
    request=ResonatorRequest,
    results=ResonatorResults,
    solve=solve,
    example={"volume": "4 L", "neck_diameter": "45 mm", "speed": "2400 rpm", "cylinder_count": 4},
)
