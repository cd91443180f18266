"""The report as one HTML file, which needs no script and loads nothing."""

from base64 import b64encode

from jinja2 import Environment, PackageLoader, StrictUndefined

from gudgeon.exports.design import Design
from gudgeon.exports.reports.mathml import mathml
from gudgeon.exports.reports.model import Report, report_of

_TEMPLATES = Environment(
    loader=PackageLoader("gudgeon.exports.reports"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
)
_TEMPLATES.filters |= {"mathml": mathml, "base64": lambda text: b64encode(text.encode()).decode()}


def write(design: Design) -> bytes:
    return render(report_of(design))


def render(report: Report) -> bytes:
    return _TEMPLATES.get_template("report.html").render(report=report).encode()
