"""Sends a response, compressed if that pays, and no faster than the caller reads it."""

import asyncio
from contextlib import suppress
from functools import partial

from starlette.middleware.gzip import GZipMiddleware
from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send

# Compressing a smaller response takes longer than calculating it.
GZIP_FROM_BYTES = 16 * 1024
PIECE_BYTES = 256 * 1024


def compressed(app: ASGIApp) -> ASGIApp:
    return GZipMiddleware(app, GZIP_FROM_BYTES, compresslevel=4)


def sender(response: Response, timeout_seconds: float) -> ASGIApp:
    if len(response.body) < GZIP_FROM_BYTES:
        return response
    if len(response.body) <= PIECE_BYTES:
        return compressed(response)
    return compressed(partial(_send_in_pieces, response, timeout_seconds))


async def _send_in_pieces(
    response: Response, timeout_seconds: float, scope: Scope, receive: Receive, send: Send
) -> None:
    """The server would take a whole body at once, and keep it for a caller that never reads."""
    body, status = response.body, response.status_code
    await send({"type": "http.response.start", "status": status, "headers": response.raw_headers})
    # A server closes the connection of a response that is left unfinished.
    with suppress(TimeoutError):
        for start in range(0, len(body), PIECE_BYTES):
            end = start + PIECE_BYTES
            piece = {"body": body[start:end], "more_body": end < len(body)}
            async with asyncio.timeout(timeout_seconds):
                await send({"type": "http.response.body", **piece})
            await asyncio.sleep(0)
