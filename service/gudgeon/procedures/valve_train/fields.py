"""Fields and results that mean the same throughout the valve train."""

from functools import partial

from gudgeon.calculation import NON_NEGATIVE, field, result
from gudgeon.quantities.kinds import ANGLE, FORCE, LENGTH, SHAFT_SPEED

bore = partial(field, "Diameter of the cylinder.", LENGTH, symbol="D")
stroke = partial(
    field, "Stroke of the piston, which is twice the crank radius.", LENGTH, symbol="S"
)
speed = partial(field, "Highest crankshaft speed to design for.", SHAFT_SPEED, symbol="omega")
valve_type = partial(field, "Which gas the valve passes.", default="exhaust", why="the harder duty")
motion_law = partial(
    field,
    "How the lift follows the cam's angle.",
    default="polynomial_345",
    why="no jump in acceleration, and a lower peak than the cycloidal law's",
)
dwell_angle = partial(
    field,
    "Cam angle spent at full lift.",
    ANGLE,
    symbol="delta",
    default=0,
    why="the return follows the rise at once",
    valid=NON_NEGATIVE,
)
contact_margin = partial(
    field,
    "Least ratio of the spring's force to the force that would lift the follower off the cam.",
    symbol="mu",
    default=1.3,
    valid=(1, 5),
    customary=(1.2, 2),
)

cam_speed = partial(result, "Speed of the camshaft.", SHAFT_SPEED, symbol="omega_c")
rise_angle = partial(result, "Cam angle from seated to fully open.", ANGLE, symbol="beta")
valve_weight = partial(
    result, "Weight of the valve along its stem, positive if it opens the valve.", FORCE, symbol="W"
)
seating_load = partial(
    result, "Spring load that keeps the valve shut against suction.", FORCE, symbol="F_s"
)
