"""Verifies a crank train, and grows it where a size can cure what fails."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from gudgeon.calculation import Criterion, Part, Refusal, Sheet
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.engine.design import bearings, parts
from gudgeon.procedures.engine.design.bearings import Bearing
from gudgeon.procedures.engine.design.crank_train import CrankTrain, settle
from gudgeon.procedures.engine.design.duty import points_of
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.fatigue import Fatigue, check_fatigue
from gudgeon.procedures.engine.design.layout_results import PointName
from gudgeon.procedures.engine.design.running_gear import with_room_for_bearings
from gudgeon.procedures.engine.design.sizes import Sizes
from gudgeon.procedures.engine.design.torsion import Vibration, check_vibration
from gudgeon.procedures.engine.verification.journal_bearing.results import JournalBearingChecks
from gudgeon.quantities.kinds import PRESSURE, RATIO

_MAX_ROUNDS = 6
_LEAST_STEP, _GREATEST_STEP = 1.03, 1.25
# How far a size may grow, over that which it had before any check was made.
_MAX_GROWTH = {"crankpin_length": 2.5, "main_bearing_length": 2.5}
_MAX_OTHER_GROWTH = 1.6
_COLLAPSED = 2.0

_SHAFTS = ("crankpin_diameter", "journal_diameter")
_CRANKPIN = {"bearing_length": ("crankpin_length",), "journal_diameter": ("crankpin_diameter",)}
_JOURNAL = {"bearing_length": ("main_bearing_length",), "journal_diameter": ("journal_diameter",)}
# For each part that verifies, the engine's sizes behind the fields that its checks name as cures.
_SIZES: dict[Part[Any, Any], Mapping[str, tuple[str, ...]]] = {
    parts.crankshaft_fatigue: {name: (name,) for name in (*_SHAFTS, "web_thickness")},
    parts.torsional_vibration: {"shafts": _SHAFTS},
    **dict.fromkeys((parts.crankpin_bearing, parts.crankpin_bearing_orbit), _CRANKPIN),
    **dict.fromkeys((parts.main_bearing, parts.main_bearing_orbit), _JOURNAL),
}


class Failure(NamedTuple):
    """A check of a part that fails, with the sizes that would cure it."""

    part: Part[Any, Any]
    criterion: Criterion
    utilisation: float

    @property
    def sizes(self) -> list[str]:
        return [size for cure in self.criterion.cures for size in _SIZES[self.part].get(cure, ())]


class Run(NamedTuple):
    point: PointName
    sheet: Sheet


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

    @property
    def failures(self) -> dict[str, Failure]:
        """By the check's id in the engine. A film that collapses is one that is far too thin."""
        failures = []
        for part, run in self.runs.items():
            if run is None:
                failures.append(Failure(part, JournalBearingChecks.film_thickness, _COLLAPSED))
            else:
                failed = (check for check in run.sheet.findings.checks if not check.passed)
                failures += [Failure(part, each.criterion, each.utilisation) for each in failed]
        return {f"{each.part.name}_{each.criterion.id}": each for each in failures}

    @property
    def runs(self) -> dict[Part[Any, Any], Run | None]:
        """Of each part that verifies. A film that collapses has none, and has no orbit."""
        runs: dict[Part[Any, Any], Run | None] = {}
        bearings = [(self.crankpin_bearing, parts.crankpin_bearing, parts.crankpin_bearing_orbit)]
        if self.fatigue and self.vibration:
            twist = self.vibration.outcome
            runs[parts.crankshaft_fatigue] = Run(self.fatigue.option.point, self.fatigue.outcome)
            runs[parts.torsional_vibration] = Run(twist.point, twist.sheet)
            bearings.append((self.main_bearing, parts.main_bearing, parts.main_bearing_orbit))
        for bearing, of_film, of_orbit in bearings:
            runs[of_film] = bearing and Run("rated", bearing.film.outcome)
            if bearing:
                runs[of_orbit] = Run(*bearing.orbit)
        return runs

    def utilisation(self, check: str) -> float:
        failure = self.failures.get(check)
        return failure.utilisation if failure else 0


class Cure(NamedTuple):
    """A size, by how much it should grow, and the check that asks for it."""

    size: str
    factor: float
    check: str


class Growth(NamedTuple):
    size: str
    before: float
    after: float
    causes: list[str]


def design_crank_train(engine: Engine) -> tuple[Verified, list[Growth]]:
    """Of all the rounds of growth, the earliest with the fewest failures."""
    sizes = Sizes.fixed_by(engine.given, engine.sheet.rounding)
    first = verify(engine, settle(engine, sizes))
    design, cures = min(rounds_of_growth(engine, first), key=lambda each: len(each[0].failures))
    return design, list(growths(first, design, cures))


def rounds_of_growth(engine: Engine, first: Verified) -> Iterator[tuple[Verified, list[Cure]]]:
    """Each design, with all the cures that led to it."""
    design = first
    applied: list[Cure] = []
    yield design, applied
    for _ in range(_MAX_ROUNDS):
        cures = [cure for cure in cures_for(engine, design) if can_grow(cure.size, design, first)]
        if not cures:
            return
        try:
            larger = verify(engine, settle(engine, grown(design, first, cures), design.train))
        except Refusal:
            # The larger sizes do not fit those that are pinned, so the checks stay failed.
            return
        applied = applied + cures
        yield larger, applied
        if all(larger.utilisation(each.check) > design.utilisation(each.check) for each in cures):
            return
        design = larger


def verify(engine: Engine, train: CrankTrain) -> Verified:
    crank, points = (
        train.gear.crank,
        points_of(engine, train.cycle, train.gear.crankcase.net_counterweight),
    )
    big_end = bearings.check_crankpin_bearing(engine, train.gear.rod, points)
    if crank is None:
        return Verified(train, big_end)
    vibration = check_vibration(engine, train, crank, points)
    firing = train.cycle.firing_angles or ()
    fatigue = check_fatigue(engine, crank, points, firing, vibration.outcome)
    main = bearings.check_main_bearing(engine, crank, points)
    return Verified(train, big_end, main, vibration, fatigue)


def cures_for(engine: Engine, design: Verified) -> Iterator[Cure]:
    """A stress falls with the cube of a size, and a film thickens about with its square."""
    for check, failure in design.failures.items():
        sizes, excess = failure.sizes, failure.utilisation
        if not sizes:
            continue
        if failure.part is parts.crankshaft_fatigue:
            yield from (Cure(name, excess ** (1 / 3), check) for name in sizes)
        elif failure.part is parts.torsional_vibration:
            needed = min(map(design.size, sizes)) * excess ** (1 / 3)
            thin = (name for name in sizes if design.size(name) < needed)
            yield from (Cure(name, needed / design.size(name), check) for name in thin)
        else:
            # A collapsed orbit's eccentricity ratio is 1, however much is missing.
            excess = _COLLAPSED if failure.criterion.kind is RATIO else excess
            factor = excess if failure.criterion.kind is PRESSURE else excess**0.5
            yield Cure(bearing_size(engine, design, failure.part), factor, check)


def bearing_size(engine: Engine, design: Verified, bearing: Part[Any, Any]) -> str:
    """A bearing is lengthened while it is short for its diameter, and else made larger."""
    (length,), (diameter,) = (
        _SIZES[bearing][name] for name in ("bearing_length", "journal_diameter")
    )
    longest = (0.6 if engine.has_thin_shells else 1.3) * design.size(diameter)
    prefers_length = exceeds(longest, design.size(length)) or not is_free(diameter, design)
    return length if prefers_length and is_free(length, design) else diameter


def is_free(name: str, design: Verified) -> bool:
    governing = "bearing_span" if name == "main_bearing_length" else name
    return governing not in design.train.gear.sizes.fixed


def greatest(name: str, first: Verified) -> float:
    return _MAX_GROWTH.get(name, _MAX_OTHER_GROWTH) * first.size(name)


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
        if exceeds(last.size(name), first.size(name)):
            yield Growth(name, first.size(name), last.size(name), list(checks))
