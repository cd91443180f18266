"""The results of a response as a flat list, for a reader rather than a program."""

from collections.abc import Iterator

from gudgeon.calculation.value_types.base import Json


def single_values(node: Json, name: str = "") -> Iterator[tuple[str, dict[str, Json]]]:
    """Each result under its dotted name, as a value with perhaps a unit. Curves are left out."""
    if isinstance(node, list):
        for index, item in enumerate(node):
            if isinstance(item, dict):
                fields = {key: value for key, value in item.items() if key != "name"}
                yield from single_values(fields, f"{name}.{item.get('name', index)}")
    elif not isinstance(node, dict):
        if node is not None:
            yield name, {"value": node}
    elif "value" in node:
        yield name, node
    elif "magnitude" in node and "unit" in node:
        yield f"{name}.magnitude", {"value": node["magnitude"], "unit": node["unit"]}
        yield f"{name}.angle", {"value": node["angle"], "unit": "deg"}
    elif "values" not in node and "inputs" not in node:
        for key, item in node.items():
            yield from single_values(item, f"{name}.{key}" if name else key)


def six_digits(value: Json) -> str:
    """A number to six digits, with no exponent unless it is extreme. Anything else as it is."""
    return f"{float(f'{value:.6g}'):.12g}" if isinstance(value, float) else str(value)
