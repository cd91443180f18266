"""How job processes start: forked from one warm process, where the system can fork."""

import multiprocessing
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.machinery import ModuleSpec
from threading import Lock
from typing import Any

if sys.platform == "win32":
    from multiprocessing.context import SpawnContext as _BaseContext
    from multiprocessing.context import SpawnProcess as _BaseProcess
else:
    from multiprocessing.context import ForkServerContext as _BaseContext
    from multiprocessing.context import ForkServerProcess as _BaseProcess

_starting = Lock()


def launch_context(preload: Sequence[str]) -> Any:
    """A context for `multiprocessing` whose processes have these modules loaded already."""
    if sys.platform != "win32":
        multiprocessing.set_forkserver_preload([*preload, "gudgeon.running.warm_up"])
    return _Context()


class _Process(_BaseProcess):
    def start(self) -> None:
        with _starting, _main_module_hidden(), _environment_of_jobs():
            super().start()


class _Context(_BaseContext):
    Process = _Process


@contextmanager
def _main_module_hidden() -> Iterator[None]:
    """A new process would run the main script again, and that script may start a server."""
    main = sys.modules["__main__"]
    spec, main.__spec__ = main.__spec__, ModuleSpec("__main__", None)
    try:
        yield
    finally:
        main.__spec__ = spec


@contextmanager
def _environment_of_jobs() -> Iterator[None]:
    """The fork server has to find the same code as the service, and must start no threads."""
    wanted = {
        "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path)),
        "PYTHONSAFEPATH": "1",
        "OPENBLAS_NUM_THREADS": "1",
    }
    before = {name: os.environ[name] for name in wanted if name in os.environ}
    os.environ.update(wanted)
    try:
        yield
    finally:
        for name in wanted:
            del os.environ[name]
        os.environ.update(before)
