"""A calculation as the cache knows it, whether it is asked for alone or in a batch."""

from typing import Any

from gudgeon.calculation import Procedure, run
from gudgeon.calculation.response import response_text
from gudgeon.calculation.value_types.base import Json
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.running.cache import cache_key


class Question:
    """A request that has been read."""

    __slots__ = ("_given", "_procedure", "_steps", "_units", "key")

    def __init__(
        self, procedure: Procedure[Any, Any], raw: Json, units: UnitSystem, steps: bool
    ) -> None:
        self._procedure, self._units, self._steps = procedure, units, steps
        self._given = procedure.read(raw)
        self.key = cache_key(procedure.id, self._given, units, steps)

    def answer(self) -> bytes:
        return response_text(run(self._procedure, self._given, steps=self._steps), self._units)
