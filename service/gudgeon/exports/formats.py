"""The registry: every format that a design can be exported in."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib.util import find_spec
from pkgutil import resolve_name
from typing import Any, NamedTuple

from gudgeon.calculation import Procedure, refusal
from gudgeon.exports.design import Design


class Extra(NamedTuple):
    """An optional part of the installation, and a module that it brings."""

    name: str
    module: str


@dataclass(frozen=True)
class Format:
    """A kind of file.

    Attributes:
        suffix: The end of the file's name, with its dot.
        writer: A function from a `Design` to bytes, as `module:function` under `gudgeon.exports`.
            It is imported on first use, and may raise a `Refusal`.
        applies_to: Whether a procedure has this format.
        suits: Whether one design of such a procedure has what the file needs.
    """

    name: str
    media_type: str
    suffix: str
    writer: str
    applies_to: Callable[[Procedure[Any, Any]], bool] = lambda procedure: True
    suits: Callable[[Design], bool] = lambda design: True
    extra: Extra | None = None

    def fits(self, design: Design) -> bool:
        return self.applies_to(design.procedure) and self.suits(design)

    def write(self, design: Design) -> bytes:
        if self.extra and find_spec(self.extra.module) is None:
            detail = (
                f"The {self.name} format needs the optional extra {self.extra.name}, which this "
                f"installation lacks. Install it with: pip install 'gudgeon[{self.extra.name}]'"
            )
            raise refusal("", "missing_extra", detail)
        writer: Callable[[Design], bytes] = resolve_name(f"gudgeon.exports.{self.writer}")
        return writer(design)


_FORMATS: tuple[Format, ...] = (
    # Reports
    Format("html", "text/html; charset=utf-8", ".html", "reports.html:write"),
    Format("pdf", "application/pdf", ".pdf", "reports.pdf:write"),
    # Drawings
    # Parameter files
    # Geometry
)

FORMATS = {each.name: each for each in _FORMATS}


def formats_of(procedure: Procedure[Any, Any]) -> list[str]:
    return [name for name, each in FORMATS.items() if each.applies_to(procedure)]
