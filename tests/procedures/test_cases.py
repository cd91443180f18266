import pytest

import gudgeon
from tests.support.cases import CASES, holds, look_up


def each(key):
    cases = [case for case in CASES if key in case]
    return pytest.mark.parametrize("case", cases, ids=lambda c: f"{c['procedure']}: {c['name']}")


@each("expect")
def test_gives_the_right_answer(case):
    response = gudgeon.calculate(case["procedure"], case["request"], **case.get("query", {}))
    for item in case["expect"]:
        assert holds(item, response), (item, look_up(response, item["path"]))


@each("error")
def test_is_refused(case):
    wanted = case["error"]
    with pytest.raises(gudgeon.Refusal) as refused:
        gudgeon.calculate(case["procedure"], case["request"])
    assert any(
        wanted.get("pointer", fault.pointer) == fault.pointer
        and wanted.get("code", fault.code) == fault.code
        and wanted.get("mentions", "").lower() in fault.detail.lower()
        for fault in refused.value.faults
    ), refused.value.faults


def test_every_published_case_has_its_source():
    published = [case for case in CASES if case.get("origin") == "published"]
    assert published
    assert [case["name"] for case in published if not case.get("source")] == []
