import pytest

from tests.support.problems import problem_of
from tests.support.servers import Service, wait_until

GUARDED = "/v1/materials/brass"


@pytest.fixture(scope="module")
def keyed(tmp_path_factory):
    file = tmp_path_factory.mktemp("keys") / "keys.txt"
    file.write_text("# The drawing office\r\nkey-from-file\r\n", "utf-8-sig")
    with Service(api_keys="first-secret, second-secret", api_keys_file=file) as running:
        yield running


def statuses(service, count, **headers):
    named = {name.replace("_", "-"): value for name, value in headers.items()}
    return [service.http.get(GUARDED, headers=named).status_code for _ in range(count)]


@pytest.mark.parametrize(
    "headers",
    [
        {"X-API-Key": "first-secret"},
        {"X-API-Key": "key-from-file"},
        {"Authorization": "bearer second-secret"},
    ],
)
def test_a_key_lets_a_caller_in(keyed, headers):
    assert keyed.http.get(GUARDED, headers=headers).status_code == 200


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"X-API-Key": ""},
        {"X-API-Key": "first"},
        {"X-API-Key": b"\xff\xfe"},
        {"Authorization": "Basic first-secret"},
    ],
)
def test_anything_else_is_a_401(keyed, headers):
    response = keyed.http.post("/v1/engine/piston", headers=headers, json={})
    assert problem_of(response, 401)["code"] == "unauthorised"
    assert response.headers["www-authenticate"] == "Bearer"


@pytest.mark.parametrize("path", ["/healthz", "/readyz", "/metrics", "/openapi.json"])
def test_probes_stay_open(keyed, path):
    assert keyed.http.get(path).status_code == 200


def test_no_key_is_logged(keyed):
    headers = {"X-API-Key": "first-secret", "X-Request-ID": "with-a-key"}
    keyed.http.get(f"{GUARDED}?key=second-secret", headers=headers)
    wait_until(lambda: "with-a-key" in keyed.log_text())
    assert "secret" not in keyed.log_text()


def test_each_key_has_one_allowance_across_replicas(redis):
    settings = {"rate_limit": "3/hour", "api_keys": "a,b", "redis_timeout_seconds": 5}
    with (
        Service(redis_url=redis.url, **settings) as one,
        Service(redis_url=redis.url, **settings) as other,
    ):
        assert statuses(one, 2, x_api_key="a") == [200, 200]
        assert statuses(other, 2, x_api_key="a") == [200, 429]
        refused = one.http.get(GUARDED, headers={"X-API-Key": "a"})
        assert problem_of(refused, 429)["code"] == "rate_limited"
        assert 3000 < int(refused.headers["retry-after"]) <= 3600
        assert statuses(other, 1, x_api_key="b") == [200]
        assert statuses(other, 4, x_api_key="guess") == [401, 401, 401, 429]

        redis.kill()
        assert statuses(one, 4, x_api_key="b") == [200, 200, 200, 429]
        assert one.http.get("/healthz").status_code == 200


def test_a_forwarded_address_is_ignored_unless_the_proxy_is_trusted():
    with Service(rate_limit="1/hour") as direct:
        assert statuses(direct, 1, x_forwarded_for="127.0.0.2") == [200]
        assert statuses(direct, 1, x_forwarded_for="127.0.0.3") == [429]
    with Service(rate_limit="1/hour", trusted_proxies="127.0.0.1") as proxied:
        assert statuses(proxied, 2, x_forwarded_for="127.0.0.2") == [200, 429]
        assert statuses(proxied, 1, x_forwarded_for="127.0.0.3") == [200]
        # Only the last address is the proxy's word. The caller wrote the rest.
        assert statuses(proxied, 1, x_forwarded_for="127.0.0.4, 127.0.0.2") == [429]
