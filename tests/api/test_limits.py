from contextlib import contextmanager

import pytest

from tests.support.problems import errors_of, problem_of
from tests.support.servers import Service, wait_until

PISTON = "/v1/engine/piston"
BODY = b'{"bore": 100, "max_pressure": 5}'


@pytest.fixture(scope="module")
def tight():
    with Service(max_body_bytes=1000, max_requests=1) as running:
        yield running


@contextmanager
def posting(service, *headers):
    """A request whose headers are sent, and whose body is still to come."""
    with service.connection() as connection:
        lines = [f"POST {PISTON} HTTP/1.1", "Host: localhost", *headers, "", ""]
        connection.sendall("\r\n".join(lines).encode())
        yield connection


@contextmanager
def in_hand(service):
    """A request that the service has begun on, as its `100 Continue` shows."""
    with posting(service, f"Content-Length: {len(BODY)}", "Expect: 100-continue") as connection:
        assert b" 100 " in connection.recv(1000)
        yield connection


def test_a_body_at_the_limit_is_read(tight):
    assert tight.http.post(PISTON, content=BODY.ljust(1000)).status_code == 200
    assert problem_of(tight.http.post(PISTON, content=BODY.ljust(1001)), 413)["code"] == "too_large"


def test_a_body_declared_too_large_is_refused_before_it_is_sent(tight):
    with posting(tight, "Content-Length: 1000000000") as connection:
        assert b" 413 " in connection.recv(1000)


def test_a_chunked_body_is_refused_as_soon_as_it_passes_the_limit(tight):
    with posting(tight, "Transfer-Encoding: chunked") as connection:
        connection.sendall(b"%x\r\n%s\r\n" % (600, b" " * 600) * 2)
        assert b" 413 " in connection.recv(1000)


def test_a_full_worker_says_when_to_come_back_and_stays_healthy(tight):
    with in_hand(tight):
        refused = tight.http.post(PISTON, content=BODY)
        assert problem_of(refused, 503)["code"] == "overloaded"
        assert refused.headers["retry-after"] == "1"
        assert tight.http.get("/readyz").status_code == 200
    wait_until(lambda: tight.http.post(PISTON, content=BODY).is_success)


def test_a_body_that_never_comes_gives_up_its_place():
    with (
        Service(body_timeout_seconds=0.1) as service,
        posting(service, "Content-Length: 9") as slow,
    ):
        assert b" 408 " in slow.recv(1000)


def test_sigterm_finishes_the_request_in_flight():
    with Service() as service, in_hand(service) as connection:
        service.process.terminate()
        wait_until(lambda: "Shutting down" in service.log_text())
        connection.sendall(BODY)
        assert b" 200 " in connection.recv(1000)


def test_only_so_many_faults_are_echoed(service):
    response = service.http.post(PISTON, json={f"field_{n}": n for n in range(5000)})
    assert len(errors_of(response)) == 100
