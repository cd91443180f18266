"""Saves a response under `tests/stored/` for each procedure's method version that has none yet.

They stand for what users have filed, which every later release has to verify and export. So a
file that is there is never written again.
"""

import json
from pathlib import Path
from typing import Any

import gudgeon
from gudgeon.calculation import Procedure
from gudgeon.calculation.value_types.base import Json
from gudgeon.procedures import REGISTRY

STORED = Path(__file__).parents[1] / "tests" / "stored"
_FEW_POINTS = 13


def stored_path(procedure: Procedure[Any, Any]) -> Path:
    return STORED / f"{procedure.id}.v{procedure.method_version}.json"


def _with_short_curves(inputs: Json) -> Json:
    if not isinstance(inputs, dict):
        return inputs
    shortened = {name: _with_short_curves(item) for name, item in inputs.items()}
    return shortened | {name: _FEW_POINTS for name in ("curve_points", "steps") if name in inputs}


def compact_response(procedure: Procedure[Any, Any]) -> Json:
    """The answer to the example, with few points in its curves."""
    resolved = gudgeon.calculate(procedure.id, procedure.example)["inputs"]
    short = _with_short_curves(resolved)
    changed = {name: item for name, item in short.items() if item != resolved[name]}
    return gudgeon.calculate(procedure.id, procedure.example | changed)


def main() -> None:
    for procedure in REGISTRY.values():
        path = stored_path(procedure)
        if not path.exists():
            text = json.dumps(compact_response(procedure), separators=(",", ":"))
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text + "\n", "utf-8")
            print(path.relative_to(STORED))


if __name__ == "__main__":
    main()
