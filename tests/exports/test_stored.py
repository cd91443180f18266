"""Responses that earlier releases gave, as users have filed them. Never edit or remove one."""

import json

import pytest

from gudgeon.exports.files import export
from gudgeon.exports.formats import FORMATS
from gudgeon.procedures import REGISTRY
from gudgeon.records.verifying import verify_response
from scripts.store_responses import STORED, stored_path


def test_each_method_version_has_a_stored_response():
    lacking = [each.id for each in REGISTRY.values() if not stored_path(each).exists()]
    assert not lacking, "Run `make generate`."


@pytest.mark.parametrize(
    "file", sorted(STORED.rglob("*.json")), ids=lambda file: f"{file.parent.name}/{file.stem}"
)
def test_a_stored_response_still_verifies_and_exports(file):
    stored = json.loads(file.read_text("utf-8"))
    found = verify_response(stored)
    is_outdated = found.current_method_version > found.stored_method_version
    assert found.matches or is_outdated, f"Raise the method version: {found.write()}"

    report = export(FORMATS["html"], stored, recalculate=is_outdated).content
    assert stored["calculation_id"].encode() in report
    assert export(FORMATS["pdf"], stored, recalculate=is_outdated).content.startswith(b"%PDF-")
