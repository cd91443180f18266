"""`create_app()` inside someone else's application, which a plain script serves."""

import sys

import pytest

import gudgeon
from tests.support.loads import pistons
from tests.support.problems import problem_of
from tests.support.servers import ROOT, Service

PISTON = {"bore": 100, "max_pressure": 5}
# It has no `__main__` guard, and a mounted application gets no lifespan events.
SCRIPT = f"""
import sys
sys.path.insert(0, {str(ROOT / "service")!r})

import uvicorn
from starlette.applications import Starlette
from starlette.middleware.base import BaseHTTPMiddleware
from starlette.routing import Mount

from gudgeon.api.app import create_app

wrapped = BaseHTTPMiddleware(create_app(), lambda request, call_next: call_next(request))
outer = Starlette(routes=[Mount("/mounted", create_app()), Mount("", wrapped)])
uvicorn.run(outer, port=int(sys.argv[sys.argv.index("--port") + 1]))
"""

pytestmark = pytest.mark.parametrize("prefix", ["", "/mounted"], ids=["wrapped", "mounted"])


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    script = tmp_path_factory.mktemp("host") / "host.py"
    script.write_text(SCRIPT)
    with Service(command=[sys.executable, script]) as running:
        yield running


def test_it_calculates(host, prefix):
    response = host.http.post(f"{prefix}/v1/engine/piston", json=PISTON)
    assert response.json() == gudgeon.calculate("engine/piston", PISTON)


def test_it_runs_jobs(host, prefix):
    assert len(host.http.post(f"{prefix}/v1/batch", json=pistons(50)).json()["items"]) == 50
    export = {"procedure": "engine/piston", "inputs": PISTON}
    assert "head_thickness" in host.http.post(f"{prefix}/v1/export/csv", json=export).text


def test_it_knows_where_it_is(host, prefix):
    assert host.http.get(f"{prefix}/openapi.json").json()["servers"] == [{"url": prefix or "/"}]
    assert '"/v1/nothing"' in problem_of(host.http.get(f"{prefix}/v1/nothing"), 404)["detail"]
