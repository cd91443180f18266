import numpy as np
import pytest

from gudgeon.mechanics import sections

STEP = 0.02
X, Y = np.abs(np.meshgrid(*2 * [np.arange(-5 + STEP / 2, 5, STEP)]))
RADIUS = np.hypot(X, Y)
BLOCK = (X < 3) & (Y < 5)


@pytest.mark.parametrize(
    ("section", "solid"),
    [
        (sections.round_bar(10), RADIUS < 5),
        (sections.tube(10, 6), (RADIUS < 5) & (RADIUS > 3)),
        (sections.rectangle(6, 10), BLOCK),
        (sections.box(6, 10, 1), BLOCK & ((X > 2) | (Y > 4))),
        (sections.i_section(6, 10, 2, 1), BLOCK & ((X < 0.5) | (Y > 3))),
        (sections.i_section(6, 10, 2, 1).turned(), (BLOCK & ((X < 0.5) | (Y > 3))).T),
    ],
)
def test_agrees_with_a_sum_over_small_squares(section, solid):
    summed = [(weight * solid).sum() * STEP**2 for weight in (1, Y**2, X**2)]
    assert list(section) == pytest.approx(summed, rel=1e-3)
