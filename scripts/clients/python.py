"""The generated files of the Python client."""

import subprocess
import sys

from scripts.clients.api import GENERATED, Api
from scripts.clients.python_methods import method_classes
from scripts.clients.python_types import input_name, model, typed_dict_or_alias
from scripts.openapi_document import ROOT

SOURCE = ROOT / "clients" / "python" / "src" / "gudgeon_client"

# Each file starts with all that it might need, and ruff takes out the rest.
_IMPORTS = """
import builtins
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Annotated, Any, Literal, Never, NotRequired, TypeAlias, TypedDict

from pydantic import Field

from gudgeon_client._call import Answer, Call, as_json, as_one_of, as_text
from gudgeon_client._files import File, Upload
from gudgeon_client._model import BY_KIND, BY_PROCEDURE, LEFT_OUT, OPEN_CHOICE, Model
"""


def files(api: Api) -> dict[str, str]:
    import_models = f"from gudgeon_client.models import {', '.join(api.response_names)}"
    input_names = (input_name(name, api) for name in api.request_names)
    imports = [import_models, f"from gudgeon_client.inputs import {', '.join(input_names)}"]
    modules = {
        "models.py": ("What the service answers.", [model(n, api) for n in api.response_names]),
        "inputs.py": (
            "The dicts that the methods take.",
            [import_models, *(typed_dict_or_alias(name, api) for name in api.request_names)],
        ),
        "_methods.py": (
            "The methods of `Client`.",
            [*imports, method_classes(api, is_async=False)],
        ),
        "_async_methods.py": (
            "The methods of `AsyncClient`.",
            [*imports, method_classes(api, is_async=True)],
        ),
    }
    return {name: _module(name, title, parts) for name, (title, parts) in modules.items()}


def _module(name: str, title: str, parts: list[str]) -> str:
    text = "\n\n".join([f'"""{title}\n\n{GENERATED}\n"""', _IMPORTS, *parts])
    for command in (["check", "--fix-only", "--quiet"], ["format"]):
        text = subprocess.run(
            [sys.executable, "-m", "ruff", *command, "--stdin-filename", str(SOURCE / name)],
            input=text,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            cwd=ROOT,
            check=True,
        ).stdout
    return text
