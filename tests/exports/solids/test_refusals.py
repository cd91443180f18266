"""What cannot be modelled is refused before the kernel is needed, so these run without it."""

import sys
from dataclasses import replace

import pytest

import gudgeon
from gudgeon.exports.design import Design
from gudgeon.exports.files import export
from gudgeon.exports.formats import FORMATS, Extra
from gudgeon.exports.solids.glb import glb
from gudgeon.exports.solids.step import step
from gudgeon.procedures import REGISTRY
from tests.support.cad import example, refusal_of

PISTON, ROD = "engine/piston", "engine/connecting-rod"
CAM, SPRING = "valve-train/cam", "springs/compression"


@pytest.mark.parametrize(
    ("procedure", "changes", "field"),
    [
        (PISTON, {"adopt": {"barrel_thickness": 50}}, "adopt/barrel_thickness"),
        (PISTON, {"adopt": {"barrel_thickness": 3}}, "adopt/barrel_thickness"),
        (ROD, {"adopt": {"bolt_centre_distance": 60}}, "adopt/bolt_centre_distance"),
        (ROD, {"adopt": {"cap_width": 8}}, "adopt/cap_width"),
        ("engine/centre-crankshaft", {"adopt": {"flywheel_span": 20}}, "adopt/flywheel_span"),
        ("flywheel/design", {"adopt": {"hub_diameter": 72}}, "adopt/hub_diameter"),
        ("springs/leaf", {"loaded_camber": 400}, "loaded_camber"),
        ("springs/spiral", {"adopt": {"arbor_diameter": 900}}, "adopt/arbor_diameter"),
        (CAM, {"bore": None, "nose_load": None}, "adopt/cam_width"),
        (CAM, {"adopt": {"base_circle_diameter": 26}}, "adopt/base_circle_diameter"),
        (SPRING, {"adopt": {"free_length": 56.26}}, "adopt/free_length"),
        (SPRING, {"adopt": {"active_coils": 500}}, ""),
    ],
)
@pytest.mark.parametrize("write", [step, glb])
def test_a_design_that_makes_no_solid_is_refused_at_its_cause(write, procedure, changes, field):
    design = Design.of(REGISTRY[procedure], example(procedure, **changes))

    with pytest.raises(gudgeon.Refusal) as refused:
        write(design)

    (fault,) = refused.value.faults
    assert (fault.pointer, fault.code) == (f"#/inputs/{field}".rstrip("/"), "cannot_be_modelled")


def test_without_the_extra_the_error_names_it(monkeypatch):
    absent = Extra(FORMATS["step"].extra.name, "a_module_that_is_not_installed")
    monkeypatch.setitem(FORMATS, "step", replace(FORMATS["step"], extra=absent))

    fault = refusal_of("step", PISTON, None)

    assert fault.code == "missing_extra"
    assert ".[solids]" in fault.detail


def test_a_kernel_that_does_not_load_is_named(monkeypatch):
    installed = Extra(FORMATS["step"].extra.name, "json")
    monkeypatch.setitem(FORMATS, "step", replace(FORMATS["step"], extra=installed))
    monkeypatch.setitem(sys.modules, "gudgeon.exports.solids.kernel", None)

    fault = refusal_of("step", PISTON, None)

    assert fault.code == "missing_extra"
    assert "libgl1" in fault.detail


@pytest.mark.parametrize(("name", "procedure"), [("glb", PISTON), ("csv", "engine/design")])
def test_a_crank_angle_that_would_turn_nothing_is_refused(name, procedure):
    request = {"procedure": procedure, "inputs": example(procedure)}

    with pytest.raises(gudgeon.Refusal, match="crank_angle turns only a whole engine"):
        export(FORMATS[name], request, crank_angle=1)
