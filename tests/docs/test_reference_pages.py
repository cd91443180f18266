import pytest

from gudgeon.procedures import REGISTRY
from scripts import reference_pages


@pytest.mark.parametrize("procedure", REGISTRY.values(), ids=REGISTRY)
def test_each_page_explains_its_method_and_has_the_current_fields(procedure):
    text = reference_pages.page_path(procedure).read_text("utf-8")
    assert "## Method" in text
    assert "## Limits" in text
    assert text == reference_pages.page(procedure), "run `make generate`"


def test_the_index_lists_every_procedure():
    index = (reference_pages.PAGES / "README.md").read_text("utf-8")
    assert index == reference_pages.index(), "run `make generate`"
