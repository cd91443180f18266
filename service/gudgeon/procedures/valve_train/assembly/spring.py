"""How a valve's spring is matched to its cam, and whether it holds the follower on."""

from math import isclose

from gudgeon.calculation import Assumed, Part
from gudgeon.calculation.maths import exceeds, found, largest, mm, pi
from gudgeon.calculation.rounding import exact
from gudgeon.procedures.springs.compression.request import CompressionSpringRequest as SpringRequest
from gudgeon.procedures.springs.compression.results import CompressionSpringResults as Spring
from gudgeon.procedures.springs.helical.coil_size import COIL_DIAMETERS
from gudgeon.procedures.valve_train.assembly import parts
from gudgeon.procedures.valve_train.assembly.over_the_nose import OverTheNose
from gudgeon.procedures.valve_train.assembly.request import ValveTrainRequest as Request
from gudgeon.procedures.valve_train.assembly.results import ValveTrainChecks as Check
from gudgeon.procedures.valve_train.assembly.results import ValveTrainResults as Results
from gudgeon.procedures.valve_train.motion import LAWS, HalfFlank
from gudgeon.procedures.valve_train.valve.results import ValveResults as Valve
from gudgeon.quantities.kinds import FORCE, RATIO, STIFFNESS

_SIZES = ("wire_diameter", "active_coils")
_WIDER_INDEXES = (8, 10, 12, 14, 16, 18, 20, 22, 25)


def over_the_nose(given: Request, sheet: Results, lift: float) -> OverTheNose:
    law, angle = LAWS[given.motion_law], float(sheet.rise_angle)
    return OverTheNose(
        HalfFlank(law, float(lift), angle, rising=True, upper=True),
        mass=float(sheet.moving_mass),
        cam_speed=float(given.top_cam_speed),
        weight=max(float(sheet.valve_weight), 0),
    )


def size_trial_spring(given: Request, sheet: Results, nose: OverTheNose, valve: Valve) -> Spring:
    """The wire and coils are chosen for trial loads, since the preload follows from their rate."""
    pinned = sheet.pinned("spring_preload")
    if pinned is None:
        return spring_from(given, sheet, trial_preload(given, sheet, nose), valve)
    preload = found(pinned, "as adopted")
    pins = parts.spring.pins(sheet)
    if not all(name in pins for name in _SIZES):
        return spring_from(given, sheet, preload, valve)
    # A design that is pinned whole has to keep its coil, which was chosen at the trial loads.
    scratch = sheet.trial()
    as_designed = spring_from(given, scratch, trial_preload(given, scratch, nose), valve)
    trial = spring_from(given, sheet, preload, valve, index_of(given, as_designed))
    trial.carry_over(as_designed)
    return trial


def trial_preload(given: Request, sheet: Results, nose: OverTheNose) -> float:
    ratio, margin = given.spring_load_ratio, given.contact_margin
    if ratio is None:
        return preload_at_rate(given, sheet, nose, given.spring_rate or 0)
    load = nose.preload_at_ratio(float(ratio), float(margin))
    how = "greatest mu * (inertia + weight) / (1 + (q - 1) * s / h) over the upper half of the lift"
    return also_seating(sheet, found(load, how, margin, sheet.moving_mass, ratio))


def preload_at_rate(given: Request, sheet: Results, nose: OverTheNose, rate: float) -> float:
    load = nose.preload_at_rate(float(rate), float(given.contact_margin))
    how = "greatest mu * (inertia + weight) - k * s over the upper half of the lift"
    return also_seating(sheet, found(load, how, given.contact_margin, sheet.moving_mass, rate))


def also_seating(sheet: Results, for_contact: float) -> float:
    return largest(sheet.seating_load, sheet.let("Preload for contact", "F_n", FORCE, for_contact))


def spring_from(
    given: Request, sheet: Results, preload: float, valve: Valve, index: float | None = None
) -> Spring:
    lift = valve.lift
    preload, rate = sheet.let("Trial preload", "F_t", FORCE, preload), given.spring_rate or 0
    if ratio := given.spring_load_ratio:
        rate = sheet.let("Trial rate", "k_t", STIFFNESS, (ratio - 1) * preload / lift)
    loads = duty(sheet, preload, rate, lift)
    if index or any(map(given.spring.gave, ("spring_index", *COIL_DIAMETERS))):
        return parts.spring.run(sheet, **loads, spring_index=index)
    return spring_over_stem(sheet, loads, valve.stem_diameter)


def spring_over_stem(sheet: Results, loads: dict[str, float], stem: float) -> Spring:
    """A spring whose coil is left to the method. A design that is pinned whole keeps its coil."""
    pins = parts.spring.pins(sheet)
    if all(name in pins for name in _SIZES):
        free, index = first_over_stem(sheet, parts.spring_with_free_sizes, loads, stem)
        if index and all(isclose(getattr(free, name), pins[name]) for name in _SIZES):
            return parts.spring.run(sheet, **loads, spring_index=index)
    return first_over_stem(sheet, parts.spring, loads, stem)[0]


def first_over_stem(
    sheet: Results, part: Part[SpringRequest, Spring], loads: dict[str, float], stem: float
) -> tuple[Spring, Assumed | None]:
    """The spring, and the index that it was widened to if its own did not clear the stem."""
    spring, index = part.run(sheet, **loads), None
    for wider in _WIDER_INDEXES:
        if wider > spring.spring_index and exceeds(clear_of(stem), spring.inner_diameter):
            index = Assumed(wider, "widened until the spring goes over the valve's stem")
            spring = part.run(sheet, **loads, spring_index=index)
    return spring, index


def clear_of(stem: float) -> float:
    return stem + mm(1)


def check_stem_clearance(sheet: Results) -> None:
    inside, stem = sheet.spring.inner_diameter, sheet.valve.stem_diameter
    sheet.check(Check.stem_clearance, inside, clear_of(stem))


def duty(sheet: Results, preload: float, rate: float, lift: float) -> dict[str, float]:
    return {
        "min_load": preload,
        "max_load": preload + rate * lift,
        "rate": rate,
        "operating_frequency": sheet.cam_speed / (2 * pi),
    }


def index_of(given: Request, spring: Spring) -> float | None:
    """What keeps a spring's coil in a later run, unless the caller's diameter does."""
    has_diameter = any(map(given.spring.gave, COIL_DIAMETERS))
    return None if has_diameter else spring.spring_index


def size_preload(given: Request, sheet: Results, nose: OverTheNose, trial: Spring) -> float:
    """Adopt the preload that suits the trial spring's rate, and give that rate."""
    rate = found(trial.rate, "that of the wire and coils which suit the trial loads")
    rate = sheet.let("Rate of the spring", "k", STIFFNESS, rate)
    sheet.choose("spring_preload", preload_at_rate(given, sheet, nose, rate), exact)
    return rate


def refit_spring(given: Request, sheet: Results, trial: Spring, lift: float) -> Spring:
    """The trial's wire and coils, under the loads that the adopted preload gives."""
    spring = parts.spring.run(
        sheet,
        **duty(sheet, sheet.spring_preload, trial.rate, lift),
        spring_index=index_of(given, trial),
        adopt={name: getattr(trial, name) for name in _SIZES},
    )
    spring.carry_over(trial, sizes=_SIZES, warnings=("rate_differs", "beyond_wire_series"))
    return spring


def check_spring_holds(given: Request, sheet: Results, nose: OverTheNose, rate: float) -> None:
    preload, mass = sheet.spring_preload, sheet.moving_mass

    ratio = nose.jump_speed_ratio(float(preload), float(rate))
    how = "least sqrt((F_0 + k * s - weight) / inertia) over the upper half of the lift"
    ratio = found(ratio, how, preload, rate, mass)
    sheet.jump_speed = given.top_speed * sheet.let("Reserve of speed", "r_j", RATIO, ratio)

    margin = nose.margin(float(preload), float(rate))
    how = "least (F_0 + k * s) / (inertia + weight) over the upper half of the lift"
    margin = found(margin, how, preload, rate, mass)
    sheet.check(Check.follower_contact, margin, given.contact_margin)
    sheet.check(Check.valve_seating, preload, sheet.seating_load)
