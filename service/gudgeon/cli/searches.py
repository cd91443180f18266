"""`gudgeon optimise` and `gudgeon scatter`."""

import argparse
import json
from collections.abc import Callable

from gudgeon.calculation import Refusal
from gudgeon.calculation.json_text import parse_json
from gudgeon.calculation.value_types.base import Json
from gudgeon.cli.console import (
    FAILED_CHECK,
    SUCCESS,
    AddCommand,
    print_table,
    progress_bar,
    read_input,
)
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.studies.optimising.answer import optimise
from gudgeon.studies.progress import OnProgress
from gudgeon.studies.scatter.answer import scatter
from gudgeon.studies.single_values import six_digits

_Search = Callable[[Json, UnitSystem, OnProgress], Json]


def add_to(add_command: AddCommand) -> None:
    optimising = add_command(
        "optimise",
        help="find the best design that passes",
        epilog="Exits with 1 if no design passes, and with 2 on bad input.",
    )
    optimising.set_defaults(run=_optimise)
    scattering = add_command(
        "scatter",
        help="find how tolerances move a design's results and checks",
        epilog="Exits with 1 if any sample fails or is refused, and with 2 on bad input.",
    )
    scattering.set_defaults(run=_scatter)
    for parser in (optimising, scattering):
        parser.add_argument("request", help="a JSON file, or - for standard input")
        parser.add_argument("--json", action="store_true", help="print the response, not tables")
        parser.add_argument("--units", choices=["si", "us"], default="si", help="of the answer")


def _optimise(options: argparse.Namespace) -> int:
    return SUCCESS if _answer(optimise, _print_optimum, options)["best"] else FAILED_CHECK


def _scatter(options: argparse.Namespace) -> int:
    return FAILED_CHECK if _answer(scatter, _print_scatter, options)["failure_share"] else SUCCESS


def _answer(search: _Search, show: Callable[[Json], None], options: argparse.Namespace) -> Json:
    request = parse_json(read_input(options.request))
    try:
        with progress_bar() as on_progress:
            answer = search(request, options.units, on_progress)
    except Refusal as error:
        raise error.in_units(options.units) from None
    print(json.dumps(answer, indent=2)) if options.json else show(answer)
    return answer


def _print_optimum(answer: Json) -> None:
    print(answer["message"])
    design = answer["best"] or answer["nearest"]
    for heading, values in (("Varied", design["inputs"]), ("Result", design["results"])):
        known = ([name, _text(value)] for name, value in values.items() if value is not None)
        print_table([heading, "Value"], known)
    for heading, key in (("Binds", "binding_checks"), ("Blocks", "blocking_checks")):
        print_table(
            [heading, "Value", "Limit", "Unit"], map(_check_row, answer[key]), numeric=(1, 2)
        )
    _print_warnings(design["warnings"])
    if front := answer["front"]:
        varied, goals = list(front[0]["inputs"]), answer["goals"]
        names = list(dict.fromkeys([*varied, *goals]))
        designs = (each["inputs"] | each["results"] for each in front)
        print_table(names, ([_text(each[name]) for name in names] for each in designs))


def _check_row(check: Json) -> list[str]:
    return [six_digits(check[key]) for key in ("id", "value", "limit", "unit")]


def _print_scatter(answer: Json) -> None:
    counts = ", ".join(f"{answer[status]} {status}" for status in ("passed", "failed", "refused"))
    print(f"{answer['count']} samples: {counts}")
    results = {name: each for name, each in answer["results"].items() if each["shares"]}
    print_table(
        ["Result", "Nominal", "Mean", "Standard deviation", "1 %", "99 %"],
        (_result_row(name, each) for name, each in results.items()),
    )
    print_table(
        ["Share of variance", *answer["tolerances"]],
        ([name, *map(_percent, each["shares"].values())] for name, each in results.items()),
        numeric=range(1, len(answer["tolerances"]) + 1),
    )
    print_table(
        ["Check", "Most used", "Fails", "95 % interval"],
        map(_failure_row, answer["checks"]),
        numeric=(1, 2, 3),
    )
    refusals = (
        [str(each["count"]), each["pointer"], each["detail"]] for each in answer["refusals"]
    )
    print_table(["Refused", "At", ""], refusals, numeric=(0,))
    _print_warnings(answer["warnings"])


def _result_row(name: str, result: Json) -> list[str]:
    values = [result[key] for key in ("nominal", "mean", "standard_deviation")]
    return [name, *map(_text, (*values, result["percentiles"]["p1"], result["percentiles"]["p99"]))]


def _failure_row(check: Json) -> list[str]:
    interval = " to ".join(map(_percent, check["confidence_interval"]))
    return [
        check["id"],
        *map(_percent, (check["max_utilisation"], check["failure_share"])),
        interval,
    ]


def _print_warnings(warnings: list[Json]) -> None:
    print_table(["Warning", ""], ([each["code"], each["message"]] for each in warnings))


def _percent(share: float) -> str:
    return f"{share:.1%}"


def _text(value: Json) -> str:
    if isinstance(value, dict) and "unit" in value and "value" in value:
        return f"{six_digits(value['value'])} {value['unit']}"
    return json.dumps(value) if isinstance(value, dict | list | None) else six_digits(value)
