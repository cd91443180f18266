"""Nothing runs off the page or into its neighbour, in a real browser and in the PDF."""

import re
from itertools import combinations

import pytest

from gudgeon.procedures import REGISTRY
from scripts.workbench_screenshot import chromium
from tests.support.exports import exported, pdf_text

pytestmark = pytest.mark.tools

LONG = dict.fromkeys(["title", "part_number", "revision", "author"], "W" * 200)
A4_WIDTH, MARGIN = 595.3, 51.0
WORD = re.compile(r'xMin="([\d.-]+)" yMin="([\d.-]+)" xMax="([\d.-]+)" yMax="([\d.-]+)">([^<]*)')

# The reports go into one page, and each element that is wider inside than out is listed.
OVERFLOWS = """[...document.querySelectorAll("td, th, dd, h1, .line, .step > span")]
  .filter(each => each.scrollWidth > each.clientWidth + 1)
  .map(each => each.textContent)"""


def test_nothing_overflows_in_a_browser():
    reports = [exported("html", procedure, None, "us", **LONG).decode() for procedure in REGISTRY]
    style = re.search("<style>.*</style>", reports[0], re.DOTALL)[0]
    bodies = "".join(re.search("<body>(.*)</body>", each, re.DOTALL)[1] for each in reports)
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1000, "height": 800})
        page.set_content(f"<!doctype html>{style}{bodies}", timeout=120_000)
        assert page.locator("math").count() > 1000
        assert page.evaluate(OVERFLOWS) == []


@pytest.mark.parametrize(
    "procedure",
    ["engine/crankshaft-fatigue", "engine/balance", "mechanisms/linkage", "valve-train/assembly"],
)
def test_the_pdf_keeps_within_its_margins_and_no_words_collide(procedure):
    pages = pdf_text(exported("pdf", procedure, None, "us", **LONG), "-bbox").split("<page ")[1:]
    assert len(pages) > 2
    for page in pages:
        words = [(*map(float, found[:4]), found[4]) for found in WORD.findall(page)]
        assert min(word[0] for word in words) > MARGIN - 3
        assert max(word[2] for word in words) < A4_WIDTH - MARGIN + 3
        prose = [word for word in words if re.fullmatch(r"[A-Za-z]{5,}|[\d.]{7,}°?", word[4])]
        assert not [(a, b) for a, b in combinations(prose, 2) if _collide(a, b)]


def _collide(a, b):
    across, down = (min(a[i + 2], b[i + 2]) - max(a[i], b[i]) for i in (0, 1))
    return across > 1 and down > (a[3] - a[1]) / 2
