"""`gudgeon verify`."""

import argparse
import json

from gudgeon.calculation.json_text import parse_json
from gudgeon.cli.console import FAILED_CHECK, SUCCESS, AddCommand, print_table, read_input
from gudgeon.quantities.errors import quote
from gudgeon.records.verifying import Verification, Verifications, verify_any


def add_to(add_command: AddCommand) -> None:
    parser = add_command(
        "verify",
        help="recalculate a stored response, and list each difference",
        epilog="Exits with 1 if it differs, and with 2 on bad input.",
    )
    parser.add_argument("response", help="a JSON file, or - for standard input; it may hold items")
    parser.add_argument("--json", action="store_true", help="print the answer, not tables")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    verification = verify_any(parse_json(read_input(options.response)))
    if options.json:
        print(json.dumps(verification.write(), indent=2))
    elif isinstance(verification, Verifications):
        for number, item in enumerate(verification.items, 1):
            print(f"\nItem {number}")
            print_table(["Refused at", ""], ((each.pointer, each.detail) for each in item.errors))
            if item.verification:
                _print_tables(item.verification)
    else:
        _print_tables(verification)
    return SUCCESS if verification.matches else FAILED_CHECK


def _print_tables(found: Verification) -> None:
    print(f"{found.procedure}: {'MATCHES' if found.matches else 'DIFFERS'}")
    print(f"Method version {found.stored_method_version}, today {found.current_method_version}")
    for title, listed in (("Difference", found.differences), ("Reworded", found.reworded)):
        rows = ((each.pointer, quote(each.stored), quote(each.current)) for each in listed)
        print_table([title, "Stored", "Today"], rows)
