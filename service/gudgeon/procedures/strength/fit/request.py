"""What `strength/fit` takes."""

from functools import partial
from typing import Literal

from gudgeon.calculation import (
    SIGNED,
    Inputs,
    Plausible,
    at_least_one,
    at_most_one,
    field,
    tag,
)
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import from_material, material_field
from gudgeon.quantities.kinds import EXPANSION, LENGTH, TEMPERATURE

_temperature = partial(
    field,
    kind=TEMPERATURE,
    default=20,
    why="the temperature at which sizes are measured",
    valid=(-273, 1000),
)
# A little more than IT18, the coarsest grade, which grows with the cube root of the size.
_WITHIN_ANY_GRADE = Plausible(high=1.3, per="nominal_size", power=1 / 3)

_material = partial(material_field, default="mild-steel", why="steel in steel")
_expansion = partial(field, kind=EXPANSION, valid=(0, 3e-4))


class IsoTolerance(Inputs):
    """A tolerance class of ISO 286."""

    kind: Literal["iso"] = tag()
    tolerance_class: str = field(
        "The tolerance class, such as `H7` for a hole, or `g6` for a shaft."
    )


class DeviationsTolerance(Inputs):
    """How far each limit lies from the nominal size."""

    kind: Literal["deviations"] = tag()
    upper: float = field(
        "Largest size less the nominal one.", LENGTH, valid=SIGNED, plausible=_WITHIN_ANY_GRADE
    )
    lower: float = field(
        "Smallest size less the nominal one.", LENGTH, valid=SIGNED, plausible=_WITHIN_ANY_GRADE
    )


class LimitsTolerance(Inputs):
    """The two limits of size."""

    kind: Literal["limits"] = tag()
    max: float = field("Largest size.", LENGTH, symbol="upper_limit")
    min: float = field("Smallest size.", LENGTH, symbol="lower_limit")


Tolerance = IsoTolerance | DeviationsTolerance | LimitsTolerance


class FitRequest(Inputs):
    """A nominal size with a `designation`, or with a `hole`, a `shaft` or both."""

    nominal_size: float = field(
        "The basic size of both parts; up to 3150 mm with an ISO class.",
        LENGTH,
        symbol="D",
        group="Size and tolerances",
    )
    designation: str | None = field(
        "A fit such as `H7/g6`, the hole first, or one class such as `H7` or `g6`.", default=None
    )
    hole: Tolerance | None = field(
        "Tolerance of the hole.", default=None, union_name="FitTolerance"
    )
    shaft: Tolerance | None = field(
        "Tolerance of the shaft.", default=None, union_name="FitTolerance"
    )

    hole_temperature: float = _temperature(
        "Running temperature of the outer part.", symbol="T_h", group="Running temperatures"
    )
    shaft_temperature: float = _temperature("Running temperature of the shaft.", symbol="T_s")
    hole_material: Material = _material("Material of the outer part.")
    shaft_material: Material = _material("Material of the shaft.")
    hole_thermal_expansion: float = _expansion(
        "Coefficient of linear expansion of the outer part.",
        symbol="alpha_h",
        default=from_material("thermal_expansion", "hole_material"),
    )
    shaft_thermal_expansion: float = _expansion(
        "Coefficient of linear expansion of the shaft.",
        symbol="alpha_s",
        default=from_material("thermal_expansion", "shaft_material"),
    )

    relations = [
        at_least_one("designation", "hole", "shaft"),
        at_most_one("hole", "designation"),
        at_most_one("shaft", "designation"),
    ]
