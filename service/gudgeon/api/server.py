"""Runs the service under uvicorn."""

import ipaddress
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import TemporaryDirectory

import uvicorn

from gudgeon.api.logs import configure_logs, library_log_config, log
from gudgeon.api.settings import MULTIPROCESS_DIRECTORY, Settings, load_settings

# Longer than a load balancer keeps an idle connection, so that it is the one to close it.
_KEEP_ALIVE_SECONDS = 75


def serve(host: str, port: int, workers: int) -> None:
    """Serve until SIGINT or SIGTERM, and then finish the requests in flight."""
    settings = load_settings()
    configure_logs(settings.log_level)
    if is_exposed(host, settings):
        log.warning("serving beyond loopback with no API keys: set GUDGEON_API_KEYS", host=host)
    # uvicorn raises the signal again when it is done. Exiting lets the temporary files be removed.
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit())
    with _shared_metrics(workers):
        uvicorn.run(
            "gudgeon.api.app:create_app",
            factory=True,
            host=host,
            port=port,
            workers=workers,
            log_config=library_log_config(settings.log_level),
            access_log=False,
            proxy_headers=False,
            server_header=False,
            http="gudgeon.api.protocol:Protocol",
            ws="none",
            timeout_keep_alive=_KEEP_ALIVE_SECONDS,
            timeout_graceful_shutdown=settings.shutdown_seconds,
        )


def is_exposed(host: str, settings: Settings) -> bool:
    return not settings.api_keys and not _is_loopback(host)


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


@contextmanager
def _shared_metrics(workers: int) -> Iterator[None]:
    """Give several workers a fresh directory for their counts. They inherit the variable."""
    # The metrics library would take an empty variable for the current directory.
    if not os.environ.get(MULTIPROCESS_DIRECTORY):
        os.environ.pop(MULTIPROCESS_DIRECTORY, None)
    if workers == 1 or MULTIPROCESS_DIRECTORY in os.environ:
        yield
        return
    with TemporaryDirectory(prefix="gudgeon-metrics-") as directory:
        os.environ[MULTIPROCESS_DIRECTORY] = directory
        yield
