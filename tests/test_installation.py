"""Installs the package outside the checkout, as a user would, and has it design a piston."""

import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from tests.support.servers import ROOT, Service


def run(*command, cwd=None):
    subprocess.run([str(word) for word in command], cwd=cwd, check=True)


@pytest.fixture
def project(tmp_path):
    copy = tmp_path / "project"
    shutil.copytree(ROOT / "service", copy / "service")
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    return copy


def as_wheel(project):
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", cwd=project)
    return next((project / "dist").glob("*.whl"))


def as_git_url(project):
    run("git", "init", "--quiet", cwd=project)
    run("git", "add", ".", cwd=project)
    identity = ["-c", "user.name=test", "-c", "user.email=test@localhost"]
    run("git", *identity, "commit", "--quiet", "--message", "Release", cwd=project)
    return f"git+{project.as_uri()}"


@pytest.mark.parametrize("package", [as_wheel, as_git_url])
def test_an_installed_copy_serves_a_piston(project, tmp_path, package):
    environment = tmp_path / "environment"
    venv.create(environment, symlinks=True)
    python = environment / "bin" / "python"
    # Dependencies are borrowed from this environment, so that the test needs no network.
    # A plain path brings no editable install of the checkout along with them.
    packages = Path(sysconfig.get_path("purelib", vars={"base": str(environment)}))
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed", "--quiet"]
    run(python, "-m", "pip", "install", *offline, package(project))
    shutil.rmtree(project)

    with Service(command=[environment / "bin" / "gudgeon"]) as service:
        response = service.http.post("/v1/engine/piston", json={"bore": "4 in", "max_pressure": 5})
        assert service.http.get("/workbench/main.js").is_success

    assert (packages / "gudgeon" / "py.typed").exists()
    assert response.json()["results"]["head_thickness"]["value"] == 16
