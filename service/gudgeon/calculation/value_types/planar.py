"""Points and vectors in a plane, held as complex numbers x + iy."""

from dataclasses import dataclass
from math import atan2, degrees

from gudgeon.calculation.value_types.base import (
    Components,
    InputType,
    Json,
    Schema,
    ValueType,
    echoed,
    object_schema,
    typed,
)
from gudgeon.calculation.value_types.collections import array_schema, read_each, require_list
from gudgeon.calculation.value_types.curves import read_in, stated_unit
from gudgeon.calculation.value_types.numbers import Number, kind_keywords
from gudgeon.quantities.kinds import Kind, UnitSystem, tidy


def _vector_ref(components: Components) -> Schema:
    properties = {
        "x": typed("number", "Component to the right."),
        "y": typed("number", "Component upward."),
        "magnitude": typed("number", "Length of the vector."),
        "angle": typed("number", "Direction in degrees counter-clockwise from +x, 0 to 360."),
        "unit": typed("string", "Unit of the components and the magnitude."),
    }
    return components.ref("Vector", lambda: object_schema(properties, "A vector in the plane."))


@dataclass(frozen=True)
class PlanarVector(ValueType):
    kind: Kind

    def write(self, value: complex, units: UnitSystem) -> Json:
        kind, x, y = self.kind, value.real, value.imag
        writer = kind.writers[units]
        # A component can be the round-off of the other, and the whole that of what cancelled.
        noise = max(kind.noise * kind.default.factor, 1e-13 * abs(value))
        x, y = 0.0 if -noise < x < noise else x, 0.0 if -noise < y < noise else y
        if not (x or y):
            return {"x": 0.0, "y": 0.0, "magnitude": 0.0, "angle": 0.0, "unit": writer.unit}
        angle = degrees(atan2(y, x)) % 360
        return {
            "x": writer.number(x) if x else 0.0,
            "y": writer.number(y) if y else 0.0,
            "magnitude": writer.number(abs(complex(x, y))),
            "angle": tidy(angle) if angle < 360 - 1e-9 else 0.0,
            "unit": writer.unit,
        }

    def schema(self, components: Components) -> Schema:
        return _vector_ref(components) | kind_keywords(self.kind)

    def describe(self) -> str:
        return f"vector of {self.kind.name}, `{self.kind.default.symbol}`"


@dataclass(frozen=True)
class PlanarPoint(InputType):
    """`[x, y]`, or a vector as a response gives it."""

    coordinate: Number

    def read(self, raw: Json) -> complex:
        if isinstance(raw, dict) and "x" in raw:
            unit = stated_unit(raw, self.coordinate.kind)
            axes = ((axis, raw.get(axis)) for axis in "xy")
            return complex(*read_each(lambda item: read_in(unit, self.coordinate, item), axes))
        return complex(*read_each(self.coordinate.read, enumerate(require_list(raw, (2, 2)))))

    def write(self, value: complex, units: UnitSystem) -> Json:
        return [self.coordinate.write(part, units) for part in (value.real, value.imag)]

    def as_sent(self, value: complex) -> Json:
        return [self.coordinate.as_sent(part) for part in (value.real, value.imag)]

    def settle(self, value: complex) -> complex:
        return complex(self.coordinate.settle(value.real), self.coordinate.settle(value.imag))

    def schema(self, components: Components) -> Schema:
        return array_schema(self.coordinate.schema(components), (2, 2))

    def input_schema(self, components: Components) -> Schema:
        pair = array_schema(self.coordinate.input_schema(components), (2, 2))
        forms = [echoed(pair), _vector_ref(components)]
        return {"anyOf": forms, **kind_keywords(self.coordinate.kind)}

    def describe(self) -> str:
        return f"point `[x, y]`, `{self.coordinate.kind.default.symbol}`"
