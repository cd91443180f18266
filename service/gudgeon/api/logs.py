"""Structured logs: one JSON object a line, on standard error."""

import asyncio
import logging
import sys
from datetime import UTC, datetime
from typing import Any, Literal

import orjson
import structlog
from structlog.typing import FilteringBoundLogger, Processor

log: FilteringBoundLogger = structlog.get_logger()

_ONE_LINE = orjson.OPT_APPEND_NEWLINE | orjson.OPT_UTC_Z
_FIELDS: list[Processor] = [
    structlog.processors.add_log_level,
    structlog.processors.TimeStamper(fmt="iso"),
    structlog.processors.format_exc_info,
]


def configure_logs(level: str) -> None:
    structlog.configure(
        processors=[*_FIELDS, structlog.processors.JSONRenderer(orjson.dumps)],
        wrapper_class=structlog.make_filtering_bound_logger(level),
        logger_factory=structlog.BytesLoggerFactory(sys.stderr.buffer),
        cache_logger_on_first_use=True,
    )


class RequestLog:
    """Writes the lines of one turn of the event loop together, in the form that `log` does."""

    # A pipe that several workers share keeps only a write of up to 4 KB in one piece.
    _MAX_LINES = 10

    def __init__(self, level: str) -> None:
        self._levels = {"debug": {"debug", "info"}, "info": {"info"}}.get(level, set())
        self._lines: list[bytes] = []

    def write(self, level: Literal["debug", "info"], fields: dict[str, object]) -> None:
        if level not in self._levels:
            return
        if not self._lines:
            asyncio.get_running_loop().call_soon(self._flush)
        fields |= {"event": "request", "level": level, "timestamp": datetime.now(UTC)}
        self._lines.append(orjson.dumps(fields, None, _ONE_LINE))
        if len(self._lines) == self._MAX_LINES:
            self._flush()

    def _flush(self) -> None:
        lines, self._lines = self._lines, []
        sys.stderr.buffer.write(b"".join(lines))
        sys.stderr.buffer.flush()


def library_log_config(level: str) -> dict[str, Any]:
    """Makes uvicorn and other users of `logging` write the same kind of line."""
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"json": {"()": f"{__name__}.json_formatter"}},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
        "root": {"handlers": ["stderr"], "level": "WARNING"},
        "loggers": {"uvicorn": {"level": level.upper()}},
    }


def json_formatter() -> logging.Formatter:
    return structlog.stdlib.ProcessorFormatter(
        foreign_pre_chain=_FIELDS, processor=structlog.processors.JSONRenderer()
    )
