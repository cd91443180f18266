"""The report as a PDF."""

from importlib.resources import files

import orjson

from gudgeon.exports.design import Design
from gudgeon.exports.reports.model import report_of
from gudgeon.exports.typesetting import compiled, needs_system_fonts

_TEMPLATE = (files("gudgeon.exports.reports") / "templates" / "report.typ").read_bytes()


def write(design: Design) -> bytes:
    inputs = {"report": orjson.dumps(report_of(design)).decode()}
    return compiled(_TEMPLATE, inputs, system_fonts=needs_system_fonts(design))
