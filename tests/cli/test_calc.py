import io
import json
import re
import sys
from subprocess import PIPE, Popen

import pytest

import gudgeon
from gudgeon.cli import main
from gudgeon.procedures import REGISTRY
from tests.support.servers import ROOT

REQUEST = {"bore": 100, "max_pressure": 5}


@pytest.fixture
def calc(tmp_path, capsys):
    def run(request, *options, procedure="engine/piston"):
        file = tmp_path / "request.json"
        file.write_text(json.dumps(request), "utf-16")
        return main(["calc", procedure, str(file), *options]), capsys.readouterr()

    return run


def test_prints_sizes_checks_and_warnings(calc):
    status, printed = calc(REQUEST)
    assert status == 0
    assert re.search(r"head_thickness +16 +15\.707 +mm", printed.out)
    assert re.search(r"head_bending +36\.6211 +38 +MPa +96% +ok", printed.out)
    assert "heat_not_checked" in printed.out


def test_a_failed_check_exits_with_1_and_gives_advice(calc):
    status, printed = calc(REQUEST | {"adopt": {"head_thickness": 8}})
    assert status == 1
    assert "Adopt a larger head_thickness" in printed.out


def test_bad_input_exits_with_2_and_names_the_field(calc):
    status, printed = calc({"bore": "5 kg", "max_pressure": 5})
    assert (status, printed.out) == (2, "")
    assert printed.err.startswith('#/bore: "kg" is not a unit of length')


def test_an_unknown_procedure_or_file_exits_with_2(calc, capsys):
    status, printed = calc(REQUEST, procedure="engine/pistn")
    assert status == 2
    assert 'Did you mean "engine/piston"?' in printed.err
    assert main(["calc", "engine/piston", "no-such-file.json"]) == 2
    assert "Cannot read no-such-file.json" in capsys.readouterr().err


def test_reads_standard_input_and_prints_the_response(monkeypatch, capsys):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(json.dumps(REQUEST).encode())))
    assert main(["calc", "engine/piston", "-", "--json", "--units", "us"]) == 0
    expected = gudgeon.calculate("engine/piston", REQUEST, units="us")
    assert json.loads(capsys.readouterr().out) == expected


@pytest.mark.parametrize("procedure", REGISTRY)
def test_each_printed_example_runs_with_its_working(calc, capsys, procedure):
    main(["procedures", procedure])
    status, printed = calc(json.loads(capsys.readouterr().out), "--steps", procedure=procedure)
    assert status == 0
    assert printed.out.startswith(REGISTRY[procedure].title)


@pytest.mark.parametrize("options", [[], ["--json"]])
def test_a_reader_that_leaves_gets_no_traceback(options):
    command = [sys.executable, "-m", "gudgeon", "calc", "engine/piston", "-", "--steps", *options]
    with Popen(command, stdin=PIPE, stdout=PIPE, stderr=PIPE, cwd=ROOT / "service") as process:
        process.stdout.close()
        _, complaints = process.communicate(b'{"bore": 100, "max_pressure": 5}')
    assert (process.returncode, complaints) == (141, b"")
