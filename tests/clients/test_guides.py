"""Runs the code samples of the guides and the READMEs against a live service.

A page's samples in one language make one program. A `text` block quotes what the sample before it
prints. Of the `sh` blocks, those that start with `curl` or `gudgeon calc` are run.
"""

import re
import shlex
import sys
from itertools import pairwise

import pytest

from tests.support.clients import check_python_types, run
from tests.support.servers import ROOT

pytestmark = pytest.mark.tools

PAGES = [
    "README.md",
    "clients/python/README.md",
    "clients/typescript/README.md",
    "docs/frontend.md",
    "docs/http.md",
    "docs/python.md",
]
LOCAL_URL = re.compile(r"(http://)?(127\.0\.0\.1|localhost):8000")
FENCE = re.compile(r"^```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def samples(page, language):
    """Each sample's code, and what it is said to print."""
    blocks = FENCE.findall((ROOT / page).read_text("utf-8"))
    return [
        (code, quoted.strip() if following == "text" else "")
        for (written_in, code), (following, quoted) in pairwise([*blocks, ("", "")])
        if written_in == language
    ]


def pages_with(language):
    return [page for page in PAGES if samples(page, language)]


def program(page, language, url):
    return LOCAL_URL.sub(url, "\n".join(code for code, _ in samples(page, language)))


def assert_prints_what_is_quoted(output, page, language):
    for _, quoted in samples(page, language):
        assert quoted in output
        output = output.split(quoted, 1)[1] if quoted else output


@pytest.mark.parametrize("page", pages_with("python"))
def test_python_samples_run(service, page, tmp_path):
    output = run(sys.executable, "-c", program(page, "python", service.url), cwd=tmp_path)
    assert_prints_what_is_quoted(output, page, "python")


@pytest.mark.parametrize("page", pages_with("python"))
def test_python_samples_pass_mypy(page, tmp_path):
    (tmp_path / "guide.py").write_text(program(page, "python", ""), "utf-8")
    check_python_types(tmp_path / "guide.py")


@pytest.mark.parametrize("page", pages_with("ts"))
def test_typescript_samples_compile_and_run(service, node_project, page):
    assert_prints_what_is_quoted(node_project.run(program(page, "ts", service.url)), page, "ts")


@pytest.mark.parametrize(
    ("code", "quoted"),
    [
        pytest.param(*sample, id=f"{page}-{number}")
        for page in PAGES
        for number, sample in enumerate(samples(page, "sh"), 1)
        if sample[0].startswith(("curl ", "gudgeon calc "))
    ],
)
def test_shell_samples_run(service, code, quoted, tmp_path):
    # A sample that quotes no output has to be answered with a success.
    commands = f"""
        gudgeon() {{ {shlex.quote(sys.executable)} -m gudgeon "$@"; }}
        curl() {{ command curl {"" if quoted else "--fail"} "$@"; }}
        {LOCAL_URL.sub(service.url, code)}"""
    assert quoted in run("bash", "-eo", "pipefail", "-c", commands, cwd=tmp_path)
