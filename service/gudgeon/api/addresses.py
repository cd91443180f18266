"""Settings that are URLs, put in the form that works, or refused with the cause."""

import re
from contextlib import suppress
from urllib.parse import parse_qsl, urlencode, urlsplit

from redis.asyncio import ConnectionPool

_DEFAULT_PORTS = {"http": 80, "https": 443}
_SWITCH = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}


def normal_origin(origin: str) -> str:
    """The origin as a browser sends it: in lower case and ASCII, with no default port."""
    if origin == "*":
        return origin
    with suppress(ValueError):
        parts = urlsplit(origin)
        if re.fullmatch(r"[A-Za-z][\w+.-]*://[^/\s*?#@]+/?", origin) and (host := parts.hostname):
            host = f"[{host}]" if ":" in host else host.encode("idna").decode()
            is_default = parts.port in (None, _DEFAULT_PORTS.get(parts.scheme))
            return f"{parts.scheme}://{host}" + ("" if is_default else f":{parts.port}")
    raise ValueError("must be * or origins with no path, such as https://cad.example")


def normal_redis_url(url: str) -> str:
    """The URL with any `ssl=` option turned into its scheme, which is how the client takes it."""
    address, _, query = url.partition("?")
    options = dict(parse_qsl(query))
    if (ssl := options.pop("ssl", None)) is not None:
        is_secure = _SWITCH.get(ssl.lower())
        if is_secure is None:
            raise ValueError("its option ssl must be true or false")
        if not is_secure and address.startswith("rediss://"):
            raise ValueError("rediss:// asks for TLS, but ssl=false refuses it")
        address = address.replace("redis://", "rediss://", is_secure)
    # The cache holds bytes, which this option would turn into text.
    options.pop("decode_responses", None)
    _try_out(address)
    for name, value in options.items():
        _try_out(f"{address}?{urlencode({name: value})}", option=name)
    return f"{address}?{urlencode(options)}" if options else address


def _try_out(url: str, option: str | None = None) -> None:
    """The client would look at its options only when it first connects."""
    try:
        ConnectionPool.from_url(url).make_connection()  # type: ignore[no-untyped-call]
    except Exception:
        if option is None:
            raise ValueError("must be a URL such as redis://host:6379/0") from None
        # What follows a `?` in a password is no option, and must not be repeated.
        named = f"the option {option}" if re.fullmatch(r"[a-z_]+", option) else "an option"
        raise ValueError(f"the Redis client does not take {named} as it is given") from None
