import re

from gudgeon.procedures import FAMILIES, REGISTRY
from tests.support.servers import ROOT

README = (ROOT / "README.md").read_text("utf-8")


def test_it_lists_exactly_the_families_that_exist():
    assert sorted(re.findall(r"^\| `([\w-]+)/` \|", README, re.MULTILINE)) == sorted(FAMILIES)


def test_it_counts_the_procedures_that_exist():
    assert f"There are {len(REGISTRY)} procedures" in README


def test_its_count_of_printed_answers_is_that_of_the_validation_page():
    validation = " ".join((ROOT / "docs" / "validation.md").read_text("utf-8").split())
    printed, reproduced = re.search(r"Of (\d+) printed.*reproduces (\d+)", README).groups()
    assert f"carry {printed} printed answers" in validation
    assert f"reproduces {reproduced} of" in validation
