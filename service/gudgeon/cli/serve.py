"""`gudgeon serve`."""

import argparse
from collections.abc import Callable

from gudgeon.cli.console import SUCCESS, AddCommand, BadInput


def add_to(add_command: AddCommand) -> None:
    parser = add_command("serve", help="run the HTTP service; GUDGEON_* variables set it up")
    parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    parser.add_argument("--port", type=_whole(0, 65535), default=8000, help="default: %(default)s")
    parser.add_argument("--workers", type=_whole(1, 256), default=1, help="default: %(default)s")
    parser.set_defaults(run=_run)


def _whole(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and least <= int(text) <= most):
            raise argparse.ArgumentTypeError(f"must be a whole number from {least} to {most}")
        return int(text)

    return read


def _run(options: argparse.Namespace) -> int:
    # The other commands should not wait for the web stack to load.
    from gudgeon.api.server import serve
    from gudgeon.api.settings import InvalidSettings

    try:
        serve(options.host, options.port, options.workers)
    except InvalidSettings as error:
        raise BadInput(str(error)) from None
    return SUCCESS
