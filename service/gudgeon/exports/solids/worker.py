"""The modeller's process: it answers orders on standard input until that closes."""

import faulthandler
import os
import pickle
import sys
from contextlib import suppress

from gudgeon.calculation import Refusal, refusal
from gudgeon.exports.geometry.basics import shapeless
from gudgeon.exports.solids.orders import Order


def serve(time_limit: float) -> None:
    # The kernel prints to standard output, so the answers take a copy of it for themselves.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    while True:
        order = pickle.load(sys.stdin.buffer)
        # This watchdog needs no GIL, and ends the process even if the service has gone.
        faulthandler.dump_traceback_later(time_limit, exit=True)
        answer = _answer(order)
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(answer, answers)
        answers.flush()


def _answer(order: Order) -> bytes | Refusal:
    try:
        from gudgeon.exports.solids.writing import step_file
    except ImportError as error:
        detail = (
            f"The optional extra solids is installed, but does not load: {error}. "
            "On Debian it needs the packages libgl1, libx11-6 and libexpat1."
        )
        return refusal("", "missing_extra", detail)
    try:
        return step_file(order)
    except Exception:  # The kernel's errors have no base class of their own.
        detail = (
            "These sizes make no sound solid. Look for one that is out of proportion, "
            "or use a parameter file instead."
        )
        return shapeless("", detail)


if __name__ == "__main__":
    with suppress(EOFError):
        serve(float(sys.argv[1]))
