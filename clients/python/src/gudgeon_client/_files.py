"""Files that go to the service, and that come from it."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from email.message import Message
from pathlib import Path, PureWindowsPath
from typing import IO, Self

import httpx

from gudgeon_client._errors import SIGN_IN_HINT, GudgeonError

_UNNAMED = "download"
_MEDIA_TYPES = {
    ".csv": "text/csv",
    ".tsv": "text/tab-separated-values",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


@dataclass(frozen=True)
class File:
    """A file that the service made."""

    name: str
    media_type: str
    content: bytes = field(repr=False)
    headers: Mapping[str, str] = field(repr=False, default_factory=dict)

    @classmethod
    def of(cls, response: httpx.Response) -> Self:
        message = Message()
        for header in ("content-disposition", "content-type"):
            message[header] = response.headers.get(header, "")
        # The service sends a report as an attachment, so any other page is someone else's.
        is_page = message.get_content_type() == "text/html"
        if is_page and message.get_content_disposition() != "attachment":
            raise GudgeonError(f"A web page came in place of the file. {SIGN_IN_HINT}")
        # A Windows path ends at either slash, so no name can lead out of a folder.
        name = PureWindowsPath(message.get_filename("")).name.strip(".") or _UNNAMED
        return cls(name, message.get_content_type(), response.content, response.headers)

    def save(self, path: str | os.PathLike[str] = ".") -> Path:
        """Write the file to `path`, or under its own name if that is a folder."""
        target = Path(path, self.name) if Path(path).is_dir() else Path(path)
        target.write_bytes(self.content)
        return target


Upload = bytes | str | os.PathLike[str] | IO[bytes] | File
"""A file's bytes, its path, an open binary file, or a file from another call."""


def read_upload(file: Upload) -> tuple[bytes, str]:
    """The bytes of a file, and its media type as far as its name tells."""
    if isinstance(file, File):
        return file.content, file.media_type
    if isinstance(file, bytes):
        content, name = file, ""
    elif isinstance(file, str | os.PathLike):
        content, name = Path(file).read_bytes(), os.fspath(file)
    else:
        content, name = file.read(), str(getattr(file, "name", ""))
    return content, _MEDIA_TYPES.get(Path(name).suffix.lower(), "application/octet-stream")
