"""The last guard: inputs that are each valid can together overflow or underflow a float."""

import numpy as np
from numpy.linalg import LinAlgError

from gudgeon.calculation.faults import refusal


class finite_arithmetic:  # noqa: N801 - used as a function is; a generator would cost more
    """Turns a failure of the arithmetic into a refusal. Any other error is the program's own."""

    def __enter__(self) -> None:
        self._raising = np.errstate(over="raise", divide="raise", invalid="raise")
        self._raising.__enter__()

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        self._raising.__exit__(None, None, None)
        if isinstance(error, ArithmeticError | LinAlgError):
            detail = (
                "These values are too extreme, taken together, to calculate with. "
                "Look for one that is far too large or too small, or in the wrong unit."
            )
            raise refusal("", "not_computable", detail) from error
