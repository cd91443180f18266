import itertools
import shutil
import sys

import pytest

import gudgeon
from tests.support.servers import ROOT, Service, wait_until

_bores = itertools.count(60)


def new_request():
    return {"bore": next(_bores), "max_pressure": 5}


def ask(service, request, query=""):
    """`hit` or `miss`, of an answer that has to be right either way."""
    response = service.http.post(f"/v1/engine/piston{query}", json=request)
    if not query:
        assert response.json() == gudgeon.calculate("engine/piston", request)
    return response.headers["x-cache"]


def caches_in_redis(service):
    request = new_request()
    return [ask(service, request), ask(service, request)] == ["miss", "hit"]


@pytest.fixture
def replica(redis):
    """With no cache of its own, so that every hit is from Redis."""
    with Service(redis_url=redis.url, local_cache_bytes=0, redis_retry_seconds=0.2) as running:
        wait_until(lambda: caches_in_redis(running))
        redis.client.flushall()
        yield running


def test_equal_inputs_in_other_units_hit(service):
    assert ask(service, {"bore": 304.8, "max_pressure": 3.3}) == "miss"
    assert ask(service, {"max_pressure": "33 bar", "bore": "12 in", "stroke": None}) == "hit"


def test_requests_that_are_answered_differently_do_not_share_an_entry(service):
    request = {"bore": 301, "max_pressure": 3.3}
    assert ask(service, request) == "miss"
    assert ask(service, request, "?units=us") == "miss"
    assert ask(service, request, "?steps=true") == "miss"
    # The same calculation, but one assumption fewer.
    assert ask(service, request | {"ring_count": 4}) == "miss"


def test_the_local_cache_is_bounded():
    with Service(local_cache_bytes=30_000) as small:
        requests = [new_request() for _ in range(6)]
        assert [ask(small, request) for request in requests] == ["miss"] * 6
        assert ask(small, requests[-1]) == "hit"
        assert ask(small, requests[0]) == "miss"


def test_replicas_share_entries_that_expire(redis, replica):
    with Service(redis_url=redis.url, cache_ttl_seconds=500, redis_timeout_seconds=5) as other:
        request = new_request()
        assert ask(other, request) == "miss"
        (key,) = redis.client.keys()
        assert 0 < redis.client.ttl(key) <= 500
        assert wait_until(lambda: ask(replica, request) == "hit")
        assert replica.metric("gudgeon_cache_lookups_total", outcome="redis_hit") >= 2


def test_a_new_release_never_serves_an_old_ones_entry(redis, replica, tmp_path):
    shutil.copytree(ROOT / "service" / "gudgeon", tmp_path / "gudgeon")
    with (tmp_path / "gudgeon" / "mechanics" / "reciprocating.py").open("a") as formula:
        formula.write("# Changed, with no version raised.\n")
    request = new_request()
    wait_until(lambda: ask(replica, request) == "hit")
    command = [sys.executable, str(tmp_path / "start.py")]
    (tmp_path / "start.py").write_text("from gudgeon.cli import main\nmain()\n")
    with Service(command=command, redis_url=redis.url, redis_timeout_seconds=5) as newer:
        assert ask(newer, request) == "miss"
        assert len(redis.client.keys()) == 2


def test_garbage_is_never_served_and_gets_replaced(redis, replica):
    other, request = new_request(), new_request()
    wait_until(lambda: ask(replica, other) == "hit")
    (other_key,) = redis.client.keys()
    wait_until(lambda: ask(replica, request) == "hit")
    (key,) = set(redis.client.keys()) - {other_key}
    sound = redis.client.get(key)
    altered = sound.replace(b'"value":5.0', b'"value":6.0')
    for garbage in (b"", b"\xff\x00", b"{}", sound[:-20], altered, redis.client.get(other_key)):
        redis.client.set(key, garbage)
        assert ask(replica, request) == "miss"
        wait_until(lambda: ask(replica, request) == "hit")
    redis.client.delete(key)
    redis.client.lpush(key, "a list")
    assert ask(replica, request) == "miss"


@pytest.mark.parametrize(("fail", "recover"), [("kill", "start"), ("pause", "resume")])
def test_answers_go_on_without_redis_and_caching_resumes(redis, replica, fail, recover):
    getattr(redis, fail)()
    assert not caches_in_redis(replica)
    assert replica.http.get("/readyz").json() == {"status": "ready", "redis": "down"}
    getattr(redis, recover)()
    wait_until(lambda: caches_in_redis(replica))
    assert replica.http.get("/readyz").json() == {"status": "ready", "redis": "up"}


def test_a_hung_redis_is_left_alone_after_one_timeout(redis):
    redis.pause()
    with Service(redis_url=redis.url, redis_retry_seconds=600) as service:
        assert [ask(service, new_request()) for _ in range(10)] == ["miss"] * 10
        assert service.metric("gudgeon_redis_failures_total") == 1
