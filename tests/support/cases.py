"""The worked cases: requests with their right answers. `tests/cases/README.md` has the format."""

import json
import math
from collections.abc import Callable
from pathlib import Path
from typing import Any

Case = dict[str, Any]

CASES: list[Case] = [
    case
    for file in sorted((Path(__file__).parents[1] / "cases").glob("*.json"))
    for case in json.loads(file.read_text("utf-8"))
]


def look_up(node: Any, path: str) -> Any:
    """Follow a dotted path. A list is entered by index, or by an item's id, name or code."""
    for step in path.split("."):
        if not isinstance(node, list):
            node = node[step]
        elif step.lstrip("-").isdigit():
            node = node[int(step)]
        else:
            named = {item.get(key): item for item in node for key in ("code", "name", "id")}
            node = named[step]
    return node


def agrees(got: Any, wanted: Any, tolerances: dict[str, Any]) -> bool:
    if isinstance(wanted, list) and isinstance(got, list):
        return len(got) == len(wanted) and all(map(agrees, got, wanted, [tolerances] * len(got)))
    if type(wanted) in (int, float) and type(got) in (int, float):
        relative, absolute = tolerances.get("rel", 1e-3), tolerances.get("abs", 1e-9)
        return math.isclose(got, wanted, rel_tol=relative, abs_tol=absolute)
    return type(got) is type(wanted) and got == wanted


def holds(item: dict[str, Any], response: Any) -> bool:
    """Whether a response meets all that an item of `expect` asks."""
    got = look_up(response, item["path"])

    def bound(key: str) -> Any:
        return look_up(response, item[key]) if isinstance(item[key], str) else item[key]

    demands: dict[str, Callable[[], bool]] = {
        "value": lambda: agrees(got, item["value"], item),
        "above": lambda: got > bound("above"),
        "below": lambda: got < bound("below"),
        "one_of": lambda: got in item["one_of"],
        "mentions": lambda: item["mentions"].lower() in json.dumps(got, ensure_ascii=False).lower(),
    }
    met = [demand() for key, demand in demands.items() if key in item]
    return bool(met) and all(met)
