"""The two coefficients of a torque's harmonic, for every procedure that takes one."""

from functools import partial

from gudgeon.calculation import SIGNED, field
from gudgeon.quantities.kinds import TORQUE

_coefficient = partial(field, kind=TORQUE, default=0, valid=SIGNED)

sin = partial(_coefficient, "Coefficient of sin(order × angle).", title="Sine coefficient")
cos = partial(_coefficient, "Coefficient of cos(order × angle).", title="Cosine coefficient")
