"""The two clients. Their methods are generated; here is how they send."""

import asyncio
import time
from collections.abc import Mapping
from itertools import count
from typing import Self

import httpx

from gudgeon_client._async_methods import AsyncMethods
from gudgeon_client._call import Answer, Call
from gudgeon_client._methods import Methods
from gudgeon_client._retries import Retries


class Client(Methods):
    """Calls a Gudgeon service. Keep one, to reuse its connections; threads may share it."""

    def __init__(
        self,
        url: str,
        api_key: str | None = None,
        *,
        timeout: float | None = 60,
        retries: int = 3,
        longest_wait: float = 60,
        headers: Mapping[str, str] | None = None,
        transport: httpx.BaseTransport | None = None,
    ) -> None:
        """
        Args:
            url: Where the service is, with any path prefix but without `/v1`.
            api_key: Needed if the service has keys.
            timeout: Seconds that connecting, sending or waiting for data may each take.
            retries: Further tries after a lost connection, a 429, a 502 or a 503.
            longest_wait: A `Retry-After` of more seconds than this is raised, not waited for.
            headers: Sent with every request.
            transport: For a proxy, certificates or a mock.
        """
        self._retries = Retries(retries, longest_wait)
        self._http = httpx.Client(
            base_url=url, headers=_headers(api_key, headers), timeout=timeout, transport=transport
        )

    def _send(self, call: Call[Answer]) -> Answer:
        request = call.request(self._http)
        for retried in count():
            try:
                response = self._http.send(request)
            except httpx.RequestError as error:
                time.sleep(self._retries.wait_after_error(error, retried))
                continue
            if (wait := self._retries.wait_after(response, retried)) is None:
                break
            time.sleep(wait)
        return call.answer(response)

    def close(self) -> None:
        self._http.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


class AsyncClient(AsyncMethods):
    """`Client` for asyncio, with the same arguments and methods."""

    def __init__(
        self,
        url: str,
        api_key: str | None = None,
        *,
        timeout: float | None = 60,
        retries: int = 3,
        longest_wait: float = 60,
        headers: Mapping[str, str] | None = None,
        transport: httpx.AsyncBaseTransport | None = None,
    ) -> None:
        self._retries = Retries(retries, longest_wait)
        self._http = httpx.AsyncClient(
            base_url=url, headers=_headers(api_key, headers), timeout=timeout, transport=transport
        )

    async def _send(self, call: Call[Answer]) -> Answer:
        request = call.request(self._http)
        for retried in count():
            try:
                response = await self._http.send(request)
            except httpx.RequestError as error:
                await asyncio.sleep(self._retries.wait_after_error(error, retried))
                continue
            if (wait := self._retries.wait_after(response, retried)) is None:
                break
            await asyncio.sleep(wait)
        return call.answer(response)

    async def close(self) -> None:
        await self._http.aclose()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *exception: object) -> None:
        await self.close()


def _headers(api_key: str | None, others: Mapping[str, str] | None) -> dict[str, str]:
    return {**({"X-API-Key": api_key} if api_key else {}), **(others or {})}
