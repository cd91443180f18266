import pytest
from playwright.sync_api import expect

from gudgeon.exports.formats import formats_of
from gudgeon.procedures import REGISTRY

pytestmark = pytest.mark.tools

PISTON = "engine/piston"
SMALL = {"bore": 100, "max_pressure": 5}


def test_a_download_is_the_file_of_the_inputs_units_and_title_block_on_show(bench):
    bench.open(PISTON, SMALL, "us")
    bench.type("bore", "3.625")
    bench.press("Download")
    expect(bench.page.locator("#formats button")).to_have_text(formats_of(REGISTRY[PISTON]))
    bench.page.get_by_label("Part number").fill("P-7")
    with bench.page.expect_download() as started:
        bench.press("html")
    assert started.value.suggested_filename.startswith("P-7")
    report = started.value.path().read_text("utf-8")
    assert bench.calculation_id in report
    assert "psi" in report


def test_a_download_that_is_refused_says_why(bench):
    bench.open(PISTON, SMALL)
    bench.press("Download")
    bench.page.get_by_label("Revision").fill("B" * 1000)
    bench.press("html")
    expect(bench.page.locator("#download-status.fail")).to_contain_text("200")
