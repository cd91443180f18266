"""The generators: that their output is current, and what they make of awkward routes."""

import builtins
import json
import shutil
import sys
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from typing import Any

import pytest

from gudgeon.api.openapi import openapi_document
from gudgeon.api.operations import Content, Operation
from gudgeon.calculation import Inputs, Results, field, result
from gudgeon.calculation.inputs import extended
from gudgeon.quantities.kinds import LENGTH
from scripts.clients import python, typescript
from scripts.clients.api import Api
from scripts.openapi_document import DOCUMENT, read
from tests.support.clients import NodeProject, check_python_types, run, serving

pytestmark = pytest.mark.tools

SAMPLES = Path(__file__).parent / "samples"


@pytest.mark.parametrize("generator", [python, typescript])
def test_regenerating_changes_nothing(generator):
    files = generator.files(Api.of(read(DOCUMENT))).items()
    stale = [name for name, text in files if (generator.SOURCE / name).read_text("utf-8") != text]
    assert stale == [], "run `make generate`"


class Mirrored(Results):
    """A request, as the server saw it."""

    target: str = result("Path and query.")
    content_type: str = result("The media type.")
    text: str = result("The body.")
    float: builtins.float = result("A name that hides a type.")
    list: builtins.list[str] = result("So does this one.")
    copy: bool = result("A name that pydantic has.")


class Named(Inputs):
    """A path that has a slash in it."""

    procedure: str = field("A procedure.", choices=["engine/piston"])


class Stepped(Inputs):
    """A query."""

    steps: int | None = field("A name that the body has too.", default=None)


Span = extended(
    Stepped,
    {
        "from": (float, field("A keyword.", LENGTH)),
        "float": (float | None, field('A name that hides a type, "quoted"', default=None)),
        "inputs": (dict[str, Any] | None, field("Anything.", default=None, items=(0, 9))),
    },
    "Span",
)


def awkward_api():
    def route(name, path, **declared):
        words = {"tag": "files", "summary": name, "description": "Mirrors the request."}
        return Operation(id=name, method="POST", path=path, handle=None, **words, **declared)

    mirrored = Content(Mirrored.schema_ref)
    files = Content.file("text/csv", "a,b"), Content.file("text/tab-separated-values")
    routes = [
        route(
            "table",
            "/v1/table/{procedure:path}",
            path_parameters=Named,
            query=Stepped,
            bodies=files,
            answers=(*files, mirrored),
        ),
        route("import_trace", "/v1/import/trace", bodies=files, answers=(mirrored,)),
        route(
            "span",
            "/v1/span",
            query=Stepped,
            bodies=(Content(Span.schema_ref),),
            answers=(mirrored,),
        ),
    ]
    return Api.of(openapi_document(routes, {"files": "Awkward routes."}))


class Mirror(BaseHTTPRequestHandler):
    def do_POST(self):
        text = self.rfile.read(int(self.headers["Content-Length"])).decode()
        seen = {"target": self.path, "content_type": self.headers["Content-Type"], "text": text}
        self.send_response(200)
        self.send_header("Content-Type", self.headers["Accept"].replace("*/*", "text/csv"))
        self.send_header("Content-Disposition", 'attachment; filename="seen.csv"')
        self.end_headers()
        self.wfile.write(json.dumps(seen | {"float": 1.5, "list": ["a"], "copy": True}).encode())


@pytest.fixture
def mirror():
    with serving(Mirror) as url:
        yield url


def test_awkward_routes_reach_the_python_client(mirror, tmp_path):
    client = tmp_path / "source" / "gudgeon_client"
    shutil.copytree(python.SOURCE, client)
    for name, text in python.files(awkward_api()).items():
        (client / name).write_text(text, "utf-8")

    run(sys.executable, SAMPLES / "awkward.py", mirror, cwd=tmp_path, client=client)
    check_python_types(SAMPLES / "awkward.py", client)


def test_awkward_routes_reach_the_typescript_client(mirror, tmp_path):
    project = NodeProject(tmp_path, typescript.files(awkward_api()))
    project.run((SAMPLES / "awkward.ts").read_text("utf-8"), mirror)
