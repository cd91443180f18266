"""An extension spring about z, with its body on z = 0. Plugs are left out."""

from math import pi, tau

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.geometry import ORIGIN, Shape, Solid, wire
from gudgeon.procedures.modelling import request_of, shapeless
from gudgeon.procedures.springs.extension.request import ExtensionSpringRequest
from gudgeon.procedures.springs.extension.results import ExtensionSpringResults as Results
from gudgeon.procedures.springs.helical.shape import POINTS_IN_A_TURN, Helix, refuse_many_coils


def solids(sheet: Results) -> tuple[Solid, ...]:
    given = request_of(sheet, ExtensionSpringRequest)
    refuse_many_coils(sheet.body_coils)
    return (Solid("spring", spring_shape(sheet), given.density, given.material.name),)


def helix_of(sheet: Results) -> Helix:
    mean = sheet.mean_diameter
    return Helix(sheet.wire_diameter, (mean, mean), sheet.pitch, sheet.body_coils)


def spring_shape(sheet: Results) -> Shape:
    helix = helix_of(sheet)
    if request_of(sheet, ExtensionSpringRequest).ends == "plugs":
        return helix.shape()
    body, loop = helix.path(), loop_path(sheet)
    last = np.array(ORIGIN.turned("z", tau * sheet.body_coils).rotation)
    below = loop[::-1] * (1, -1, -1) + (0, 0, body[0, 2])
    above = loop @ last.T + (0, 0, body[-1, 2])
    return wire(sheet.wire_diameter, np.concatenate([below, body, above]))


def loop_path(sheet: Results) -> Curve:
    """From the end of a coil on the x axis: half a circle in to the axis, and then the loop.

    The loop's inside reaches the free length. It is oval if that is not a full loop's.
    """
    radius, rise = sheet.mean_diameter / 2, sheet.pitch / 2
    bend = np.linspace(0, 1, POINTS_IN_A_TURN // 2 + 1)[1:]
    inward = (
        radius / 2 * (1 + np.cos(pi * bend)),
        radius / 2 * np.sin(pi * bend),
        rise * np.sin(pi * bend / 2),
    )
    (across, along), around = (
        _loop_radii(sheet),
        np.linspace(0, 0.75 * tau, POINTS_IN_A_TURN + 1)[1:],
    )
    upright = (0 * around, -across * np.sin(around), rise + along * (1 - np.cos(around)))
    return np.concatenate([np.column_stack(inward), np.column_stack(upright)])


def _loop_radii(sheet: Results) -> tuple[float, float]:
    """To the centre of the wire, across the spring and along it."""
    rise, beyond_body = sheet.pitch / 2, (sheet.free_length - sheet.body_length) / 2
    across, along = (sheet.mean_diameter - rise) / 2, (beyond_body + sheet.wire_diameter - rise) / 2
    if min(across, along) ** 2 <= max(across, along) * sheet.wire_diameter / 2:
        detail = "No loop of this wire makes up that length. Set free_length nearer to full loops."
        raise shapeless("free_length", detail)
    return across, along
