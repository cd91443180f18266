"""uvicorn's HTTP, with a limit on headers, with upgrades ignored, and with a timeout on sending."""

import asyncio
from functools import cache

import httptools
from uvicorn.protocols.http.httptools_impl import STATUS_LINE, HttpToolsProtocol

from gudgeon.api.logs import log
from gudgeon.api.problems import Problem
from gudgeon.api.settings import load_settings

MAX_HEADER_BYTES = 64 * 1024
# Closing on a caller that is still sending would reset the connection, and lose the answer.
_LINGER_SECONDS = 2

_settings = cache(load_settings)


class Protocol(HttpToolsProtocol):
    # Received since the parser last gave anything out. That covers trailers as well as headers.
    _unparsed_bytes = 0
    _is_refused = False
    _asks_for_upgrade = False
    _stall: asyncio.TimerHandle | None = None

    def data_received(self, data: bytes) -> None:
        self._unset_keepalive_if_required()
        while data and not self._is_refused:
            self._unparsed_bytes += len(data)
            try:
                self.parser.feed_data(data)
                data = b""
            except httptools.HttpParserUpgrade as upgrade:
                data = self._without_upgrade() + data[upgrade.args[0] :]
            except httptools.HttpParserError:
                self._refuse_as_invalid()
            if self._unparsed_bytes > MAX_HEADER_BYTES:
                self._refuse_as_too_large()

    def on_headers_complete(self) -> None:
        self._unparsed_bytes = 0
        size = len(self.url) + sum([len(name) + len(value) + 4 for name, value in self.headers])
        if size > MAX_HEADER_BYTES:
            self._refuse_as_too_large()
        self._asks_for_upgrade = self.parser.should_upgrade()
        if not (self._is_refused or self._asks_for_upgrade):
            super().on_headers_complete()

    def on_body(self, body: bytes) -> None:
        self._unparsed_bytes = 0
        if not self._is_refused:
            super().on_body(body)

    def on_message_complete(self) -> None:
        if not (self._is_refused or self._asks_for_upgrade):
            super().on_message_complete()

    def pause_writing(self) -> None:
        super().pause_writing()
        self._stall = self.loop.call_later(_settings().send_timeout_seconds, self.transport.abort)

    def resume_writing(self) -> None:
        super().resume_writing()
        if self._stall:
            self._stall.cancel()

    def connection_lost(self, exc: Exception | None) -> None:
        super().connection_lost(exc)
        if self._stall:
            self._stall.cancel()

    def _without_upgrade(self) -> bytes:
        """The head of the request again, for a new parser: the old one would skip the body."""
        method, version = self.parser.get_method(), self.parser.get_http_version().encode()
        if method == b"CONNECT":
            self._refuse_as_invalid()
        self.parser = httptools.HttpRequestParser(self)
        self.parser.set_dangerous_leniencies(lenient_data_after_close=True)
        kept = [header for header in self.headers if header[0] != b"upgrade"]
        return b"%b %b HTTP/%b\r\n%b" % (method, self.url, version, _header_lines(kept))

    def _refuse_as_invalid(self) -> None:
        self._refuse(Problem(400, "The request is not valid HTTP/1.1.", code="invalid_http"))

    def _refuse_as_too_large(self) -> None:
        detail = f"The request line and the headers may have at most {MAX_HEADER_BYTES} bytes."
        self._refuse(Problem(431, detail))

    def _refuse(self, problem: Problem) -> None:
        if self._is_refused:
            return
        self._is_refused = True
        log.warning("request refused", status=problem.status, client=(self.client or [None])[0])
        if self.cycle and not self.cycle.response_complete:
            self.cycle.disconnected = True
            self.cycle.message_event.set()
            if self.cycle.response_started:
                self.transport.close()
                return
        response = problem.response()
        headers = [*self.server_state.default_headers, *response.raw_headers]
        head = STATUS_LINE[problem.status] + _header_lines([*headers, (b"connection", b"close")])
        self.transport.write(head + response.body)
        self.transport.write_eof()
        self.flow.resume_reading()
        self.loop.call_later(_LINGER_SECONDS, self.transport.abort)


def _header_lines(headers: list[tuple[bytes, bytes]]) -> bytes:
    return b"".join(b"%b: %b\r\n" % header for header in headers) + b"\r\n"
