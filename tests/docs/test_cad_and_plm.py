import json
import re
import shlex
from pathlib import Path

import pytest

import gudgeon
from gudgeon.cli import main
from gudgeon.procedures import REGISTRY
from tests.support.exports import pdf_text
from tests.support.servers import ROOT


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text("utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def test_the_change_order_runs_as_written(tmp_path, monkeypatch, capsys):
    flow = blocks("cad-and-plm.md", "sh")[0]
    monkeypatch.chdir(tmp_path)
    for line in re.findall(r"^(?:echo '[^']*'|gudgeon).*", flow, re.MULTILINE):
        command, _, target = line.partition(" > ")
        program, *arguments = shlex.split(command)
        assert program == "echo" or main(arguments) == ("--keep-sizes" in line), line
        printed = arguments[0] if program == "echo" else capsys.readouterr().out
        if target:
            Path(target).write_text(printed, "utf-8")

    assert all(Path(name).exists() for name in re.findall(r"P-100[\w-]*\.\w+", flow))
    record = json.loads(Path("P-100-B.json").read_text("utf-8"))
    assert record["inputs"]["allowable_stress"]["value"] == 80
    assert record["calculation_id"] in Path("P-100-rev-B.txt").read_text("utf-8")


@pytest.mark.tools
def test_an_engines_summary_is_short_and_opens_with_its_bill():
    request = {"procedure": "engine/design", "inputs": REGISTRY["engine/design"].example}
    *pages, _ = pdf_text(gudgeon.export("pdf", request, detail="summary").content).split("\f")
    assert len(pages) <= 8
    assert "Bill of materials" in "".join(pages[:2])


def test_the_materials_page_has_a_request_and_a_file_that_work(tmp_path):
    (request,), (table,) = blocks("materials.md", "json"), blocks("materials.md", "csv")
    (tmp_path / "materials.csv").write_text(table)
    name = gudgeon.calculate("engine/piston", json.loads(request))["inputs"]["material"]
    assert name in gudgeon.load_materials(tmp_path / "materials.csv")
