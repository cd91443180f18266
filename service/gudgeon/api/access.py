"""Who may call."""

from hashlib import sha256
from hmac import compare_digest

from starlette.requests import Request

from gudgeon.api.settings import Settings


class Keys:
    """The accepted API keys, held as digests so that comparing takes the same time for any."""

    def __init__(self, settings: Settings) -> None:
        self._digests = [_digest(key.get_secret_value()) for key in settings.api_keys]

    @property
    def are_required(self) -> bool:
        return bool(self._digests)

    def identify(self, request: Request) -> str | None:
        """A name for the caller's key that does not give the key away; None if it is no key."""
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        bearer = token if scheme.lower() == "bearer" else ""
        for offered in (request.headers.get("x-api-key", ""), bearer):
            digest = _digest(offered.strip())
            if sum(compare_digest(digest, known) for known in self._digests):
                return f"key:{digest.hex()[:16]}"
        return None


def _digest(key: str) -> bytes:
    return sha256(key.encode()).digest()
