"""The nominal design as a part that has been made: no size of it follows from another."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from gudgeon.calculation import Calculation, Procedure, Refusal, Results, Sheet, refusal, run
from gudgeon.calculation.paths import Path, as_path, dotted, value_at, with_value
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.numbers import Number, Size
from gudgeon.quantities.kinds import LENGTH
from gudgeon.studies.input_paths import InputPath, find_input, find_varied
from gudgeon.studies.scatter.spreads import Spread

# How many standard deviations a value is moved by, to see what follows it.
_PROBE = 3


class Nominal:
    """`request` has every size pinned, and `calculation` answers it."""

    def __init__(
        self, procedure: Procedure[Any, Any], inputs: dict[str, Json], toleranced: Collection[str]
    ) -> None:
        self._procedure, self._model = procedure, procedure.request_model
        designed = run(procedure, inputs)
        self.request = inputs
        self._pins: dict[Path, Json] = {}
        varied = {field.path for name in toleranced if (field := find_input(self._model, name))}
        for path, results in _objects(designed.sheet, ()):
            for name, size in _sizes(results):
                # A size that is an input stays one, and a pin would only have to agree with it.
                if value_at(designed.sent, (*path, name)) is None:
                    self._pins[place := ("adopt", *path, name)] = size
                    self._set(place, size)
            if isinstance(results, Sheet):
                self._replace_proportions(path, results, varied)
        self.calculation = run(procedure, self.request)

    def _set(self, path: Path, value: Json) -> None:
        self.request = with_value(self.request, path, value)

    def _replace_proportions(self, path: Path, sheet: Sheet, varied: Collection[Path]) -> None:
        for ratio, dimension in sheet.findings.given.proportions().items():
            place = (*path, dimension)
            if (*path, ratio) not in varied and find_input(self._model, dotted(place)):
                self._set(place, LENGTH.express(getattr(sheet, dimension)))
                self.request = _without(self.request, (*path, ratio))

    def find(self, name: str, taken: Sequence[InputPath]) -> tuple[InputPath, float]:
        """The place of an input or a size, and its value. A size may go without `adopt`."""
        bare = name.strip().removeprefix("adopt.")
        places = [
            each for word in (f"adopt.{bare}", bare) if (each := find_input(self._model, word))
        ]
        valued = [each for each in places if self._value_of(each) is not None]
        if places and not valued:
            detail = f"This design has no value for {bare}. Give it in inputs, or choose another."
            raise refusal("", "not_applicable", detail)
        field = find_varied(self._model, valued[0].name if valued else name, taken)
        if field.is_count or not field.kinds:
            detail = f"{field.name} is not a measure, so it cannot have a tolerance."
            raise refusal("", "wrong_type", detail)
        return field, float(self._value_of(field))

    def _value_of(self, field: InputPath) -> Any:
        if (value := field.value_in(self.calculation.given)) is not None:
            return value
        return {each.field: each.value for each in self.calculation.assumptions}.get(field.name)

    def prepare_for(self, spreads: Sequence[Spread]) -> None:
        """Make the request one in which a sample can set each toleranced value, and it alone."""
        for spread in spreads:
            self._write_out(spread.field.path)
            self._set(spread.field.path, spread.kind.express(spread.nominal))
            self._pins.pop(spread.field.path, None)
        for spread in spreads:
            self._release_mating_sizes(spread)
            self._hold_lengths_that_follow(spread)

    def _release_mating_sizes(self, spread: Spread) -> None:
        """Two parts of an assembly can share a size, and then both have to move with it."""
        nominal = spread.kind.express(spread.nominal)
        equal = [place for place, size in self._pins.items() if size == nominal]
        if not equal or self._probes(self.request, spread):
            return
        released = self.request
        for place in equal:
            released = _without(released, place)
        if not self._probes(released, spread):
            return
        self.request = released
        for place in equal:
            if self._probes(with_value(self.request, place, nominal), spread):
                self._set(place, nominal)
            else:
                del self._pins[place]

    def _write_out(self, place: Path) -> None:
        """The lists and objects round a place, where they were assumed or sent in another form."""
        echo = self.calculation.given.echo()
        for depth, key in enumerate(place[1:], 1):
            path = place[:depth]
            sent, whole = value_at(self.request, path), value_at(echo, path)
            if isinstance(key, int) and not isinstance(sent, list):
                self._set(path, _as_list(whole))
            elif sent is None and (kind := value_at(whole, "kind")):
                self._set(path, {"kind": kind})

    def _hold_lengths_that_follow(self, spread: Spread) -> None:
        """An assumed length is a size of the part too, unless it cannot differ from its source."""
        moved = list(map(_assumed_lengths, self._probes(self.request, spread)))
        for name, length in _assumed_lengths(self.calculation).items():
            if any(lengths.get(name, length) != length for lengths in moved):
                held = with_value(self.request, as_path(name), length)
                if self._probes(held, spread):
                    self.request = held

    def _probes(self, request: Json, spread: Spread) -> list[Calculation[Any, Any]]:
        """The design with one value moved to either side. Empty if either is refused."""
        try:
            return [
                run(self._procedure, spread.field.put(request, spread.as_sent(score)))
                for score in (-_PROBE, _PROBE)
            ]
        except Refusal:
            return []


def _without(request: dict[str, Json], place: Path) -> dict[str, Json]:
    others = {key: item for key, item in value_at(request, place[:-1]).items() if key != place[-1]}
    changed: dict[str, Json] = with_value(request, place[:-1], others)
    return changed


def _assumed_lengths(calculation: Calculation[Any, Any]) -> dict[str, float]:
    return {
        each.field: LENGTH.express(each.value)
        for each in calculation.assumptions
        if isinstance(each.value_type, Number)
        and each.value_type.kind is LENGTH
        and each.field in calculation.used
    }


def _as_list(echoed: Json) -> Json:
    """A curve or a point is echoed as an object, in default units."""
    if isinstance(echoed, list):
        return echoed
    return echoed["values"] if "values" in echoed else [echoed["x"], echoed["y"]]


def _objects(results: Results, path: Path) -> Iterator[tuple[Path, Results]]:
    yield path, results
    for name in results.declared():
        if isinstance(inner := results.__dict__.get(name), Results):
            yield from _objects(inner, (*path, name))


def _sizes(results: Results) -> Iterator[tuple[str, Json]]:
    for name, declared in results.declared().items():
        value, value_type = results.__dict__.get(name), declared.value_type
        if isinstance(value_type, Size) and value is not None and not results.follows(name):
            yield name, value_type.number.as_sent(value)
