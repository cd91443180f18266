import pytest
from playwright.sync_api import expect

from tests.support.servers import Service

pytestmark = pytest.mark.tools

PISTON = "engine/piston"
SMALL = {"bore": 100, "max_pressure": 5}
KEY = "open-sesame"
MARKUP = '<img src=x onerror="document.title=1"><b id=made>'


def test_a_link_restores_inputs_pins_and_units_in_another_browser(new_bench):
    mine, theirs = new_bench(), new_bench()
    mine.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    mine.open(PISTON, SMALL, "us")
    mine.type("bore", "3 1/2")
    mine.press("Pin Pin diameter")
    mine.press("Copy link")
    expect(mine.page.locator("#copy-status")).to_have_text("Copied")
    theirs.follow(mine.page.evaluate("navigator.clipboard.readText()"))
    assert theirs.calculation_id == mine.calculation_id
    expect(theirs.field("bore")).to_have_value("3 1/2")
    expect(theirs.page.get_by_role("button", name="Pin Pin diameter", pressed=True)).to_be_visible()


def test_going_back_restores_what_was_typed(bench):
    bench.open(PISTON, SMALL)
    bench.type("bore", "77")
    bench.page.get_by_role("link", name="Leaf spring").click()
    expect(bench.field("span")).to_be_visible()
    bench.page.go_back()
    expect(bench.field("bore")).to_have_value("77")


def test_a_damaged_link_is_told_from_the_example_that_takes_its_place(bench):
    bench.follow(f'{bench.url}#{PISTON}?inputs={{"bore":80,"max_pr')
    expect(bench.page.locator("#notice")).to_contain_text("damaged")
    bench.follow(f"{bench.url}#engine/pistol")
    expect(bench.page.locator("#notice")).to_contain_text("no procedure “engine/pistol”")


def test_text_from_a_link_stays_text(bench):
    inputs = {"bore": MARKUP, "material": MARKUP, MARKUP: 1, "stroke": [MARKUP], "__proto__": {}}
    bench.open(PISTON, inputs)
    expect(bench.field("bore")).to_have_value(MARKUP)
    expect(bench.page.locator("#form .name", has_text=MARKUP)).to_be_visible()
    expect(bench.message("__proto__")).not_to_be_empty()
    expect(bench.page.locator("#made, img[src=x]")).to_have_count(0)


@pytest.fixture(scope="module")
def guarded():
    with Service(api_keys=KEY, root_path="/design") as running:
        yield running


@pytest.mark.parametrize("path", ["/design", "/design/"])
def test_a_key_is_asked_for_under_a_prefix_and_goes_into_no_link_or_code(new_bench, guarded, path):
    bench = new_bench(guarded.url + path)
    asked = []
    bench.page.on("request", lambda request: asked.append(request.url))
    bench.page.goto(f"{bench.url}#{PISTON}")
    expect(bench.page.locator("#notice")).to_contain_text("needs an API key")
    bench.give_key("wrong")
    expect(bench.page.locator("#notice")).to_contain_text("does not accept")
    bench.give_key(KEY)
    bench.type("bore", "90")
    bench.page.reload()
    bench.wait()
    bench.press("Use")
    assert bench.verdict == "Pass"
    copies = [bench.copied(name) for name in ("curl", "Python", "TypeScript", "Link")]
    assert not [text for text in (*copies, *asked) if KEY in text]
    assert all(f"{guarded.url}/design" in text for text in copies)
    assert all(url.startswith((f"{guarded.url}/design", "data:")) for url in asked)


def test_on_a_phone_the_key_covers_neither_the_search_nor_the_verdict(new_bench, guarded):
    bench = new_bench(f"{guarded.url}/design/", width=390)
    page = bench.page
    page.goto(f"{bench.url}#{PISTON}")
    bench.give_key(KEY)
    bench.wait()
    for button, covered in (("#skip", "#verdict"), ("#menu-button", "#search")):
        page.click(button)
        bar = page.locator("#bar").bounding_box()
        assert page.locator(covered).bounding_box()["y"] >= bar["y"] + bar["height"]


def test_no_key_is_asked_for_where_none_is_needed(bench):
    bench.follow(bench.url)
    assert bench.verdict == "Pass"
    expect(bench.page.get_by_label("API key")).to_be_hidden()
