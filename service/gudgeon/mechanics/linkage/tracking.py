"""Follows one branch of a mechanism through its travel, as far as the first toggle.

The rule is a chain of short substeps, each predicted from the last and corrected by Newton's
method. To take many at once, a stretch is first sketched from its start. Every substep is then
taken from the sketch of the one before, and the chain stands as far as the two agree.
"""

from math import radians
from typing import NamedTuple

import numpy as np

from gudgeon.calculation.maths import ceil
from gudgeon.mechanics.linkage.arrays import Flags, Reals, determinants, greatest, leading
from gudgeon.mechanics.linkage.assembly import CLOSED, TOGGLE_CONDITION, Assembly
from gudgeon.mechanics.linkage.loops import Loops, Poses
from gudgeon.mechanics.linkage.model import Place

_ROTARY_SUBSTEP = radians(1)
_LINEAR_SUBSTEP = 0.01
_MAX_LINEAR_SUBSTEPS = 3600
_SHORTEST_SUBSTEP = 1e-7  # Of a full one.
_GREATEST_CHANGE = 0.1
_NEWTON_STEPS = 10

_MAX_AT_ONCE = 512
_SKETCH_TURN = 0.5
_SKETCH_CLOSED = 1e-7
_SKETCH_AGREES = 1e-4
# A sweep takes a few rounds, and some dozens more for each toggle that it comes near.
_MAX_ROUNDS = 600


class TooNearToggle(Exception):
    """The mechanism stays so near a toggle that following it would take unbounded time."""


class Track(NamedTuple):
    """The coordinates at each sample reached, and the driver's at the toggle that ended them."""

    coordinates: Reals
    toggle: float | None = None


class Tracker:
    def __init__(self, loops: Loops, assembly: Assembly) -> None:
        self._loops, self._assembly, self._size = loops, assembly, loops.mechanism.size
        self._datums = loops.locate([Place(*each) for each in enumerate(assembly.datums)])
        self._is_slide = loops.slides.sum(axis=0)[:, None]
        self._rounds = 0

    def follow(self, start: Reals, samples: Reals) -> Track:
        """From the coordinates at the first of the driver's evenly spaced `samples`."""
        travel, steps = abs(samples[-1] - samples[0]), len(samples) - 1
        if not steps:
            return Track(start)
        substep = max(_LINEAR_SUBSTEP, travel / _MAX_LINEAR_SUBSTEPS)
        if self._loops.mechanism.is_rotary:
            substep = _ROTARY_SUBSTEP
        per_sample = max(1, ceil(travel / steps / substep))
        stations = np.linspace(samples[0], samples[-1], steps * per_sample + 1)

        chain, done, toggle, stretch = [start], 1, None, _MAX_AT_ONCE
        while done < len(stations) and toggle is None:
            last = chain[-1][:, -1:]
            found = self._stride(last, stations[done : done + stretch])
            stretch = min(2 * found.shape[1] + 2, _MAX_AT_ONCE)
            if not found.size:
                found, toggle = self._creep(last, stations[done], _SHORTEST_SUBSTEP * substep)
            chain.append(found)
            done += found.shape[1]
        return Track(np.concatenate(chain, axis=1)[:, ::per_sample], toggle)

    def is_toggle(self, poses: Poses, among: Flags) -> Flags:
        """Singular values are slow to find, so they are found only where the loops are weak."""
        reach = 1 + greatest(self._loops.slides @ poses.coordinates)
        reach += np.abs(self._loops.gaps).max(initial=0.0) / self._size
        weakness = np.abs(poses.inverse).max(axis=(0, 1), initial=1 / self._size) * self._size
        bound = weakness * (len(poses.angles) * reach) ** 2
        toggles: Flags = among & ~np.isfinite(bound)
        if (doubtful := among & ~toggles & (bound > TOGGLE_CONDITION)).any():
            positions = self._datums @ poses.terms[:, doubtful] / self._size
            toggles[doubtful] = self._assembly.is_toggle(positions, poses.angles[:, doubtful])
        return toggles

    def _stride(self, start: Reals, stations: Reals) -> Reals:
        """The coordinates at as many of the stations as full substeps reach."""
        stations = np.concatenate([start[-1], stations])
        # The equations are linear in the slides, so only the angles are kept from running far.
        tangent = self._loops.at(start).rates() * (stations - start[-1])
        guess = start + np.where(self._is_slide, tangent, np.tanh(tangent))
        guess[-1] = stations
        longest_steps = np.where(self._is_slide[:-1], np.inf, _SKETCH_TURN)
        sketch, is_closed = self._close(guess, _SKETCH_CLOSED, longest_steps)
        count = leading(is_closed[:-1])
        before = Poses._make(array[..., :count] for array in sketch)
        found, is_sound = self._substeps(before, stations[1 : count + 1])
        differences = (before.coordinates[:, 1:] - found[:, :-1]) / self._scales(found[:, :-1])
        agrees = greatest(differences) < _SKETCH_AGREES
        agrees &= np.diff(np.sign(self._determinants(before))) == 0
        is_sound[1:] &= agrees
        return found[:, : leading(is_sound)]

    def _creep(self, start: Reals, station: float, shortest: float) -> Track:
        """Reach one station by halved substeps, trying every length at once, or meet a toggle."""
        while remaining := station - start[-1, 0]:
            halvings = np.arange(max(1.0, np.log2(abs(remaining) / shortest)))
            targets = station - remaining * (1 - 0.5**halvings)
            found, is_sound = self._substeps(self._loops.at(start), targets)
            if not is_sound.any():
                return Track(start[:, :0], float(start[-1, 0]))
            start = found[:, [is_sound.argmax()]]
        return Track(start)

    def _substeps(self, before: Poses, targets: Reals) -> tuple[Reals, Flags]:
        """Where each substep lands, and whether it has kept to the branch."""
        self._rounds += 1
        if self._rounds > _MAX_ROUNDS:
            raise TooNearToggle
        change = before.rates() * (targets - before.coordinates[-1])
        predicted = before.coordinates + change
        predicted[-1] = targets
        after, is_sound = self._close(predicted, CLOSED)
        allowed = _GREATEST_CHANGE * self._scales(before.coordinates)
        moves = np.maximum(np.abs(change), np.abs(after.coordinates - predicted))
        is_sound &= (moves < allowed)[:-1].all(axis=0)
        is_sound &= np.sign(self._determinants(before)) == np.sign(self._determinants(after))
        return after.corrected(), is_sound & ~self.is_toggle(after, among=is_sound)

    def _close(
        self, coordinates: Reals, tolerance: float, longest_steps: Reals | float = np.inf
    ) -> tuple[Poses, Flags]:
        allowed = tolerance * self._size * greatest(self._scales(coordinates))
        poses = self._loops.at(coordinates)
        for _ in range(_NEWTON_STEPS):
            if not (np.abs(poses.gaps) > allowed).any():
                break
            poses = self._loops.at(poses.corrected(longest_steps))
        return poses, greatest(poses.gaps) <= allowed

    def _scales(self, coordinates: Reals) -> Reals:
        """A long slide is judged by its own length, or a long travel would never end."""
        scales: Reals = np.maximum(1, np.abs(coordinates) * self._is_slide)
        return scales

    def _determinants(self, poses: Poses) -> Reals:
        return determinants(poses.jacobian[:, : len(poses.inverse)] / self._size)
