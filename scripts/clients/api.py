"""The document as both clients see it: their methods, and the types that go in and come out."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from gudgeon.api.openapi import ANY_FILE
from scripts.clients.echoes import ECHO, Echoes
from scripts.schemas import (
    JSON,
    Json,
    Schema,
    Schemas,
    answers,
    bodies,
    forms,
    is_closed,
    map_item,
    operations,
    reachable,
    ref,
    resolved,
)

GENERATED = "Generated from openapi/openapi.json by `make generate`. Do not edit."

# The parameter by which a route lets its caller choose the media type of the answer.
_FORMAT = "format"


@dataclass(frozen=True)
class Parameter:
    name: str
    schema: Schema
    description: str = ""
    is_required: bool = False


@dataclass(frozen=True, kw_only=True)
class Method:
    """A method of the clients. It returns a file if it has no `answer`.

    Attributes:
        family: The attribute of the client that has this method; empty for the client itself.
        body: The schema of a JSON body.
        upload_types: The media types of a body that is a file.
        answer_types: The media types of the answer, between which `Accept` chooses.
    """

    family: str
    name: str
    verb: str
    path: str
    summary: str
    description: str
    path_parameters: list[Parameter]
    query: list[Parameter]
    body: Schema | None
    upload_types: list[str]
    answer: Schema | None
    answer_types: list[str]

    @property
    def accept(self) -> str | None:
        """What the method always asks for, if it does not leave that to its caller."""
        return None if self.answer is None else self.answer_types[0]

    @property
    def offers_accept(self) -> bool:
        """Whether `Accept` picks the kind of file. A parameter may do that already."""
        has_format = any(each.name == _FORMAT for each in (*self.path_parameters, *self.query))
        return self.answer is None and len(self.answer_types) > 1 and not has_format


@dataclass(frozen=True)
class Api:
    schemas: Schemas
    methods: list[Method]
    families: dict[str, str]

    @classmethod
    def of(cls, document: Json) -> Self:
        echoes = Echoes(document["components"]["schemas"])
        methods = [
            replace(method, answer=method.answer and echoes.response(method.answer))
            for described in operations(document)
            for method in _methods(*described, echoes.schemas)
        ]
        used = {method.family for method in methods}
        tags = {tag["name"].replace("-", "_"): tag["description"] for tag in document["tags"]}
        return cls(echoes.schemas, methods, {name: tags[name] for name in tags if name in used})

    def methods_of(self, family: str) -> list[Method]:
        return [method for method in self.methods if method.family == family]

    @cached_property
    def request_names(self) -> list[str]:
        return reachable([each.body for each in self.methods if each.body], self.schemas)

    @cached_property
    def response_names(self) -> list[str]:
        roots = [ref("Problem"), *(each.answer for each in self.methods if each.answer)]
        return reachable(roots, self.schemas)

    def results_that_fit(self, name: str) -> list[str]:
        """The response objects that can be sent as this request object.

        Nearly anything would do for an object that takes unknown fields, so such a one is given
        only its own kin: a `SizedQuantity` for a `Quantity`. An echo goes where it came from.
        """
        wanted = self.schemas[name]

        def is_candidate(result: str) -> bool:
            if result.endswith(ECHO):
                return result == name + ECHO
            return is_closed(wanted) or result.endswith(name)

        candidates = filter(is_candidate, self.response_names)
        return [each for each in candidates if self.fits(self.schemas[each], wanted)]

    def takes_a_response(self, body: Schema) -> bool:
        """Whether the whole answer of a procedure can be sent as this body."""
        whole = (each.answer for each in self.methods if each.family and each.answer)
        return any(self.fits(answer, body) for answer in whole)

    def fits(self, given: Schema, wanted: Schema) -> bool:
        """Whether each form of one schema is a form of the other, bounds aside."""
        options = list(forms(wanted, self.schemas))
        return all(
            any(self._form_fits(form, option) for option in options)
            for form in forms(given, self.schemas)
        )

    def _form_fits(self, given: Schema, wanted: Schema) -> bool:
        if "type" not in wanted:
            return True
        if given.get("type") != wanted["type"] or given.get("x-unit") != wanted.get("x-unit"):
            return "type" in given and (given["type"], wanted["type"]) == ("integer", "number")
        if "enum" in given and "enum" in wanted:
            return bool(set(given["enum"]) & set(wanted["enum"]))
        if wanted["type"] == "array":
            return self.fits(given["items"], wanted["items"])
        return wanted["type"] != "object" or self._object_fits(given, wanted)

    def _object_fits(self, given: Schema, wanted: Schema) -> bool:
        has, takes = given.get("properties", {}), wanted.get("properties", {})
        if not set(wanted.get("required", ())) <= set(given.get("required", ())):
            return False
        if is_closed(wanted) and not (has and has.keys() <= takes.keys()):
            return False
        return all(self.fits(has[name], takes.get(name, map_item(wanted))) for name in has)


def _methods(verb: str, path: str, operation: Json, schemas: Schemas) -> list[Method]:
    """One method; or two, if the answer is a file or JSON as the caller likes."""
    sent, received = _specific(bodies(operation)), _specific(answers(operation))
    files = [each for each in received if received[each]["schema"].get("format") == "binary"]
    family = _family(path, received, schemas)
    method = Method(
        family=family,
        name=operation["operationId"].removeprefix(f"{family}_"),
        verb=verb,
        path=path,
        summary=operation["summary"],
        description=operation["description"],
        path_parameters=_parameters(operation, "path"),
        query=_parameters(operation, "query"),
        body=sent[JSON]["schema"] if JSON in sent else None,
        upload_types=[] if JSON in sent else list(sent),
        answer=None,
        answer_types=files,
    )
    methods = [method] if files else []
    if parsed := next((each for each in (JSON, *received) if each in received.keys() - files), ""):
        name = f"{method.name}_{parsed.rpartition('/')[2]}" if files else method.name
        query = [each for each in method.query if not (files and each.name == _FORMAT)]
        answer = received[parsed]["schema"]
        methods.append(
            replace(method, name=name, query=query, answer=answer, answer_types=[parsed])
        )
    return methods


def _specific(contents: Json) -> Json:
    """Without the type that stands for any file, unless there is no other."""
    return {name: each for name, each in contents.items() if name != ANY_FILE} or contents


def _family(path: str, received: Json, schemas: Schemas) -> str:
    """The family of a procedure's route, which is one whose answer names it."""
    answer = resolved(received.get(JSON, {}).get("schema", {}), schemas)
    procedure = path.removeprefix("/v1/")
    is_procedure = answer.get("properties", {}).get("procedure", {}).get("enum") == [procedure]
    return procedure.partition("/")[0].replace("-", "_") if is_procedure else ""


def _parameters(operation: Json, place: str) -> list[Parameter]:
    return [
        Parameter(each["name"], each["schema"], each["description"], each["required"])
        for each in operation["parameters"]
        if each["in"] == place
    ]


def pascal_case(name: str) -> str:
    return name.title().replace("_", "")
