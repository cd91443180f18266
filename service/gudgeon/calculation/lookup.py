"""Hands the caller's catalogue to the fields that name an entry of it, while a request is read.

Once read, such a field holds the entry itself, so nothing later needs the catalogue.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

# Materials by name. Their model belongs to the layer above this one.
Catalogue = Mapping[str, Any]

_catalogue: ContextVar[Catalogue | None] = ContextVar("catalogue", default=None)
callers_catalogue = _catalogue.get


@contextmanager
def looking_up_in(catalogue: Catalogue | None) -> Iterator[None]:
    token = _catalogue.set(catalogue)
    try:
        yield
    finally:
        _catalogue.reset(token)
