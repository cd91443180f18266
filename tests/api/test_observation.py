import re

import httpx
import pytest

from tests.support.servers import Service, wait_until

PISTON = "/v1/engine/piston"
REQUEST = {"bore": 123.456789, "max_pressure": 5}


def test_a_request_id_is_echoed_and_logged_without_the_body(service):
    response = service.http.post(PISTON, json=REQUEST, headers={"X-Request-ID": "order-17"})
    assert response.headers["x-request-id"] == "order-17"
    (line,) = wait_until(
        lambda: [line for line in service.log_lines() if line.get("request_id") == "order-17"]
    )
    assert (line["route"], line["status"], line["level"]) == (PISTON, 200, "info")
    assert "123.456789" not in service.log_text()


@pytest.mark.parametrize("unsafe", ['"} {"level": "error', "x" * 129, "<b>", ""])
def test_an_unsafe_request_id_is_replaced(service, unsafe):
    response = service.http.get("/nowhere", headers={"X-Request-ID": unsafe})
    assert re.fullmatch(r"[0-9a-f]{32}", response.headers["x-request-id"])


def test_labels_stay_bounded_whatever_is_asked_for(service):
    service.http.get("/v1/materials/unobtainium")
    service.http.request("PROPFIND", "/unobtainium")
    assert service.metric("gudgeon_requests_total", route="/v1/materials/{name}", status="404")
    assert service.metric("gudgeon_requests_total", route="other", method="other")
    assert not re.search("unobtainium|PROPFIND", service.http.get("/metrics").text)


def test_only_large_responses_are_gzipped(service):
    assert "content-encoding" not in service.http.post(PISTON, json=REQUEST).headers
    with_steps = service.http.post(f"{PISTON}?steps=true", json=REQUEST)
    assert with_steps.headers["content-encoding"] == "gzip"


def test_metrics_add_up_over_the_workers():
    with Service(workers=2) as service:
        sent = 0

        def both_workers_have_calculated():
            nonlocal sent
            httpx.post(service.url + PISTON, json=REQUEST, trust_env=False).raise_for_status()
            sent += 1
            # Each worker has a cache of its own, so each misses once.
            return service.metric("gudgeon_cache_lookups_total", outcome="miss") == 2

        wait_until(both_workers_have_calculated)
        wait_until(lambda: service.metric("gudgeon_requests_total", route=PISTON) == sent)
        assert service.metric("gudgeon_request_duration_seconds_count", route=PISTON) == sent
        assert service.metric("gudgeon_cache_lookups_total", route=PISTON) == sent
