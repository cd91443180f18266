"""The request of `gears/pair` for each external mesh of a gearbox."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from gudgeon.procedures.gears.gearbox.request import (
    GearboxRequest,
    LayshaftLayout,
    PlanetaryLayout,
)
from gudgeon.procedures.gears.gearbox.results import GearboxResults
from gudgeon.procedures.gears.pair import GEAR_PAIR
from gudgeon.procedures.gears.pair.request import USUAL_LIFE, USUAL_STEEL
from gudgeon.procedures.gears.pair.steels import STEELS
from gudgeon.procedures.requests import ReadyRequest, ready_request
from gudgeon.quantities.kinds import LIFE, STRESS

# The teeth of an idler bend both ways, and so bear less.
_IDLER_ROOT_LIMIT = 0.7 * STRESS.to_si(STEELS[USUAL_STEEL].root_limit)


class _Gear(NamedTuple):
    teeth: float
    is_idler: bool = False


class _Mesh(NamedTuple):
    """The speed and the torque of its first gear, over those of the gearbox's input."""

    name: str
    first: _Gear
    second: _Gear
    speed: float
    torque: float
    settings: dict[str, Any]


def mesh_requests(given: GearboxRequest, sheet: GearboxResults) -> dict[str, ReadyRequest] | None:
    """A pair needs a module to lay it out, or a load to size it for."""
    layout = given.layout
    if not (layout.module or given.power):
        return None
    if layout.kind == "layshaft":
        meshes = _of_layshaft(layout, sheet)
    else:
        meshes = _of_planets(layout, sheet) if layout.kind == "planetary" else _of_stages(sheet)
    requests = ((mesh.name, _request(given, mesh)) for mesh in meshes)
    return {name: request for name, request in requests if request}


def _request(given: GearboxRequest, mesh: _Mesh) -> ReadyRequest | None:
    pinion, wheel = sorted((mesh.first, mesh.second))
    step_up, module = mesh.first.teeth / pinion.teeth, given.layout.module
    duty = {}
    if given.power and given.input_speed:
        duty = {
            "speed": given.input_speed * mesh.speed * step_up,
            "torque": given.power / given.input_speed * mesh.torque / step_up,
            "pinion_root_limit": _IDLER_ROOT_LIMIT if pinion.is_idler else None,
            "wheel_root_limit": _IDLER_ROOT_LIMIT if wheel.is_idler else None,
        }
    return ready_request(
        GEAR_PAIR,
        pinion_teeth=round(pinion.teeth),
        wheel_teeth=round(wheel.teeth),
        adopt={"module": module} if module else None,
        **duty,
        **mesh.settings,
    )


def _of_layshaft(layout: LayshaftLayout, sheet: GearboxResults) -> Iterator[_Mesh]:
    free = {"helix_angle": layout.helix_angle}
    in_line = free | {"centre_distance": layout.centre_distance}
    driving, driven = sheet.input_pinion_teeth or 1, sheet.layshaft_wheel_teeth or 1
    yield _Mesh("constant_mesh", _Gear(driving), _Gear(driven), 1, 1, in_line)
    speed, idler = driving / driven, _Gear(sheet.idler_teeth or 1, is_idler=True)
    for number, gear in enumerate(sheet.gears or (), 1):
        name = f"gear_{number}"
        first, last = _Gear(gear.layshaft_teeth or 1), _Gear(gear.mainshaft_teeth or 1)
        if gear.kind == "indirect":
            yield _Mesh(name, first, last, speed, 1 / speed, in_line)
        elif gear.kind == "reverse":
            idling = speed * first.teeth / idler.teeth
            yield _Mesh(f"{name}_to_idler", first, idler, speed, 1 / speed, free)
            yield _Mesh(f"{name}_from_idler", idler, last, idling, 1 / idling, free)


def _of_stages(sheet: GearboxResults) -> Iterator[_Mesh]:
    speed = 1.0
    for number, stage in enumerate(sheet.stages or (), 1):
        gears = _Gear(stage.driver_teeth), _Gear(stage.driven_teeth)
        yield _Mesh(f"stage_{number}", *gears, speed, 1 / speed, {})
        speed /= stage.ratio


def _of_planets(layout: PlanetaryLayout, sheet: GearboxResults) -> Iterator[_Mesh]:
    """As the carrier sees it. The planets share evenly, and the sun meets each of them."""
    sun, ring, count = sheet.sun_teeth or 1, sheet.ring_teeth or 1, layout.planet_count
    # The torques are in these proportions, and the speeds weighted by them sum to zero.
    shares = {"sun": sun, "ring": ring, "carrier": -(sun + ring)}
    output = sheet.output_member or "carrier"
    speeds = {layout.fixed: 0, layout.input: 1, output: -shares[layout.input] / shares[output]}
    yield _Mesh(
        "sun_planet",
        _Gear(sun),
        _Gear(sheet.planet_teeth or 1, is_idler=True),
        abs(speeds["sun"] - speeds["carrier"]),
        abs(sun / shares[layout.input]) / count,
        {"service_life": count * LIFE.to_si(USUAL_LIFE)},
    )
