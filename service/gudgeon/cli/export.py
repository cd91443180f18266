"""`gudgeon export`."""

import argparse
import sys
from pathlib import Path
from typing import get_args

import gudgeon
from gudgeon.calculation.json_text import parse_json
from gudgeon.calculation.response import Detail
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import require_object
from gudgeon.cli.console import SUCCESS, AddCommand, BadInput, read_input
from gudgeon.exports.design import Document
from gudgeon.exports.formats import FORMATS


def add_to(add_command: AddCommand) -> None:
    parser = add_command("export", help="write a report, a drawing or a CAD file")
    parser.add_argument("format", choices=FORMATS, metavar="format", help="one of: %(choices)s")
    parser.add_argument(
        "procedure", nargs="?", help="such as engine/piston; leave it out if the file names it"
    )
    parser.add_argument(
        "request",
        help="a JSON file, or - for standard input: a request, a record, items or a comparison",
    )
    parser.add_argument(
        "-o", "--output", help="a file, or - for standard output; default: named after the design"
    )
    parser.add_argument("--units", choices=["si", "us"], default="si", help="of the file")
    parser.add_argument(
        "--recalculate",
        action="store_true",
        help="export today's numbers even if a stored response has others",
    )
    parser.add_argument(
        "--crank-angle", default="0", help="of an engine as step or glb, in degrees"
    )
    parser.add_argument(
        "--detail", choices=get_args(Detail), default="full", help="a summary is a short report"
    )
    for name in Document.model_fields:
        parser.add_argument(f"--{name.replace('_', '-')}", help="for the title block")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    file = gudgeon.export(
        options.format,
        _request(options),
        units=options.units,
        recalculate=options.recalculate,
        detail=options.detail,
        crank_angle=options.crank_angle,
    )
    if options.output == "-":
        sys.stdout.buffer.write(file.content)
        return SUCCESS
    target = Path(options.output or file.name)
    try:
        target.write_bytes(file.content)
    except OSError as error:
        raise BadInput(f"Cannot write {target}: {error.strerror}.") from None
    print(target)
    return SUCCESS


def _request(options: argparse.Namespace) -> Json:
    request = require_object(parse_json(read_input(options.request)))
    if options.procedure:
        request = {"procedure": options.procedure, "inputs": request}
    entries = {name: text for name in Document.model_fields if (text := getattr(options, name))}
    document = request.get("document") or {}
    return request | {"document": document | entries} if isinstance(document, dict) else request
