from scripts import validation_page


def test_the_page_is_what_the_cases_give_today():
    assert validation_page.PAGE.read_text("utf-8") == validation_page.page(), "run `make generate`"
