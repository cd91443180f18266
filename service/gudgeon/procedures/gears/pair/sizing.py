"""How the module and then the face width are chosen.

Safety can fall as a size grows, so each search takes the first trial that is enough.
"""

from collections.abc import Callable, Sequence
from functools import cache

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import found
from gudgeon.calculation.rounding import in_series
from gudgeon.calculation.tracing import tracing
from gudgeon.mechanics.roots import least_passing
from gudgeon.procedures.gears.pair.geometry import Mesh, find_mesh
from gudgeon.procedures.gears.pair.rating import overlap_ratio, rate, safeties
from gudgeon.procedures.gears.pair.request import GearPairRequest as Request
from gudgeon.procedures.gears.pair.results import GearPairResults as Results
from gudgeon.procedures.gears.pair.root import ToothForm, find_tooth_forms
from gudgeon.procedures.gears.pair.toothing import Toothing
from gudgeon.quantities.kinds import LENGTH

# The first choice of ISO 54.
_MODULES = [
    LENGTH.to_si(module)
    for module in (
        0.5,
        0.6,
        0.8,
        1,
        1.25,
        1.5,
        2,
        2.5,
        3,
        4,
        5,
        6,
        8,
        10,
        12,
        16,
        20,
        25,
        32,
        40,
        50,
    )
]
_WIDTH_RATIOS = [step / 20 for step in range(4, 31)]
_HOW = "the least at which all four safety factors, worked out below, are enough"


def size_module(given: Request, sheet: Results, toothing: Toothing) -> float:
    if given.load_field and (sizes := _search_modules(given, sheet.trial(), toothing)):
        return sheet.choose("module", found(sizes[0], _HOW), in_series(lambda _: sizes[1]))
    if pinned := sheet.pinned("module"):
        return sheet.choose("module", found(pinned, "as adopted"))
    detail = (
        f"No module up to {LENGTH.show(_MODULES[-1])} is enough. Raise pinion_teeth or the face "
        "width, choose a harder steel or a finer accuracy_grade, or check the load's unit."
    )
    raise refusal(given.load_field or "", "no_solution", detail)


def _search_modules(
    given: Request, trial: Results, toothing: Toothing
) -> tuple[float, float] | None:
    def utilisation(module: float) -> float:
        mesh = find_mesh(given, trial, toothing, module)
        width = trial.pinned("face_width") or given.width_ratio * mesh.gears[0].pitch
        return _utilisation(given, trial, mesh, forms, width)

    with tracing(False):
        forms = find_tooth_forms(given, trial, find_mesh(given, trial, toothing, _MODULES[0]))
        return _first_enough(cache(utilisation), _MODULES)


def size_face_width(given: Request, sheet: Results, mesh: Mesh, forms: list[ToothForm]) -> float:
    """There are no `forms` without a load."""
    trial, pitch = sheet.trial(), mesh.gears[0].pitch

    @cache
    def utilisation(width: float) -> float:
        return _utilisation(given, trial, mesh, forms, width)

    with tracing(False):
        widths = [ratio * float(pitch) for ratio in _WIDTH_RATIOS]
        sizes = _first_enough(utilisation, widths) if forms else None
    if not sizes:
        return sheet.choose("face_width", given.width_ratio * pitch)
    return sheet.choose("face_width", found(sizes[0], _HOW))


def _utilisation(
    given: Request, trial: Results, mesh: Mesh, forms: list[ToothForm], width: float
) -> float:
    trial.overlap_ratio = overlap_ratio(given, mesh.module, width)
    rate(given, trial, mesh, forms, width)
    return float(max(least / safety for safety, least in safeties(given, trial).values()))


def _first_enough(
    utilisation: Callable[[float], float], trials: Sequence[float]
) -> tuple[float, float] | None:
    """The least size that is enough, and the trial that it lies under."""
    for before, size in zip([trials[0], *trials], trials, strict=False):
        if least := least_passing(utilisation, before, size):
            return least, size
    return None
