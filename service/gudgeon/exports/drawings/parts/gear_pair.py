"""Two gears in mesh, seen along their axes and from above, with the data to cut them by."""

from collections.abc import Callable

import numpy as np

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, LEFT, RIGHT, Drawing, Stroke, Table, View
from gudgeon.exports.drawings.shapes import block, disc
from gudgeon.geometry.sampling import Detail, points_of
from gudgeon.procedures.gears.pair.profile import tooth_of
from gudgeon.procedures.gears.pair.request import GEARS
from gudgeon.procedures.gears.pair.request import GearPairRequest as Request
from gudgeon.procedures.gears.pair.results import GearPairResults as Results
from gudgeon.procedures.gears.pair.shape import refuse_many_teeth, steel_name, wheel_turn
from gudgeon.quantities.kinds import ANGLE, LENGTH


def draw(given: Request, sheet: Results, show: Notation) -> Drawing:
    refuse_many_teeth(sheet)
    distance, width = sheet.centre_distance, sheet.face_width
    face, plan = View(), View()
    for gear, centre, turn, side in zip(
        GEARS, (0, distance), (0, wheel_turn(sheet)), (LEFT, RIGHT), strict=True
    ):
        points = points_of(tooth_of(sheet, gear).outline(), Detail(720)) @ np.array([1, 1j])
        face.strokes.append(
            Stroke(centre + np.exp(1j * turn) * np.r_[points, points[0]], "outline")
        )
        tip = getattr(sheet, f"{gear}_tip_diameter")
        face.draw(disc(centre, getattr(sheet, f"{gear}_working_diameter")), "centre")
        face.cross(centre, tip)
        face.diameter(f"{gear}_tip_diameter", centre, tip, side)
        plan.draw(block(centre, tip, width))
        plan.axis(centre - 0.5j * width, centre + 0.5j * width)
    face.measure("centre_distance", 0, distance, ABOVE)
    plan.span("face_width", distance + sheet.wheel_tip_diameter / 2, width, RIGHT)

    hands = " The pinion is right-handed, and the wheel left-handed." if given.helix_angle else ""
    notes = [
        f"Normal module {show(sheet.module)}, pressure angle {show(given.pressure_angle, ANGLE)}, "
        f"helix angle {show(given.helix_angle, ANGLE)}.{hands}",
        f"Basic rack: dedendum {given.dedendum_ratio:g} and root radius "
        f"{given.root_radius_ratio:.3g} modules. Flank tolerance class {given.accuracy_grade} of "
        "ISO 1328-1.",
        "The outlines are transverse sections. The spans are upper limits: tolerance them "
        "downwards. Bores, hubs and the depth of hardening are not designed.",
    ]
    steels = " / ".join(dict.fromkeys(map(steel_name, (given.pinion_steel, given.wheel_steel))))
    tables = [cutting_data(sheet, show)]
    return Drawing("Gear pair", [[face], [plan]], notes, steels, tables, least_size=120)


def cutting_data(sheet: Results, show: Notation) -> Table:
    def row(title: str, name: str, write: Callable[[float], str]) -> list[str]:
        return [title, *(write(getattr(sheet, f"{gear}_{name}")) for gear in GEARS)]

    rows = [
        row("Teeth", "teeth", "{:.0f}".format),
        row("Profile shift, in modules", "profile_shift", "{:z.4f}".format),
        row("Pitch diameter", "pitch_diameter", show),
        row("Root diameter", "root_diameter", show),
        row("Teeth in the span", "span_teeth", "{:.0f}".format),
        row("Greatest span", "span", lambda span: f"{show.deviation(span)} {show.unit(LENGTH)}"),
    ]
    return Table(["", "Pinion", "Wheel"], rows)
