"""A calculation as the cache knows it, whether it is asked for alone or in a batch."""

from typing import Any

from gudgeon.api.cache import cache_key
from gudgeon.api.calls import UnitsQuery
from gudgeon.calculation import Procedure, field
from gudgeon.calculation.response import response_text
from gudgeon.calculation.value_types.base import Json


class CalculationQuery(UnitsQuery):
    """How a calculation is to be answered."""

    steps: bool = field("Whether to add the working, formula by formula.", default=False)


class Calculation:
    """A request that has been read. It can be answered once."""

    __slots__ = ("_given", "_procedure", "_query", "key")

    def __init__(self, procedure: Procedure[Any, Any], raw: Json, query: CalculationQuery) -> None:
        self._procedure, self._query = procedure, query
        self._given = procedure.read(raw)
        self.key = cache_key(procedure.id, self._given, query.units, query.steps)

    def answer(self) -> bytes:
        sheet = self._procedure.run(self._given, steps=self._query.steps)
        return response_text(self._procedure, sheet, self._query.units)
