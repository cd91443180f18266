import json
import re
import shlex
from pathlib import Path

import pytest

from gudgeon.cli import main
from tests.support.tables import sheet_of

DOCS = Path(__file__).parents[2] / "docs"
PAGE = (DOCS / "batches-and-studies.md").read_text("utf-8")
SEARCHES = (DOCS / "optimising-and-scatter.md").read_text("utf-8")
SAMPLES = re.findall(
    r"```http\nPOST (\S+)\n\n(.*?)```\n\n```(\w+)\n(.*?)```", PAGE + SEARCHES, re.DOTALL
)


def abridged(answer, shown):
    """As much of the answer as the page shows."""
    if isinstance(shown, dict):
        return {key: abridged(answer[key], item) for key, item in shown.items()}
    if isinstance(shown, list):
        return [abridged(answer[index], item) for index, item in enumerate(shown)]
    return float(f"{answer:.3g}") if isinstance(answer, float) else answer


@pytest.mark.parametrize(
    ("path", "body", "language", "shown"), SAMPLES, ids=[s[0] for s in SAMPLES]
)
def test_each_sample_gives_the_answer_shown(service, path, body, language, shown):
    response = service.http.post(path, content=body)
    if language == "json":
        assert abridged(response.json(), json.loads(shown)) == json.loads(shown)
    else:
        assert response.text.splitlines() == shown.splitlines()


def test_every_sample_is_tried():
    assert len(SAMPLES) == (PAGE + SEARCHES).count("```http")


def test_the_command_answers_the_sample_table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("pistons.csv").write_text(next(body for path, body, *_ in SAMPLES if "table" in path))
    assert main(shlex.split(re.search(r"```sh\ngudgeon (.*)", PAGE)[1])) == 2
    statuses = [cell.value for cell in sheet_of(Path("results.xlsx").read_bytes())["G"]]
    assert statuses == ["status", "pass", "error"]
