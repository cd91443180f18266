"""The registry: the shape, the drawing and the plots of each procedure that has any.

A function is named as `module:function`, and is imported on first use.
"""

from collections.abc import Iterator
from pkgutil import resolve_name
from typing import Any, NamedTuple

from gudgeon.calculation import Procedure, Refusal, Results
from gudgeon.calculation.results import ResultObject
from gudgeon.exports.design import Design
from gudgeon.geometry import Assembly, Solid
from gudgeon.procedures import REGISTRY


class Subject(NamedTuple):
    """What can be shown of a procedure's results.

    Attributes:
        shape: Under `gudgeon.procedures`. From the results to `Solid`s, or to an `Assembly`.
        drawing: Under `gudgeon.exports.drawings`. From the inputs, the results and a `Notation`
            to a `Drawing`.
        plots: Under `gudgeon.exports.drawings.plots`. From the results to any number of `Plot`s.
        is_assembly: Whether it turns with a crank. Its `drawing` then gives a function for each
            sheet, those of its parts included.
    """

    shape: str | None = None
    drawing: str | None = None
    plots: str | None = None
    is_assembly: bool = False


SUBJECTS = {
    "engine/balance": Subject(plots="engine:balance"),
    "engine/centre-crankshaft": Subject(
        "engine.parts.crankshaft.shape:solids", "parts.crankshaft:draw_centre"
    ),
    "engine/connecting-rod": Subject(
        "engine.parts.connecting_rod.shape:solids", "parts.connecting_rod:draw"
    ),
    "engine/cycle": Subject(plots="engine:cycle"),
    "engine/cylinder": Subject("engine.parts.cylinder.shape:solids", "parts.cylinder:draw"),
    "engine/design": Subject(
        "engine.design.assembly:assembly", "engine.sheets:draw", is_assembly=True
    ),
    "engine/journal-bearing": Subject(plots="engine:journal_bearing"),
    "engine/bearing-orbit": Subject(plots="engine:bearing_orbit"),
    "engine/piston": Subject("engine.parts.piston.shape:solids", "parts.piston:draw"),
    "engine/side-crankshaft": Subject(
        "engine.parts.crankshaft.shape:solids", "parts.crankshaft:draw_side"
    ),
    "engine/torsional-vibration": Subject(plots="engine:torsional_vibration"),
    "flywheel/design": Subject("flywheel.design.shape:solids", "parts.flywheel:draw"),
    "flywheel/turning-moment": Subject(plots="engine:turning_moment"),
    "gears/pair": Subject(
        "gears.pair.shape:solids", "parts.gear_pair:draw", "elements:meshing_teeth"
    ),
    "joints/bolted": Subject(plots="elements:joint_diagram"),
    "mechanisms/equilibrium": Subject(drawing="mechanisms.equilibrium:draw"),
    "mechanisms/four-bar": Subject(
        drawing="mechanisms.linkage:draw_four_bar", plots="mechanisms:linkage"
    ),
    "mechanisms/linkage": Subject(drawing="mechanisms.linkage:draw", plots="mechanisms:linkage"),
    "mechanisms/slider-crank": Subject(
        drawing="mechanisms.slider_crank:draw", plots="mechanisms:slider_crank"
    ),
    "shafts/stepped": Subject("shafts.stepped.shape:solids", "parts.shaft:draw", "elements:shaft"),
    "springs/compression": Subject(
        "springs.compression.shape:solids",
        "parts.helical_springs:draw_compression",
        "springs:compression",
    ),
    "springs/conical": Subject(
        "springs.conical.shape:solids", "parts.helical_springs:draw_conical", "springs:conical"
    ),
    "springs/disc": Subject(
        "springs.disc.shape:solids", "parts.strip_springs:draw_disc", "springs:disc"
    ),
    "springs/extension": Subject(
        "springs.extension.shape:solids",
        "parts.helical_springs:draw_extension",
        "springs:extension",
    ),
    "springs/leaf": Subject("springs.leaf.shape:solids", "parts.strip_springs:draw_leaf"),
    "springs/spiral": Subject("springs.spiral_shape:solids", "parts.strip_springs:draw_spiral"),
    "springs/torsion": Subject("springs.torsion.shape:solids", "parts.torsion_spring:draw"),
    "strength/fit": Subject(drawing="parts.fit:draw"),
    "strength/tolerance-stack": Subject(plots="elements:stack_shares"),
    "valve-train/cam": Subject("valve_train.cam.shape:solids", "parts.cam:draw", "mechanisms:cam"),
    "valve-train/rocker-arm": Subject(
        "valve_train.rocker_arm.shape:solids", "parts.rocker_arm:draw"
    ),
    "valve-train/valve": Subject("valve_train.valve.shape:solids", "parts.valve:draw"),
}

_BY_RESULTS: dict[type[Results], Subject] = {
    REGISTRY[name].results: each for name, each in SUBJECTS.items()
}


def subject_of(model: type[Results]) -> Subject:
    return _BY_RESULTS.get(model, Subject())


def has_shape(procedure: Procedure[Any, Any]) -> bool:
    return subject_of(procedure.results).shape is not None


def is_drawn(procedure: Procedure[Any, Any]) -> bool:
    return any(each.drawing for each in _subjects_within(procedure.results))


def is_drawn_or_plotted(procedure: Procedure[Any, Any]) -> bool:
    return any(each.drawing or each.plots for each in _subjects_within(procedure.results))


def model_of(design: Design) -> tuple[Solid, ...] | Assembly:
    """Or a refusal that names the size which makes no part."""
    build = resolve_name(f"gudgeon.procedures.{subject_of(type(design.sheet)).shape}")
    try:
        model: tuple[Solid, ...] | Assembly = build(design.sheet)
    except Refusal as error:
        raise error.under("inputs") from None
    return model


def solids_of(design: Design) -> tuple[Solid, ...]:
    model = model_of(design)
    return model.at(design.crank_angle) if isinstance(model, Assembly) else model


def _subjects_within(model: type[Results]) -> Iterator[Subject]:
    yield subject_of(model)
    for each in model.declared().values():
        if isinstance(each.value_type, ResultObject):
            yield from _subjects_within(each.value_type.model)
