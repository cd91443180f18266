"""Follows the tutorial. A `text` block is all that the example before it prints."""

import json
import re
import shlex
from pathlib import Path

import pytest

from gudgeon.cli import main
from tests.support.exports import pdf_text
from tests.support.servers import ROOT

PAGE = (ROOT / "docs" / "tutorial.md").read_text("utf-8")
EXAMPLE = re.compile(r"```(\w+)\n(.*?)```(?:\n\n```text\n(.*?)```)?", re.DOTALL)


@pytest.mark.tools
def test_the_tutorial_prints_what_it_quotes_and_files_what_it_says(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, code, quoted in EXAMPLE.findall(PAGE):
        if language == "python":
            exec(code, names)
            assert capsys.readouterr().out == quoted, code
        else:
            program, *arguments = shlex.split(code)
            assert (program, main(arguments)) == ("gudgeon", 0), code

    record = json.loads(Path("E-7.json").read_text("utf-8"))
    assert record["calculation_id"] in pdf_text(Path("E-7-report.pdf").read_bytes())
    drawings = pdf_text(Path("E-7-drawings.pdf").read_bytes())
    assert "Pump engine" in drawings
    assert "DO NOT MAKE" not in drawings
    assert Path("E-7.glb").read_bytes().startswith(b"glTF")
