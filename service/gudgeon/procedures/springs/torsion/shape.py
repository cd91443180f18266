"""A torsion spring about z, with its body on z = 0 and its legs straight on from its ends."""

from math import ceil, pi

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.geometry import Solid, wire
from gudgeon.procedures.modelling import request_of, shapeless
from gudgeon.procedures.springs.helical.shape import POINTS_IN_A_TURN, Helix, refuse_many_coils
from gudgeon.procedures.springs.torsion.request import TorsionSpringRequest
from gudgeon.procedures.springs.torsion.results import TorsionSpringResults as Results

# In mean diameters.
_LONGEST_LEG = 50


def solids(sheet: Results) -> tuple[Solid, ...]:
    given = request_of(sheet, TorsionSpringRequest)
    shape = wire(sheet.wire_diameter, wire_path(sheet))
    return (Solid("spring", shape, given.density, given.material.name),)


def helix_of(sheet: Results) -> Helix:
    mean, gap = sheet.mean_diameter, request_of(sheet, TorsionSpringRequest).coil_gap
    return Helix(sheet.wire_diameter, (mean, mean), sheet.wire_diameter + gap, sheet.body_coils)


def wire_path(sheet: Results) -> Curve:
    leg, mean = request_of(sheet, TorsionSpringRequest).leg_length, sheet.mean_diameter
    refuse_many_coils(sheet.body_coils)
    if leg > _LONGEST_LEG * mean:
        raise shapeless("leg_length", f"A leg is modelled up to {_LONGEST_LEG} mean diameters.")
    body = helix_of(sheet).path()
    reaches = np.linspace(0, leg, ceil(leg * POINTS_IN_A_TURN / (pi * mean)) + 1)[1:, None]
    first, last = (np.cross((0, 0, 1), end) / (mean / 2) for end in body[[0, -1]])
    return np.concatenate([body[0] - reaches[::-1] * first, body, body[-1] + reaches * last])
