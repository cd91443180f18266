"""`gudgeon mcp`."""

import argparse
from contextlib import suppress
from pathlib import Path

from gudgeon.api.mcp import MISSING_EXTRA, is_installed
from gudgeon.cli.console import SUCCESS, AddCommand, BadInput


def add_to(add_command: AddCommand) -> None:
    parser = add_command("mcp", help="serve the MCP tools on standard input and output")
    parser.add_argument("--output", type=Path, metavar="FOLDER", help="save exported files here")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    if not is_installed():
        raise BadInput(MISSING_EXTRA)
    if options.output and not options.output.is_dir():
        raise BadInput(f"--output: {options.output} is not a folder.")
    # The other commands should not wait for the web stack to load.
    import asyncio

    from gudgeon.api.mcp.transports import serve_stdio
    from gudgeon.api.settings import InvalidSettings, load_settings

    try:
        settings = load_settings()
    except InvalidSettings as error:
        raise BadInput(str(error)) from None
    with suppress(KeyboardInterrupt):
        asyncio.run(serve_stdio(settings, options.output and options.output.resolve()))
    return SUCCESS
