"""Hands an exported file over without putting it in the model's context."""

from base64 import b64encode, urlsafe_b64decode, urlsafe_b64encode
from itertools import count
from pathlib import Path

from mcp import types

from gudgeon.api.mcp.summaries import MAX_CHARACTERS
from gudgeon.api.mcp.tools import Export
from gudgeon.exports.file import File

# A link holds the request itself, so any replica can make the file again.
_LINK = "gudgeon://export/"
_MAX_LINK_LENGTH = 4000


def file_content(file: File, export: Export, folder: Path | None) -> list[types.ContentBlock]:
    """A note on the file, with its text if that is short, and a link to it."""
    note = f"{file.name}: {len(file.content)} bytes of {file.media_type}."
    if folder:
        note += f" It is saved as {_save(file, folder)}."
    else:
        note += f" POST /v1/export/{export.format} gives the same file."
    if file.media_type.startswith("text/") and len(file.content) <= MAX_CHARACTERS - len(note):
        note += f"\n\n{file.content.decode('utf-8-sig', 'replace')}"
    content: list[types.ContentBlock] = [types.TextContent(text=note)]
    link = (
        _LINK + urlsafe_b64encode(export.model_dump_json(exclude_defaults=True).encode()).decode()
    )
    if len(link) <= _MAX_LINK_LENGTH:
        size = len(file.content)
        content += [
            types.ResourceLink(name=file.name, uri=link, mime_type=file.media_type, size=size)
        ]
    return content


def export_in(link: str) -> Export:
    """The request that a link holds. Raises `ValueError` for any other link."""
    return Export.model_validate_json(urlsafe_b64decode(link.removeprefix(_LINK)))


def resource(file: File, link: str) -> types.ReadResourceResult:
    blob = b64encode(file.content).decode()
    contents = types.BlobResourceContents(uri=link, mime_type=file.media_type, blob=blob)
    return types.ReadResourceResult(contents=[contents])


def _save(file: File, folder: Path) -> Path:
    """Under a new name if its own is taken: no file is ever overwritten."""
    name = Path(file.name)
    for number in count(1):
        path = folder / (name.name if number == 1 else f"{name.stem}-{number}{name.suffix}")
        try:
            with path.open("xb") as saved:
                saved.write(file.content)
        except FileExistsError:
            continue
        break
    return path
