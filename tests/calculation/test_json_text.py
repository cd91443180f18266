import pytest

from gudgeon import Refusal
from gudgeon.calculation.json_text import parse_json


@pytest.mark.parametrize(
    ("body", "pointer", "code"),
    [
        (b"", "#", "invalid_json"),
        (b'{"bore": 100,}', "#", "invalid_json"),
        ('{"angle": "30°"}'.encode("cp1252"), "#", "invalid_json"),
        (b"9" * 5000, "#", "invalid_json"),
        (b'{"a": NaN, }', "#", "invalid_json"),
        (b'{"adopt": {"a/b": 1, "a/b": 2}}', "#/adopt/a~1b", "repeated_key"),
        (b'{"areas": [1, -Infinity]}', "#/areas/1", "not_a_number"),
        (b"[" * 33 + b"]" * 33, "#", "too_deep"),
        (b"[" * 100_000, "#", "too_deep"),
        (b"[" + b"[]," * 600_000 + b"[]]", "#", "too_long"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_refuses(body, pointer, code):
    with pytest.raises(Refusal) as refused:
        parse_json(body)
    assert [(fault.pointer, fault.code) for fault in refused.value.faults] == [(pointer, code)]


def test_brackets_in_text_are_not_nesting():
    assert parse_json(b'{"title": "' + b"[" * 99 + b'"}') == {"title": "[" * 99}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"a": 1,\n}', "no comma before a closing bracket"),
        ('{"a": 1 // one\n}', "no comments"),
        ("{'a': 1}", "double quotes"),
        ("```json\n{}\n```", "Markdown fence"),
    ],
)
def test_the_habits_of_other_languages_are_named(text, cause):
    with pytest.raises(Refusal, match=cause):
        parse_json(text.encode())
