"""One call: how its arguments become a request, and how the response becomes its answer."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar
from urllib.parse import quote

import httpx
from pydantic import TypeAdapter, ValidationError

from gudgeon_client._errors import SIGN_IN_HINT, GudgeonError, ProblemError
from gudgeon_client._files import Upload, read_upload
from gudgeon_client._model import Model

Answer = TypeVar("Answer")


@dataclass(frozen=True)
class Call(Generic[Answer]):
    """An argument that is None is left out. `fields` are laid over `body`."""

    method: str
    path: str
    read: Callable[[httpx.Response], Answer]
    path_parameters: Mapping[str, object] = field(default_factory=dict)
    query: Mapping[str, str | float | None] = field(default_factory=dict)
    body: object = None
    fields: Mapping[str, object] | None = None
    file: Upload | None = None
    content_type: str | None = None
    accept: str | None = None

    def request(self, http: httpx.Client | httpx.AsyncClient) -> httpx.Request:
        steps = {name: quote(str(value), safe="") for name, value in self.path_parameters.items()}
        content, media_type = self._content()
        headers = {"Content-Type": self.content_type or media_type, "Accept": self.accept}
        return http.build_request(
            self.method,
            self.path.format_map(steps),
            params=_given(self.query),
            headers=_given(headers),
            content=content,
        )

    def _content(self) -> tuple[bytes | None, str | None]:
        if self.file is not None:
            return read_upload(self.file)
        body = self.body
        if self.fields is not None:
            body = {**json.loads(_json_text(body or {})), **_given(self.fields)}
        return (None, None) if body is None else (_json_text(body).encode(), "application/json")

    def answer(self, response: httpx.Response) -> Answer:
        if not response.is_success:
            raise ProblemError.of(response)
        try:
            return self.read(response)
        except ValidationError as error:
            raise GudgeonError(f"{response.url} did not answer as Gudgeon does.") from error


def as_json(answer: type[Answer]) -> Callable[[httpx.Response], Answer]:
    return lambda response: TypeAdapter(answer).validate_json(response.content)


def as_one_of(union: Any) -> Callable[[httpx.Response], Any]:
    """Type checkers do not take an annotated union for a type."""
    return as_json(union)


def as_text(response: httpx.Response) -> str:
    if response.headers.get("content-type", "").lower().startswith("text/html"):
        raise GudgeonError(f"A web page came in place of the answer. {SIGN_IN_HINT}")
    return response.text


Value = TypeVar("Value")


def _given(values: Mapping[str, Value | None]) -> dict[str, Value]:
    return {name: value for name, value in values.items() if value is not None}


def _json_text(value: object) -> str:
    return json.dumps(value, default=_plain, separators=(",", ":"))


def _plain(value: object) -> object:
    """What JSON has no form for: a result of another call, or NumPy's arrays and numbers."""
    if isinstance(value, Model):
        return value.to_dict()
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, range):
        return list(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f'Cannot send a {type(value).__name__}. Give a number, or text such as "4 in".')
