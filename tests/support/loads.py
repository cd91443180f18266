"""Requests that take long, or much memory."""

import io
from zipfile import ZIP_DEFLATED, ZipFile

from gudgeon.procedures import REGISTRY
from tests.support.tables import as_xlsx

ENGINE = {"procedure": "engine/design", "inputs": REGISTRY["engine/design"].example}


def pistons(count):
    """A batch."""
    inputs = ({"bore": 50 + index / 10, "max_pressure": 5} for index in range(count))
    return {"items": [{"procedure": "engine/piston", "inputs": each} for each in inputs]}


def engines(count):
    """A study that takes long, and has a small answer."""
    vary = {"speed": {"start": 1500, "stop": 1600, "count": count}}
    return ENGINE | {"vary": vary, "select": ["cylinder.bore"]}


def swollen_workbook(part, before, filler):
    """A sound workbook of one piston, with the filler put into one of its parts."""
    file = io.BytesIO()
    sound = ZipFile(io.BytesIO(as_xlsx([["bore", "max_pressure"], [100, 5]])))
    with ZipFile(file, "w", ZIP_DEFLATED) as swollen:
        for name in sound.namelist():
            content = sound.read(name)
            if part in name:
                assert before in content
                content = content.replace(before, filler + before, 1)
            swollen.writestr(name, content)
    return file.getvalue()


def workbook_bombs():
    """Each is small, and would take a reader gigabytes or half a minute."""
    attributes = b"".join(b' a%d=""' % number for number in range(500_000))
    return {
        "a long row": swollen_workbook("sheet1", b"</row>", b"<c/>" * 9_500_000),
        "many styles": swollen_workbook("styles", b"</cellXfs>", b'<xf numFmtId="0"/>' * 600_000),
        "many merges": swollen_workbook("sheet1", b"</worksheet>", b"<mergeCell/>" * 600_000),
        "many attributes": swollen_workbook("sheet1", b"</row>", b"<c%b/>" % attributes),
    }
