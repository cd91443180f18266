"""What a PLM system needs of a live service: its own materials, revisions, and lists."""

import io
import json
import subprocess
import sys
import zipfile

import pytest

import gudgeon
from tests.support.problems import problem_of
from tests.support.servers import ROOT, Service

PISTON = {"bore": 100, "max_pressure": 5, "heat_flow": 0.2}
ALLOY = {"name": "ACME 4032-T6", "based_on": "aluminium-alloy", "tensile_strength": 184}
OURS = PISTON | {"material": ALLOY["name"]}


@pytest.fixture(scope="module")
def company(tmp_path_factory):
    file = tmp_path_factory.mktemp("company") / "materials.json"
    file.write_text(json.dumps([ALLOY]))
    with Service(materials=file) as service:
        yield service


def post(service, route, body):
    return service.http.post(f"/v1/{route}", json=body)


def test_its_materials_are_listed_suggested_and_taken_by_name_everywhere(company):
    assert (
        company.http.get("/v1/materials?search=acme").json()["items"][0]["based_on"]
        == ALLOY["based_on"]
    )
    assert company.http.get("/v1/materials/acme-4032-t6").json()["name"] == ALLOY["name"]
    assert ALLOY["name"] in post(company, "engine/piston", PISTON | {"material": "ACME 4032"}).text

    expected = gudgeon.calculate("engine/piston", PISTON | {"material": ALLOY})
    request = {"procedure": "engine/piston", "inputs": OURS}
    assert post(company, "engine/piston", OURS).json() == expected
    assert post(company, "engine/piston?steps=true", OURS).json()["results"] == expected["results"]
    assert post(company, "batch", {"items": [request]}).json()["items"][0]["body"] == expected
    assert post(company, "study", request | {"vary": {"bore": [90, 100]}}).json()["passed"] == 2
    assert ALLOY["name"] in post(company, "export/html", request).text


def test_a_record_of_one_verifies_on_a_server_that_never_had_the_file(company, service):
    record = post(company, "engine/piston", OURS).json()
    assert (
        problem_of(post(service, "engine/piston", OURS), 422)["errors"][0]["pointer"]
        == "#/material"
    )
    assert post(service, "verify", record).json()["matches"]
    assert post(service, "export/csv", record).status_code == 200


def test_a_materials_properties_are_in_the_cache_key(service):
    answers = [
        post(
            service, "engine/piston", PISTON | {"material": ALLOY | {"tensile_strength": strength}}
        )
        for strength in (190, 200)
    ]
    assert [each.headers["X-Cache"] for each in answers] == ["miss", "miss"]


def test_a_faulty_file_stops_the_start(tmp_path):
    (tmp_path / "materials.csv").write_text("name,based_on\nOurs,c45\nBad,c46\n")
    environment = {
        "GUDGEON_MATERIALS": str(tmp_path / "materials.csv"),
        "PYTHONPATH": str(ROOT / "service"),
    }
    for command in (
        ["-m", "gudgeon", "serve", "--port", "0"],
        ["-c", "from gudgeon.api.app import create_app; create_app()"],
    ):
        ended = subprocess.run(
            [sys.executable, *command], env=environment, capture_output=True, text=True, timeout=60
        )
        assert ended.returncode
        assert 'Row 3, based_on: There is no material "c46"' in ended.stderr


def test_a_pinned_method_version_that_is_not_in_force_is_a_conflict(service):
    version = post(service, "engine/piston", PISTON).json()["method_version"]
    assert post(service, f"engine/piston?method_version={version}", PISTON).status_code == 200
    problem = problem_of(post(service, f"engine/piston?method_version={version - 1}", PISTON), 409)
    assert problem["code"] == "method_version_differs"


def test_a_batch_repeats_each_id_even_for_an_item_that_is_refused(service):
    piston = {"procedure": "engine/piston", "inputs": PISTON}
    items = [piston | {"id": 'P"1'}, {"id": 7, "procedure": "none"}, piston, piston | {"id": [1]}]
    answers = post(service, "batch", {"items": items}).json()["items"]
    assert [(each.get("id"), each["status"]) for each in answers] == [
        ('P"1', 200),
        (7, 422),
        (None, 200),
        (None, 422),
    ]


def test_revising_and_comparing_answer_as_the_library_does(service):
    record, changes = gudgeon.calculate("engine/piston", PISTON), {"material": "4032"}
    revised = post(service, "revise?units=us", {"record": record, "changes": changes}).json()
    assert revised == gudgeon.revise(record, changes, units="us")
    assert post(service, "compare", {"records": [record, revised]}).json() == gudgeon.compare(
        [record, revised]
    )
    fault = problem_of(post(service, "revise", {"record": record, "changes": {"bore": 0}}), 422)
    assert fault["errors"][0]["pointer"] == "#/changes/bore"


@pytest.mark.parametrize(
    ("verify", "export", "notice"),
    [("verify", "export", "export"), ("verify-many", "export-many", "change-notice")],
)
def test_lists_are_taken_by_both_of_their_routes(service, verify, export, notice):
    records = [gudgeon.calculate("engine/piston", PISTON | {"bore": bore}) for bore in (90, 100)]
    assert len(post(service, verify, {"items": records}).json()["items"]) == 2
    answer = post(service, f"{export}/nx", {"items": records})
    assert answer.headers["Content-Type"] == "application/zip"
    assert len(zipfile.ZipFile(io.BytesIO(answer.content)).namelist()) == 2
    assert "Change notice" in post(service, f"{notice}/html", {"records": records}).text


def test_a_summary_has_no_curves_and_is_still_a_record(service):
    request = gudgeon.calculate(
        "valve-train/assembly", {"bore": 100, "stroke": 120, "speed": 2000, "max_pressure": 5}
    )["inputs"]
    full, summary = (
        post(service, f"valve-train/assembly?detail={each}", request).json()
        for each in ("full", "summary")
    )
    assert set(full["results"]["cam"]) - set(summary["results"]["cam"]) == {"curves"}
    assert post(service, "verify", summary).json()["matches"]


def test_refusals_quote_the_units_that_were_asked_for(service):
    request = PISTON | {"max_pressure": "-900 psi"}
    alone = problem_of(post(service, "engine/piston?units=us", request), 422)
    batch = post(
        service, "batch?units=us", {"items": [{"procedure": "engine/piston", "inputs": request}]}
    )
    assert "-900 psi is out of range" in alone["detail"]
    assert batch.json()["items"][0]["body"] == alone
