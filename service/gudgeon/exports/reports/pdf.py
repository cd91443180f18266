"""The report as a PDF."""

from importlib.resources import files

import orjson

from gudgeon.exports.design import Design
from gudgeon.exports.reports.model import Report, report_of
from gudgeon.exports.typesetting import compiled, needs_system_fonts

_TEMPLATE = (files("gudgeon.exports.reports") / "templates" / "report.typ").read_bytes()


def write(design: Design) -> bytes:
    return render(report_of(design))


def render(report: Report) -> bytes:
    text = orjson.dumps(report).decode()
    return compiled(_TEMPLATE, {"report": text}, system_fonts=needs_system_fonts(text))
