"""Exports for the tests of CAD files, and a FreeCAD to open them in."""

import csv
import io
import json
import os
import subprocess

import pytest

import gudgeon
from gudgeon.exports.files import export
from gudgeon.exports.formats import FORMATS, formats_of
from gudgeon.procedures import REGISTRY

WITH_SIZES = [name for name, procedure in REGISTRY.items() if "csv" in formats_of(procedure)]
WITH_SOLIDS = [name for name, procedure in REGISTRY.items() if "step" in formats_of(procedure)]

needs_freecad = pytest.mark.skipif(
    not os.environ.get("TEST_WITH_FREECAD"),
    reason="FreeCAD is large: install freecad-python3 and set TEST_WITH_FREECAD=1",
)


def example(procedure, **changes):
    return REGISTRY[procedure].example | changes


def exported(format, procedure, inputs=None, units="si", **document):
    request = {"procedure": procedure, "inputs": inputs or example(procedure), "document": document}
    return export(FORMATS[format], request, units)


def refusal_of(format, procedure, inputs):
    with pytest.raises(gudgeon.Refusal) as refused:
        exported(format, procedure, inputs)
    (fault,) = refused.value.faults
    return fault


def rows_of(procedure, inputs=None, units="si"):
    text = exported("csv", procedure, inputs, units).content.decode()
    return list(csv.DictReader(io.StringIO(text)))


def parameters_of(procedure, inputs=None, units="si"):
    rows = rows_of(procedure, inputs, units)
    return {row["name"]: (float(row["value"]), row["unit"]) for row in rows}


def in_freecad(folder, script):
    """What the script leaves in `answer`. freecadcmd exits with 0 even if the script raises."""
    ending = "\nimport json, pathlib\npathlib.Path('answer.json').write_text(json.dumps(answer))\n"
    (folder / "script.py").write_text(script + ending)
    environment = {"HOME": str(folder), "PATH": os.defpath, "LANG": "C.UTF-8"}
    run = subprocess.run(
        ["freecadcmd", "script.py"], cwd=folder, env=environment, capture_output=True, timeout=120
    )
    assert (folder / "answer.json").exists(), run.stdout + run.stderr
    return json.loads((folder / "answer.json").read_text())
