"""Clients that are not ours, on a live service."""

import json
import shutil
from pathlib import Path

import pytest

import gudgeon
from gudgeon.api.routes import OPERATIONS
from tests.support.clients import run

pytestmark = pytest.mark.tools

SAMPLES = Path(__file__).parent / "samples"


def test_javas_default_client_is_answered(service):
    answers = run("java", SAMPLES / "Piston.java", service.url).splitlines()
    expected = gudgeon.calculate("engine/piston", {"bore": "4 in", "max_pressure": 5})
    assert list(map(json.loads, answers)) == [expected] * 2


def test_openapi_python_client_generates_every_operation_and_calls(service, tmp_path):
    (tmp_path / "openapi.json").write_bytes(service.http.get("/openapi.json").content)
    (tmp_path / "config.yml").write_text("post_hooks: []")
    generator = Path(shutil.which("openapi-python-client"))
    options = ["--path", "openapi.json", "--config", "config.yml", "--meta", "none"]
    run(generator, "generate", *options, "--output-path", "generated_client", cwd=tmp_path)

    # It leaves out what it cannot read, and still succeeds.
    generated = {module.stem for module in tmp_path.glob("generated_client/api/*/[!_]*.py")}
    assert generated == {operation.id for operation in OPERATIONS}
    program = shutil.copy(SAMPLES / "generated.py", tmp_path)
    run(generator.with_name("python"), program, service.url)
