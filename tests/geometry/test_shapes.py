from math import pi, tau

import numpy as np
import pytest

from gudgeon import geometry as g
from gudgeon.geometry.meshes import manifold_of

RING = g.revolve(g.circle(0.01, (0.03, 0.02)), "y")
LINK = g.extrude(g.hull(((0, 0), 0.06), ((0.1, 0.02), 0.03)), 0.01, 0.03, "x", [g.circle(0.02)])
CUP = g.revolve(g.polygon([(0, 0), (0.04, 0, 0.005), (0.03, 0.05), (0.01, 0.02, 0.004)]))


def test_a_tube_has_its_textbook_mass_and_inertia():
    tube = g.weigh(g.cylinder(0.1, 0.2, 0.5, "y", at=(0.3, 0.4), bore=0.06), 7850)
    assert tube.mass == pytest.approx(7850 * pi / 4 * (0.1**2 - 0.06**2) * 0.3)
    assert tube.centre == pytest.approx((0.3, 0.35, 0.4))
    assert tube.inertia("y", tube.centre) == pytest.approx(tube.mass * (0.1**2 + 0.06**2) / 8)


def test_a_torus_has_its_textbook_volume_and_inertia():
    torus = g.weigh(RING, 1)
    assert torus.mass == pytest.approx(2 * pi**2 * 0.03 * 0.005**2)
    assert torus.centre == pytest.approx((0, 0.02, 0))
    assert torus.inertia("y") == pytest.approx(torus.mass * (0.03**2 + 0.75 * 0.005**2))


@pytest.mark.parametrize("shape", [RING, LINK, CUP.turned("x", 1).moved(0.1, 0.2, 0.3)])
def test_a_mesh_weighs_what_the_outline_does(shape):
    exact, meshed = g.weigh(shape, 1).moments, g.weigh(g.common(shape), 1).moments
    assert meshed == pytest.approx(exact, rel=2e-3, abs=1e-4 * exact[3, 3] * 0.03**2)


@pytest.mark.parametrize(
    ("along", "low", "high"),
    [("x", (5, 1, 3), (6, 2, 4)), ("y", (1, 5, 3), (2, 6, 4)), ("z", (1, 3, 5), (2, 4, 6))],
)
def test_an_outline_holds_the_other_two_coordinates_in_order(along, low, high):
    assert g.bounds_of(g.extrude(g.rectangle((1, 2), (3, 4)), 5, 6, along)) == (low, high)


def test_fillets_that_are_too_large_shrink_to_fit():
    assert g.area_of(g.rectangle((0, 2), (0, 1), 0.25)) == pytest.approx(2 - (4 - pi) * 0.25**2)
    assert g.area_of(g.rectangle((0, 1), (0, 1), 9)) == pytest.approx(pi / 4)


def test_a_hull_leaves_out_the_circles_inside_it():
    assert g.area_of(g.hull(((0, 0), 2), ((3, 0), 2), ((1, 0), 1))) == pytest.approx(pi + 6)
    assert g.area_of(g.hull(((0, 0), 2), ((0.1, 0), 1))) == pytest.approx(pi)


def test_an_ellipse_of_arcs_has_an_ellipses_area():
    assert g.area_of(g.ellipse(2, 1)) == pytest.approx(pi / 2, rel=3e-4)


def test_overlap_is_counted_once():
    first, second = g.box((0, 2), (0, 1), (0, 1)), g.box((1, 4), (0, 1), (0, 1))
    assert g.volume_of(g.join(first, second)) == pytest.approx(4)
    assert g.volume_of(g.cut(second, first)) == pytest.approx(2)
    assert g.shared_volume(first, second) == pytest.approx(1)
    assert g.least_gap(first, second.moved(x=1.5), up_to=1) == pytest.approx(0.5)


def test_a_wire_is_a_closed_tube_of_its_length():
    turns = np.linspace(0, 3, 73)
    path = np.column_stack([0.02 * np.cos(tau * turns), 0.02 * np.sin(tau * turns), 0.01 * turns])
    coil = g.wire(0.003, path)
    assert manifold_of(coil).genus() == 0
    assert g.volume_of(coil) == pytest.approx(
        pi / 4 * 0.003**2 * 3 * np.hypot(tau * 0.02, 0.01), rel=0.002
    )


def test_a_shape_of_no_size_weighs_nothing():
    assert g.volume_of(g.join(g.cylinder(0, 0, 1), g.box((0, 1), (0, 1), (0, 0)))) == 0
