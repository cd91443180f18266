"""Each deployment file passes its own program's offline check."""

import subprocess

import pytest

from tests.support.servers import ROOT

pytestmark = pytest.mark.tools


def run(*command, text=None):
    done = subprocess.run(command, cwd=ROOT, input=text, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


def test_compose_accepts_its_file():
    assert "prometheus" in run("docker-compose", "--profile", "monitoring", "config", "--services")


def test_prometheus_accepts_its_configuration_and_rules():
    assert "6 rules found" in run("promtool", "check", "config", "monitoring/prometheus.yml")


def test_each_alert_fires_on_its_own_trouble():
    assert "SUCCESS" in run("promtool", "test", "rules", "tests/deployment/alerts_test.yml")


def test_the_metrics_follow_the_conventions(service):
    service.http.post("/v1/engine/piston", json={"bore": 100, "max_pressure": 5})
    assert run("promtool", "check", "metrics", text=service.http.get("/metrics").text) == ""
