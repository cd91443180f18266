"""How the wire is sized and its coils are counted, whatever the shape of the spring."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import (
    ceil,
    exceeds,
    found,
    largest,
    lies_outside,
    mm,
    mpa,
    pi,
    smallest,
)
from gudgeon.calculation.rounding import Pick, exact, in_series
from gudgeon.catalogue.wires import WIRE_DIAMETERS, gauge_label, next_wire
from gudgeon.mechanics.roots import least_passing, least_size
from gudgeon.procedures.springs import movement
from gudgeon.procedures.springs.helical.request import AnyWire, WireInputs
from gudgeon.procedures.springs.helical.results import AnyWireSheet, WireSheet
from gudgeon.quantities.kinds import LENGTH, MODULUS, STRESS

# The tightest coil that can be wound at all.
_LEAST_INDEX = 2
_MIN_USUAL_COILS = 3
_USUAL_INDEXES = (4, 12)
PEENING_GAIN = 1.2
# The search for a wire reaches down to this share of the thickest.
_SEARCH_DEPTH = 1e-15
_FIRST_GUESS = LENGTH.to_si(3)

# Gives an input or else its default: `Sheet.given_or`, or `AnyWire.stated_or` in a search.
GivenOr = Callable[[str, float], float]


class Strengths(NamedTuple):
    """Those of a wire of one diameter."""

    tensile: float
    shear_yield: float
    allowable: float


def tensile_strength_at(given: AnyWire, wire: float, given_or: GivenOr) -> float:
    material = given.wire
    if wire < material.min_diameter:
        wire = mm(LENGTH.express(material.min_diameter))
    in_millimetres = wire / mm(1)
    by_size = [
        mpa(law.coefficient / STRESS.default.factor) / in_millimetres**law.exponent
        for law in material.strength_laws
    ]
    return given_or("tensile_strength", smallest(*by_size))


def strengths_at(given: WireInputs, wire: float, given_or: GivenOr) -> Strengths:
    tensile = tensile_strength_at(given, wire, given_or)
    shear_yield = given_or("shear_yield_strength", given.shear_yield_ratio * tensile)
    allowable = given_or("allowable_shear_stress", shear_yield / given.safety_factor)
    return Strengths(tensile, shear_yield, allowable)


def refuse_impossible_moduli(given: WireInputs) -> None:
    if not exceeds(given.elastic_modulus, given.shear_modulus):
        detail = (
            f"shear_modulus is {MODULUS.show(given.shear_modulus)}. It must be less than "
            f"elastic_modulus, {MODULUS.show(given.elastic_modulus)}."
        )
        raise refusal("shear_modulus", "out_of_range", detail)


def size_wire(
    given: AnyWire,
    sheet: AnyWireSheet,
    utilisation: Callable[[float], float],
    *,
    thickest: float | None,
    diameter_field: str,
    chosen: float | None = None,
) -> None:
    """Adopt the thinnest wire whose `utilisation` is at most 1, unless one is `chosen` already.

    There is no `thickest` where the coil grows with its wire.
    """
    # The search comes back to its two ends and to its answer.
    required = _least_wire(sheet, cache(utilisation), thickest, diameter_field)
    stocked = in_series(partial(next_wire, given.wire_series))
    sheet.choose("wire_diameter", required, _held_at(chosen) if chosen else stocked)


def _held_at(size: float) -> Pick:
    return lambda required, rounding: float(size)


def find_gauge(given: AnyWire, sheet: AnyWireSheet) -> None:
    if given.wire_series == "swg":
        sheet.wire_gauge = gauge_label(sheet.wire_diameter)


def find_strengths(given: WireInputs, sheet: WireSheet) -> Strengths:
    find_gauge(given, sheet)
    strengths = strengths_at(given, sheet.wire_diameter, sheet.given_or)
    sheet.tensile_strength = strengths.tensile
    sheet.shear_yield_strength = strengths.shear_yield
    return strengths


def _least_wire(
    sheet: AnyWireSheet, utilisation: Callable[[float], float], thickest: float | None, field: str
) -> float:
    how = "the least diameter that meets every limit on stress"
    if thickest is None:
        return found(least_size(utilisation, _FIRST_GUESS), how)
    if least := least_passing(utilisation, _SEARCH_DEPTH * thickest, thickest):
        return found(least, how)
    if sheet.pinned("wire_diameter"):
        return found(thickest, "the thickest wire that suits the coil, though it is too weak")
    detail = (
        f"Even wire of {LENGTH.show(thickest)}, the thickest that suits this coil, is "
        "overstressed. Make the coil larger, lower the load or choose a stronger material."
    )
    raise refusal(field, "no_solution", detail)


def refuse_tight_coil(wire: float, mean_diameter: float, diameter_field: str) -> None:
    if exceeds(_LEAST_INDEX * wire, mean_diameter):
        detail = (
            f"Wire of {LENGTH.show(wire)} needs a coil of at least "
            f"{LENGTH.show(_LEAST_INDEX * wire)} mean diameter, an index of {_LEAST_INDEX}. "
            f"Raise {diameter_field}, or adopt a smaller wire_diameter."
        )
        raise refusal(diameter_field, "index_too_small", detail)


def in_coil_steps(given: AnyWire) -> Pick:
    step = float(given.coil_step)
    return in_series(lambda coils: ceil(coils / step) * step)


def size_coils(
    given: AnyWire,
    sheet: AnyWireSheet,
    name: str,
    needed: float | None,
    stated: float | None = None,
) -> float:
    """Adopt a number of coils, which other fields may have `stated`.

    None is `needed` if no rate was asked for.
    """
    if needed is not None:
        pick = _held_at(stated) if stated else in_coil_steps(given)
        return sheet.choose(name, largest(needed, 1), pick)
    if pinned := sheet.pinned(name):
        return sheet.choose(name, found(pinned, "as adopted: no rate is asked for"), exact)
    if stated:
        return sheet.choose(name, stated, exact)
    detail = f"Nothing settles the number of coils. Give deflection or rate, or adopt {name}."
    raise refusal("deflection", "missing", detail)


def size_free_length(sheet: WireSheet, solid_length: float, needed: float) -> float:
    length = sheet.choose("free_length", needed, exact)
    if sheet.pinned("free_length") and not exceeds(length, solid_length):
        detail = f"free_length must exceed the solid length, {LENGTH.show(solid_length)}."
        raise refusal("adopt.free_length", "shorter_than_solid", detail)
    return length


def find_mass(
    given: AnyWire, sheet: AnyWireSheet, mean_diameter: float, turns: float, legs: float = 0
) -> None:
    sheet.wire_length = pi * mean_diameter * turns + legs
    sheet.mass = given.density * pi * sheet.wire_diameter**2 / 4 * sheet.wire_length


def warn_of_wire(given: AnyWire, sheet: AnyWireSheet) -> None:
    wire, material = sheet.wire_diameter, given.wire
    thickest_stocked = WIRE_DIAMETERS[given.wire_series][-1]
    is_from_series = sheet.rounding != "none" and not sheet.pinned("wire_diameter")
    if is_from_series and exceeds(wire, thickest_stocked):
        sheet.warn(
            "beyond_wire_series",
            "wire_series",
            f"The {given.wire_series} series ends at {LENGTH.show(thickest_stocked)}, so the wire "
            f"is rounded up to a whole {LENGTH.show(wire)}.",
        )
    is_outside = lies_outside(wire, material.min_diameter, material.max_diameter)
    if is_outside and not given.has_stated_strength:
        sheet.warn(
            "wire_outside_material_range",
            "material",
            f"The wire is {LENGTH.show(wire)} thick, and the strength of {given.material} is known "
            f"from {LENGTH.show(material.min_diameter)} to {LENGTH.show(material.max_diameter)}. "
            "Give the supplier's tensile_strength.",
        )


def warn_of_coils(sheet: AnyWireSheet, name: str, target_rate: float | None) -> None:
    coils = getattr(sheet, name)
    if exceeds(_MIN_USUAL_COILS, coils):
        sheet.warn(
            "few_coils",
            f"adopt.{name}",
            f"{name} is {coils:.4g}. With fewer than {_MIN_USUAL_COILS}, the ends make the rate "
            "uncertain. A smaller coil needs more turns.",
        )
    if target_rate and movement.misses(sheet.rate, target_rate):
        show = sheet.declared()["rate"].spec.kind.show
        sheet.warn(
            "rate_differs",
            f"adopt.{name}",
            f"The coils adopted give {show(sheet.rate)}, over {movement.TOLERANCE:.0%} "
            f"from the {show(target_rate)} asked for. The loads are kept, so the "
            "deflections differ.",
        )


def warn_of_index(sheet: AnyWireSheet, index: float, diameter_field: str) -> None:
    low, high = _USUAL_INDEXES
    if lies_outside(index, low, high):
        sheet.warn(
            "unusual_spring_index",
            diameter_field,
            f"The spring index is {index:.4g}. Under {low} a spring is hard to wind, "
            f"and over {high} it tangles and does not hold its size.",
        )
