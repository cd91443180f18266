"""What a live service makes of the bytes of HTTP itself."""

import json
import re
import subprocess
from http.client import HTTPResponse

import pytest

from gudgeon.api.protocol import MAX_HEADER_BYTES
from tests.support.problems import problem_of

BODY = b'{"bore": 100, "max_pressure": 5}'
START = b"POST /v1/engine/piston HTTP/1.1\r\nHost: localhost\r\n"
UPGRADE = b"Connection: Upgrade, HTTP2-Settings\r\nUpgrade: h2c\r\nHTTP2-Settings: AAMAAABk\r\n"
WHOLE = b"Content-Length: %d\r\n\r\n%b" % (len(BODY), BODY)
CHUNKS = b"Transfer-Encoding: chunked\r\n\r\n%x\r\n%b\r\n0\r\n" % (len(BODY), BODY)


def answer_on(connection):
    response = HTTPResponse(connection)
    response.begin()
    return response.status, json.load(response)


@pytest.mark.parametrize("rest", [WHOLE, CHUNKS + b"\r\n"], ids=["length", "chunked"])
@pytest.mark.parametrize("piece", [1, 10_000], ids=["byte by byte", "at once"])
def test_an_upgrade_is_ignored_and_the_connection_goes_on(service, rest, piece):
    request = START + UPGRADE + rest
    with service.connection() as connection:
        for _ in range(2):
            for start in range(0, len(request), piece):
                connection.sendall(request[start : start + piece])
            status, answer = answer_on(connection)
            assert (status, answer["inputs"]["bore"]["value"]) == (200, 100)


def test_pipelined_upgrades_are_each_answered_once(service):
    with service.connection() as connection:
        connection.sendall((START + UPGRADE + WHOLE) * 3 + START + b"Connection: close\r\n" + WHOLE)
        received = connection.makefile("rb").read()
    assert re.findall(rb"HTTP/1.1 (\d+)", received) == [b"200"] * 4


@pytest.mark.tools
def test_curl_may_ask_for_http2(service):
    url = f"{service.url}/v1/engine/piston"
    command = ["curl", "--silent", "--noproxy", "*", "--http2", "--data", BODY, url]
    assert json.loads(subprocess.check_output(command))["inputs"]["bore"]["value"] == 100


def test_headers_are_read_up_to_their_limit(service):
    def ask(size):
        return service.http.get("/healthz", headers={"Cookie": "x" * size})

    assert ask(MAX_HEADER_BYTES - 1000).status_code == 200
    assert problem_of(ask(MAX_HEADER_BYTES), 431)["code"] == "headers_too_large"


@pytest.mark.parametrize(
    ("opening", "filler"),
    [
        (START + b"Cookie: ", b"x"),
        (START, b"A: b\r\n"),
        (b"GET /", b"x"),
        (START + CHUNKS, b"A: b\r\n"),
    ],
    ids=["one header", "many headers", "the path", "trailers"],
)
def test_a_head_that_never_ends_is_refused(service, opening, filler):
    with service.connection() as connection:
        connection.sendall(opening + filler * (2_000_000 // len(filler)))
        assert answer_on(connection)[0] == 431


@pytest.mark.parametrize("text", [b"hello\r\n\r\n", b"CONNECT / HTTP/1.1\r\nHost: x\r\n\r\n"])
def test_what_is_not_http_gets_a_problem(service, text):
    with service.connection() as connection:
        connection.sendall(text)
        status, problem = answer_on(connection)
    assert (status, problem["code"]) == (400, "invalid_http")
