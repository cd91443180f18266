"""What an export gives."""

from typing import NamedTuple


class File(NamedTuple):
    """A file's safe name, its media type and its bytes."""

    name: str
    media_type: str
    content: bytes
