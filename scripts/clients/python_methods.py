"""Writes the methods of the Python clients."""

from dataclasses import dataclass, field

from scripts.clients.api import Api, Method, Parameter, pascal_case
from scripts.clients.python_types import Annotations, docstring, python_name, wrapped
from scripts.schemas import JSON, Schema, is_closed, resolved

_STORED = "A response as it stands, or a dict of one. Any other argument is laid over it."
_UNKNOWN = "Passed on, for a service that is newer than this client. Type checkers refuse them."


@dataclass
class _Signature:
    """The arguments of a method, and the keywords of the `Call` that it makes of them."""

    annotations: Annotations
    positional: list[str] = field(default_factory=list)
    keyword: list[str] = field(default_factory=list)
    described: dict[str, str] = field(default_factory=dict)
    call: dict[str, str] = field(default_factory=dict)

    def add(
        self, parameter: Parameter, *, annotation: str = "", is_positional: bool = False
    ) -> str:
        """Declare an argument and give its name. A name that is in use gets an underscore."""
        name = python_name(parameter.name)
        while name in self.described:
            name += "_"
        annotation = annotation or self.annotations.sent(parameter.schema)
        if not parameter.is_required:
            annotation = f"{annotation.removesuffix(' | None')} | None = None"
        (self.positional if is_positional else self.keyword).append(f"{name}: {annotation}")
        self.described[name] = parameter.description
        return name

    def add_all(self, parameters: list[Parameter], *, is_positional: bool = False) -> str:
        """Declare arguments, and give the entries of a dict of them."""
        return "".join(
            f"{each.name!r}: {self.add(each, is_positional=is_positional)}, " for each in parameters
        )

    def add_choice(self, name: str, choices: list[str], description: str) -> None:
        self.call[name] = self.add(
            Parameter(name, {"enum": choices, "type": "string"}, description)
        )


def _signature(method: Method, api: Api) -> _Signature:
    signature = _Signature(Annotations(api))
    if entries := signature.add_all(method.path_parameters, is_positional=True):
        signature.call["path_parameters"] = f"{{{entries}}}"
    if method.body is not None:
        _add_body(signature, method.body, api)
    if method.upload_types:
        file = Parameter("file", {}, "Its path or its bytes, or the open file.", is_required=True)
        signature.call["file"] = signature.add(file, annotation="Upload", is_positional=True)
        told = "The file's media type, if its name does not tell."
        signature.add_choice("content_type", method.upload_types, told)
    if entries := signature.add_all(method.query):
        signature.call["query"] = f"{{{entries}}}"
    if method.offers_accept:
        signature.add_choice("accept", method.answer_types, "The kind of file to answer with.")
    elif method.accept:
        signature.call["accept"] = repr(method.accept)
    return signature


def _add_body(signature: _Signature, body: Schema, api: Api) -> None:
    """Each field of an object becomes a keyword argument. Anything else is passed whole."""
    schema = resolved(body, api.schemas)
    if "properties" not in schema:
        whole = Parameter("body", body, schema.get("description", "The request."), True)
        signature.call["body"] = signature.add(whole, is_positional=True)
        return
    takes_response = api.takes_a_response(body)
    if takes_response:
        signature.call["body"] = signature.add(
            Parameter("response", {"type": "object"}, _STORED), is_positional=True
        )
    required = () if takes_response else schema["required"]
    fields = [
        Parameter(name, each, each.get("description", ""), name in required)
        for name, each in schema["properties"].items()
    ]
    entries = signature.add_all(sorted(fields, key=lambda each: not each.is_required))
    signature.call["fields"] = f"{{{entries}**unknown,}}"


def _returns(method: Method, api: Api) -> tuple[str, str]:
    """The type of the answer, and the function that reads it."""
    if method.answer is None:
        return "File", "File.of"
    if method.accept != JSON:
        return "str", "as_text"
    answer = Annotations(api).received(method.answer)
    return answer, f"{'as_one_of' if '|' in answer else 'as_json'}({answer})"


def _method(method: Method, api: Api, is_async: bool) -> str:
    signature, (answer, reader) = _signature(method, api), _returns(method, api)
    arguments = ["self", *signature.positional]
    if signature.keyword:
        arguments += ["*", *signature.keyword]
    if method.body is not None and "fields" in signature.call:
        is_strict = is_closed(resolved(method.body, api.schemas))
        arguments.append(f"**unknown: {'Never' if is_strict else 'object'}")
        signature.described["unknown"] = _UNKNOWN if is_strict else "Further fields of the body."
    paragraphs = [wrapped(f"{method.summary}.", 8).lstrip(), wrapped(method.description, 8)]
    if signature.described:
        lines = (wrapped(f"{name}: {text}", 12, 4) for name, text in signature.described.items())
        paragraphs.append("\n".join(["        Args:", *lines]))
    keywords = "".join(f", {name}={value}" for name, value in signature.call.items())
    text = "\n\n".join(paragraphs)
    return f'''
    {"async " * is_async}def {python_name(method.name)}({", ".join(arguments)}) -> {answer}:
        """{text}
        """
        _call: Call[{answer}] = Call({method.verb!r}, {method.path!r}, {reader}{keywords})
        return {"await " * is_async}self._send(_call)
'''


def method_classes(api: Api, *, is_async: bool) -> str:
    """A class for each family, and the base of the client, which has them as attributes."""
    prefix, keyword = ("Async", "async ") if is_async else ("", "")
    root = f"{prefix}Methods"
    families, attributes = [], []
    for family, description in api.families.items():
        title = f"{prefix}{pascal_case(family)}Procedures"
        families.append(f"""
class {title}:
{docstring(description, 4)}

    def __init__(self, client: "{root}") -> None:
        self._send = client._send
{"".join(_method(each, api, is_async) for each in api.methods_of(family))}""")
        attributes.append(f"""
    @property
    def {python_name(family)}(self) -> {title}:
{docstring(description, 8)}
        return {title}(self)
""")
    return f'''{"".join(families)}
class {root}(ABC):
    """Every route of the service."""

    @abstractmethod
    {keyword}def _send(self, call: Call[Answer]) -> Answer: ...
{"".join(attributes)}{"".join(_method(each, api, is_async) for each in api.methods_of(""))}'''
