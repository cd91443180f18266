"""The cylinder: first for its bore and wall, and again once its length and pitch are known."""

from dataclasses import replace
from typing import Any

from gudgeon.calculation import Assumed
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.estimates import judged
from gudgeon.procedures.engine.design.request import EngineDesignRequest
from gudgeon.procedures.engine.design.results import EngineDesignResults
from gudgeon.procedures.engine.design.sizes import agreed, stated
from gudgeon.procedures.engine.parts.cylinder.results import CylinderResults
from gudgeon.quantities.kinds import STRESS

_PLAIN_HEAD = {"head_constant": judged(0.31, "a plain plate with ports, held at its rim")}
_AUTOMOTIVE_CYLINDER = {
    "material": judged("nickel-cast-iron", "automotive: an alloyed iron"),
    "allowable_stud_stress": judged(
        STRESS.to_si(200), "automotive: head bolts of class 10.9, under the gas load alone"
    ),
}
_AUTOMOTIVE_WALL = judged(STRESS.to_si(100), "automotive: a wall that the block supports")
_STROKE_BORE_RATIOS = {"automotive_petrol": 1.0, "automotive_diesel": 1.15}
_THICK_WALL = Assumed("lame", "the pressure is over a fifth of the allowable stress")


def output_of(given: EngineDesignRequest) -> dict[str, float]:
    return {
        "speed": given.speed,
        "mechanical_efficiency": given.mechanical_efficiency,
        "cylinder_count": given.cylinder_count,
        "strokes_per_cycle": given.strokes_per_cycle,
    }


def size_cylinder(given: EngineDesignRequest, sheet: EngineDesignResults) -> Engine:
    cylinder = run_cylinder(given, sheet)
    is_thick = any(warning.code == "thick_wall" for warning in cylinder.findings.warnings)
    allowable = parts.cylinder.request(cylinder).allowable_stress
    if is_thick and exceeds(allowable, 2 * given.max_pressure):
        cylinder = run_cylinder(given, sheet, wall_method=_THICK_WALL)
    return Engine(given, sheet, cylinder)


def fit_cylinder(engine: Engine, length: float, pitch: float | None) -> CylinderResults:
    first = parts.cylinder.request(engine.cylinder)
    shares_studs = first.stud_pattern == "corners" and engine.given.arranged().has_several_rows
    return run_cylinder(
        engine.given,
        engine.sheet,
        wall_method=_THICK_WALL if first.wall_method == "lame" else None,
        cylinder_pitch=pitch if shares_studs else None,
        adopt={"cylinder_length": length},
    )


def run_cylinder(
    given: EngineDesignRequest, sheet: EngineDesignResults, **further: Any
) -> CylinderResults:
    """A bore or stroke that is given may be pinned as well, so that a whole design can be."""
    inputs = [name for name in ("bore", "stroke") if given.gave(name)]
    for name in inputs:
        agreed(given, name, f"adopt.cylinder.{name}")
    return replace(parts.cylinder, ignored_pins=inputs).run(
        sheet,
        **output_of(given),
        **cylinder_defaults(given),
        **further,
        bore=given.bore,
        stroke=given.stroke,
        brake_power=given.brake_power,
        max_pressure=given.max_pressure,
        mean_effective_pressure=given.mean_effective_pressure,
    )


def cylinder_defaults(given: EngineDesignRequest) -> dict[str, Assumed]:
    defaults = _PLAIN_HEAD | {"stud_pattern": Assumed("outer_circle", "the studs are in the block")}
    if not given.is_automotive:
        return defaults
    defaults |= _AUTOMOTIVE_CYLINDER
    if stated(given, "cylinder.stud_count") in (None, 4):
        defaults["stud_pattern"] = judged("corners", "automotive: four head bolts around each bore")
    if not given.cylinder.gave("material"):
        defaults["allowable_stress"] = _AUTOMOTIVE_WALL
    if not given.stroke:
        ratio = _STROKE_BORE_RATIOS[given.design_basis]
        defaults["stroke_bore_ratio"] = judged(ratio, "automotive: usual for the fuel")
    return defaults
