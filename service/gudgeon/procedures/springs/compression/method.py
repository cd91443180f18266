"""How a compression spring is sized: its loads, its coil, then the wire and all that follows."""

from math import isclose

from gudgeon.calculation.maths import TOLERANCE, exceeds, found
from gudgeon.procedures.springs.compression import search, spring
from gudgeon.procedures.springs.compression.request import CompressionSpringRequest as Request
from gudgeon.procedures.springs.compression.results import CompressionSpringResults as Results
from gudgeon.procedures.springs.helical import cylindrical, given_spring, wire
from gudgeon.procedures.springs.helical.coil import Coil
from gudgeon.procedures.springs.helical.given_spring import GivenSpring
from gudgeon.quantities.kinds import LENGTH

_INDEXES = (6.0, 8.0, 10.0, 12.0)
_LENGTH_TOLERANCE = 0.02


def solve(given: Request, sheet: Results) -> None:
    wire.refuse_impossible_moduli(given)
    if given.has_loads:
        cylindrical.find_loads(given, sheet)
    else:
        given_spring.find_loads(given, sheet, measure_spring(given, sheet))
    target_rate = cylindrical.find_target_rate(given, sheet)

    index, chosen_wire = choose_coil(given, sheet, target_rate)
    spring.size_wire(given, sheet, index, chosen_wire)
    spring.check_spring(given, sheet, spring.size_spring(given, sheet, index, target_rate))

    wire.warn_of_wire(given, sheet)
    wire.warn_of_coils(sheet, "active_coils", target_rate)
    wire.warn_of_index(sheet, sheet.spring_index, given.diameter_field)
    warn_of_lengths(given, sheet)


def measure_spring(given: Request, sheet: Results) -> GivenSpring:
    trial = given_spring.unloaded_trial(sheet)
    spring.size_spring(given, trial, given.spring_index, given.rate)
    return GivenSpring(trial.free_length, trial.rate, 0, trial.allowable_load, sense=-1)


def choose_coil(
    given: Request, sheet: Results, target_rate: float | None
) -> tuple[float | None, float | None]:
    """The spring index, unless a diameter is given; and the wire, if a search chose it."""
    if given.has_coil_size:
        return given.spring_index, None
    chosen_wire = None
    if given.has_space:
        best = search.best_fit(given, sheet, target_rate)
        # Where none fits, the widest coil is the shortest, and its refusal asks for the least.
        index, chosen_wire = (best.spring_index, best.wire_diameter) if best else (12, None)
        how = "that of the lightest spring which fits, or else of the one that comes nearest"
    elif pinned := index_of_pinned_spring(given, sheet, target_rate):
        index, how = pinned, "the index at which the adopted wire and coils give the rate asked for"
    else:
        index = first_stable_index(given, sheet, target_rate)
        how = "the first of 6, 8, 10 and 12 that does not buckle, or else 12"
    return sheet.given_or("spring_index", found(index, how)), chosen_wire


def index_of_pinned_spring(given: Request, sheet: Results, rate: float | None) -> float | None:
    """The index that the pinned wire and coils were sized at, so that a design can be pinned."""
    diameter, coils = sheet.pinned("wire_diameter"), sheet.pinned("active_coils")
    if diameter and coils and rate and not given.total_coils:
        for index in _INDEXES:
            needed = Coil(diameter, index * diameter, index).rate(given.shear_modulus) / rate
            if isclose(wire.in_coil_steps(given)(needed, sheet.rounding), coils, rel_tol=TOLERANCE):
                return index
    return None


def first_stable_index(given: Request, sheet: Results, target_rate: float | None) -> float:
    for index in _INDEXES[:-1]:
        trial = sheet.trial()
        spring.size_wire(given, trial, index)
        spring.size_spring(given, trial, index, target_rate)
        if spring.check_buckling(given, trial):
            return index
    return _INDEXES[-1]


def warn_of_lengths(given: Request, sheet: Results) -> None:
    for name in ("length_at_min_load", "length_at_max_load") if given.has_loads else ():
        wanted, reached = getattr(given, name), getattr(sheet, name)
        if wanted and exceeds(abs(reached - wanted), _LENGTH_TOLERANCE * wanted):
            sheet.warn(
                "length_differs",
                name,
                f"{name} comes out at {LENGTH.show(reached)}, over {_LENGTH_TOLERANCE:.0%} from "
                f"the {LENGTH.show(wanted)} asked for.",
            )
