"""When a call is tried again. The service keeps no state, so repeating any call is safe."""

import random
import re
import time
from dataclasses import dataclass
from email.utils import mktime_tz, parsedate_tz

import httpx

from gudgeon_client._errors import ConnectionFailed

_FIRST_WAIT = 0.5
_BUSY = (429, 502, 503)
# A read that timed out is not among these: the service may still be working on it.
_LOST = (httpx.NetworkError, httpx.ConnectTimeout, httpx.RemoteProtocolError)


@dataclass(frozen=True)
class Retries:
    most: int
    longest_wait: float

    def wait_after_error(self, error: httpx.RequestError, retried: int) -> float:
        """Seconds until the next try. Raises if there is to be none."""
        if retried >= self.most or not isinstance(error, _LOST):
            raise ConnectionFailed(f"No answer from {error.request.url}: {error!r}") from error
        return self._backoff(retried)

    def wait_after(self, response: httpx.Response, retried: int) -> float | None:
        """Seconds until the next try, or None if this response stands."""
        if retried >= self.most or response.status_code not in _BUSY:
            return None
        asked = _retry_after(response)
        if asked is None:
            return self._backoff(retried)
        return asked if asked <= self.longest_wait else None

    def _backoff(self, retried: int) -> float:
        return min(_FIRST_WAIT * 2.0**retried * random.uniform(0.5, 1), self.longest_wait)


def _retry_after(response: httpx.Response) -> float | None:
    """The service gives seconds, but a proxy may give a date."""
    header = response.headers.get("retry-after", "")
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", header):
        return float(header)
    date = parsedate_tz(header)
    return max(0.0, mktime_tz(date) - time.time()) if date else None
