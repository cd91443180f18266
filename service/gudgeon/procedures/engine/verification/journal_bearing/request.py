"""What `engine/journal-bearing` takes."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from gudgeon.calculation import (
    Bounds,
    Fault,
    Inputs,
    NestedRule,
    Rule,
    at_most_one,
    fault,
    field,
    tag,
)
from gudgeon.calculation.fields import InputField
from gudgeon.calculation.maths import exceeds, mm
from gudgeon.catalogue.oils import OILS, Oil
from gudgeon.procedures.engine.parts import fields
from gudgeon.quantities.kinds import (
    AREA,
    DENSITY,
    FORCE,
    HEAT_TRANSFER,
    KINEMATIC_VISCOSITY,
    LENGTH,
    PRESSURE,
    SHAFT_SPEED,
    SPECIFIC_HEAT,
    TEMPERATURE,
    VISCOSITY,
)

# Radial clearance over the journal's diameter.
_VALID_CLEARANCE = (0.00005, 0.01)
_CUSTOMARY_CLEARANCE = (0.00025, 0.002)

_supply_pressure = partial(
    field,
    "Gauge pressure of the oil supply.",
    PRESSURE,
    symbol="p_s",
    default=0.3,
    why="an engine's oil gallery",
)
_supply_temperature = partial(
    field,
    "Temperature of the oil supply.",
    TEMPERATURE,
    symbol="T_0",
    default=80,
    why="a warm engine's sump",
    valid=(-20, 200),
)
_opening = partial(
    field,
    kind=LENGTH,
    default=NestedRule("0.2 × bearing_length", lambda _, request: 0.2 * request.bearing_length),
    valid=(0.01, 2000),
)


class OilViscosities(Inputs):
    """An oil as its data sheet gives it."""

    viscosity_40: float = field(
        "Kinematic viscosity at 40 °C.",
        KINEMATIC_VISCOSITY,
        symbol="nu_40",
        valid=(2, 5000),
        title="Viscosity at 40 °C",
    )
    viscosity_100: float = field(
        "Kinematic viscosity at 100 °C.",
        KINEMATIC_VISCOSITY,
        symbol="nu_100",
        valid=(1, 500),
        title="Viscosity at 100 °C",
    )

    def faults(self) -> Iterator[Fault]:
        warm, hot, show = self.viscosity_40, self.viscosity_100, KINEMATIC_VISCOSITY.show
        if exceeds(warm / 50, hot) or not exceeds(warm, hot):
            detail = (
                f"An oil of {show(warm)} at 40 °C is thinner at 100 °C, "
                f"but no thinner than {show(warm / 50)}."
            )
            yield fault("viscosity_100", "conflicting_fields", detail)


def oil_of(sent: str | OilViscosities) -> Oil:
    return OILS[sent] if isinstance(sent, str) else Oil(sent.viscosity_40, sent.viscosity_100)


class HoleSupply(Inputs):
    """Oil fed through one hole, at the widest gap."""

    kind: Literal["hole"] = tag()
    pressure: float = _supply_pressure(valid=(0, 10))
    temperature: float = _supply_temperature()
    diameter: float = _opening(
        "Diameter of the oil hole, up to half the bearing's length.", symbol="d"
    )


class GrooveSupply(Inputs):
    """Oil fed through a central groove that runs all round, leaving two lands."""

    kind: Literal["groove"] = tag()
    pressure: float = _supply_pressure(valid=(0.001, 10))
    temperature: float = _supply_temperature()
    width: float = _opening("Width of the oil groove, up to half the bearing's length.", symbol="b")


class BathSupply(Inputs):
    """A bearing with its own oil, which is cooled through the housing."""

    kind: Literal["bath"] = tag()
    ambient_temperature: float = field(
        "Temperature of the air around the housing.",
        TEMPERATURE,
        symbol="T_0",
        default=20,
        why="room temperature",
        valid=(-20, 200),
    )
    heat_transfer_coefficient: float = field(
        "Heat lost per area of housing and per degree between the film and the air.",
        HEAT_TRANSFER,
        symbol="alpha",
        default=20,
        why="a first estimate for a housing in air",
        valid=(1, 1000),
    )
    housing_area: float = field(
        "Surface of the housing that the air cools.",
        AREA,
        symbol="A",
        default=NestedRule(
            "20 × journal_diameter × bearing_length",
            lambda _, request: 20 * request.journal_diameter * request.bearing_length,
        ),
        valid=(1, 1e9),
    )


class PlainBearing(Inputs):
    """The sizes of a full plain bearing."""

    journal_diameter: float = field(
        "Diameter of the journal.", LENGTH, symbol="D", valid=(2, 2000), group="Bearing and load"
    )
    bearing_length: float = field(
        "Length of the bearing, any groove included.", LENGTH, symbol="L", valid=(0.5, 4000)
    )
    radial_clearance: float = field(
        "Radial clearance, which is half the diametral clearance. It can be 0.00005 to 0.01 of "
        "journal_diameter, and is usually 0.00025 to 0.002 of it.",
        LENGTH,
        symbol="c",
        default=Rule("0.0005 × journal_diameter", lambda given: 0.0005 * given.journal_diameter),
    )

    def faults(self) -> Iterator[Fault]:
        valid = self._of_diameter(_VALID_CLEARANCE)
        if self.gave("radial_clearance") and LENGTH.express(self.radial_clearance) not in valid:
            detail = f"For this journal, the radial clearance must be {valid.describe('mm')}."
            yield fault("radial_clearance", "out_of_range", detail)

    def opening_faults(self, path: str, size: float) -> Iterator[Fault]:
        """A hole or a groove has to leave half of the length."""
        if exceeds(size, widest := self.bearing_length / 2):
            name = path.rpartition(".")[2]
            detail = f"The {name} can be at most half of bearing_length, {LENGTH.show(widest)}."
            yield fault(path, "impossible_geometry", detail)

    def customary_range(self, field: InputField) -> Bounds | None:
        if field.name == "radial_clearance":
            return self._of_diameter(_CUSTOMARY_CLEARANCE)
        return super().customary_range(field)

    def _of_diameter(self, ratios: tuple[float, float]) -> Bounds:
        low, high = (LENGTH.express(ratio * self.journal_diameter) for ratio in ratios)
        return Bounds(low, high)


class JournalBearingRequest(PlainBearing):
    """A full plain bearing, its steady load and its oil."""

    load: float = field(
        "Steady radial load on the bearing. For an engine, use the mean load to find friction and "
        "temperature. The peak load, held steady, gives too thin a film.",
        FORCE,
        symbol="W",
        valid=(0.001, 1e8),
    )
    speed: float = field("Speed of the journal.", SHAFT_SPEED, symbol="omega", valid=(0.1, 200_000))

    oil: str | OilViscosities = field(
        "The oil, as a grade with typical viscosities or, better, as the viscosities from its "
        "data sheet. Multigrade oils become thinner under shear.",
        default="sae-15w-40",
        why="a common engine oil, with viscosities that are only typical of its grade",
        choices=OILS,
        otherwise="For any other oil, give viscosity_40 and viscosity_100 from its data sheet.",
        union_name="Oil",
        group="Oil",
    )
    viscosity: float | None = field(
        "Dynamic viscosity in the film, if it is known. The oil is then not used.",
        VISCOSITY,
        symbol="mu",
        default=None,
        valid=(0.01, 1e5),
    )
    film_temperature: float | None = field(
        "Mean temperature of the film, if it is known. It replaces the temperature from the heat "
        "balance.",
        TEMPERATURE,
        symbol="T_f",
        default=None,
        valid=(-20, 250),
    )
    density: float = field(
        "Density of the hot oil.",
        DENSITY,
        symbol="rho",
        default=860,
        why="mineral oil",
        valid=(500, 2000),
    )
    specific_heat: float = field(
        "Specific heat of the hot oil.",
        SPECIFIC_HEAT,
        symbol="c_p",
        default=2000,
        why="mineral oil",
        valid=(500, 5000),
    )
    oil_supply: HoleSupply | GrooveSupply | BathSupply = field(
        "How the oil reaches the film, and so how the heat leaves it.",
        default={"kind": "hole"},
        why="a pressure-fed bearing without a groove",
        union_name="OilSupply",
    )

    allowable_film_thickness: float = field(
        "Thinnest film allowed. Polished engine bearings run on 0.002 mm.",
        LENGTH,
        symbol="h_a",
        default=Rule(
            "0.005 mm + 0.00004 × journal_diameter",
            lambda given: mm(0.005) + 0.00004 * given.journal_diameter,
            why="Trumpler's rule",
        ),
        valid=(0.00001, 10),
        group="Limits",
    )
    allowable_bearing_pressure: float = fields.bearing_pressure(
        "Allowable load divided by the projected area of the lands.",
        symbol="p_a",
        default=7,
        why="a first limit by judgement; the lining's maker has the true one",
    )
    allowable_temperature: float = field(
        "Allowable temperature of the oil that leaves the bearing.",
        TEMPERATURE,
        symbol="T_a",
        default=120,
        why="a usual limit for mineral oil",
        valid=(0, 300),
    )
    curve_points: int = field(
        "Number of samples in each curve, ends included.",
        default=181,
        why="every 2°",
        valid=(2, 7201),
        group="Curves",
    )

    relations = [at_most_one("viscosity", "film_temperature")]

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for name in ("diameter", "width"):
            if self.oil_supply.gave(name):
                yield from self.opening_faults(f"oil_supply.{name}", getattr(self.oil_supply, name))
