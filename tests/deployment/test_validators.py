"""Each deployment file passes its own program's offline check."""

import os
import subprocess
import sysconfig

import pytest

from tests.support.deployment import MANIFEST_FILES
from tests.support.servers import ROOT

pytestmark = pytest.mark.tools


def run(*command, text=None):
    path = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    done = subprocess.run(
        command,
        cwd=ROOT,
        env=os.environ | {"PATH": path},
        input=text,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


def test_the_manifests_fit_the_kubernetes_schemas():
    # An unknown kind is only a warning to this tool.
    assert "WARN" not in run("kubernetes-validate", "--strict", *MANIFEST_FILES)


def test_compose_accepts_its_file():
    assert "prometheus" in run("docker-compose", "--profile", "monitoring", "config", "--services")


def test_prometheus_accepts_its_configuration_and_rules():
    assert "5 rules found" in run("promtool", "check", "config", "monitoring/prometheus.yml")


def test_each_alert_fires_on_its_own_trouble():
    assert "SUCCESS" in run("promtool", "test", "rules", "tests/deployment/alerts_test.yml")


def test_the_metrics_follow_the_conventions(service):
    service.http.post("/v1/engine/piston", json={"bore": 100, "max_pressure": 5})
    assert run("promtool", "check", "metrics", text=service.http.get("/metrics").text) == ""
