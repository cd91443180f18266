"""The cylinder: first for its bore and wall, and again once its length and pitch are known."""

from dataclasses import replace
from math import cbrt, pi, sqrt
from typing import Any

from gudgeon.calculation import Assumed
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.rounding import round_up
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.figures import judged, to_digits
from gudgeon.procedures.engine.design.request import EngineDesignRequest
from gudgeon.procedures.engine.design.results import EngineDesignResults
from gudgeon.procedures.engine.design.sizes import agreed, stated
from gudgeon.procedures.engine.parts.cylinder.results import CylinderResults
from gudgeon.quantities.kinds import STRESS

_PLAIN_HEAD = {"head_constant": judged(0.31, "a plain plate with ports, held at its rim")}
_MODERN_CYLINDER = {
    "material": judged("nickel-cast-iron", "modern practice: an alloyed iron"),
    "allowable_stud_stress": judged(
        STRESS.to_si(200), "modern practice: head bolts of class 10.9, under the gas load alone"
    ),
}
_MODERN_WALL = judged(STRESS.to_si(100), "modern practice: a wall that the block supports")
_STROKE_BORE_RATIOS = {
    "classical": 1.25,
    "industrial": 1.1,
    "automotive_petrol": 1.0,
    "automotive_diesel": 1.15,
}
_THICK_WALL = Assumed("lame", "the pressure is over a fifth of the allowable stress")


def output_of(given: EngineDesignRequest) -> dict[str, float]:
    return {
        "speed": given.speed,
        "mechanical_efficiency": given.mechanical_efficiency,
        "cylinder_count": given.cylinder_count,
        "strokes_per_cycle": given.strokes_per_cycle,
    }


def size_cylinder(given: EngineDesignRequest, sheet: EngineDesignResults) -> Engine:
    cylinder = run_cylinder(given, sheet, {})
    is_thick = any(warning.code == "thick_wall" for warning in cylinder.findings.warnings)
    allowable = parts.cylinder.request(cylinder).allowable_stress
    if is_thick and exceeds(allowable, 2 * given.max_pressure):
        cylinder = run_cylinder(given, sheet, {}, wall_method=_THICK_WALL)
    return Engine(given, sheet, cylinder)


def fit_cylinder(engine: Engine, length: float, pitch: float | None) -> CylinderResults:
    first = parts.cylinder.request(engine.cylinder)
    shares_studs = first.stud_pattern == "corners" and engine.given.arranged().has_several_rows
    return run_cylinder(
        engine.given,
        engine.sheet,
        {"cylinder_length": length},
        wall_method=_THICK_WALL if first.wall_method == "lame" else None,
        cylinder_pitch=pitch if shares_studs else None,
    )


def run_cylinder(
    given: EngineDesignRequest, sheet: EngineDesignResults, pins: dict[str, float], **further: Any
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
        adopt=pins | bore_and_stroke_for_displacement(given, sheet),
        bore=given.bore,
        stroke=given.stroke,
        brake_power=given.brake_power,
        max_pressure=given.max_pressure,
        mean_effective_pressure=given.mean_effective_pressure,
    )


def cylinder_defaults(given: EngineDesignRequest) -> dict[str, Assumed]:
    defaults = _PLAIN_HEAD | {"stud_pattern": Assumed("outer_circle", "the studs are in the block")}
    if not given.stroke:
        defaults["stroke_bore_ratio"] = stroke_ratio(given)
    if not given.is_modern:
        return defaults
    defaults |= _MODERN_CYLINDER
    if stated(given, "cylinder.stud_count") in (None, 4):
        defaults["stud_pattern"] = judged(
            "corners", "modern practice: four head bolts around each bore"
        )
    if not given.cylinder.gave("material"):
        defaults["allowable_stress"] = _MODERN_WALL
    return defaults


def stroke_ratio(given: EngineDesignRequest) -> Assumed:
    if ratio := agreed(given, "stroke_ratio", "cylinder.stroke_bore_ratio"):
        return Assumed(ratio, "the engine's stroke_ratio")
    return judged(_STROKE_BORE_RATIOS[given.design_basis], "usual for the basis")


def bore_and_stroke_for_displacement(
    given: EngineDesignRequest, sheet: EngineDesignResults
) -> dict[str, float]:
    """The bore is rounded. The stroke keeps four digits, so that the displacement is met."""
    if not given.displacement:
        return {}
    swept = 4 * given.displacement / (pi * given.cylinder_count)
    if stroke := given.stroke or stated(given, "adopt.cylinder.stroke"):
        return {"bore": to_digits(sqrt(swept / stroke), 4)}
    bore = round_up(cbrt(swept / stroke_ratio(given).value), sheet.rounding)
    bore = stated(given, "adopt.cylinder.bore") or to_digits(bore, 6)
    return {"bore": bore, "stroke": to_digits(swept / bore**2, 4)}
