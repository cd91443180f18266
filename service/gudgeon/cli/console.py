"""What the commands share: exit statuses, input files and tables."""

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from rich import box
from rich.console import Console
from rich.progress import Progress
from rich.table import Table

from gudgeon.studies.progress import OnProgress

SUCCESS = 0
FAILED_CHECK = 1
BAD_INPUT = 2
# What a shell reports for a program that SIGPIPE has ended.
READER_LEFT = 141

AddCommand = Callable[..., argparse.ArgumentParser]


class BadInput(Exception):
    """The command cannot go on with what it was given. The message says why."""


def read_input(name: str) -> bytes:
    """The bytes of a file, or of standard input for `-`."""
    try:
        return sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
    except OSError as error:
        raise BadInput(f"Cannot read {name}: {error.strerror}.") from None


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """Rich would exit with 1, which here means that a check has failed."""
        self.quiet = True
        raise BrokenPipeError


def console() -> Console:
    """Users' text is never taken for markup, and a pipe gets no wrapped lines."""
    width = None if sys.stdout.isatty() else 200
    return _Console(markup=False, highlight=False, emoji=False, width=width)


@contextmanager
def progress_bar() -> Iterator[OnProgress]:
    """On standard error, and only if that is a terminal."""
    is_hidden = not sys.stderr.isatty()
    with Progress(console=Console(stderr=True), transient=True, disable=is_hidden) as bar:
        task = bar.add_task("Calculating", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def print_table(
    header: Sequence[str], rows: Iterable[Sequence[str]], *, numeric: Sequence[int] = ()
) -> None:
    """Print nothing if there are no rows."""
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for index, title in enumerate(header):
        table.add_column(title, justify="right" if index in numeric else "left", overflow="fold")
    for row in rows:
        table.add_row(*row)
    if table.row_count:
        print()
        console().print(table)
