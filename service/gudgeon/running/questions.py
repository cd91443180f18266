"""A calculation as the cache knows it, whether it is asked for alone or in a batch."""

from typing import Any

from gudgeon.calculation import Procedure, run
from gudgeon.calculation.lookup import Catalogue
from gudgeon.calculation.response import Detail, response_text
from gudgeon.calculation.value_types.base import Json
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.running.cache import cache_key


class Question:
    """A request that has been read."""

    __slots__ = ("_detail", "_given", "_procedure", "_steps", "_units", "key")

    def __init__(
        self,
        procedure: Procedure[Any, Any],
        raw: Json,
        units: UnitSystem,
        steps: bool,
        detail: Detail = "full",
        catalogue: Catalogue | None = None,
    ) -> None:
        self._procedure, self._units, self._steps, self._detail = procedure, units, steps, detail
        self._given = procedure.read(raw, catalogue)
        self.key = cache_key(procedure.id, self._given, units, steps, detail)

    @property
    def takes_long(self) -> bool:
        """Whether it can take over a few milliseconds."""
        return self._steps or self._procedure.heavy or self._given.takes_long()

    def answer(self) -> bytes:
        calculation = run(self._procedure, self._given, steps=self._steps)
        return response_text(calculation, self._units, self._detail)
