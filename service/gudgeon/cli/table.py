"""`gudgeon table`."""

import argparse
import sys
from collections import Counter
from pathlib import Path
from typing import cast, get_args

from rich.console import Console
from rich.progress import track

from gudgeon.cli.console import BAD_INPUT, FAILED_CHECK, SUCCESS, AddCommand, BadInput, read_input
from gudgeon.procedures import find_procedure
from gudgeon.studies.files.decimals import DecimalMark
from gudgeon.studies.tables.answers import AnsweredTable, FileFormat
from gudgeon.studies.tables.designs import DesignTable, TableOptions, open_table

_MAX_ERRORS_SHOWN = 10


def add_to(add_command: AddCommand) -> None:
    parser = add_command(
        "table",
        help="run a procedure on each row of a CSV, TSV, xlsx or ods file",
        epilog="Exits with 1 if a check fails, and with 2 if the file or any row is refused.",
    )
    parser.add_argument("procedure", help="such as engine/piston")
    parser.add_argument("table", help="a file, or - for standard input")
    parser.add_argument("-o", "--output", type=Path, help="default: text on standard output")
    parser.add_argument("--format", choices=get_args(FileFormat), help="default: by the output")
    parser.add_argument("--select", metavar="NAMES", help="the results to add, with commas between")
    parser.add_argument("--units", choices=["si", "us"], default="si", help="of the results")
    parser.add_argument("--sheet", help="of a workbook that has several tables")
    parser.add_argument("--columns", metavar="MAP", help='such as "Crown=head_thickness;Notes="')
    parser.add_argument("--decimal", choices=get_args(DecimalMark), help="if 1,500 is in doubt")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    procedure, asked = find_procedure(options.procedure), _asked_format(options)
    reading = TableOptions.read({name: getattr(options, name) for name in TableOptions.declared()})
    file = open_table(procedure, read_input(options.table), reading)
    table = DesignTable(procedure, file, list(file.rows()), reading)
    answered = AnsweredTable(table, options.select, options.units)
    for warning in table.warnings:
        print(warning.message, file=sys.stderr)

    progress = track(
        answered.calculate(),
        "Calculating",
        len(table.designs),
        console=Console(stderr=True),
        transient=True,
        disable=not sys.stderr.isatty(),
    )
    answers = list(progress)
    form = asked or ("tsv" if answered.own_format == "tsv" else "csv")
    _write(answered.joined(list(answered.write(form)), form), options.output)

    errors = [answer.message for answer in answers if answer.status == "error"]
    counts = Counter(answer.status for answer in answers)
    summary = ", ".join(f"{count} {status}" for status, count in counts.most_common())
    print(*errors[:_MAX_ERRORS_SHOWN], summary, sep="\n", file=sys.stderr)
    return BAD_INPUT if errors else FAILED_CHECK if counts["fail"] else SUCCESS


def _asked_format(options: argparse.Namespace) -> FileFormat | None:
    name = options.format or (options.output and options.output.suffix[1:].lower())
    if options.output and name not in get_args(FileFormat):
        raise BadInput(f"End {options.output} in .csv, .tsv or .xlsx, or give --format.")
    if options.output and options.output.resolve() == Path(options.table).resolve():
        raise BadInput("The answer would overwrite the table. Give it a name of its own.")
    if name == "xlsx" and not options.output and sys.stdout.isatty():
        raise BadInput("A workbook cannot be shown. Name a file with --output.")
    return cast(FileFormat | None, name)


def _write(content: bytes, output: Path | None) -> None:
    try:
        output.write_bytes(content) if output else sys.stdout.buffer.write(content)
    except OSError as error:
        raise BadInput(f"Cannot write {output or 'the answer'}: {error.strerror}.") from None
