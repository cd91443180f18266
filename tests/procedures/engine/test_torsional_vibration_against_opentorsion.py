"""A six-cylinder line with a tuned ring and a coupling, solved here and by opentorsion.

In the branched line, the last mass hangs on the fourth and not on the flywheel.
"""

import numpy as np
import opentorsion
import pytest

from tests.support.answers import values_of

RING = {"moment_of_inertia": 0.03, "torsional_stiffness": 45e3, "loss_factor": 0.15, "damping": 4}
MOMENTS = [0.026, 0.047, 0.033, 0.047, 0.047, 0.033, 0.049, 2.1, 1.4]
DAMPINGS = [0, 2, 2, 2, 2, 2, 2, 0, 6]
STIFFNESSES = [1.1e6, 1.25e6, 1.25e6, 1.7e6, 1.25e6, 1.25e6, 2e6, 30e3]
LOSS_FACTORS = [0.035] * 7 + [0.2]
FIRING_ANGLES = [0, 480, 240, 600, 120, 360]
HARMONICS = {0.5: (200, 285), 1.5: (355, 95), 3: (255, -15), 4.5: (150, -45), 6: (80, -50)}
ORDERS = np.array(list(HARMONICS))


@pytest.fixture(scope="module", params=[8, 4], ids=["plain", "branched"])
def starts(request):
    """The number of the mass at which each shaft starts."""
    return [1, 2, 3, 4, 5, 6, 7, request.param]


@pytest.fixture(scope="module")
def ours(starts):
    driven_by = [[], [1], [2], [3], [4], [5], [6], [], []]
    request = {
        "masses": [
            {"moment_of_inertia": moment, "damping": damping, "cylinders": cylinders}
            for moment, damping, cylinders in zip(MOMENTS, DAMPINGS, driven_by, strict=True)
        ],
        "shafts": [
            {"torsional_stiffness": stiffness, "loss_factor": loss, "from_mass": start}
            for stiffness, loss, start in zip(STIFFNESSES, LOSS_FACTORS, starts, strict=True)
        ],
        "damper": {"kind": "tuned", **RING},
        "firing_order": [1, 5, 3, 6, 2, 4],
        "max_speed": 2600,
        "torque_harmonics": [{"order": j, "sin": s, "cos": c} for j, (s, c) in HARMONICS.items()],
        "curve_points": 27,
    }
    return values_of("engine/torsional-vibration", request)


def assembly(starts, frequency):
    """Its damping is viscous, so each loss factor becomes the damper that matches it here."""
    stiffnesses = np.array([RING["torsional_stiffness"], *STIFFNESSES])
    dampings = stiffnesses * [RING["loss_factor"], *LOSS_FACTORS] / frequency
    dampings[0] += RING["damping"]
    shafts = enumerate(zip([0, *starts], stiffnesses, dampings, strict=True))
    disks = enumerate(zip([RING["moment_of_inertia"], *MOMENTS], [0, *DAMPINGS], strict=True))
    return opentorsion.Assembly(
        [opentorsion.Shaft(start, node + 1, k=k, c=c) for node, (start, k, c) in shafts],
        [opentorsion.Disk(node, moment, c=c) for node, (moment, c) in disks],
    )


def their_angles(starts, order, rpm):
    """Of the ring, and then of each mass."""
    frequency, (sine, cosine) = order * rpm * np.pi / 30, HARMONICS[order]
    torques = np.zeros((len(MOMENTS) + 1, 1), complex)
    torques[2:8, 0] = (cosine - 1j * sine) * np.exp(-1j * order * np.radians(FIRING_ANGLES))
    return assembly(starts, frequency).ss_response(torques, [frequency])[0][:, 0]


def shaft_torques(starts, angles):
    return (angles[..., starts] - angles[..., 2:]) * STIFFNESSES * (1 + 1j * np.array(LOSS_FACTORS))


def swing(phasors):
    turning = np.exp(1j * np.outer(np.radians(np.arange(720)), ORDERS))
    return np.ptp((turning @ phasors).real, axis=0) / 2


def test_the_modes_agree(ours, starts):
    squares, vectors = assembly(starts, 1).undamped_modal_analysis()
    for mode, index in zip(ours["modes"], np.argsort(squares.real)[1:], strict=True):
        shape = vectors[1:, index].real
        shape *= np.sign(shape @ mode["shape"]) / np.abs(shape).max()
        assert 2 * np.pi * mode["frequency"] == pytest.approx(squares[index].real ** 0.5, rel=1e-9)
        assert mode["shape"] == pytest.approx(shape, abs=1e-8)


def test_the_response_at_each_critical_speed_agrees(ours, starts):
    excited = [each for each in ours["critical_speeds"] if each["order"] in HARMONICS]
    assert len(excited) >= 3
    for critical in excited:
        angles = their_angles(starts, critical["order"], critical["speed"])
        assert critical["free_end_amplitude"] == pytest.approx(np.degrees(abs(angles[1])), rel=1e-7)
        assert critical["vibratory_torque"] == pytest.approx(
            abs(shaft_torques(starts, angles)).max(), 1e-7
        )


def test_the_sum_of_the_orders_agrees_through_the_range(ours, starts):
    curves = ours["curves"]
    for index, rpm in enumerate(curves["speed"]):
        angles = np.array([their_angles(starts, order, rpm) for order in HARMONICS])
        torques = [curve[index] for curve in curves["shaft_torques"]]
        assert torques == pytest.approx(swing(shaft_torques(starts, angles)), rel=1e-7)
        free_end = np.degrees(swing(angles[:, 1]))
        assert curves["free_end_amplitude"][index] == pytest.approx(free_end, rel=1e-7)
