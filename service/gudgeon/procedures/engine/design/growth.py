"""Verifies a crank train, and grows it where a size can cure what fails."""

from collections.abc import Iterator
from typing import NamedTuple

from gudgeon.calculation import Refusal, Sheet
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.engine.design import bearings, parts
from gudgeon.procedures.engine.design.bearings import Bearing
from gudgeon.procedures.engine.design.crank_train import CrankTrain, settle
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.fatigue import Fatigue, check_fatigue
from gudgeon.procedures.engine.design.running_gear import with_room_for_bearings
from gudgeon.procedures.engine.design.sizes import Sizes
from gudgeon.procedures.engine.design.torsion import Vibration, check_vibration
from gudgeon.procedures.engine.dynamics.cycle.results import CycleResults

_MOST_ROUNDS = 8
_LEAST_STEP, _GREATEST_STEP = 1.03, 1.25
# How far a size may grow, over that which it had before any check was made.
_MOST_GROWTH = {"crankpin_length": 2.5, "main_bearing_length": 2.5}
_MOST_OTHER_GROWTH = 1.6
_COLLAPSED = 2.0

_CURED_BY = {
    "crankpin_fillet": ("crankpin_diameter", "web_thickness"),
    "journal_fillet": ("journal_diameter", "web_thickness"),
    "oil_hole": ("crankpin_diameter",),
}


class Verified(NamedTuple):
    train: CrankTrain
    crankpin_bearing: Bearing | None
    main_bearing: Bearing | None = None
    vibration: Vibration | None = None
    fatigue: Fatigue | None = None

    def size(self, name: str) -> float:
        crank = self.train.gear.crank
        size: float = getattr(crank or self.train.gear.rod, name)
        return size


class Cure(NamedTuple):
    """A size, by how much it should grow, and the check that asks for it."""

    size: str
    factor: float
    check: str


class Growth(NamedTuple):
    size: str
    before: float
    after: float
    checks: list[str]


def design_crank_train(engine: Engine) -> tuple[Verified, list[Growth]]:
    sizes = Sizes.fixed_by(engine.given, engine.sheet.rounding)
    first = design = verify(engine, settle(engine, sizes))
    applied: list[Cure] = []
    for _ in range(_MOST_ROUNDS):
        cures = [cure for cure in cures_for(engine, design) if can_grow(cure.size, design, first)]
        if not cures:
            break
        try:
            design = verify(engine, settle(engine, grown(design, first, cures), design.train))
        except Refusal:
            # The larger sizes do not fit those that are pinned, so the checks stay failed.
            break
        applied += cures
    return design, list(growths(first, design, applied))


def verify(engine: Engine, train: CrankTrain) -> Verified:
    crank, big_end = train.gear.crank, bearings.check_crankpin_bearing(engine, train)
    if crank is None:
        return Verified(train, big_end)
    one_cylinder = cycle_of_one_cylinder(train.cycle)
    vibration = check_vibration(engine, train, crank, one_cylinder)
    fatigue = check_fatigue(engine, crank, one_cylinder, vibration.outcome.vibratory_torque or 0)
    main = bearings.check_main_bearing(engine, train, crank)
    return Verified(train, big_end, main, vibration, fatigue)


def cycle_of_one_cylinder(cycle: CycleResults) -> CycleResults:
    """With a sample for each 2°, whatever the engine's curves have."""
    procedure, given = parts.cycle.procedure, parts.cycle.request(cycle)
    alone = {"layout": "single", "firing_order": None, "firing_angles": None}
    samples = {"curve_points": 90 * given.strokes_per_cycle + 1}
    return procedure.run(procedure.read(given.as_sent() | alone | samples))


def failures(sheet: Sheet) -> dict[str, float]:
    return {check.id: check.utilisation for check in sheet.findings.checks if not check.passed}


def cures_for(engine: Engine, design: Verified) -> Iterator[Cure]:
    """Stresses fall with the cube of a size."""
    if design.vibration and (excess := failures(design.vibration.outcome).get("vibratory_stress")):
        shafts = {name: design.size(name) for name in ("crankpin_diameter", "journal_diameter")}
        needed = min(shafts.values()) * excess ** (1 / 3)
        for name, diameter in shafts.items():
            if needed > diameter:
                yield Cure(name, needed / diameter, "torsional_vibration_vibratory_stress")
    for check, excess in failures(design.fatigue.outcome).items() if design.fatigue else ():
        for name in _CURED_BY[check]:
            yield Cure(name, excess ** (1 / 3), f"crankshaft_fatigue_{check}")
    yield from bearing_cures(
        engine, design, "crankpin_bearing", "crankpin_diameter", "crankpin_length"
    )
    if design.train.gear.crank:
        yield from bearing_cures(
            engine, design, "main_bearing", "journal_diameter", "main_bearing_length"
        )


def bearing_cures(
    engine: Engine, design: Verified, part: str, diameter: str, length: str
) -> Iterator[Cure]:
    """A bearing is lengthened while it is short for its diameter, and else made larger."""
    bearing: Bearing | None = getattr(design, part)
    failed = failures(bearing.outcome) if bearing else {"film_collapse": _COLLAPSED}
    longest = (0.6 if engine.given.is_automotive else 1.3) * design.size(diameter)
    is_short = exceeds(longest, design.size(length))
    lengthens = is_free(length, design) and (is_short or not is_free(diameter, design))
    for check, excess in failed.items():
        if check != "temperature":
            factor = excess if check == "bearing_pressure" else excess**0.5
            yield Cure(length if lengthens else diameter, factor, f"{part}_{check}")


def is_free(name: str, design: Verified) -> bool:
    governing = "bearing_span" if name == "main_bearing_length" else name
    return governing not in design.train.gear.sizes.fixed


def greatest(name: str, first: Verified) -> float:
    return _MOST_GROWTH.get(name, _MOST_OTHER_GROWTH) * first.size(name)


def can_grow(name: str, design: Verified, first: Verified) -> bool:
    return is_free(name, design) and exceeds(greatest(name, first), design.size(name))


def grown(design: Verified, first: Verified, cures: list[Cure]) -> Sizes:
    sizes, crank = design.train.gear.sizes, design.train.gear.crank
    for name, factor, _ in cures:
        step = min(max(factor, _LEAST_STEP), _GREATEST_STEP)
        sizes = sizes.at_least(**{name: min(step * design.size(name), greatest(name, first))})
    return with_room_for_bearings(sizes, crank) if crank else sizes


def growths(first: Verified, last: Verified, cures: list[Cure]) -> Iterator[Growth]:
    for name in dict.fromkeys(cure.size for cure in cures):
        checks = dict.fromkeys(cure.check for cure in cures if cure.size == name)
        yield Growth(name, first.size(name), last.size(name), list(checks))
