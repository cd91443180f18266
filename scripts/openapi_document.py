"""Writes `openapi/openapi.json`, or with `baseline` what later documents must not break."""

import json
import sys
from math import isclose
from pathlib import Path

from gudgeon.api.openapi import openapi_document
from gudgeon.api.routes import OPERATIONS, TAGS
from scripts.schemas import Json, answers, operations

ROOT = Path(__file__).parents[1]
DOCUMENT = ROOT / "openapi" / "openapi.json"
BASELINE = ROOT / "openapi" / "baseline.json"

_NOISE = 1e-6
_PROSE = ("description", "summary", "example", "x-default-rule")


def read(path: Path) -> Json:
    return json.loads(path.read_text("utf-8"))


def current() -> Json:
    """The service's document, as JSON holds it."""
    return json.loads(json.dumps(openapi_document(OPERATIONS, TAGS)))


def refreshed(published: Json) -> Json:
    """The current document, keeping each published example that differs by noise alone.

    Response examples are calculated, and their last digits depend on the machine.
    """
    document = current()
    earlier = {each["operationId"]: answers(each) for _, _, each in operations(published)}
    for _, _, operation in operations(document):
        for media_type, answer in answers(operation).items():
            example = earlier.get(operation["operationId"], {}).get(media_type, {}).get("example")
            if example is not None and _alike(example, answer.get("example")):
                answer["example"] = example
    return document


def _alike(old: Json, new: Json) -> bool:
    if isinstance(old, dict) and isinstance(new, dict):
        # The id is a hash of inputs, some of which are calculated defaults.
        compared = (key for key in old if key != "calculation_id")
        return old.keys() == new.keys() and all(_alike(old[key], new[key]) for key in compared)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_alike, old, new))
    if isinstance(old, float) and isinstance(new, float):
        return isclose(old, new, rel_tol=_NOISE, abs_tol=_NOISE)
    return bool(old == new)


def _without_prose(node: Json, *, is_names: bool = False) -> Json:
    if isinstance(node, list):
        return [_without_prose(item) for item in node]
    if not isinstance(node, dict):
        return node
    return {
        key: _without_prose(item, is_names=not is_names and key == "properties")
        for key, item in node.items()
        if is_names or key not in _PROSE
    }


def write_document() -> None:
    document = refreshed(read(DOCUMENT)) if DOCUMENT.exists() else current()
    DOCUMENT.write_text(json.dumps(document, indent=2, ensure_ascii=False) + "\n", "utf-8")


def write_baseline() -> None:
    BASELINE.write_text(json.dumps(_without_prose(current()), indent=1) + "\n", "utf-8")


if __name__ == "__main__":
    write_baseline() if sys.argv[1:] == ["baseline"] else write_document()
