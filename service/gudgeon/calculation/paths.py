"""A place within a request or a response.

Code and messages write a path with dots: `adopt.bore`, `gears.0.teeth`. Only a response's
`pointer` has another form, which RFC 6901 gives it.
"""

from functools import lru_cache
from typing import Any
from urllib.parse import quote

Path = tuple[str | int, ...]

_MAX_KEY_LENGTH = 100
_MAX_INDEX_DIGITS = 9


def as_path(place: str | Path) -> Path:
    """The keys of a dotted name. The empty name is the whole."""
    if not isinstance(place, str):
        return place
    return _remembered_keys(place) if len(place) <= _MAX_KEY_LENGTH else _keys(place)


def _keys(place: str) -> Path:
    return tuple(int(key) if _is_index(key) else key for key in place.split(".") if key)


_remembered_keys = lru_cache(maxsize=1024)(_keys)


def dotted(path: Path) -> str:
    return ".".join(map(str, path))


def pointer(path: Path) -> str:
    """The RFC 6901 pointer in a URI fragment, such as `#/section/depth_ratio`."""
    keys = (str(key)[:_MAX_KEY_LENGTH].replace("~", "~0").replace("/", "~1") for key in path)
    return "#" + "".join(f"/{quote(key, errors='replace')}" for key in keys)


def value_at(whole: Any, place: str | Path) -> Any:
    """What JSON, a request or results hold at a place, or None if they have no such place."""
    for key in as_path(place):
        if isinstance(whole, list | tuple):
            whole = whole[key] if isinstance(key, int) and key < len(whole) else None
        else:
            members = whole if isinstance(whole, dict) else getattr(whole, "__dict__", {})
            whole = members.get(str(key))
    return whole


def with_value(whole: Any, path: Path, value: Any) -> Any:
    """A copy of JSON with one place set. Raises `Blocked` if something else is in the way."""
    if not path:
        return value
    key = path[0]
    try:
        if isinstance(key, str) and isinstance(whole, dict | None):
            members = whole or {}
            return members | {key: with_value(members.get(key), path[1:], value)}
        if isinstance(key, int) and isinstance(whole, list | None):
            items = list(whole or ())
            items += [None] * (key + 1 - len(items))
            items[key] = with_value(items[key], path[1:], value)
            return items
    except Blocked as blocked:
        raise Blocked((key, *blocked.path)) from None
    raise Blocked(())


class Blocked(LookupError):
    """The value at `path` is not the list or the object that a longer path has to enter."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.path = path


def _is_index(key: str) -> bool:
    return key.isdecimal() and len(key) <= _MAX_INDEX_DIGITS
