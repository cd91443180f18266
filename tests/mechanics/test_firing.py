from math import pi, radians

import pytest

from gudgeon.mechanics import firing

FOUR_STROKE = firing.cycle_angle(4)


def codes(faults):
    return [fault.code for fault in faults]


def test_even_firing_is_counted_from_cylinder_one_wherever_the_order_starts():
    angles = firing.even_firing_angles([4, 2, 1, 3], FOUR_STROKE)
    assert angles == pytest.approx([0, 3 * pi, pi, 2 * pi])


@pytest.mark.parametrize("order", [[1, 2], [1, 2, 2], [0, 1, 2], [1, 2, 4], [1, 2, 3, 4]])
def test_an_order_names_each_cylinder_once(order):
    assert codes(firing.firing_order_faults(order, 3)) == ["firing_order_invalid"]


@pytest.mark.parametrize(
    ("angles", "is_valid"),
    [([0, 0], True), ([0, 719], True), ([0], False), ([1, 9], False), ([0, 720], False)],
)
def test_firing_angles_start_at_zero_and_stay_within_the_cycle(angles, is_valid):
    faults = firing.firing_angles_faults([*map(radians, angles)], 2, FOUR_STROKE)
    assert codes(faults) == ([] if is_valid else ["firing_angles_invalid"])


@pytest.mark.parametrize(
    ("angles", "expected"),
    [
        ([-360, 360], []),
        ([10, 700], []),
        ([10, 699.9], ["trace_not_one_cycle"]),
        ([0, 720.1], ["trace_not_one_cycle"]),
        ([0, 5, 5, 720], ["not_increasing"]),
    ],
)
def test_a_trace_rises_through_one_cycle(angles, expected):
    assert codes(firing.one_cycle_faults([*map(radians, angles)], FOUR_STROKE)) == expected
