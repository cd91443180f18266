import numpy as np
import pytest

from gudgeon.calculation.resolution import resolve
from gudgeon.mechanics.linkage.arrays import directions, inverses
from gudgeon.mechanics.linkage.assembly import Assembly
from gudgeon.mechanics.linkage.loops import Loops
from gudgeon.mechanics.linkage.model import Place
from gudgeon.mechanics.linkage.tracking import Tracker
from gudgeon.procedures.mechanisms.linkage import LINKAGE
from gudgeon.procedures.mechanisms.linkage.mechanism import mechanism_of
from tests.support.linkages import RandomLinkage
from tests.support.requests import EFFORT


def test_directions_are_exact_to_rounding_at_the_half_turns_too():
    angles = np.radians(np.arange(-4320.0, 4321, 7.5))
    np.testing.assert_allclose(directions(angles), np.exp(1j * angles), rtol=0, atol=1e-15)


@pytest.mark.parametrize("size", [2, 4])
def test_a_singular_matrix_spoils_no_other_inverse(size):
    matrices = np.random.default_rng(1).normal(size=(size, size, 3))
    matrices[0, :, 1] = 0
    with np.errstate(all="ignore"):
        found = inverses(matrices)
    assert not np.isfinite(found[..., 1]).any()
    for index in (0, 2):
        np.testing.assert_allclose(found[..., index], np.linalg.inv(matrices[..., index]))


@np.errstate(all="ignore")
def test_the_quick_test_for_a_toggle_misses_none_that_the_singular_values_find():
    toggles = 0
    for seed in range(20 * EFFORT):
        given = resolve(LINKAGE.read(RandomLinkage(seed).request)).request
        mechanism = mechanism_of(given)
        loops, assembly = Loops(mechanism), Assembly(mechanism)
        poses = loops.at(_nearing_singular(loops, np.random.default_rng(seed)))
        datums = loops.locate([Place(*each) for each in enumerate(assembly.datums)])
        wanted = assembly.is_toggle(datums @ poses.terms / mechanism.size, poses.angles)
        found = Tracker(loops, assembly).is_toggle(poses, among=np.ones_like(wanted))
        assert found.tolist() == wanted.tolist(), seed
        toggles += wanted.sum()
    assert toggles > 100


def _nearing_singular(loops, rng):
    """Coordinates ever nearer a zero of the determinant, by bisection between its two signs."""

    def sign(coordinates):
        return np.sign(np.linalg.det(loops.at(coordinates).inverse.transpose(2, 0, 1)))

    trials = rng.uniform(-3, 3, (loops.topology.free_count + 1, 40))
    signs = sign(trials)
    low, high = trials[:, [signs.argmin()]], trials[:, [signs.argmax()]]
    middles = []
    for _ in range(24):
        middles.append(middle := (low + high) / 2)
        low, high = (middle, high) if sign(middle) < 0 else (low, middle)
    return np.hstack(middles)
