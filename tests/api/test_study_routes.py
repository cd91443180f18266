import json

import pytest

import gudgeon
from gudgeon.procedures import REGISTRY
from gudgeon.studies.study import Study, StudyRequest
from tests.support.loads import engines, pistons
from tests.support.problems import errors_of, problem_of
from tests.support.servers import Service
from tests.support.tables import leaves, value_at

PISTON = {"bore": 100, "max_pressure": 5}


def bores(count):
    vary = {"bore": {"start": 50, "stop": 150, "count": count}}
    return {"procedure": "engine/piston", "inputs": PISTON, "vary": vary, "select": ["gas_load"]}


def test_a_batch_answers_every_procedure_as_its_own_route_does(service):
    items = [{"procedure": each.id, "inputs": each.example} for each in REGISTRY.values()]
    answer = service.http.post("/v1/batch?units=us&steps=true", json={"items": items}).json()
    assert answer["items"] == [
        {"status": 200, "body": gudgeon.calculate(**item, units="us", steps=True)} for item in items
    ]


def test_a_bad_item_fails_alone(service):
    good, bad = {"procedure": "engine/piston", "inputs": PISTON}, PISTON | {"bore": 1}
    items = [good, good | {"inputs": bad}, good | {"procedure": "engine/pistn"}, 7, {}, good]
    answers = service.http.post("/v1/batch", json={"items": items}).json()["items"]
    assert [answer["status"] for answer in answers] == [200, 422, 422, 422, 422, 200]
    assert answers[1]["body"] == service.http.post("/v1/engine/piston", json=bad).json()
    assert 'Did you mean "engine/piston"?' in answers[2]["body"]["detail"]


def test_a_batch_has_up_to_1000_items_and_keeps_their_order(service):
    answers = service.http.post("/v1/batch", json=pistons(1000)).json()["items"]
    sent = [item["inputs"]["bore"] for item in pistons(1000)["items"]]
    assert [each["body"]["inputs"]["bore"]["value"] for each in answers] == pytest.approx(sent)
    assert service.http.post("/v1/batch", json=pistons(0)).json() == {"items": []}
    too_many = service.http.post("/v1/batch", json=pistons(1001))
    assert errors_of(too_many) == [("#/items", "out_of_range")]


def test_a_batch_shares_the_cache_in_few_round_trips_and_outlives_it(redis):
    with Service(redis_url=redis.url, redis_timeout_seconds=5, local_cache_bytes=0) as service:
        first = service.http.post("/v1/batch", json=pistons(64))
        assert {item["status"] for item in first.json()["items"]} == {200}, service.log_text()
        assert service.metric("gudgeon_redis_failures_total") == 0, service.log_text()
        assert redis.client.info("commandstats")["cmdstat_mget"]["calls"] == 2
        alone = service.http.post("/v1/engine/piston", json=PISTON | {"bore": "5 cm"})
        assert alone.headers["x-cache"] == "hit"
        assert service.http.post("/v1/batch", json=pistons(64)).content == first.content
        assert (
            service.metric("gudgeon_cache_lookups_total", route="/v1/batch", outcome="redis_hit")
            == 64
        )
        redis.kill()
        assert service.http.post("/v1/batch", json=pistons(64)).content == first.content


@pytest.mark.parametrize("procedure", REGISTRY.values(), ids=REGISTRY)
def test_a_study_of_any_procedure_gives_its_results(service, procedure):
    vary = {name: [value] for name, value in list(leaves(procedure.example))[:3]}
    request = {"procedure": procedure.id, "inputs": procedure.example, "vary": vary}
    response = gudgeon.calculate(procedure.id, procedure.example, units="us")

    (row,) = service.http.post("/v1/study?units=us", json=request).json()["rows"]

    assert row["status"] == response["status"]
    assert row["results"]
    for name, shown in row["results"].items():
        value = shown["value"] if isinstance(shown, dict) else shown
        assert value == pytest.approx(value_at(response["results"], name), abs=1e-6), name
    named = dict(list(row["results"].items())[-200:])
    again = service.http.post("/v1/study?units=us", json=request | {"select": list(named)})
    assert again.json()["rows"][0]["results"] == named


def test_work_is_charged_by_its_items():
    with Service(rate_limit="100/hour") as service:
        assert (
            "counts as 101"
            in problem_of(service.http.post("/v1/study", json=bores(101)), 413)["detail"]
        )
        assert service.http.post("/v1/batch", json=pistons(60)).status_code == 200
        assert problem_of(service.http.post("/v1/study", json=bores(60)), 429)
        assert problem_of(service.http.post("/v1/batch", json=pistons(60)), 429)
        # The first refusal counted as one request, and the other two as none.
        assert service.http.post("/v1/batch", json=pistons(39)).status_code == 200
        assert problem_of(service.http.get("/v1/procedures"), 429)


def test_work_is_charged_by_its_time_too():
    heavy = {"procedure": "engine/design", "inputs": REGISTRY["engine/design"].example}
    items = [heavy | {"inputs": heavy["inputs"] | {"speed": 1500 + n}} for n in range(3)]
    with Service(rate_limit="3/hour") as service:
        response = service.http.post("/v1/batch?steps=true", json={"items": items})
        assert "the rate limit is 3 per" in problem_of(response, 413)["detail"]


def test_work_stops_when_its_time_or_its_size_is_spent():
    with Service(max_work_seconds=0.5, max_answer_bytes=50_000) as service:
        detail = problem_of(service.http.post("/v1/study", json=engines(1000)), 413)["detail"]
        assert "over 0.5 s" in detail
        assert "of 1000 calculations" in detail
        assert service.http.post("/v1/batch", json=pistons(2)).status_code == 200
        for path, body in [
            ("/v1/batch", json.dumps(pistons(20))),
            ("/v1/study", json.dumps(bores(1000))),
            ("/v1/table/engine/piston", "bore,max_pressure\n" + "100,5\n" * 100),
        ]:
            detail = problem_of(service.http.post(path, content=body), 413)["detail"]
            assert "over 50000 bytes" in detail


def test_a_study_that_an_idle_process_helps_with_has_the_same_answer(service):
    body = bores(4000) | {"minimise": "piston_length"}
    helped = service.http.post("/v1/study", json=body, timeout=60).json()
    study = Study(StudyRequest.read(body), "si")
    rows = list(map(study.row, range(4000)))
    for alone, shared in zip(rows, helped.pop("rows"), strict=True):
        assert alone == shared
    assert helped == study.summary(rows)
