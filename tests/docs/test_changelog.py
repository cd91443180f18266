import re

from gudgeon.procedures import REGISTRY
from tests.support.servers import ROOT


def test_it_names_each_procedure_under_its_method_version():
    text = (ROOT / "CHANGELOG.md").read_text("utf-8")
    sections = dict(
        re.findall(r"^## Method version (\d+)$(.*?)(?=^## |\Z)", text, re.MULTILINE | re.DOTALL)
    )
    raised = [each for each in REGISTRY.values() if each.method_version > 1]
    assert [
        each.id for each in raised if f"`{each.id}`" not in sections[str(each.method_version)]
    ] == []
