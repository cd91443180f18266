"""The generated files of the TypeScript client. openapi-typescript writes the schemas' types."""

import json
import subprocess
import textwrap

from scripts.clients.api import GENERATED, Api, Method, Parameter, pascal_case
from scripts.openapi_document import ROOT
from scripts.schemas import JSON, Schema, is_closed, map_item, members, name_of, resolved

PACKAGE = ROOT / "clients" / "typescript"
SOURCE = PACKAGE / "src"

_HEADER = f"// {GENERATED}\n"
# Without the option, an input that has a default would be required.
_GENERATOR = ["node_modules/.bin/openapi-typescript", "--default-non-nullable=false"]


def files(api: Api) -> dict[str, str]:
    return {"schemas.ts": _schemas(api), "methods.ts": _methods(api)}


def _schemas(api: Api) -> str:
    names = sorted({*api.request_names, *api.response_names})
    components = {"schemas": {name: api.schemas[name] for name in names}}
    document = {"openapi": "3.1.0", "info": {"title": "", "version": ""}, "components": components}
    types = subprocess.run(
        _GENERATOR,
        input=json.dumps(document),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        cwd=PACKAGE,
        check=True,
    ).stdout
    interface = types[types.index("export interface") : types.index("export type $defs")]
    exports = (f'export type {name} = components["schemas"]["{name}"];\n' for name in names)
    # A schema may itself be named Record.
    return _HEADER + interface.replace(" Record<", " globalThis.Record<") + "".join(exports)


def _methods(api: Api) -> str:
    blocks = [_method(each, api) for each in api.methods_of("")]
    for family, description in reversed(api.families.items()):
        methods = ",\n\n".join(_method(each, api) for each in api.methods_of(family))
        inside = textwrap.indent(f"{methods},", "  ")
        blocks.insert(
            0, f"{_comment(description)}\nreadonly {camel_case(family)} = {{\n{inside}\n}}"
        )
    body = textwrap.indent(";\n\n".join(blocks), "  ")
    return f"""{_HEADER}import type * as schemas from "./schemas.js";
import type {{ CallOptions, Upload }} from "./transport.js";
import {{ Transport }} from "./transport.js";

/** Calls a Gudgeon service: `new Client(url).engine.piston({{ bore: 100, max_pressure: 5 }})`. */
export class Client extends Transport {{
{body};
}}
"""


def _method(method: Method, api: Api) -> str:
    """An arrow function, which keeps its client when it is passed around."""
    arguments = [f"{each.name}: {_type(each.schema)}" for each in method.path_parameters]
    if method.body is not None:
        arguments.append(f"body: {_body_type(method.body, api)}")
    if method.upload_types:
        arguments.append("file: Upload")
    arguments.append(_options(method))
    path = method.path.replace("{", "${encodeURIComponent(").replace("}", ")}")
    call = [f'verb: "{method.verb}"', f"path: `{path}`"]
    call += ["body"] * (method.body is not None) + ["file"] * bool(method.upload_types)
    call += [f'accept: "{method.accept}"'] * bool(method.accept)
    if method.answer is None:
        answer, sender = "File", "fetchFile"
    else:
        answer, sender = _type(method.answer), "fetchJson" if method.accept == JSON else "fetchText"
    name = camel_case(method.name)
    listed = textwrap.indent(",\n".join(arguments), "  ")
    return f"""{_comment(f"{method.summary}. {method.description}")}
{f"{name}:" if method.family else f"readonly {name} ="} (
{listed},
): Promise<{answer}> =>
  this.{sender}({{ {", ".join(call)} }}, options)"""


def _body_type(body: Schema, api: Api) -> str:
    schema = resolved(body, api.schemas)
    takes_more = "properties" in schema and not is_closed(schema)
    return _type(body) + " & Record<string, unknown>" * takes_more


def _options(method: Method) -> str:
    options = list(method.query)
    if method.upload_types:
        told = "The file's media type, if it has none of its own."
        options.append(Parameter("contentType", {"enum": method.upload_types}, told))
    if method.offers_accept:
        kind = "The kind of file to answer with."
        options.append(Parameter("accept", {"enum": method.answer_types}, kind))
    lines = "".join(
        f"{_comment(each.description)}\n"
        f"{each.name}{'?' * (not each.is_required)}: {_type(each.schema)};\n"
        for each in options
    )
    own = f" & {{\n{textwrap.indent(lines, '  ')}}}" if options else ""
    default = "" if any(each.is_required for each in options) else " = {}"
    return f"options: CallOptions{own}{default}"


def _type(schema: Schema) -> str:
    """The type of a parameter, a body or an answer, which is a simple one or has a name."""
    if name := name_of(schema):
        return f"schemas.{name}"
    if options := [*map(_type, members(schema)), *map(json.dumps, schema.get("enum", ()))]:
        return " | ".join(options)
    match schema.get("type", "unknown"):
        case "array":
            return f"Array<{_type(schema['items'])}>"
        case "object":
            return f"Record<string, {_type(map_item(schema))}>"
        case scalar:
            return "number" if scalar == "integer" else str(scalar)


def _comment(text: str) -> str:
    lines = textwrap.wrap(text.replace("*/", "* /"), 100)
    if len(lines) == 1:
        return f"/** {lines[0]} */"
    return "\n".join(["/**", *(f" * {line}" for line in lines), " */"])


def camel_case(name: str) -> str:
    return name[0] + pascal_case(name)[1:]
