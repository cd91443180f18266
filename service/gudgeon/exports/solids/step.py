"""The `step` format: exact solids, under a header that says what they are."""

import re

from gudgeon.calculation import refusal
from gudgeon.exports.design import Design
from gudgeon.exports.heading import heading_of
from gudgeon.exports.subjects import solids_of

_LONGEST_STRING = 256

_HEADER = re.compile(rb"FILE_DESCRIPTION.*?(?=FILE_SCHEMA)", re.DOTALL)


def step(design: Design) -> bytes:
    """What no solid can be made of is refused before the kernel, which is slow to load."""
    solids = solids_of(design)
    try:
        from gudgeon.exports.solids.kernel import step_file
    except ImportError as error:
        detail = (
            f"The optional extra solids is installed, but does not load: {error}. "
            "On Debian it needs the packages libgl1, libx11-6 and libexpat1."
        )
        raise refusal("", "missing_extra", detail) from None
    model = step_file(solids, design.file_stem, design.units)
    return _HEADER.sub(lambda _: _header(design).encode(), model, count=1)


def _header(design: Design) -> str:
    """The heading as the file's description, and no time, so that the bytes repeat."""
    entries = (_string(f"{label}: {text}") for label, text in heading_of(design).items())
    name, author = _string(design.file_stem), _string(design.document.author or "")
    description = ",\n  ".join(entries)
    return (
        f"FILE_DESCRIPTION(({description}),'2;1');\n"
        f"FILE_NAME({name},'1970-01-01T00:00:00',({author}),(''),'Open CASCADE','Gudgeon','');\n"
    )


def _string(text: str) -> str:
    """ISO 10303-21 text. Quotes and whatever else a careless reader trips on go as codes."""

    def coded(match: re.Match[str]) -> str:
        code = ord(match[0])
        return f"\\X2\\{code:04X}\\X0\\" if code <= 0xFFFF else f"\\X4\\{code:08X}\\X0\\"

    return "'" + re.sub(r"[^A-Za-z0-9 _.,:/+-]", coded, text[:_LONGEST_STRING]) + "'"
