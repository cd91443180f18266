import sys

import pytest

from gudgeon.cli import main
from tests.support.tables import records, sheet_of

HEADER = "bore,max_pressure,adopt.head_thickness\n"


@pytest.fixture
def table(tmp_path, capsysbinary):
    def run(rows, *options):
        (tmp_path / "in.csv").write_text(HEADER + rows)
        status = main(["table", "engine/piston", str(tmp_path / "in.csv"), *map(str, options)])
        return status, capsysbinary.readouterr()

    return run


@pytest.mark.parametrize(
    ("row", "status", "told"),
    [("100,5,", 0, b"1 warn"), ("100,5,8", 1, b"1 fail"), ("1,5,", 2, b"Row 2, column A")],
)
def test_the_exit_status_is_that_of_the_worst_row(table, row, status, told):
    found, printed = table(row, "--units", "us", "--select", "gas_load")
    assert found == status
    assert told in printed.err
    assert len(records(printed.out)) == 1


def test_the_name_of_the_output_sets_its_format(table, tmp_path):
    assert table("100,5,", "-o", tmp_path / "out.xlsx")[0] == 0
    assert sheet_of((tmp_path / "out.xlsx").read_bytes())["D2"].value == "warn"


@pytest.mark.parametrize(
    ("name", "told"),
    [("in.csv", b"overwrite"), ("out.pdf", b"--format"), ("no/out.csv", b"Cannot write")],
)
def test_an_output_that_will_not_do(table, tmp_path, name, told):
    status, printed = table("100,5,", "-o", tmp_path / name)
    assert (status, told in printed.err) == (2, True)


def test_a_terminal_gets_a_progress_bar(table, monkeypatch):
    assert b"Calculating" not in table("100,5,")[1].err
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert b"Calculating" in table("100,5,")[1].err
