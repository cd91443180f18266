import asyncio
import pickle
import socket
import sys
import time
import zipfile
from email.utils import formatdate
from http.server import BaseHTTPRequestHandler

import httpx
import numpy as np
import pytest

import gudgeon
from gudgeon.procedures import REGISTRY
from gudgeon_client import AsyncClient, Client, ConnectionFailed, File, GudgeonError, ProblemError
from scripts.clients import python, typescript
from scripts.openapi_document import read
from tests.support.clients import run, serving
from tests.support.servers import Service

PISTON = {"bore": "4 in", "max_pressure": 5}
HEALTHY = httpx.Response(200, json={"status": "ok", "version": "1"})


def busy(status, retry_after=None):
    return httpx.Response(status, headers={"Retry-After": retry_after} if retry_after else {})


def scripted(*outcomes):
    """A transport that gives or raises these in turn."""
    remaining = iter(outcomes)

    def answer(request):
        if isinstance(outcome := next(remaining), Exception):
            raise outcome
        return httpx.Response(outcome.status_code, headers=outcome.headers, content=outcome.content)

    return httpx.MockTransport(answer)


@pytest.fixture(params=["sync", "async"])
def health_after(request):
    """Asks either client for the health of a service that has these outcomes."""

    def ask(*outcomes, **options):
        options["transport"] = scripted(*outcomes)
        if request.param == "sync":
            return Client("http://service.test", **options).health()
        return asyncio.run(AsyncClient("http://service.test", **options).health())

    return ask


@pytest.fixture
def waits(monkeypatch):
    """The waits that were asked for, none of which is sat out."""
    asked = []

    async def sleep(seconds):
        asked.append(seconds)

    monkeypatch.setattr(time, "sleep", asked.append)
    monkeypatch.setattr(asyncio, "sleep", sleep)
    return asked


def test_a_problem_lists_its_field_errors(client):
    with pytest.raises(ProblemError, match=r"422 invalid_request:\n  #/bore: ") as raised:
        client.engine.piston(bore="4 kg", max_pressure=-1, strok=80)
    error = pickle.loads(pickle.dumps(raised.value))
    assert [each.pointer for each in error.errors] == ["#/bore", "#/max_pressure", "#/strok"]
    assert "stroke" in error.errors[2].detail
    assert error.request_id


def test_nan_is_refused_and_not_taken_for_a_field_left_out(client):
    with pytest.raises(ProblemError):
        client.engine.piston(**PISTON, allowable_stress=float("nan"))


def test_numpy_values_are_sent_as_numbers(client):
    diagram = {
        "kind": "points",
        "angles": np.arange(0, 361, 90),
        "torques": np.array([0.0, 90, 0, 90, 0]),
    }
    answer = client.flywheel.turning_moment(
        speed=np.int64(600), diagram=diagram, moment_of_inertia=9
    )
    assert answer.inputs.diagram.angles.values == [0, 90, 180, 270, 360]


def test_a_value_that_has_no_json_form_is_named(client):
    with pytest.raises(TypeError, match="Cannot send a complex"):
        client.engine.piston(bore=1j, max_pressure=5)


def test_text_in_a_path_stays_one_step(client):
    with pytest.raises(ProblemError) as raised:
        client.get_material("../procedures")
    assert raised.value.status == 404


def test_a_key_a_prefix_and_a_rate_limit_on_a_live_service():
    with Service(api_keys="secret", root_path="/design", rate_limit="1/second") as service:
        url = f"{service.url}/design"
        with Client(url) as keyless, pytest.raises(ProblemError, match="401"):
            keyless.engine.piston(**PISTON)
        with Client(url, api_key="secret") as client:
            answers = [client.engine.piston(**PISTON) for _ in range(2)]
    assert [answer.results.head_thickness.value for answer in answers] == [16, 16]


def test_a_lost_connection_a_503_and_a_429_are_retried(health_after, waits):
    outcomes = httpx.ConnectError("refused"), busy(503), busy(429, "7"), HEALTHY
    assert health_after(*outcomes).status == "ok"
    assert waits == [pytest.approx(0.375, abs=0.125), pytest.approx(0.75, abs=0.25), 7]


def test_retry_after_may_be_a_fraction(health_after, waits):
    health_after(busy(502, "1.5"), HEALTHY)
    assert waits == [1.5]


def proxy(status, **headers):
    """A live server that answers everything so, and the keys that it was sent."""
    keys = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            self.rfile.read(int(self.headers["Content-Length"]))
            keys.append(self.headers["X-API-Key"])
            self.send_response(status)
            for name, value in {"Content-Type": "text/html", **headers}.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(b"<html>Sign in</html>")

    return serving(Handler), keys


def test_a_redirect_is_named_and_the_key_does_not_follow_it():
    other, keys = proxy(200)
    with other as elsewhere, proxy(307, Location=f"{elsewhere}/login")[0] as url:
        with Client(url, "secret") as client, pytest.raises(ProblemError) as raised:
            client.engine.piston(**PISTON)
        assert f"{elsewhere}/login" in raised.value.detail
    assert keys == []


@pytest.mark.parametrize("form", ["pdf", "html"])
def test_a_sign_in_page_is_not_taken_for_an_export(form):
    with proxy(200)[0] as url, Client(url) as client, pytest.raises(GudgeonError, match="sign in"):
        client.export(form, procedure="engine/piston", inputs=PISTON)


def test_retry_after_may_be_a_date(health_after, waits):
    health_after(busy(503, formatdate(time.time() + 50, usegmt=True)), HEALTHY)
    assert waits == [pytest.approx(45, abs=5)]


@pytest.mark.parametrize(
    ("outcomes", "error", "retried"),
    [
        ([busy(503)] * 3, ProblemError, 2),
        ([httpx.ReadError("reset")] * 3, ConnectionFailed, 2),
        ([busy(429, "3600")], ProblemError, 0),
        ([httpx.Response(502, text="<html>Bad gateway</html>")] * 3, ProblemError, 2),
        ([httpx.ReadTimeout("slow")], ConnectionFailed, 0),
        ([httpx.Response(200, text="<html>Sign in</html>")], GudgeonError, 0),
    ],
)
def test_when_it_gives_up(health_after, waits, outcomes, error, retried):
    with pytest.raises(error):
        health_after(*outcomes, HEALTHY, retries=2)
    assert len(waits) == retried


def test_a_silent_server_times_out():
    with socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"http://127.0.0.1:{silent.getsockname()[1]}"
        with Client(url, timeout=0.2) as client, pytest.raises(ConnectionFailed, match="Timeout"):
            client.health()


def test_a_newer_services_fields_choices_and_kinds_are_kept():
    request = REGISTRY["engine/cycle"].example
    newer = gudgeon.calculate("engine/cycle", request) | {"status": "unsure", "confidence": 0.9}
    newer["inputs"] |= {"pressure": {"kind": "miller", "overlap": 3}, "layout": "w-16", "boost": 2}
    sent = []
    transport = httpx.MockTransport(
        lambda call: sent.append(call) or httpx.Response(200, json=newer)
    )
    client = Client("http://service.test", transport=transport)

    answer = client.engine.cycle(**request)
    client.engine.cycle(**answer.inputs)

    assert (answer.status, answer.inputs.pressure.kind) == ("unsure", "miller")
    assert answer.to_dict() == newer
    given = {name: value for name, value in newer["inputs"].items() if value is not None}
    assert httpx.Response(200, content=sent[1].content).json() == given


@pytest.mark.parametrize(
    ("disposition", "name"),
    [
        ('attachment; filename="P-100.pdf"', "P-100.pdf"),
        ("attachment; filename*=UTF-8''Kolben%20%C3%B8.pdf", "Kolben ø.pdf"),
        ('attachment; filename="../../P-100.pdf"', "P-100.pdf"),
        ('attachment; filename=".."', "download"),
        ("", "download"),
    ],
)
def test_a_file_is_saved_inside_the_folder_given(tmp_path, disposition, name):
    response = httpx.Response(200, content=b"%PDF", headers={"Content-Disposition": disposition})
    assert File.of(response).save(tmp_path) == tmp_path / name
    assert (tmp_path / name).read_bytes() == b"%PDF"


def test_it_builds_and_works_without_the_services_code(service, tmp_path):
    build = ["-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    run(sys.executable, *build, cwd=python.SOURCE.parents[1])
    (wheel,) = tmp_path.glob(f"gudgeon_client-{gudgeon.__version__}-*.whl")
    installed = tmp_path / "installed"
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "-t", installed, wheel)
    program = f"""
import sys
sys.path.insert(0, {str(installed)!r})
sys.modules.update(gudgeon=None, numpy=None)
import gudgeon_client
assert gudgeon_client.__file__.startswith(sys.path[0])
print(gudgeon_client.Client({service.url!r}).engine.piston(**{PISTON}).results.head_thickness.value)
"""
    assert run(sys.executable, "-I", "-c", program) == "16.0\n"
    assert "gudgeon_client/py.typed" in zipfile.ZipFile(wheel).namelist()


def test_the_typescript_package_has_the_same_version():
    assert read(typescript.PACKAGE / "package.json")["version"] == gudgeon.__version__
