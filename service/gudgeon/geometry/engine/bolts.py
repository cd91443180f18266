"""A screw with a round head, in the proportions of a socket head cap screw."""

from gudgeon import geometry as g

# Over the thread's nominal diameter. The seat is the flat that the head needs.
HEAD_DIAMETER = 1.5
SEAT_DIAMETER = 1.6
HEAD_HEIGHT = 1.0


def bolt_shape(diameter: float, length: float, along: g.Axis = "z") -> g.Shape:
    """The head stands on the origin, and the shank points back. The thread is not modelled."""
    radius, head, top = diameter / 2, HEAD_DIAMETER * diameter / 2, HEAD_HEIGHT * diameter
    corners = [(0, -length), (radius, -length), (radius, 0), (head, 0), (head, top), (0, top)]
    return g.revolve(g.polygon(corners), along)
