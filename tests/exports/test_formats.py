import subprocess
import sys

import pytest

import gudgeon
from gudgeon.exports.formats import FORMATS, Extra, Format, formats_of
from gudgeon.procedures import REGISTRY
from tests.support.exports import exported
from tests.support.servers import ROOT


@pytest.fixture
def register(monkeypatch):
    def add(**conditions):
        trial = Format("trial", "text/html", ".html", "reports.html:write", **conditions)
        monkeypatch.setitem(FORMATS, "trial", trial)

    return add


def refused(procedure, inputs=None):
    with pytest.raises(gudgeon.Refusal) as refusal:
        exported("trial", procedure, inputs)
    return refusal.value.faults[0]


def test_a_format_for_other_procedures_names_those_that_apply(register):
    register(applies_to=lambda procedure: procedure.family == "springs")
    fault = refused("engine/piston")
    assert (fault.pointer, fault.code) == ("#/procedure", "format_not_applicable")
    assert "These do: html, pdf" in fault.detail
    assert "trial" not in formats_of(REGISTRY["engine/piston"])
    assert "trial" in formats_of(REGISTRY["springs/leaf"])


def test_a_format_can_suit_only_some_designs(register):
    register(suits=lambda design: design.given.bore > 0.09)
    assert exported("trial", "engine/piston", {"bore": 100, "max_pressure": 5})
    fault = refused("engine/piston", {"bore": 80, "max_pressure": 5})
    assert (fault.pointer, fault.code) == ("#/inputs", "format_not_applicable")
    assert "trial" not in fault.detail.partition("These do")[2]


def test_a_missing_extra_is_named(register):
    register(extra=Extra("plating", "a_module_that_is_not_installed"))
    fault = refused("engine/piston")
    assert fault.code == "missing_extra"
    assert ".[plating]" in fault.detail


def test_the_service_starts_without_loading_a_writer():
    script = "import sys, gudgeon.api.routes; print(*sys.modules)"
    started = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT / "service", capture_output=True, check=True
    )
    loaded = set(started.stdout.decode().split())
    assert "gudgeon.exports.formats" in loaded
    assert not loaded & {"typst", "matplotlib", "ezdxf", "build123d", "gudgeon.exports.reports"}
