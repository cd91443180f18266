"""Searches the unit cube for the best design.

Rounded sizes make a goal jump, and checks leave islands of designs that pass. So the search first
looks everywhere, then closes in on several places, and trusts gradients only for a last polish.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import product
from math import asinh, isinf, prod
from typing import NamedTuple

import numpy as np
import scipy

from gudgeon.calculation import Curve
from gudgeon.studies.optimising.axes import Choices
from gudgeon.studies.optimising.trials import Spent, Trial, Trials
from gudgeon.studies.sampling import evenly_spread

# The best design often lies on a bound. Looking this far past the bounds puts trials on them.
_OVERHANG = 0.04
_FAILING, _REFUSED = 1e3, 1e6
_FRONT_LEVELS = 16
_LEAST_POPULATION = 5


class Aim(NamedTuple):
    """The goal to make least, and perhaps a `ceiling` on the other."""

    goal: int = 0
    ceiling: float | None = None

    def score(self, trial: Trial) -> float:
        """Ranks designs that pass by their goal, before those that fail by their shortfall."""
        if trial.shortfall:
            return _REFUSED if isinf(trial.shortfall) else 2 * _FAILING + trial.shortfall
        goals = trial.verdict.goals
        if self.ceiling is not None and goals[1 - self.goal] > self.ceiling:
            return _FAILING + asinh(goals[1 - self.goal] - self.ceiling)
        return asinh(goals[self.goal])


class Search:
    """Fills `trials` with at most `budget` designs. The same problem gets the same ones."""

    def __init__(self, trials: Trials, budget: int) -> None:
        self._trials, self._budget = trials, budget
        self._size = len(trials.axes)
        self._random = np.random.default_rng(0)
        self._is_choice = np.array([isinstance(axis, Choices) for axis in trials.axes])

    def try_all(self) -> bool:
        """Try every combination, if the budget allows that."""
        counts = [axis.count or self._budget + 1 for axis in self._trials.axes]
        if prod(counts) > self._budget:
            return False
        self._trials.allowed = self._budget
        for point in product(*((np.arange(count) + 0.5) / count for count in counts)):
            self._trials.at(point)
        return True

    def survey(self) -> None:
        """Spread trials over the whole cube, and more of them while none passes."""
        points = self._overhanging(evenly_spread(self._size, self._budget, seed=0))
        corners = (
            list(product((0, 1), repeat=self._size)) if 2**self._size < self._budget / 20 else []
        )
        with self._spending(0.3):
            for point in (*corners, *points):
                self._trials.at(point)

    def find_best(self) -> None:
        aim = Aim()
        with self._spending(0.2):
            self._evolve(aim)
        self._close_in(aim, starts=8, share=0.16, reach=0.08)
        self._close_in(aim, starts=3, share=0.12, reach=0.04)
        with self._spending(0.06):
            self._polish(aim)
        self._close_in(aim, starts=1, share=0.08, reach=0.1)
        with self._spending(1):
            self._zoom(aim, self._ranked(aim)[0], self._budget - len(self._trials), 0.01)

    def find_front(self) -> None:
        """Both ends, then the least of the first goal under even ceilings on the second."""
        ends = [Aim(0), Aim(1)]
        for aim in ends:
            with self._spending(0.06):
                self._evolve(aim)
            self._close_in(aim, starts=1, share=0.04, reach=0.05)
            with self._spending(0.03):
                self._polish(aim)
        first, second = (self._ranked(aim)[0] for aim in ends)
        if first.shortfall:
            self._close_in(Aim(), starts=4, share=0.4, reach=0.2)
            return
        ceilings = np.linspace(first.verdict.goals[1], second.verdict.goals[1], _FRONT_LEVELS + 2)
        share = (1 - len(self._trials) / self._budget) / _FRONT_LEVELS
        for ceiling in ceilings[1:-1]:
            aim = Aim(0, float(ceiling))
            with self._spending(share):
                self._polish(aim)
                self._zoom(aim, self._ranked(aim)[0], self._left, 0.06)

    @contextmanager
    def _spending(self, share: float) -> Iterator[None]:
        """Ends the block once it has used this share of the budget."""
        allowed = len(self._trials) + max(round(share * self._budget), 1)
        self._trials.allowed = min(allowed, self._budget)
        with suppress(Spent):
            yield

    @property
    def _left(self) -> int:
        return self._trials.allowed - len(self._trials)

    @staticmethod
    def _overhanging(points: Curve) -> Curve:
        return points * (1 + 2 * _OVERHANG) - _OVERHANG

    def _ranked(self, aim: Aim) -> list[Trial]:
        return sorted(self._trials.all(), key=aim.score)

    def _leaders(self, aim: Aim, count: int, apart: float) -> list[Trial]:
        """The best trials that do not lie together."""
        ranked = self._ranked(aim)
        points = np.array([trial.point for trial in ranked])
        choices = np.array([trial.values for trial in ranked])[:, self._is_choice]
        is_free, leaders = np.ones(len(ranked), bool), list[Trial]()
        while len(leaders) < count and is_free.any():
            index = int(is_free.argmax())
            leaders.append(ranked[index])
            is_far = (np.abs(points - points[index]) > apart)[:, ~self._is_choice].any(axis=1)
            is_free &= is_far | (choices != choices[index]).any(axis=1)
        return leaders

    def _evolve(self, aim: Aim) -> None:
        """Differential evolution, from the best trials so far."""
        leaders = self._leaders(aim, max(self._left // 12, _LEAST_POPULATION), apart=0.03)

        def score(point: Curve) -> float:
            return aim.score(self._trials.at(point))

        if len(leaders) >= _LEAST_POPULATION:
            scipy.optimize.differential_evolution(
                score,
                scipy.optimize.Bounds(
                    *self._overhanging(np.array([[0], [1]]).repeat(self._size, 1))
                ),
                strategy="randtobest1bin",
                init=np.array([trial.point for trial in leaders]),
                recombination=0.9,
                maxiter=60,
                tol=0,
                polish=False,
                rng=self._random,
            )

    def _close_in(self, aim: Aim, starts: int, share: float, reach: float) -> None:
        for leader in self._leaders(aim, starts, apart=reach):
            with self._spending(share / starts):
                self._zoom(aim, leader, self._left, reach)

    def _zoom(self, aim: Aim, best: Trial, tries: int, reach: float) -> None:
        """Random steps from the best so far, which shorten as they go."""
        least = [
            0 if is_choice else 1.5 / (axis.count or np.inf)
            for axis, is_choice in zip(self._trials.axes, self._is_choice, strict=True)
        ]
        for length in np.geomspace(reach, reach / 20, max(tries, 1)):
            step = np.maximum(length, least) * self._random.standard_normal(self._size)
            # Moving only some fields follows a bound, or the edge of a rounded size.
            is_moved = self._random.random(self._size) < 0.6
            is_moved[self._random.integers(self._size)] = True
            step *= is_moved & ~self._is_choice
            while aim.score(trial := self._trials.at(best.point + step)) < aim.score(best):
                best, step = trial, 2 * step

    def _polish(self, aim: Aim) -> None:
        """Sequential quadratic programming over the free fields, which finds a smooth corner."""
        start = self._ranked(aim)[0]
        is_free = np.array([axis.count is None for axis in self._trials.axes])
        if not (is_free.any() and start.verdict.goals):
            return
        scales = [abs(goal) or 1 for goal in start.verdict.goals]

        def trial_at(free: Curve) -> Trial:
            point = np.array(start.point)
            point[is_free] = np.nan_to_num(free)
            return self._trials.at(point)

        def relative(free: Curve, goal: int) -> float:
            goals = trial_at(free).verdict.goals
            return (
                goals[goal] / scales[goal]
                if goals
                else start.verdict.goals[goal] / scales[goal] + 1
            )

        def margins(free: Curve) -> list[float]:
            excesses = trial_at(free).verdict.excesses
            # A hair inside each limit, but not inside one that the sizing meets exactly.
            room = [
                -min(excesses.get(name, 1), 10) - (2e-5 if abs(first) > 1e-8 else -1e-8)
                for name, first in start.verdict.excesses.items()
            ]
            if aim.ceiling is not None:
                other = 1 - aim.goal
                room.append(aim.ceiling / scales[other] - relative(free, other) - 2e-5)
            return room or [1]

        scipy.optimize.minimize(
            relative,
            np.array(start.point)[is_free],
            args=(aim.goal,),
            method="SLSQP",
            bounds=[(0, 1)] * int(is_free.sum()),
            constraints=scipy.optimize.NonlinearConstraint(margins, 0, np.inf),
            options={"eps": 1e-3, "ftol": 1e-6, "maxiter": 20},
        )


def front_of(trials: list[Trial], most: int) -> list[Trial]:
    """The designs that no other beats in both goals, by the first. Crowded ones are left out."""
    front: list[Trial] = []
    passing = (trial for trial in trials if not trial.shortfall)
    for trial in sorted(passing, key=lambda trial: trial.verdict.goals):
        if not front or trial.verdict.goals[1] < front[-1].verdict.goals[1]:
            front.append(trial)
    while len(front) > most:
        # Drop the design that adds the least area to what the front beats.
        goals = np.array([trial.verdict.goals for trial in front])
        steps = np.abs(np.diff(goals, axis=0))
        del front[1 + int((steps[1:, 0] * steps[:-1, 1]).argmin())]
    return front
