"""Has solids made in another process, as the kernel holds the GIL and can hang or crash."""

import atexit
import os
import pickle
import subprocess
import sys
from contextlib import suppress
from threading import Lock, Timer, current_thread

from gudgeon.calculation import Refusal
from gudgeon.exports.geometry.basics import shapeless
from gudgeon.exports.solids.orders import Order


class Modeller:
    """Makes one solid at a time. Its process starts on demand, and ends when it has been idle."""

    def __init__(self, time_limit: float = 60, idle_limit: float = 60) -> None:
        self._time_limit = time_limit
        self._idle_limit = idle_limit
        self._lock = Lock()
        self._idle_timer: Timer | None = None
        self.process: subprocess.Popen[bytes] | None = None

    def make(self, order: Order) -> bytes:
        with self._lock:
            try:
                answer = self._ask(order)
            except (EOFError, OSError, pickle.UnpicklingError):
                self._stop()
                detail = (
                    f"The modeller stopped, or took over {self._time_limit:g} s. Look for a size "
                    "that is out of proportion, or use a parameter file instead."
                )
                raise shapeless("", detail) from None
            self._restart_idle_timer()
        if isinstance(answer, Refusal):
            raise answer
        return answer

    def close(self) -> None:
        with self._lock:
            self._stop()

    def _ask(self, order: Order) -> bytes | Refusal:
        if self.process is None or self.process.poll() is not None:
            self._stop()
            self.process = self._start()
        orders, answers = self.process.stdin, self.process.stdout
        if orders is None or answers is None:
            raise BrokenPipeError
        pickle.dump(order, orders)
        orders.flush()
        answer: bytes | Refusal = pickle.load(answers)
        return answer

    def _start(self) -> subprocess.Popen[bytes]:
        return subprocess.Popen(
            [sys.executable, "-P", "-m", "gudgeon.exports.solids.worker", str(self._time_limit)],
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )

    def _stop(self) -> None:
        if self.process:
            with suppress(BrokenPipeError), self.process:
                self.process.kill()
            self.process.wait()
            self.process = None

    def _restart_idle_timer(self) -> None:
        if self._idle_timer:
            self._idle_timer.cancel()
        self._idle_timer = Timer(self._idle_limit, self._stop_if_still_idle)
        self._idle_timer.daemon = True
        self._idle_timer.start()

    def _stop_if_still_idle(self) -> None:
        with self._lock:
            if current_thread() is self._idle_timer:
                self._stop()


MODELLER = Modeller()
atexit.register(MODELLER.close)
