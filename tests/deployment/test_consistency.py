"""The deployment files agree with the service and with each other."""

import json
import re
from urllib.parse import urlsplit

import pytest

import gudgeon
from gudgeon.api.settings import PREFIX, Settings, load_settings
from tests.support.deployment import (
    COMPOSE,
    KUSTOMIZATION,
    MANIFEST_FILES,
    MANIFESTS,
    PROMETHEUS,
    instructions,
)
from tests.support.servers import ROOT

VARIABLES = {PREFIX + name.upper() for name in Settings.model_fields}
SHUTDOWN_SECONDS = Settings.model_fields["shutdown_seconds"].default
POD = MANIFESTS["Deployment", "gudgeon"]["spec"]["template"]
(CONTAINER,) = POD["spec"]["containers"]
CONFIG = MANIFESTS["ConfigMap", CONTAINER["envFrom"][0]["configMapRef"]["name"]]["data"]
COMPOSED = COMPOSE["services"]["gudgeon"]


def test_everything_uses_the_port_that_the_image_serves_on():
    command = json.loads(instructions("CMD")[0])
    port = command[command.index("--port") + 1]
    assert instructions("EXPOSE") == [port]
    assert port in instructions("HEALTHCHECK")[0]
    assert COMPOSED["ports"] == [f"127.0.0.1:{port}:{port}"]
    assert PROMETHEUS["scrape_configs"][0]["static_configs"] == [{"targets": [f"gudgeon:{port}"]}]
    assert CONTAINER["ports"] == [{"name": "http", "containerPort": int(port)}]
    assert POD["metadata"]["annotations"]["prometheus.io/port"] == port
    assert MANIFESTS["Service", "gudgeon"]["spec"]["ports"][0]["targetPort"] == "http"
    policy = MANIFESTS["NetworkPolicy", "gudgeon"]["spec"]
    assert policy["ingress"] == [{"ports": [{"port": int(port)}]}]


@pytest.mark.parametrize("probe", ["startupProbe", "livenessProbe", "readinessProbe"])
def test_each_probe_is_answered(service, probe):
    assert CONTAINER[probe]["httpGet"]["port"] == "http"
    assert service.http.get(CONTAINER[probe]["httpGet"]["path"]).status_code == 200


def test_every_variable_is_a_setting_with_a_valid_value(monkeypatch):
    assert {*CONFIG, *COMPOSED["environment"], *(v["name"] for v in CONTAINER["env"])} <= VARIABLES
    for name, value in CONFIG.items():
        monkeypatch.setenv(name, value)
    assert load_settings().rate_limit == CONFIG["GUDGEON_RATE_LIMIT"]


def test_redis_is_where_the_service_looks_capped_and_unpublished():
    url = urlsplit(CONFIG["GUDGEON_REDIS_URL"])
    assert MANIFESTS["Service", url.hostname]["spec"]["ports"][0]["port"] == url.port
    egress = MANIFESTS["NetworkPolicy", "gudgeon"]["spec"]["egress"]
    assert egress[0]["ports"] == [{"port": url.port}]
    composed = COMPOSE["services"][urlsplit(COMPOSED["environment"]["GUDGEON_REDIS_URL"]).hostname]
    assert "ports" not in composed
    pod = MANIFESTS["Deployment", url.hostname]["spec"]["template"]["spec"]
    assert pod["containers"][0]["args"] == composed["command"]
    assert {"--maxmemory", "allkeys-lru"} <= set(composed["command"])


def test_each_selector_finds_the_pods_of_its_own_name():
    for (kind, name), manifest in MANIFESTS.items():
        spec = manifest.get("spec", {})
        if selector := spec.get("selector") or spec.get("podSelector"):
            labels = MANIFESTS["Deployment", name]["spec"]["template"]["metadata"]["labels"]
            assert selector.get("matchLabels", selector) == labels, kind


def test_a_pod_is_given_the_time_to_finish_its_requests():
    pause = int(CONTAINER["lifecycle"]["preStop"]["exec"]["command"][1])
    assert pause + SHUTDOWN_SECONDS < POD["spec"]["terminationGracePeriodSeconds"]
    assert int(COMPOSED["stop_grace_period"].removesuffix("s")) > SHUTDOWN_SECONDS


def test_the_pod_runs_as_the_images_user_and_release():
    assert instructions("USER") == [
        "{runAsUser}:{runAsGroup}".format(**POD["spec"]["securityContext"])
    ]
    assert KUSTOMIZATION["images"] == [{"name": CONTAINER["image"], "newTag": gudgeon.__version__}]
    assert COMPOSED["image"] == f"gudgeon:{gudgeon.__version__}"


def test_the_kustomization_lists_every_manifest():
    assert {*MANIFEST_FILES, ROOT / "k8s" / "kustomization.yaml"} == set((ROOT / "k8s").iterdir())


def test_the_alerts_use_metrics_that_exist(service):
    service.http.get("/healthz")
    used = set(re.findall(r"gudgeon_\w+", (ROOT / "monitoring" / "alerts.yml").read_text("utf-8")))
    assert used <= set(re.findall(r"^gudgeon_\w+", service.http.get("/metrics").text, re.MULTILINE))


def test_the_manual_lists_every_setting_with_its_meaning():
    manual = (ROOT / "docs" / "operations.md").read_text("utf-8")
    rows = re.findall(r"^\| `(GUDGEON_\w+)` \| *(.*?) *\| (.*) \|$", manual, re.MULTILINE)
    assert rows == [
        (PREFIX + name.upper(), f"`{field.default}`" if field.default else "", field.description)
        for name, field in Settings.model_fields.items()
    ]
