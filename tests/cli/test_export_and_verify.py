import json

import pytest

import gudgeon
from gudgeon.cli import main
from tests.support.exports import exported

REQUEST = {"bore": 100, "max_pressure": 5}


@pytest.fixture
def saved(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def save(content):
        (tmp_path / "saved.json").write_text(json.dumps(content))
        return "saved.json"

    return save


def test_exports_a_request_under_the_name_of_the_part(saved, tmp_path, capsys):
    options = ["--part-number", "P-100", "--revision", "B", "--units", "us"]
    assert main(["export", "html", "engine/piston", saved(REQUEST), *options]) == 0
    assert capsys.readouterr().out == "P-100-rev-B.html\n"
    assert (tmp_path / "P-100-rev-B.html").read_bytes() == exported(
        "html", "engine/piston", REQUEST, "us", part_number="P-100", revision="B"
    )


def test_exports_a_stored_response_to_standard_output(saved, capsysbinary):
    stored = gudgeon.calculate("engine/piston", REQUEST)
    assert main(["export", "pdf", saved(stored), "-o", "-"]) == 0
    assert capsysbinary.readouterr().out.startswith(b"%PDF-")


def test_says_where_it_cannot_write(saved, capsys):
    assert main(["export", "html", "engine/piston", saved(REQUEST), "-o", "absent/a.html"]) == 2
    assert "Cannot write absent/a.html" in capsys.readouterr().err


def test_verify_tells_a_match_a_difference_and_bad_input_apart(saved, capsys):
    stored = gudgeon.calculate("engine/piston", REQUEST)
    assert main(["verify", saved(stored), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["matches"] is True
    stored["results"]["ring_count"] = 7
    assert main(["verify", saved(stored)]) == 1
    assert "#/results/ring_count" in capsys.readouterr().out
    assert main(["export", "html", saved(stored)]) == 2
    assert main(["verify", saved(REQUEST)]) == 2
