"""Where an engine's cylinders and crank throws lie, and when that lets each cylinder fire."""

from collections.abc import Sequence
from itertools import pairwise
from math import pi, radians, remainder
from typing import Literal, NamedTuple

from gudgeon.mechanics.firing import ANGLE_NOISE, from_cylinder_one, wrapped

Numbering = Literal["alternating", "by_bank"]
Variant = Literal["as_listed", "mirrored", "banks_swapped", "mirrored_banks_swapped"]

# Firing angles are written to a few decimals, so 720°/7 is never met exactly.
FIRING_TOLERANCE = radians(0.01) + ANGLE_NOISE

# The signs that each variant puts on the throws' angles and on the banks'.
VARIANTS: dict[Variant, tuple[int, int]] = {
    "as_listed": (1, 1),
    "mirrored": (-1, 1),
    "banks_swapped": (1, -1),
    "mirrored_banks_swapped": (-1, -1),
}


class Cylinder(NamedTuple):
    """It lies `row` pitches along the shaft, and on the second bank a bank offset further."""

    bank_angle: float
    throw_angle: float
    row: int = 0
    on_second_bank: bool = False


class Layout(NamedTuple):
    """The cylinders by number. With two banks, their usual offset is given in pitches."""

    cylinders: Sequence[Cylinder]
    usual_order: Sequence[int] | None = None
    usual_bank_offset: float | None = None
    variant: Variant | None = None

    @property
    def has_several_rows(self) -> bool:
        """Whether a cylinder has a neighbour in its bank, one pitch away."""
        return bool(self.cylinders[-1].row)

    def varied(self, variant: Variant) -> "Layout":
        throws, banks = VARIANTS[variant]
        cylinders = [
            each._replace(bank_angle=banks * each.bank_angle, throw_angle=throws * each.throw_angle)
            for each in self.cylinders
        ]
        return self._replace(cylinders=cylinders, variant=variant)

    def numbered(self, numbering: Numbering) -> "Layout":
        """Two banks that are listed alternately, as the caller numbers them."""
        if numbering == "alternating":
            return self
        count = len(self.cylinders)
        listed = [*range(1, count + 1, 2), *range(2, count + 1, 2)]
        return self._replace(
            cylinders=[self.cylinders[number - 1] for number in listed],
            usual_order=self.usual_order and [listed.index(each) + 1 for each in self.usual_order],
        )

    def pin_angle(self, throw_angle: float) -> float:
        """Where a throw points when cylinder 1 is at top dead centre."""
        first = self.cylinders[0]
        return throw_angle - first.throw_angle + first.bank_angle

    def dead_centres(self) -> list[float]:
        """The crank angle, within one turn, at which each piston is at the top."""
        return [
            wrapped(each.bank_angle - self.pin_angle(each.throw_angle)) for each in self.cylinders
        ]

    def firing_angles(self, order: Sequence[int], cycle: float) -> list[float] | None:
        """By cylinder, its dead centre nearest to even firing. None if that breaks the order."""
        dead_centres, angles = self.dead_centres(), {}
        for turn, number in enumerate(from_cylinder_one(order)):
            first_chance = dead_centres[number - 1]
            is_too_early = turn * cycle / len(order) > first_chance + pi + ANGLE_NOISE
            waits_a_turn = is_too_early and cycle > 2 * pi
            angles[number] = first_chance + 2 * pi if waits_a_turn else first_chance
        if any(after - before <= ANGLE_NOISE for before, after in pairwise(angles.values())):
            return None
        return [angles[number] for number in sorted(angles)]

    def fires_evenly(self, order: Sequence[int], cycle: float) -> bool:
        angles = self.firing_angles(order, cycle)
        return angles is not None and is_even(angles, cycle)

    def misfiring(self, firing_angles: Sequence[float]) -> int | None:
        """The index of the first cylinder that is not at top dead centre at its firing angle."""
        for index, (angle, top) in enumerate(zip(firing_angles, self.dead_centres(), strict=True)):
            if abs(remainder(angle - top, 2 * pi)) > FIRING_TOLERANCE:
                return index
        return None


def firing_intervals(firing_angles: Sequence[float], cycle: float) -> list[float]:
    return [after - before for before, after in pairwise([*sorted(firing_angles), cycle])]


def is_even(firing_angles: Sequence[float], cycle: float) -> bool:
    even = cycle / len(firing_angles)
    return all(
        abs(gap - even) <= FIRING_TOLERANCE for gap in firing_intervals(firing_angles, cycle)
    )


def inline(firing_angles: Sequence[float], usual_order: Sequence[int] | None) -> Layout:
    """One bank, on a crank that is built to suit the firing."""
    return Layout(
        [Cylinder(0, -angle, row) for row, angle in enumerate(firing_angles)], usual_order
    )


def shared_throws(
    bank_angle: float, throws: Sequence[float], order: Sequence[int] | None
) -> Layout:
    """Two banks, with a rod from each on every throw."""
    return Layout(_two_banks(bank_angle, [throw for throw in throws for _ in range(2)]), order, 0)


def own_throws(bank_angle: float, throws: Sequence[float], order: Sequence[int]) -> Layout:
    """Two banks, with a throw for each cylinder."""
    return Layout(_two_banks(bank_angle, throws), order, 0.5)


def _two_banks(bank_angle: float, throws: Sequence[float]) -> list[Cylinder]:
    return [
        Cylinder(-bank_angle if index % 2 else bank_angle, throw, index // 2, bool(index % 2))
        for index, throw in enumerate(throws)
    ]


def radial(count: int, strokes_per_cycle: int) -> Layout:
    """Every rod on one pin. A four-stroke fires every other cylinder, so it needs an odd count."""
    numbers = range(1, count + 1)
    cylinders = [Cylinder(2 * pi * index / count, 0) for index in range(count)]
    if strokes_per_cycle == 2:
        return Layout(cylinders, numbers)
    return Layout(cylinders, [*numbers[::2], *numbers[1::2]] if count % 2 else None)


INLINE_ORDERS: dict[str, Sequence[int] | None] = {
    "single": [1],
    "inline-2": [1, 2],
    "inline-3": [1, 3, 2],
    "inline-4": [1, 3, 4, 2],
    "inline-5": [1, 2, 4, 5, 3],
    "inline-6": [1, 5, 3, 6, 2, 4],
    "inline-8": [1, 6, 2, 5, 8, 3, 7, 4],
    "inline": None,
}

TWO_BANK_LAYOUTS = {
    name: arrange(radians(bank_angle), [radians(throw) for throw in throws], order)
    for name, arrange, bank_angle, throws, order in (
        ("v-twin-90", shared_throws, 45, [0], [1, 2]),
        ("v6-60", own_throws, -30, [0, 300, 120, 60, 240, 180], [1, 2, 3, 4, 5, 6]),
        ("v8-crossplane", shared_throws, 45, [0, 90, 270, 180], [1, 8, 4, 3, 6, 5, 7, 2]),
        ("v8-flatplane", shared_throws, 45, [0, 180, 180, 0], [1, 4, 3, 2, 7, 6, 5, 8]),
        (
            "v12-60",
            shared_throws,
            30,
            [0, 240, 120, 120, 240, 0],
            [1, 4, 9, 8, 5, 2, 11, 10, 3, 6, 7, 12],
        ),
        ("boxer-2", own_throws, 90, [0, 180], [1, 2]),
        ("boxer-4", own_throws, 90, [0, 180, 180, 0], [1, 3, 2, 4]),
        ("boxer-6", own_throws, 90, [0, 180, 120, 300, 240, 60], [1, 6, 3, 2, 5, 4]),
    )
}
