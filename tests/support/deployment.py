"""The deployment files, parsed."""

import yaml

from tests.support.servers import ROOT


def _yaml(path):
    return yaml.safe_load((ROOT / path).read_text("utf-8"))


COMPOSE = _yaml("docker-compose.yml")
PROMETHEUS = _yaml("monitoring/prometheus.yml")
KUSTOMIZATION = _yaml("k8s/kustomization.yaml")
MANIFEST_FILES = [ROOT / "k8s" / name for name in KUSTOMIZATION["resources"]]
MANIFESTS = {
    (manifest["kind"], manifest["metadata"]["name"]): manifest
    for file in MANIFEST_FILES
    for manifest in yaml.safe_load_all(file.read_text("utf-8"))
}


def memory_of_pod(kind):
    """The service's `requests` or `limits` for memory, in MiB."""
    (container,) = MANIFESTS["Deployment", "gudgeon"]["spec"]["template"]["spec"]["containers"]
    return int(container["resources"][kind]["memory"].removesuffix("Mi"))


def instructions(name):
    """The arguments of each such instruction in the Dockerfile."""
    lines = (ROOT / "Dockerfile").read_text("utf-8").replace("\\\n", "").splitlines()
    return [line.removeprefix(f"{name} ") for line in lines if line.startswith(f"{name} ")]
