"""`gudgeon revise` and `gudgeon compare`."""

import argparse
import json

import gudgeon
from gudgeon.calculation.json_text import parse_json
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import require_object
from gudgeon.cli.calc import add_answer_options, print_answer
from gudgeon.cli.console import SUCCESS, AddCommand, print_table, read_input
from gudgeon.studies.single_values import six_digits


def add_to(add_command: AddCommand) -> None:
    parser = add_command(
        "revise",
        help="change a stored design, so that its defaults follow the change",
        epilog="Exits with 1 if a check fails, and with 2 on bad input.",
    )
    parser.add_argument("record", help="a stored response, or - for standard input")
    parser.add_argument("changes", nargs="?", help="a JSON file of the fields to set; null removes")
    parser.add_argument("--keep-sizes", action="store_true", help="check the part as it is")
    add_answer_options(parser)
    parser.set_defaults(run=_revise)

    parser = add_command("compare", help="list what differs between designs of one procedure")
    parser.add_argument("records", nargs="+", help="2 to 10 stored responses")
    parser.add_argument("--json", action="store_true", help="print the answer, not tables")
    parser.add_argument("--units", choices=["si", "us"], default="si", help="of the answer")
    parser.set_defaults(run=_compare)


def _revise(options: argparse.Namespace) -> int:
    response = gudgeon.revise(
        require_object(parse_json(read_input(options.record))),
        options.changes and parse_json(read_input(options.changes)),
        keep_sizes=options.keep_sizes,
        steps=options.steps,
        units=options.units,
        detail=options.detail,
        method_version=options.method_version,
    )
    return print_answer(response, as_json=options.json)


def _compare(options: argparse.Namespace) -> int:
    records = [parse_json(read_input(name)) for name in options.records]
    comparison = gudgeon.compare(records, units=options.units)
    if options.json:
        print(json.dumps(comparison, indent=2))
        return SUCCESS
    print(
        f"{comparison['procedure']}: {', '.join(each['status'] for each in comparison['records'])}"
    )
    for part in ("inputs", "results", "checks"):
        rows = (
            [each["pointer"].split("/", 2)[2], *map(_shown, each["values"])]
            for each in comparison[part]
        )
        print_table([part.capitalize(), *options.records], rows)
    return SUCCESS


def _shown(value: Json) -> str:
    if not isinstance(value, dict):
        return "–" if value is None else six_digits(value)
    number = value.get("value", value.get("magnitude", "a curve"))
    verdict = "" if value.get("passed", True) else "FAIL"
    return " ".join(filter(None, [six_digits(number), value.get("unit"), verdict]))
