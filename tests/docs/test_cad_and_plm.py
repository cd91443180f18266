import json
import re
import shlex
from pathlib import Path

from gudgeon.cli import main
from tests.support.servers import ROOT


def test_the_worked_flow_runs_as_written(tmp_path, monkeypatch, capsys):
    page = (ROOT / "docs" / "cad-and-plm.md").read_text("utf-8")
    flow = re.search(r"```sh\n(.*?)```", page, re.DOTALL)[1]
    monkeypatch.chdir(tmp_path)
    for line in re.findall(r"^(?:echo '[^']*'|gudgeon).*", flow, re.MULTILINE):
        command, _, target = line.partition(" > ")
        program, *arguments = shlex.split(command)
        assert program == "echo" or main(arguments) == 0, line
        printed = arguments[0] if program == "echo" else capsys.readouterr().out
        if target:
            Path(target).write_text(printed, "utf-8")

    assert "MATCHES" in printed
    assert all(Path(name).exists() for name in re.findall(r"P-100[\w-]*\.\w+", flow))
    record = json.loads(Path("P-100.json").read_text("utf-8"))
    assert record["calculation_id"] in Path("P-100-rev-B.txt").read_text("utf-8")
