"""The `gudgeon` command."""

import argparse
import os
import sys
from collections.abc import Sequence

import gudgeon
from gudgeon.cli import calc, export, mcp, procedures, serve, table, verify
from gudgeon.cli.console import BAD_INPUT, READER_LEFT, BadInput

_COMMANDS = (serve, mcp, calc, table, export, verify, procedures)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="gudgeon", description="Engine and machine design procedures that show their working."
    )
    parser.add_argument("--version", action="version", version=f"gudgeon {gudgeon.__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for command in _COMMANDS:
        command.add_to(commands.add_parser)
    options = parser.parse_args(arguments)
    try:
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
