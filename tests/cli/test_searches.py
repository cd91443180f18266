import json
import sys

import pytest

import gudgeon
from gudgeon.cli import main

SPRING = {"procedure": "springs/compression", "inputs": {"max_load": 500, "deflection": 25}}
OPTIMISE = SPRING | {
    "vary": {"spring_index": {"min": 4, "max": 12}},
    "minimise": "mass",
    "max_calculations": 60,
}
SCATTER = SPRING | {"tolerances": {"wire_diameter": "js6"}, "samples": 32}


@pytest.fixture
def command(tmp_path, capsys):
    def run(name, request, *options):
        (tmp_path / "request.json").write_text(json.dumps(request))
        return main([name, str(tmp_path / "request.json"), *options]), capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("name", "request_", "status", "told"),
    [
        ("optimise", OPTIMISE, 0, "spring_index"),
        ("optimise", OPTIMISE | {"maximise": "outer_diameter"}, 0, "front"),
        ("optimise", OPTIMISE | {"limits": {"mass": {"max": "1 g"}}}, 1, "limits.mass.max"),
        ("scatter", SCATTER, 0, "32 passed"),
        ("scatter", SCATTER | {"tolerances": {"max_load": {"plus_minus": 2000}}}, 1, "Refused"),
        ("scatter", SCATTER | {"samples": 1}, 2, "#/samples"),
    ],
)
def test_the_exit_status_and_the_tables_tell_the_outcome(command, name, request_, status, told):
    found, printed = command(name, request_)
    assert found == status
    assert told in printed.out + printed.err


def test_a_terminal_gets_a_progress_bar_beside_clean_json(command, monkeypatch):
    assert command("scatter", SCATTER, "--json")[1].err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    _, printed = command("scatter", SCATTER, "--json")
    assert "100%" in printed.err
    assert json.loads(printed.out) == gudgeon.scatter(**SCATTER)
