"""The exact curves and their search, against plain sampling."""

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid

from gudgeon.mechanics.periodic.curve import Periodic
from gudgeon.mechanics.periodic.extremes import extremes_of
from gudgeon.mechanics.periodic.waves import Waves

TURN = 2 * np.pi


def random_lines(rng, cycle, points):
    """A curve, a function that samples it independently, and its knots."""
    angles = np.sort([0, *rng.uniform(0, cycle, points), cycle]) + rng.uniform(-9, 9)
    values = rng.normal(size=points + 2)
    values[-1] = values[0]
    delays = rng.uniform(-20, 20, rng.integers(1, 6))

    def sample(at):
        return sum(np.interp(at - delay, angles[1:], values[1:], period=cycle) for delay in delays)

    knots = np.add.outer(angles, delays).ravel() % cycle
    return Periodic.through(angles, values, cycle).superposed(delays), sample, knots


def random_waves(rng, cycle):
    terms = [(rng.integers(1, 25) / 2, *rng.normal(size=2)) for _ in range(4)]
    delays = rng.uniform(-20, 20, 2)

    def sample(at):
        phases = [(order * (at - d), a, b) for order, a, b in terms for d in delays]
        return sum(a * np.sin(phase) + b * np.cos(phase) for phase, a, b in phases)

    return Periodic(cycle, waves=Waves.of(terms)).superposed(delays), sample, np.zeros(0)


@pytest.mark.parametrize("seed", range(16))
def test_extremes_agree_with_sampling(seed):
    rng = np.random.default_rng(seed)
    repeats, points = (1, 6) if seed % 4 < 2 else (8, 900)
    cycle = 2 * TURN * repeats
    fast, sample_fast, fast_knots = random_lines(rng, 2 * TURN, points)
    slow, sample_slow, knots = random_waves(rng, cycle) if seed % 2 else random_lines(rng, cycle, 9)

    repeated = np.add.outer(fast_knots, 2 * TURN * np.arange(repeats)).ravel()
    angles = np.sort(np.concatenate([np.linspace(0, cycle, 100_001), repeated, knots]))
    excess = sample_fast(angles) - sample_slow(angles)
    energy = cumulative_trapezoid(excess - np.trapezoid(excess, angles) / cycle, angles, initial=0)

    for curve, sampled in ((fast - slow, excess), ((fast - slow).ripple_integral(), energy)):
        lowest, highest = extremes_of(curve)
        margin = 2e-5 * np.ptp(sampled)
        assert (lowest.value, highest.value) == pytest.approx(
            (sampled.min(), sampled.max()), abs=margin
        )
        for extreme in (lowest, highest):
            there = np.interp(extreme.angle, angles, sampled)
            assert there == pytest.approx(extreme.value, abs=margin)


def test_a_smooth_extreme_is_placed_exactly_and_the_first_of_its_equals_is_taken():
    lowest, highest = extremes_of(Periodic(100 * TURN, 5, Waves.of([(3, 3, 4)])))
    crest = np.arctan2(3, 4) / 3
    assert highest == pytest.approx((10, crest), abs=1e-10)
    assert lowest == pytest.approx((0, crest + np.pi / 3), abs=1e-10)


def test_a_level_top_is_reported_where_it_starts():
    angles = np.linspace(0, TURN, 18_001)
    values = np.interp(angles, np.radians([0, 40, 200, 360]), [0, 7, 7, 0])
    curve = Periodic.through(angles, values, TURN) - Periodic(100 * TURN)
    assert extremes_of(curve).highest == pytest.approx((7, np.radians(40)))


def test_steps_that_coincide_leave_no_sliver():
    angles = np.array([0, TURN / 7, TURN / 7, TURN])
    pulse = Periodic.through(angles, np.array([1.0, 1, 0, 0]), TURN)
    lowest, highest = extremes_of(pulse.superposed([i * TURN / 7 for i in range(7)]))
    assert (lowest.value, highest.value) == pytest.approx((1, 1))
