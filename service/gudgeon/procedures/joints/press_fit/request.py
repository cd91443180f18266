"""What `joints/press-fit` takes."""

from collections.abc import Iterator
from functools import partial
from typing import Any, Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    Fault,
    Inputs,
    Plausible,
    Rule,
    above,
    at_most_one,
    borrowed,
    fault,
    field,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import from_material, material_field
from gudgeon.catalogue.materials import BUILT_IN
from gudgeon.procedures.joints.strengths import strength_of
from gudgeon.procedures.strength.fit.request import FitRequest, Tolerance
from gudgeon.quantities.kinds import (
    DENSITY,
    EXPANSION,
    FORCE,
    LENGTH,
    MODULUS,
    RATIO,
    SHAFT_SPEED,
    STRESS,
    TEMPERATURE,
    TORQUE,
    Kind,
)

_zero_unless_given = partial(field, default=0, valid=NON_NEGATIVE)


def _property(name: str, words: str, kind: Kind, symbol: str, part: str, **more: Any) -> Any:
    default = from_material(name, f"{part}_material")
    symbol = f"{symbol}_{part[0]}"
    return field(f"{words} of the {part}.", kind, symbol=symbol, default=default, **more)


_modulus = partial(_property, "elastic_modulus", "Young's modulus", MODULUS, "E")
_poisson = partial(_property, "poisson_ratio", "Poisson's ratio", RATIO, "nu", valid=(0, 0.5))
_density = partial(_property, "density", "Density", DENSITY, "rho")
_expansion = partial(
    _property,
    "thermal_expansion",
    "Coefficient of linear expansion",
    EXPANSION,
    "alpha",
    valid=above(0, up_to=3e-4),
)


def _material(part: str) -> Any:
    return material_field(
        f"Material of the {part}.", default="c45", why="a plain machine steel", group=part.title()
    )


def _strength(part: str) -> Any:
    name = f"{part}_material"
    return field(
        f"Yield strength of the {part}, or its tensile strength if it is brittle.",
        STRESS,
        symbol=f"R_{part[0]}",
        default=Rule(
            f"that of the {part} material",
            lambda given: strength_of(getattr(given, name), name),
        ),
    )


def _safety_factor(part: str) -> Any:
    return field(
        f"Safety factor on the strength of the {part}.",
        symbol=f"n_{part[0]}",
        default=Rule(
            "1.2, or 2 for a brittle material",
            lambda given: 2 if getattr(given, f"{part}_material").brittle else 1.2,
        ),
        valid=(1, 10),
    )


def _roughness(part: str) -> Any:
    return field(
        f'Roughness Rz of the {part}\'s seat, as a length: `"6.3 um"`.',
        LENGTH,
        symbol=f"Rz_{part[0]}",
        default=0.0063,
        why="fine turning",
        valid=above(0, up_to=0.1),
    )


def _temperature(part: str) -> Any:
    return field(
        f"Working temperature of the {part}.",
        TEMPERATURE,
        symbol=f"theta_{part[0]}",
        default=20,
        why="room temperature",
        valid=(-273, 1000),
    )


def _usual_friction(given: "PressFitRequest") -> float:
    is_steel = given.hub_material.category == given.shaft_material.category == "steel"
    pressed, shrunk = (0.06, 0.14) if is_steel else (0.04, 0.1)
    return pressed if given.assembly == "press" else shrunk


def _hottest_joining(given: "PressFitRequest") -> float:
    hub = given.hub_material
    if (hub.base or hub) is BUILT_IN["16mncr5"]:
        return TEMPERATURE.to_si(200)
    return TEMPERATURE.to_si(300 if hub.category in ("steel", "cast_iron") else 150)


class PressFitRequest(Inputs):
    """A hub on a shaft and the load between them, with a fit to check, or none to choose one."""

    nominal_size: float = field(
        "Diameter of the joint.",
        LENGTH,
        symbol="D",
        valid=above(0, up_to=3150),
        plausible=Plausible(1, 3150),
        group="Size and load",
    )
    hub_diameter: float = field("Outer diameter of the hub.", LENGTH, symbol="D_o")
    hub_length: float = field("Length over which the parts touch.", LENGTH, symbol="l")
    shaft_inner_diameter: float = _zero_unless_given(
        "Bore of the shaft.", LENGTH, symbol="D_i", why="a solid shaft"
    )
    torque: float = _zero_unless_given(
        "Greatest torque, shocks included.",
        TORQUE,
        symbol="T",
        plausible=Plausible(2e-5, 0.3, per="nominal_size", power=3),
    )
    axial_force: float = _zero_unless_given(
        "Greatest force along the shaft, shocks included.", FORCE, symbol="F"
    )
    speed: float = _zero_unless_given("Greatest speed of the shaft.", SHAFT_SPEED, symbol="omega")

    designation: str | None = borrowed(FitRequest, "designation", group="Fit")
    hole: Tolerance | None = borrowed(FitRequest, "hole")
    shaft: Tolerance | None = borrowed(FitRequest, "shaft")

    hub_material: Material = _material("hub")
    hub_elastic_modulus: float = _modulus("hub")
    hub_poisson_ratio: float = _poisson("hub")
    hub_density: float = _density("hub")
    hub_thermal_expansion: float = _expansion("hub")
    hub_strength: float = _strength("hub")
    hub_safety_factor: float = _safety_factor("hub")
    hub_roughness: float = _roughness("hub")
    hub_temperature: float = _temperature("hub")

    shaft_material: Material = _material("shaft")
    shaft_elastic_modulus: float = _modulus("shaft")
    shaft_poisson_ratio: float = _poisson("shaft")
    shaft_density: float = _density("shaft")
    shaft_thermal_expansion: float = _expansion("shaft")
    shaft_strength: float = _strength("shaft")
    shaft_safety_factor: float = _safety_factor("shaft")
    shaft_roughness: float = _roughness("shaft")
    shaft_temperature: float = _temperature("shaft")

    assembly: Literal["press", "shrink"] = field(
        "Whether the hub is pressed on cold, or heated and shrunk on.",
        default="press",
        group="Assembly and grip",
    )
    friction_coefficient: float = field(
        "Coefficient of friction in the joint.",
        symbol="mu",
        default=Rule(
            "0.06 pressed and 0.14 shrunk for steel on steel, else 0.04 and 0.1", _usual_friction
        ),
        valid=(0.02, 0.8),
    )
    min_slip_safety: float = field(
        "Least safety factor against slip.", symbol="S", default=1.5, valid=(1, 10)
    )
    joining_clearance: float = field(
        "Clearance with which the heated hub slides on.",
        LENGTH,
        symbol="U_j",
        default=Rule("0.001 × nominal_size", lambda given: 0.001 * given.nominal_size),
        valid=NON_NEGATIVE,
    )
    shaft_joining_temperature: float = field(
        "Temperature to which the shaft is cooled for joining.",
        TEMPERATURE,
        symbol="theta_j",
        default=20,
        why="the shaft is not cooled",
        valid=(-273, 20),
    )
    max_joining_temperature: float = field(
        "Highest temperature to which the hub may be heated.",
        TEMPERATURE,
        symbol="theta_max",
        default=Rule(
            "200 °C for a hub of 16mncr5, 300 °C for other steel or cast iron, else 150 °C",
            _hottest_joining,
        ),
        valid=(20, 1000),
    )

    relations = [at_most_one("hole", "designation"), at_most_one("shaft", "designation")]

    @property
    def has_fit(self) -> bool:
        return any(map(self.gave, ("designation", "hole", "shaft")))

    def faults(self) -> Iterator[Fault]:
        size = f"nominal_size, {LENGTH.show(self.nominal_size)}"
        if not exceeds(self.hub_diameter, self.nominal_size):
            yield fault("hub_diameter", "impossible_geometry", f"hub_diameter must exceed {size}.")
        if not exceeds(self.nominal_size, self.shaft_inner_diameter):
            detail = f"shaft_inner_diameter must be less than {size}."
            yield fault("shaft_inner_diameter", "impossible_geometry", detail)
        if not (self.has_fit or self.torque or self.axial_force):
            detail = (
                "Give a torque or an axial_force to choose a fit for, or a designation to check."
            )
            yield fault("torque", "no_load", detail)
