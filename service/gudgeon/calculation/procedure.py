"""A design procedure, declared once. Its route, schema, report and reference page follow."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np
from numpy.linalg import LinAlgError

from gudgeon.calculation.adoption import unused_pins, with_sizing_fields
from gudgeon.calculation.checks import Checks
from gudgeon.calculation.faults import Refusal, refusal
from gudgeon.calculation.inputs import Inputs
from gudgeon.calculation.resolution import resolve
from gudgeon.calculation.sheet import Findings, Sheet
from gudgeon.calculation.tracing import tracing
from gudgeon.calculation.value_types.base import Json

Given = TypeVar("Given", bound=Inputs)
Out = TypeVar("Out", bound=Sheet)

_OUT_OF_RANGE = (ArithmeticError, LinAlgError, ValueError)


@dataclass(frozen=True, eq=False, kw_only=True)
class Procedure(Generic[Given, Out]):
    """A method of sizing, checking or analysis.

    Attributes:
        id: Its route under `/v1`, such as `engine/piston`.
        method_version: Raised whenever a result changes for some input.
        heavy: Whether it can take over a few milliseconds, and so must not run on an event loop.
    """

    id: str
    title: str
    summary: str
    method_version: int = 1
    request: type[Given]
    results: type[Out]
    checks: type[Checks] = Checks
    solve: Callable[[Given, Out], None]
    example: dict[str, Json]
    heavy: bool = False

    @property
    def family(self) -> str:
        return self.id.partition("/")[0]

    @cached_property
    def request_model(self) -> type[Given]:
        """The declared request, with `rounding` and `adopt` if anything is sized."""
        return with_sizing_fields(self.request, self.results)

    def read(self, raw: Json) -> Given:
        """Validate a request. What comes back is good for one `run`, which fills it in."""
        return self.request_model.read(raw)

    def run(self, given: Given, *, steps: bool = False) -> Out:
        """Fill in the defaults and solve, or raise a `Refusal`."""
        with finite_arithmetic():
            with tracing(False):
                resolution = resolve(given)
            with tracing(steps):
                if steps:
                    given = given.traced()
                findings = Findings(
                    given, resolution.assumptions, resolution.warnings, steps=[] if steps else None
                )
                sheet = self.results.blank(findings)
                self.solve(given, sheet)
        if faults := list(unused_pins(given, sheet)):
            raise Refusal(faults)
        return sheet


class finite_arithmetic:  # noqa: N801 - used as a function is; a generator would cost more
    """The last guard: inputs that are each valid can together overflow or underflow a float."""

    def __enter__(self) -> None:
        self._raising = np.errstate(over="raise", divide="raise", invalid="raise")
        self._raising.__enter__()

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        self._raising.__exit__(None, None, None)
        if isinstance(error, _OUT_OF_RANGE) and not isinstance(error, Refusal):
            detail = (
                "These values are too extreme, taken together, to calculate with. "
                "Look for one that is far too large or too small, or in the wrong unit."
            )
            raise refusal("", "not_computable", detail) from error
