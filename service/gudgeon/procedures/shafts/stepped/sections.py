"""The places where the shaft may break, and the stress concentration at each."""

from collections.abc import Iterator
from math import sqrt
from typing import NamedTuple

from gudgeon.calculation import Refusal, refusal
from gudgeon.calculation.maths import lies_outside
from gudgeon.procedures.shafts.stepped.request import (
    SAME_POINT,
    Groove,
    Keyway,
    Notch,
    SteppedShaftRequest,
    bore_fault,
)
from gudgeon.procedures.strength.fatigue.endurance import characteristic_length
from gudgeon.quantities.kinds import LENGTH

# A, B, C and n of the fits in DIN 743-2: in bending, and then in torsion.
Fits = tuple[tuple[float, float, float, float], ...]
_SHOULDER: Fits = ((0.62, 11.6, 0.2, 3), (3.4, 38, 1, 2))
_GROOVE: Fits = ((0.2, 5.5, 0, 0), (0.7, 20.6, 0, 0))
_MAX_CONCENTRATION = 20


class Concentration(NamedTuple):
    """Peak over nominal stress. Without a radius, it acts in full."""

    bending: float = 1
    torsion: float = 1
    radius: float | None = None


class Section(NamedTuple):
    name: str
    left: float
    right: float
    diameter: float
    bore: float
    concentration: Concentration = Concentration()
    is_keyway: bool = False


def sections_of(given: SteppedShaftRequest) -> Iterator[Section]:
    ends, segments = given.ends, given.segments
    for index, each in enumerate(segments):
        left, right = ends[index : index + 2]
        yield Section(f"segment_{index}", left, right, each.diameter, each.inner_diameter)
    for index in range(1, len(segments)):
        thin, thick = sorted(segments[index - 1 : index + 1], key=lambda each: each.diameter)
        if lies_outside(thick.diameter, thin.diameter, thin.diameter):
            bore, at = max(thin.inner_diameter, thick.inner_diameter), ends[index]
            factors = _fitted(given, _SHOULDER, thin.diameter, thick.diameter, thin.fillet_radius)
            yield Section(f"shoulder_{index}", at, at, thin.diameter, bore, factors)
    for index, notch in enumerate(given.notches):
        yield _at_notch(given, index, notch)


def segment_at(given: SteppedShaftRequest, position: float) -> int:
    """At a step, the thinner one."""
    ends, segments = given.ends, given.segments
    touching = (
        index
        for index in range(len(segments))
        if ends[index] - SAME_POINT <= position <= ends[index + 1] + SAME_POINT
    )
    return min(touching, key=lambda index: segments[index].diameter)


def _at_notch(given: SteppedShaftRequest, index: int, notch: Notch) -> Section:
    name, at = f"notch_{index}", notch.position
    place = segment_at(given, at)
    diameter, bore = given.segments[place].diameter, given.segments[place].inner_diameter
    if isinstance(notch, Keyway):
        left, right = at - notch.length / 2, at + notch.length / 2
        start, end = given.ends[place : place + 2]
        if left < start - SAME_POINT or right > end + SAME_POINT:
            extent = f"from {LENGTH.show(start)} to {LENGTH.show(end)}"
            detail = f"The keyway must stay on its segment, which runs {extent}."
            raise refusal(f"notches.{index}.length", "impossible_geometry", detail)
        factors = Concentration(2.14, 3, 0.02 * diameter)
        return Section(name, left, right, diameter, bore, factors, is_keyway=True)
    if isinstance(notch, Groove):
        root = diameter - 2 * notch.depth
        if faults := list(bore_fault(f"notches.{index}.depth", bore, root)):
            raise Refusal(faults)
        factors = _fitted(given, _GROOVE, root, diameter, notch.radius)
        return Section(name, at, at, root, bore, factors)
    factors = Concentration(notch.stress_concentration, notch.shear_stress_concentration)
    return Section(name, at, at, diameter, bore, factors)


def _fitted(
    given: SteppedShaftRequest, fits: Fits, thin: float, thick: float, radius: float
) -> Concentration:
    if given.material.category == "steel":
        # Below this, the sensitivity falls so fast that a sharper corner would come out safer.
        radius = max(radius, characteristic_length(given.tensile_strength))
    of_depth, of_diameter = 2 * radius / (thick - thin), radius / thin

    def factor(a: float, b: float, c: float, n: float) -> float:
        bluntness = a * of_depth + b * of_diameter * (1 + 2 * of_diameter) ** 2
        return min(1 + 1 / sqrt(bluntness + c * of_depth**n * thin / thick), _MAX_CONCENTRATION)

    return Concentration(factor(*fits[0]), factor(*fits[1]), radius)
