"""The `gudgeon` command."""

import argparse
import os
import sys
from collections.abc import Sequence

import gudgeon
from gudgeon.calculation.lookup import Catalogue, looking_up_in
from gudgeon.cli import calc, export, mcp, procedures, records, searches, serve, table, verify
from gudgeon.cli.console import BAD_INPUT, READER_LEFT, BadInput

_COMMANDS = (serve, mcp, calc, table, searches, export, verify, records, procedures)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="gudgeon", description="Engine and machine design procedures that show their working."
    )
    parser.add_argument("--version", action="version", version=f"gudgeon {gudgeon.__version__}")
    parser.add_argument(
        "--materials",
        metavar="FILE",
        default=os.environ.get("GUDGEON_MATERIALS"),
        help="the company's own materials; default: $GUDGEON_MATERIALS",
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for command in _COMMANDS:
        command.add_to(commands.add_parser)
    options = parser.parse_args(arguments)
    try:
        with looking_up_in(_own_materials(options)):
            status: int = options.run(options)
        sys.stdout.flush()
    except BrokenPipeError:
        # As after `| head`. Python flushes once more as it exits, and must not fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return READER_LEFT
    except (gudgeon.Refusal, BadInput) as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    return status


def _own_materials(options: argparse.Namespace) -> Catalogue | None:
    if not options.materials:
        return None
    # A server's workers read the file for themselves.
    os.environ["GUDGEON_MATERIALS"] = options.materials
    try:
        return gudgeon.load_materials(options.materials)
    except OSError as error:
        raise BadInput(f"Cannot read {options.materials}: {error.strerror}.") from None
    except gudgeon.Refusal as error:
        raise BadInput(
            "\n".join(f"{options.materials}: {each.detail}" for each in error.faults)
        ) from None
