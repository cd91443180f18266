"""The tolerance zones of a hole and a shaft, about the line of the nominal size."""

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import LEFT, RIGHT, Drawing, Filling, View
from gudgeon.exports.drawings.shapes import box, line
from gudgeon.procedures.strength.fit.request import FitRequest
from gudgeon.procedures.strength.fit.results import FitResults

_SIDES: dict[str, tuple[complex, Filling]] = {"hole": (LEFT, "rising"), "shaft": (RIGHT, "falling")}


def draw(given: FitRequest, sheet: FitResults, show: Notation) -> Drawing:
    zones = {
        role: (getattr(sheet, f"{role}_lower_deviation"), getattr(sheet, f"{role}_upper_deviation"))
        for role in _SIDES
        if getattr(sheet, f"{role}_callout")
    }
    levels = [0, *(level for zone in zones.values() for level in zone)]
    # Only heights are to scale. Widths are in a unit that gives the diagram a pleasant shape.
    unit = (max(levels) - min(levels) or given.nominal_size / 1000) / 3
    view = View()
    view.axis(-3.2 * unit, 3.2 * unit)
    notes = []
    for role, (lower, upper) in zones.items():
        add_zone(view, role, lower, upper, unit)
        notes.append(f"{role.capitalize()}: {getattr(sheet, f'{role}_callout')}, in mm.")
    if sheet.fit_type:
        add_clearances(view, zones["hole"], zones["shaft"], unit)
        notes.append(f"{sheet.fit_type.capitalize()} fit.")
    notes.append(f"The chain line is the nominal size, Ø{show(given.nominal_size)}.")
    return Drawing("Tolerance zones", [[view]], notes)


def add_zone(view: View, role: str, lower: float, upper: float, unit: float) -> None:
    side, filling = _SIDES[role]
    near, far = 1.3 * unit * side.real, 3 * unit * side.real
    view.cut(box(near, far, lower, upper), filling)
    view.label(complex((near + far) / 2, upper), role.capitalize())
    for name, level in (("lower", lower), ("upper", upper)):
        if level:
            text = "+{}" if level > 0 else "−{}"
            view.measure(f"{role}_{name}_deviation", far, complex(far, level), side, text)
    if lower and upper and upper > lower:
        view.measure(f"{role}_tolerance", complex(far, lower), complex(far, upper), side)


def add_clearances(
    view: View, hole: tuple[float, float], shaft: tuple[float, float], unit: float
) -> None:
    for name, x, of_hole, of_shaft in (
        ("min_clearance", -0.45 * unit, hole[0], shaft[1]),
        ("max_clearance", 0.65 * unit, hole[1], shaft[0]),
    ):
        if of_hole != of_shaft:
            view.draw(line(complex(-1.3 * unit, of_hole), complex(x + 0.1 * unit, of_hole)), "thin")
            view.draw(
                line(complex(1.3 * unit, of_shaft), complex(x - 0.1 * unit, of_shaft)), "thin"
            )
            text = "{} loose" if of_hole > of_shaft else "{} tight"
            view.across(name, complex(x, (of_hole + of_shaft) / 2), 1j * (of_hole - of_shaft), text)
