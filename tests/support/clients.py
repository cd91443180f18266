"""Runs and type-checks programs that use the clients, as their users would."""

import os
import shutil
import subprocess
import sys
import threading
from contextlib import contextmanager
from http.server import ThreadingHTTPServer

from scripts.clients import python, typescript
from tests.support.servers import ROOT

_TSC = typescript.PACKAGE / "node_modules" / ".bin" / "tsc"
_STRICT = ["--strict", "--noUncheckedIndexedAccess", "--exactOptionalPropertyTypes"]


def run(*command, cwd=None, client=python.SOURCE):
    """What a command prints. It has to succeed."""
    paths = os.pathsep.join([str(client.parent), str(ROOT / "service")])
    done = subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env=os.environ | {"PYTHONPATH": paths, "MYPYPATH": paths, "NO_PROXY": "127.0.0.1"},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def check_python_types(program, client=python.SOURCE):
    """Under `--strict`, an ignored error that is no error fails too."""
    cache = ROOT / ".mypy_cache" / "clients" if client == python.SOURCE else os.devnull
    options = ["--strict", "--config-file=", f"--cache-dir={cache}"]
    run(sys.executable, "-m", "mypy", *options, program, cwd=program.parent, client=client)


@contextmanager
def serving(handler):
    """The URL of a server on loopback that answers with this handler."""
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


class NodeProject:
    """A project that has installed the TypeScript client from what `npm pack` makes of it."""

    def __init__(self, folder, generated=None):
        package, self.folder = folder / "package", folder / "project"
        shutil.copytree(
            typescript.PACKAGE, package, ignore=shutil.ignore_patterns("node_modules", "dist")
        )
        (package / "node_modules").symlink_to(typescript.PACKAGE / "node_modules")
        for name, text in (generated or {}).items():
            (package / "src" / name).write_text(text, "utf-8")
        run("npm", "pack", "--offline", cwd=package)
        self.folder.mkdir()
        (self.folder / "package.json").write_text('{"type": "module"}')
        tarball = next(package.glob("*.tgz"))
        run("npm", "install", "--offline", "--no-audit", "--no-fund", tarball, cwd=self.folder)

    def run(self, source, *arguments):
        """Compile a program strictly, run it, and give what it prints."""
        (self.folder / "program.ts").write_text(source, "utf-8")
        types = ["--typeRoots", typescript.PACKAGE / "node_modules" / "@types", "--types", "node"]
        target = ["--target", "es2022", "--module", "nodenext", "--skipLibCheck"]
        run(_TSC, *_STRICT, *types, *target, "program.ts", cwd=self.folder)
        return run("node", "program.js", *arguments, cwd=self.folder)
