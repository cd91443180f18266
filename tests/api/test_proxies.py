import re

import pytest

from tests.support.servers import Service

ORIGIN = "https://cad.example"


@pytest.fixture(scope="module")
def proxied():
    with Service(root_path="/design/", cors_origins=ORIGIN, api_keys="k") as running:
        yield running


@pytest.mark.parametrize("prefix", ["", "/design"])
def test_serves_whether_or_not_the_proxy_strips_the_prefix(proxied, prefix):
    path = f"{prefix}/v1/procedures"
    assert proxied.http.get(path, headers={"X-API-Key": "k"}).status_code == 200
    assert proxied.http.get(path).status_code == 401
    assert proxied.http.get(f"{prefix}/openapi.json").json()["servers"] == [{"url": "/design"}]
    for link in re.findall(r'(?:src|href)="([^"]+)"', proxied.http.get(f"{prefix}/docs").text):
        assert link.startswith("/design/")
        assert proxied.http.get(prefix + link.removeprefix("/design")).is_success


def test_a_listed_origin_may_send_a_key_and_read_the_services_headers(proxied):
    asked = {"Access-Control-Request-Method": "POST", "Access-Control-Request-Headers": "x-api-key"}
    preflight = proxied.http.options("/v1/engine/piston", headers={"Origin": ORIGIN, **asked})
    assert preflight.status_code == 200
    refused = proxied.http.post("/v1/engine/piston", headers={"Origin": ORIGIN})
    assert refused.headers["access-control-allow-origin"] == ORIGIN
    assert {"X-Cache", "X-Request-ID", "Retry-After"} <= set(
        refused.headers["access-control-expose-headers"].split(", ")
    )


def test_no_other_origin_is_allowed_and_by_default_none(proxied, service):
    for server, origin in ((proxied, "https://other.example"), (service, ORIGIN)):
        response = server.http.get("/healthz", headers={"Origin": origin})
        assert "access-control-allow-origin" not in response.headers
