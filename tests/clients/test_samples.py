import shutil
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler
from pathlib import Path

import pytest
from playwright.sync_api import expect

from scripts.workbench_screenshot import chromium
from tests.support.clients import check_python_types, run, serving
from tests.support.servers import Service

SAMPLES = Path(__file__).parent / "samples"


def test_results_go_into_the_next_call_in_python(service):
    run(sys.executable, SAMPLES / "chaining.py", service.url)


@pytest.mark.tools
def test_mypy_accepts_that_and_catches_mistakes():
    check_python_types(SAMPLES / "chaining.py")


@pytest.mark.tools
def test_results_go_into_the_next_call_in_typescript(service, node_project):
    node_project.run((SAMPLES / "chaining.ts").read_text("utf-8"), service.url)


@pytest.mark.tools
def test_the_typescript_client_reports_and_retries_failures(node_project):
    with Service(api_keys="secret") as guarded:
        report = node_project.run((SAMPLES / "failures.ts").read_text("utf-8"), guarded.url)
    assert "fail 0" in report


@pytest.mark.tools
def test_the_typescript_client_works_in_a_browser_across_origins(node_project):
    shutil.copy(SAMPLES / "page.html", node_project.folder)
    with (
        serving(partial(SimpleHTTPRequestHandler, directory=node_project.folder)) as origin,
        Service(api_keys="secret", cors_origins=origin) as service,
        chromium() as browser,
    ):
        page = browser.new_page()
        page.goto(f"{origin}/page.html?url={service.url}")
        expect(page.locator("body")).to_have_js_property(
            "outerHTML", "<body>16 html #/max_pressure true</body>", timeout=30_000
        )
