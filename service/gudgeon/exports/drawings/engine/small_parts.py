"""An engine's turned parts, several to a sheet."""

from math import tau

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, RIGHT, Drawing, Table, View
from gudgeon.exports.drawings.notes import thread
from gudgeon.exports.drawings.parts import rocker_arm
from gudgeon.exports.drawings.parts.connecting_rod import BUSH_CLASS, SHELL_CLASS
from gudgeon.exports.drawings.projection import FRONT, Eye, section
from gudgeon.geometry import Shape, Solid, bounds_of
from gudgeon.procedures.engine.design import fittings, shape
from gudgeon.procedures.engine.design.head import ValveRow
from gudgeon.procedures.engine.design.results import EngineDesignResults as Results
from gudgeon.procedures.engine.parts.connecting_rod import shape as connecting_rod
from gudgeon.procedures.modelling import shapeless
from gudgeon.quantities.kinds import ANGLE

_ALONG_Z = Eye("z", "x")
_BUSH, _SHELLS = "small_end_bush", ("crankpin_bearing", "main_bearing")


def draw_bearings(sheet: Results, show: Notation) -> Drawing:
    rod = connecting_rod.rod_of(sheet.connecting_rod)
    crank = shape.crank_of(sheet) if sheet.crankshaft else None
    mains = fittings.main_shells(sheet, crank)[:1] if crank else []
    diameters = (rod.big_end.pin_diameter, crank.throw.journal_diameter if crank else 0)
    shells = dict(zip(_SHELLS, zip(diameters, clearances_of(sheet), strict=True), strict=True))
    linings = [
        each for each in (*connecting_rod.fittings(rod), *mains) if each.label in (*shells, _BUSH)
    ]
    if not linings:
        raise shapeless("", "The engine has no bush and no shells: their thickness is 0.")
    views = []
    for lining in linings:
        bore, clearance = shells.get(lining.label, (rod.small_end.pin_diameter, None))
        view, half_length = sleeve(sheet, lining, FRONT, "s6" * (lining.label == _BUSH))
        if clearance:
            view.span("bore", half_length, bore, RIGHT, f"Ø{{}} + {show.deviation(clearance)}")
        else:
            view.diameter(
                "bore",
                half_length,
                bore,
                RIGHT,
                BUSH_CLASS if lining.label == _BUSH else SHELL_CLASS,
            )
        view.finish(-0.5j * bore, 0.4, -0.3 + 1j)
        views.append(view)
    notes = [
        "Make each shell in two halves, a little long so that its cap grips it. Each bore holds "
        "after fitting, and is its journal's diameter and the clearance.",
        "Oil grooves, oil holes and locating lugs are not designed.",
    ]
    if crank and (rings := fittings.damper_rings(sheet, crank)):
        (_, low, _), (_, high, _) = bounds_of(rings[0].shape)
        notes.append(
            f"The damper's ring is Ø{show.figure(high - low)}. Only its inertia is designed."
        )
    return Drawing(
        "Bush and shells", [views], notes, linings[0].material, least_size=35, is_aligned=False
    )


def draw_valve_gear(sheet: Results, row: ValveRow, show: Notation) -> Drawing:
    bank, rocker = shape.bank_of(sheet), row.train.rocker_arm
    solids, layout = fittings.valve_solids(row, bank), getattr(sheet, f"{row.name}_valves")
    retainer, half_length = sleeve(sheet, solids.retainer, _ALONG_Z)
    retainer.diameter("stem_diameter", half_length, row.train.valve.stem_diameter, RIGHT)
    roller, half_length, radius = turned(sheet, solids.roller, _ALONG_Z)
    roller.diameter("roller_diameter", 0, 2 * radius, RIGHT)
    roller.diameter(
        "roller_pin_diameter", -half_length, rocker.roller_pin_diameter, LEFT, rocker_arm.PIN_CLASS
    )
    roller.span("roller_pin_length", 1j * radius, rocker.roller_pin_length, ABOVE)
    screw, _, radius = turned(sheet, solids.screw, Eye("y", "x"))
    screw.point(1j * radius, f"{thread(rocker.tappet_diameter, show)}, ball end", 1j)

    def shaft(name: str, diameter: float, at: complex) -> str:
        return (
            f"The {name} is Ø{show.figure(diameter)} h6 × {show.figure(sheet.block.length)}. Its "
            "axis is "
            f"{show.figure(at.real)} out from the bores' and {show.figure(at.imag)} above the deck."
        )

    notes = [
        shaft("rocker shaft", rocker.fulcrum_pin_diameter, layout.fulcrum),
        shaft("camshaft", row.train.cam.camshaft_diameter or 0, layout.camshaft),
        "The roller is shown in one piece with its pin. Harden it and the screw's ball. The "
        "collets and the lock nut are not designed.",
    ]
    title = f"{row.name.capitalize()} valve gear"
    views = [retainer, roller, screw]
    if solids.bush in solids.rocking:
        bush, half_length = sleeve(sheet, solids.bush, _ALONG_Z, "s6")
        bush.diameter(
            "fulcrum_pin_diameter",
            half_length,
            rocker.fulcrum_pin_diameter,
            RIGHT,
            rocker_arm.BEARING_CLASS,
        )
        views.append(bush)
        notes.append(
            f"The rocker's bush is of {solids.bush.material}. Bore it after it is pressed in."
        )
    return Drawing(
        title,
        [views[:2], views[2:]],
        notes,
        "steel",
        [timing(sheet, row, show)],
        least_size=25,
        is_aligned=False,
    )


def timing(sheet: Results, row: ValveRow, show: Notation) -> Table:
    cycle = tau / row.cam_ratio
    rows = [
        (
            str(number),
            show((fires + row.opening_angle) % cycle, ANGLE),
            show(fires * row.cam_ratio, ANGLE),
        )
        for number, fires in enumerate(sheet.cycle.firing_angles or (), 1)
    ]
    return Table(("Cylinder", "Valve opens at the crank angle", "Cam lags cylinder 1's by"), rows)


def clearances_of(sheet: Results) -> list[float | None]:
    """On the diameter: of a big end's bearing, and of a main bearing."""
    bearings = (sheet.crankpin_bearing, sheet.main_bearing)
    return [2 * each.radial_clearance if each else None for each in bearings]


def sleeve(sheet: Results, solid: Solid, eye: Eye, fit: str = "") -> tuple[View, float]:
    """A section with all but its bore, and half its length."""
    view, half_length, radius = turned(sheet, solid, eye)
    view.diameter("outer_diameter", -half_length, 2 * radius, LEFT, fit)
    return view, half_length


def turned(sheet: Results, solid: Solid, eye: Eye) -> tuple[View, float, float]:
    """A section about the part's middle with its length, then half that length and its radius."""
    low, high = bounds_of(solid.shape)
    centred: Shape = solid.shape.moved(*(-(a + b) / 2 for a, b in zip(low, high, strict=True)))
    size = (eye(high) - eye(low)) / 2
    number, item = next(
        each for each in enumerate(sheet.bill_of_materials, 1) if each[1].part == solid.label
    )
    name = item.part.removeprefix("inlet_").removeprefix("exhaust_").replace("_", " ").capitalize()
    view = section(eye, centred, caption=f"{number}. {name}, {item.quantity} off")
    view.axis(-size.real, size.real)
    view.span("length", 0, 2 * size.real, BELOW)
    return view, size.real, size.imag
