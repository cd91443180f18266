"""`gudgeon procedures`."""

import argparse
import json

from gudgeon.cli.console import SUCCESS, AddCommand, print_table
from gudgeon.procedures import REGISTRY, find_procedure


def add_to(add_command: AddCommand) -> None:
    parser = add_command("procedures", help="list the procedures, or print one's example request")
    parser.add_argument("procedure", nargs="?", help="such as engine/piston")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    if options.procedure:
        print(json.dumps(find_procedure(options.procedure).example, indent=2))
    else:
        print_table(["Procedure", "What it does"], ((p.id, p.summary) for p in REGISTRY.values()))
    return SUCCESS
