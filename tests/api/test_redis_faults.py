"""A live service on a real Redis that is read-only, full, clustered, far away or slow."""

import itertools
import time
from contextlib import ExitStack

import pytest

from tests.support.loads import pistons
from tests.support.problems import problem_of
from tests.support.relay import Relay
from tests.support.servers import Redis, Service, free_port, wait_until

pytestmark = pytest.mark.tools

_bores = itertools.count(60)


def ask(service, bore=None):
    request = {"bore": bore or next(_bores), "max_pressure": 5}
    return service.http.post("/v1/engine/piston", json=request).raise_for_status()


def until_redis_is(state, service):
    wait_until(lambda: service.http.get("/readyz").json()["redis"] == state)


def until_it_caches(service):
    wait_until(lambda: ask(service, 50).headers["x-cache"] == "hit")


def replica(url, **settings):
    return Service(redis_url=url, local_cache_bytes=0, redis_retry_seconds=0.2, **settings)


def test_readiness_tells_what_works_and_a_failover_is_followed(redis):
    faults = [
        (("CONFIG", "SET", "maxmemory", 1), ("CONFIG", "SET", "maxmemory", 0)),
        (("ACL", "SETUSER", "default", "-@scripting"), ("ACL", "SETUSER", "default", "+@all")),
    ]
    with Redis() as promoted, Relay(redis.port) as name, replica(name.url) as service:
        for cause, cure in faults:
            until_redis_is("up", service)
            redis.client.execute_command(*cause)
            assert service.http.get("/readyz").json()["redis"] == "down"
            ask(service)
            redis.client.execute_command(*cure)

        until_redis_is("up", service)
        redis.client.replicaof("127.0.0.1", promoted.port)
        assert service.http.get("/readyz").json()["redis"] == "down"
        name.target_port = promoted.port
        until_it_caches(service)
        assert promoted.client.keys("gudgeon:*:*")


def test_a_cluster_caches_batches_and_shares_the_rate_limit():
    with ExitStack() as stack:
        buses = [free_port(), free_port()]
        nodes = [stack.enter_context(Redis(cluster_enabled="yes", cluster_port=b)) for b in buses]
        for node, slots in zip(nodes, [(0, 8191), (8192, 16383)], strict=True):
            node.client.execute_command("CLUSTER", "ADDSLOTSRANGE", *slots)
        nodes[0].client.execute_command("CLUSTER", "MEET", "127.0.0.1", nodes[1].port, buses[1])
        for node in nodes:
            wait_until(lambda node=node: node.client.cluster("info")["cluster_state"] == "ok")
        settings = {"rate_limit": "150/hour", "redis_timeout_seconds": 10}
        one, other = (stack.enter_context(replica(node.url, **settings)) for node in nodes)

        first = one.http.post("/v1/batch", json=pistons(64))
        wait_until(lambda: sum(node.client.dbsize() for node in nodes) > 64)
        assert all(node.client.dbsize() > 10 for node in nodes)
        assert other.http.post("/v1/batch", json=pistons(64)).content == first.content
        assert other.metric("gudgeon_cache_lookups_total", outcome="redis_hit") == 64
        problem_of(other.http.post("/v1/batch", json=pistons(64)), 429)
        assert one.metric("gudgeon_redis_failures_total") == 0
        assert other.metric("gudgeon_redis_failures_total") == 0


def test_a_distant_redis_is_connected_to_and_quick_work_does_not_wait_for_it(redis):
    # The handshake takes several round trips, which together pass the time of a request.
    settings = {"redis_timeout_seconds": 0.6, "redis_connect_seconds": 30, "rate_limit": "20/hour"}
    with Relay(redis.port, delay=0.2) as distant, replica(distant.url, **settings) as service:
        until_redis_is("up", service)
        assert "redis is slow" in service.log_text()
        ask(service)
        redis.client.config_resetstat()
        for _ in range(9):
            ask(service)
        assert "cmdstat_mget" not in redis.client.info("commandstats")

        # What other replicas count still reaches this one.
        (count,) = wait_until(lambda: redis.client.keys("*rate*"))
        wait_until(lambda: redis.client.get(count) == b"10")
        redis.client.incrby(count, 9)
        ask(service)
        wait_until(lambda: redis.client.get(count) == b"20")
        until_redis_is("up", service)
        problem_of(service.http.get("/v1/procedures"), 429)


def test_a_request_has_one_budget_for_all_its_calls(redis):
    with (
        Relay(redis.port, delay=0.2) as distant,
        replica(distant.url, redis_timeout_seconds=0.7, redis_connect_seconds=30) as service,
    ):
        until_redis_is("up", service)
        assert service.http.post("/v1/batch", json=pistons(320)).status_code == 200
        assert 1 <= redis.client.info("commandstats")["cmdstat_mget"]["calls"] <= 3


def test_in_redis_a_refusal_costs_nothing_and_retry_after_is_long_enough(redis):
    with replica(redis.url, rate_limit="100/hour", redis_timeout_seconds=10) as service:
        assert service.http.post("/v1/batch", json=pistons(60)).status_code == 200
        (count,) = redis.client.keys("*rate*")
        problem_of(service.http.post("/v1/batch", json=pistons(60)), 429)
        assert redis.client.get(count) == b"60"

        redis.client.set(count, 100, px=2400)
        refused = service.http.get("/v1/procedures")
        problem_of(refused, 429)
        assert 1000 * int(refused.headers["retry-after"]) >= redis.client.pttl(count)
        time.sleep(int(refused.headers["retry-after"]))
        assert service.http.get("/v1/procedures").status_code == 200
