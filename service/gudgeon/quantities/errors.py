"""How a value that cannot be read is reported."""

import json

_LONGEST_QUOTE = 60


class UnreadableValue(ValueError):
    """A value that cannot be read with certainty. The message names the cause and the cure."""

    def __init__(self, code: str, detail: str) -> None:
        super().__init__(detail)
        self.code = code
        self.detail = detail


def quote(raw: object) -> str:
    """Repeat what the caller sent, briefly and with control characters escaped."""
    if isinstance(raw, dict):
        return "an object"
    if isinstance(raw, list | tuple):
        return "a list"
    if isinstance(raw, int) and raw.bit_length() > 200:
        return "a huge number"
    text = json.dumps(raw, ensure_ascii=False, default=str).encode(errors="replace").decode()
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
