"""What follows from which bodies are joined, whatever their sizes: the loops and the coordinates.

A mechanism's *coordinates* are the angles that no joint ties to another, the slides that are not
driven, and the driver's own coordinate. Its *terms* are each body's x axis as a unit vector, then
each slide times the x axis of its guide. Every point is a fixed sum of multiples of the terms, so
only the loops are left to solve: two equations for a four-bar, in place of nine.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from gudgeon.mechanics.linkage.arrays import Indices, Reals, Vectors
from gudgeon.mechanics.linkage.model import GROUND

Ends = tuple[int, int]


class Topology(NamedTuple):
    """Matrices that turn one list of values into another.

    Those from the coordinates have a further column for each slider: the angle that it holds
    between its two bodies, which is what its couple would do work on.
    """

    free_count: int
    free_angles: Indices  # The bodies whose angles are coordinates.
    free_slides: Indices
    guides: Indices
    origins: Reals  # The bodies' origins, from the offset across each joint.
    loops: Reals  # The gap in each loop, from the same.
    angles: Reals  # The bodies' angles, from the coordinates.
    slides: Reals
    joint_coordinates: Reals
    derivatives: Vectors  # For each coordinate, the terms' derivatives from the terms.


@lru_cache(maxsize=32)
def topology(
    body_count: int, pins: tuple[Ends, ...], sliders: tuple[Ends, ...], driven: int
) -> Topology:
    """For a mechanism that can be driven: one that has a position which is no toggle."""
    joints = pins + sliders
    across = _incidence(joints, body_count)
    tree = _spanning_tree(joints, body_count)
    origins = np.zeros((body_count, len(joints)))
    origins[1:, tree] = -np.linalg.inv(across[tree, 1:])
    loops = np.delete(np.eye(len(joints)) + across @ origins, tree, axis=0)

    is_rotary = driven < len(pins)
    ties = [*([pins[driven]] if is_rotary else []), *sliders]
    to_ground = [(GROUND, body) for body in range(1, body_count)]
    roots = _spanning_tree(ties + to_ground, body_count)[len(ties) :]
    free_angles = [root - len(ties) + 1 for root in roots]
    free_slides = [index for index in range(len(sliders)) if index != driven - len(pins)]
    free_count = len(free_angles) + len(free_slides)

    columns = np.eye(free_count + 1 + len(sliders))
    known = _incidence([(GROUND, body) for body in free_angles] + ties, body_count)
    angles = np.zeros((body_count, len(columns)))
    angles[1:] = np.linalg.inv(known[:, 1:]) @ np.concatenate(
        [columns[: len(free_angles)], columns[len(columns) - len(ties) :]]
    )
    slides = np.tile(columns[free_count], (len(sliders), 1))
    slides[free_slides] = columns[len(free_angles) : free_count]
    guides = np.array([guide for guide, _ in sliders], np.intp)
    return Topology(
        free_count,
        np.array(free_angles, np.intp),
        np.array(free_slides, np.intp),
        guides,
        origins,
        loops,
        angles,
        slides,
        np.concatenate([across[: len(pins)] @ angles, slides]),
        _derivatives(angles, slides, guides),
    )


def _incidence(joints: Sequence[Ends], body_count: int) -> Reals:
    """A row for each joint, which takes its first body from its second."""
    each_body = np.eye(body_count)
    return each_body[[on for _, on in joints]] - each_body[[by for by, _ in joints]]


def _spanning_tree(joints: Sequence[Ends], body_count: int) -> list[int]:
    """The joints that close no loop with those before them."""
    groups = list(range(body_count))
    tree = []
    for index, (by, on) in enumerate(joints):
        if groups[by] != groups[on]:
            tree.append(index)
            groups = [groups[by] if group == groups[on] else group for group in groups]
    return tree


def _derivatives(angles: Reals, slides: Reals, guides: Indices) -> Vectors:
    term_angles = np.concatenate([angles, angles[guides]])
    derivatives = 1j * np.eye(len(term_angles), dtype=np.complex128) * term_angles.T[:, :, None]
    derivatives[:, len(angles) + np.arange(len(guides)), guides] = slides.T
    return derivatives
