import pytest

import gudgeon
from tests.support.answers import faults_of
from tests.support.cases import CASES, agrees, look_up


def each(key):
    cases = [case for case in CASES if key in case]
    return pytest.mark.parametrize("case", cases, ids=lambda c: f"{c['procedure']}: {c['name']}")


@each("expect")
def test_gives_the_right_answer(case):
    response = gudgeon.calculate(case["procedure"], case["request"], **case.get("query", {}))
    for item in case["expect"]:
        got = look_up(response, item["path"])
        assert agrees(got, item["value"], item), (item["path"], got, item["value"])


@each("error")
def test_is_refused(case):
    wanted = case["error"]
    faults = faults_of(case["procedure"], case["request"])
    assert any(
        wanted.get("pointer", pointer) == pointer and wanted.get("code", code) == code
        for pointer, code in faults
    ), faults
