"""The walls of a rod's two eyes, the seats of its bolts, and its mass."""

from gudgeon.calculation.maths import floor, found, largest, mm, smallest, sqrt
from gudgeon.geometry.engine.bolts import SEAT_DIAMETER
from gudgeon.procedures.engine.parts.connecting_rod import shape
from gudgeon.procedures.engine.parts.connecting_rod.request import ConnectingRodRequest as Request
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodChecks as Check
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults as Results
from gudgeon.quantities.kinds import LENGTH

# The least wall of an eye, and the wall that it is given for stiffness, over its bore.
_LEAST_WALL, _USUAL_WALL = 0.06, 0.11


def size_eyes(given: Request, sheet: Results) -> None:
    """Inertia pulls on the two sides of each eye."""
    stress = given.yield_strength / given.safety_factor
    ends = {
        "small_end": (sheet.small_end_bore, sheet.inertia_force, sheet.bush_length),
        "big_end": (sheet.big_end_bore, sheet.cap_load, sheet.cap_width),
    }
    for name, (bore, pull, width) in ends.items():
        for_tension = pull / (2 * width * stress)
        neck = getattr(sheet, f"shank_depth_{name}") or sheet.shank_depth
        around_bore = bore + 2 * largest(for_tension, _USUAL_WALL * bore)
        diameter = sheet.choose(f"{name}_diameter", largest(around_bore, 1.06 * neck))
        least = largest(for_tension, _LEAST_WALL * bore)
        sheet.check(getattr(Check, f"{name}_wall"), (diameter - bore) / 2, least)
    sheet.choose("blend_radius", 0.5 * sheet.shank_depth)
    small_end, big_end = shape.eyes_of(sheet)
    ends_length = found(small_end.reach + big_end.reach, "from each eye's centre past its blend")
    sheet.check(Check.eyes_fit, given.rod_length, ends_length)


def seat_bolts(given: Request, sheet: Results) -> None:
    """Each bolt's head sits on a flat of the cap, and its thread is in the rod."""
    bolt, centres, bore = sheet.bolt_diameter, sheet.bolt_centre_distance, sheet.big_end_bore
    seat = SEAT_DIAMETER * bolt
    sheet.check(Check.bolt_seat, sheet.cap_width, seat * given.bolt_count / 2)
    sheet.big_end_overall_width = largest(centres + seat, sheet.big_end_diameter)

    edge = largest((centres - seat) / 2, bore / 8)
    edge = sheet.let("Distance from the cap's middle to a seat", "y_s", LENGTH, edge)
    cap = bore / 2 + sheet.cap_thickness
    ring = smallest(sheet.big_end_diameter / 2, cap)
    outside_ring = sqrt(largest(ring**2 - edge**2, mm(0) ** 2))
    sheet.cap_seat_depth = largest(outside_ring, cap - 0.8 * edge, cap / 4)

    _, eye = shape.eyes_of(sheet)
    under_blend = found(0.95 * eye.blend_start, "just under the blend into the shank")
    under_blend = sheet.let("Greatest height of a boss", "h_m", LENGTH, under_blend)
    sheet.bolt_boss_height = smallest(1.7 * bolt, under_blend)
    longest = sheet.cap_seat_depth + 0.95 * sheet.bolt_boss_height
    length = stock_length(float(sheet.cap_seat_depth + bolt), float(longest))
    sheet.bolt_length = found(length, "the longest stock length that ends in its boss", longest)


def stock_length(shortest: float, longest: float) -> float:
    """In steps of 5 mm, or smaller ones where that would leave too little thread in the rod."""
    for millimetres in (5, 2, 1):
        step = LENGTH.to_si(millimetres)
        if (length := floor(longest / step) * step) >= shortest:
            return length
    return longest


def clear_fillets(given: Request, sheet: Results) -> None:
    fillet, length = given.crankpin_fillet_radius, sheet.crankpin_length
    sheet.shell_length = smallest(sheet.cap_width, largest(length - 2 * fillet, length / 10))
    sheet.big_end_chamfer = largest(fillet - given.shell_thickness, mm(0))


def find_mass(given: Request, sheet: Results) -> None:
    whole, how = shape.weigh_whole(shape.rod_of(sheet), float(given.density)), "from the shape"
    sheet.mass = found(whole.mass, how)
    sheet.centre_from_big_end = found(whole.centre[2], how)
    about_centre = max(whole.inertia("x", whole.centre), 0)
    sheet.radius_of_gyration = found((about_centre / whole.mass) ** 0.5, how)
