"""Gudgeon without a server. Each function answers as the route of its name does."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any, get_args

from gudgeon.calculation import Refusal, run
from gudgeon.calculation.json_text import as_json
from gudgeon.calculation.lookup import Catalogue, callers_catalogue, looking_up_in
from gudgeon.calculation.response import Detail, respond
from gudgeon.exports.file import File
from gudgeon.procedures import find_procedure
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.records import comparing, revising, verifying
from gudgeon.studies.optimising import answer as optimising
from gudgeon.studies.progress import OnProgress, unreported
from gudgeon.studies.scatter import answer as scattering

Object = Mapping[str, Any]


def calculate(
    procedure: str,
    inputs: Object,
    *,
    steps: bool = False,
    units: UnitSystem = "si",
    detail: Detail = "full",
    method_version: int | None = None,
    materials: Catalogue | None = None,
) -> dict[str, Any]:
    """Run a procedure, and return the response that the service would give.

    >>> response = calculate("engine/piston", {"bore": "4 in", "max_pressure": 5})
    >>> response["results"]["head_thickness"]["value"]
    16.0

    Args:
        procedure: Its id, such as `engine/piston`.
        inputs: Its request. NumPy's numbers and arrays are taken too.
        steps: Whether to add the working.
        units: Those of the response. Bare numbers in `inputs` are always in default units.
        detail: A `summary` leaves out the curves.
        method_version: Refuse unless this is the version in force.
        materials: What `load_materials` returned, to take a company's materials by name.

    Raises:
        Refusal: The inputs are invalid or have no solution, or there is no such procedure.
    """
    with _refusing_in(units, detail):
        chosen = find_procedure(procedure)
        chosen.require_version(method_version)
        return respond(run(chosen, as_json(inputs), materials, steps=steps), units, detail)


def optimise(
    procedure: str,
    inputs: Object | None = None,
    *,
    vary: Object,
    minimise: str | Sequence[str] | None = None,
    maximise: str | Sequence[str] | None = None,
    limits: Object | None = None,
    allow_warnings: bool = True,
    select: Sequence[str] | None = None,
    max_calculations: int | None = None,
    units: UnitSystem = "si",
    materials: Catalogue | None = None,
    on_progress: OnProgress = unreported,
) -> dict[str, Any]:
    """Find the best design that passes every check, or with two goals their front.

    `on_progress` is called with the calculations made so far, and the most that will be.
    """
    request = {
        "procedure": procedure,
        "inputs": inputs,
        "vary": vary,
        "minimise": minimise,
        "maximise": maximise,
        "limits": limits,
        "allow_warnings": allow_warnings,
        "select": select,
        "max_calculations": max_calculations,
    }
    with _refusing_in(units), looking_up_in(materials or callers_catalogue()):
        return optimising.optimise(as_json(request), units, on_progress)


def scatter(
    procedure: str,
    inputs: Object,
    *,
    tolerances: Object,
    select: Sequence[str] | None = None,
    limits: Object | None = None,
    samples: int | None = None,
    seed: int = 0,
    units: UnitSystem = "si",
    materials: Catalogue | None = None,
    on_progress: OnProgress = unreported,
) -> dict[str, Any]:
    """Pin a design's sizes, and find how tolerances move its results and its checks.

    `on_progress` is called with the samples calculated so far, and their total.
    """
    request = {
        "procedure": procedure,
        "inputs": inputs,
        "tolerances": tolerances,
        "select": select,
        "limits": limits,
        "samples": samples,
        "seed": seed,
    }
    with _refusing_in(units), looking_up_in(materials or callers_catalogue()):
        return scattering.scatter(as_json(request), units, on_progress)


def revise(
    record: Object,
    changes: Object | None = None,
    *,
    keep_sizes: bool = False,
    steps: bool = False,
    units: UnitSystem = "si",
    detail: Detail = "full",
    method_version: int | None = None,
    materials: Catalogue | None = None,
) -> dict[str, Any]:
    """Calculate a stored response again with some inputs changed. What was assumed follows."""
    with _refusing_in(units, detail):
        request = {"record": dict(record), "changes": as_json(changes), "keep_sizes": keep_sizes}
        calculation = revising.revise(request, materials, steps=steps)
        calculation.procedure.require_version(method_version)
        return respond(calculation, units, detail)


def compare(
    records: Sequence[Object], *, units: UnitSystem = "si", materials: Catalogue | None = None
) -> dict[str, Any]:
    """List what differs between 2 to 10 responses, or requests, of one procedure."""
    with _refusing_in(units):
        request = comparing.CompareRequest.read({"records": as_json(records)})
        return comparing.compare(request.records, units, materials).write()


def verify(record: Object, *, materials: Catalogue | None = None) -> dict[str, Any]:
    """Compare a stored response, or each in `{"items": […]}`, with today's calculation."""
    return verifying.verify_any(dict(record), materials).write()


def export(
    format: str,
    design: Object,
    *,
    units: UnitSystem = "si",
    recalculate: bool = False,
    detail: Detail = "full",
    crank_angle: float = 0,
    materials: Catalogue | None = None,
) -> File:
    """Write a report, a drawing or a CAD file. `crank_angle` is in degrees.

    `design` is a stored response or `{"procedure", "inputs"}`, and may have a `document`.
    `{"items": […]}` gives a zip, and `{"records": […]}` a change notice.
    """
    from gudgeon.exports import files, formats  # They are slow to load.

    with _refusing_in(units, detail):
        return files.export(
            formats.find_format(format),
            as_json(design),
            units,
            recalculate=recalculate,
            detail=detail,
            crank_angle=files.Position.read({"crank_angle": crank_angle}).crank_angle,
            catalogue=materials,
        )


def load_materials(path: str | PathLike[str]) -> Catalogue:
    """Read a company's materials from a JSON, CSV or xlsx file, to pass as `materials`.

    Raises:
        Refusal: The file has faults. Each names its row.
    """
    from gudgeon.studies.material_files import read_catalogue

    file = Path(path)
    return read_catalogue(file.read_bytes(), is_json=file.suffix.lower() == ".json")


@contextmanager
def _refusing_in(units: UnitSystem, detail: Detail = "full") -> Iterator[None]:
    if units not in get_args(UnitSystem):
        raise ValueError(f'units must be "si" or "us", not {units!r}')
    if detail not in get_args(Detail):
        raise ValueError(f'detail must be "full" or "summary", not {detail!r}')
    try:
        yield
    except Refusal as error:
        raise error.in_units(units) from error.__cause__
