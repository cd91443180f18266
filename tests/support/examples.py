"""The example calls that an OpenAPI document shows."""

from dataclasses import dataclass

from scripts.schemas import JSON, bodies, operations


@dataclass(frozen=True)
class Example:
    """One operation's example. `body` is None if it takes none."""

    id: str
    verb: str
    path: str
    path_parameters: dict
    query: dict
    media_type: str | None
    body: object

    @property
    def is_file(self):
        return self.media_type not in (None, JSON)


def operation_ids(document):
    return [operation["operationId"] for _, _, operation in operations(document)]


def example_of(document, operation_id):
    verb, path, operation = list(operations(document))[operation_ids(document).index(operation_id)]
    shown = [
        (name, each["example"]) for name, each in bodies(operation).items() if "example" in each
    ]
    assert shown or not bodies(operation), f"{operation_id} needs an example body"
    return Example(
        operation_id,
        verb,
        path,
        _parameters(operation, "path"),
        _parameters(operation, "query"),
        *(shown[0] if shown else (None, None)),
    )


def _parameters(operation, place):
    """Those that have an example, and the first choice of any other that is required."""
    return {
        each["name"]: each["example"] if "example" in each else each["schema"]["enum"][0]
        for each in operation["parameters"]
        if each["in"] == place and (each["required"] or "example" in each)
    }
