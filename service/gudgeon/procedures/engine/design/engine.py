"""The engine that every part is for, which is known once its cylinder is sized."""

from dataclasses import dataclass, replace
from typing import Any

from gudgeon.calculation import Assumed
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.estimates import judged
from gudgeon.procedures.engine.design.request import EngineDesignRequest
from gudgeon.procedures.engine.design.results import EngineDesignResults
from gudgeon.procedures.engine.design.sizes import agreed, stated
from gudgeon.procedures.engine.parts.cylinder.results import CylinderResults
from gudgeon.quantities.kinds import STRESS

_AUTOMOTIVE_CYLINDER = {
    "material": judged("nickel-cast-iron", "automotive: an alloyed iron"),
    "allowable_stud_stress": judged(
        STRESS.to_si(200), "automotive: head bolts of class 10.9, under the gas load alone"
    ),
}
_AUTOMOTIVE_WALL = judged(STRESS.to_si(100), "automotive: a wall that the block supports")
_FASTEST_CLASSICAL_PISTON = 9.0
_STROKE_BORE_RATIOS = {"automotive_petrol": 1.0, "automotive_diesel": 1.15}


@dataclass(frozen=True)
class Engine:
    given: EngineDesignRequest
    sheet: EngineDesignResults
    cylinder: CylinderResults

    @property
    def bore(self) -> float:
        return self.cylinder.bore

    @property
    def stroke(self) -> float:
        return self.cylinder.stroke

    @property
    def gas(self) -> dict[str, float]:
        """What every loaded part is sized from."""
        return {"bore": self.bore, "stroke": self.stroke, "max_pressure": self.given.max_pressure}

    @property
    def piston_speed(self) -> float:
        return self.cylinder.mean_piston_speed or 0

    @property
    def outruns_basis(self) -> bool:
        """Whether a classical rod would add more inertia by growing than it could carry."""
        is_fast = exceeds(self.piston_speed, _FASTEST_CLASSICAL_PISTON)
        return is_fast and not self.given.is_automotive

    @property
    def has_thin_shells(self) -> bool:
        return self.given.is_automotive or self.outruns_basis

    @property
    def least_pitch(self) -> float:
        """Automotive cylinders are cast together. Classical ones each have a jacket and flange."""
        return self.cylinder.outer_diameter if self.given.is_automotive else self.cylinder_width

    @property
    def cylinder_width(self) -> float:
        cylinder = self.cylinder
        jacket = cylinder.outer_diameter + 2 * (cylinder.water_space + cylinder.jacket_thickness)
        return max(jacket, cylinder.flange_diameter)

    def stated(self, place: str) -> Any:
        return stated(self.given, place)

    def if_automotive(self, defaults: dict[str, Any]) -> dict[str, Any]:
        return defaults if self.given.is_automotive else {}


def output_of(given: EngineDesignRequest) -> dict[str, float]:
    return {
        "speed": given.speed,
        "mechanical_efficiency": given.mechanical_efficiency,
        "cylinder_count": given.cylinder_count,
        "strokes_per_cycle": given.strokes_per_cycle,
    }


def size_cylinder(given: EngineDesignRequest, sheet: EngineDesignResults) -> Engine:
    """A bore or stroke that is given may be pinned as well, so that a whole design can be."""
    inputs = [name for name in ("bore", "stroke") if given.gave(name)]
    for name in inputs:
        agreed(given, name, f"adopt/cylinder/{name}")
    part = replace(parts.cylinder, ignored_pins=inputs)

    def run(wall_method: Assumed | None) -> CylinderResults:
        return part.run(
            sheet,
            **output_of(given),
            **cylinder_defaults(given),
            bore=given.bore,
            stroke=given.stroke,
            brake_power=given.brake_power,
            max_pressure=given.max_pressure,
            mean_effective_pressure=given.mean_effective_pressure,
            wall_method=wall_method,
        )

    cylinder = run(None)
    is_thick = any(warning.code == "thick_wall" for warning in cylinder.findings.warnings)
    if is_thick and exceeds(part.request(cylinder).allowable_stress, 2 * given.max_pressure):
        cylinder = run(Assumed("lame", "the pressure is over a fifth of the allowable stress"))
    return Engine(given, sheet, cylinder)


def cylinder_defaults(given: EngineDesignRequest) -> dict[str, Assumed]:
    if not given.is_automotive:
        return {}
    defaults = dict(_AUTOMOTIVE_CYLINDER)
    if not given.cylinder.gave("material"):
        defaults["allowable_stress"] = _AUTOMOTIVE_WALL
    if not given.stroke:
        ratio = _STROKE_BORE_RATIOS[given.design_basis]
        defaults["stroke_bore_ratio"] = judged(ratio, "automotive: usual for the fuel")
    return defaults
