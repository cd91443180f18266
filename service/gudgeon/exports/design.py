"""A finished calculation, as every writer of a file receives it."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from typing import Any, cast

from gudgeon.calculation import Calculation, Inputs, Procedure, Sheet, field, run
from gudgeon.calculation.response import respond
from gudgeon.calculation.steps import Step
from gudgeon.calculation.value_types.base import Json
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.records.record import Record
from gudgeon.records.verifying import Verification

# Control characters and non-characters: XML cannot hold them, and a line break ends a comment.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]+")
_LONGEST_STEM = 80


def one_line(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text).strip()


class Document(Inputs):
    """What the title block of a file says. Each entry is printed as plain text, on one line."""

    title: str | None = field("The name of the part or the calculation.", default=None)
    part_number: str | None = field("The part number, which also names the file.", default=None)
    revision: str | None = field("The revision, such as `B`.", default=None)
    author: str | None = field("Who prepared it.", default=None)
    checked_by: str | None = field("Who checked it.", default=None)
    approved_by: str | None = field("Who approved it.", default=None)
    company: str | None = field("The company that issues it.", default=None)
    project: str | None = field("The project that it belongs to.", default=None)
    date: str | None = field("The date, which is printed as it is written.", default=None)

    def on_one_line(self) -> "Document":
        return self.read({name: one_line(text) or None for name, text in self.echo().items()})

    @property
    def reference(self) -> str:
        revision = self.revision and f"revision {self.revision}"
        return ", ".join(filter(None, [self.part_number, revision]))

    def file_stem(self, procedure_id: str, calculation_id: str) -> str:
        """A name that is safe in a header, a shell and any file system."""
        name = _slug(self.part_number) or _slug(self.title) or _slug(procedure_id)
        revision = _slug(self.revision)
        return "-".join(
            filter(None, [name, f"rev-{revision}" if revision else _slug(calculation_id[:8])])
        )


@dataclass(frozen=True, eq=False)
class Design:
    """A procedure's answer to one request, with how it is to be presented.

    Attributes:
        document: The caller's own text, each entry on one line. A writer has to escape it.
        record: The stored response that the inputs came from, if they did.
        verification: How today's answer compares with that record.
        notice: What the file has to say of a record whose method has changed since.
        is_stored: Whether the numbers are the record's own, and were not calculated today.
        is_summary: Whether a report is to be short.
        crank_angle: Where an assembly is turned to.
    """

    calculation: Calculation[Any, Any]
    units: UnitSystem
    document: Document
    record: Record | None = None
    verification: Verification | None = None
    notice: str = ""
    is_stored: bool = False
    is_summary: bool = False
    crank_angle: float = 0

    @classmethod
    def of(
        cls,
        procedure: Procedure[Any, Any],
        inputs: Json,
        units: UnitSystem = "si",
        document: Document | None = None,
    ) -> "Design":
        return cls(run(procedure, inputs), units, (document or Document()).on_one_line())

    @property
    def procedure(self) -> Procedure[Any, Any]:
        return self.calculation.procedure

    @property
    def given(self) -> Inputs:
        """The inputs with their defaults filled in, in SI units."""
        return cast(Inputs, self.calculation.given)

    @property
    def sheet(self) -> Sheet:
        """The results, in SI units."""
        return cast(Sheet, self.calculation.sheet)

    @cached_property
    def response(self) -> dict[str, Json]:
        """What the procedure's own route answers, in the units asked for and without steps."""
        response = respond(self.calculation, self.units)
        if self.is_stored and self.record:
            response["method_version"] = self.record.method_version
            response["calculation_id"] = self.record.calculation_id
        return response

    @property
    def calculation_id(self) -> str:
        return str(self.response["calculation_id"])

    @property
    def title(self) -> str:
        return self.document.title or self.procedure.title

    @cached_property
    def steps(self) -> list[Step]:
        """The working. It comes from a run of its own, so that `sheet` holds plain numbers."""
        traced = self.calculation
        if not self.is_stored:
            traced = run(self.procedure, self.calculation.sent, steps=True)
        return list(traced.steps or ())

    @property
    def file_stem(self) -> str:
        return self.document.file_stem(self.procedure.id, self.calculation_id)


def _slug(text: str | None) -> str:
    plain = unicodedata.normalize("NFKD", text or "").encode("ascii", "ignore").decode()
    return "-".join(re.findall(r"\w+", plain))[:_LONGEST_STEM].rstrip("-")
