"""A rod with its cap, bolts and linings. The big end is at the origin, and the small end at +z."""

from functools import lru_cache

from gudgeon.calculation.maths import exceeds
from gudgeon.catalogue.materials import MATERIALS
from gudgeon.geometry import ORIGIN, MassProperties, Solid, total, weigh
from gudgeon.geometry.engine import rod as shapes
from gudgeon.geometry.engine.rod import Eye, Rod, Shank
from gudgeon.procedures.engine.parts.connecting_rod.request import ConnectingRodRequest as Request
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults as Results
from gudgeon.procedures.engine.parts.connecting_rod.sections import RoundShank
from gudgeon.procedures.modelling import request_of, shapeless

STEEL_DENSITY = MATERIALS["alloy-steel"].density
LINING = "steel-backed bearing alloy"


def eyes_of(sheet: Results) -> tuple[Eye, Eye]:
    """The small end and the big end."""

    def eye(name: str, pin: float, width: float) -> Eye:
        bore, diameter = getattr(sheet, f"{name}_bore"), getattr(sheet, f"{name}_diameter")
        neck = getattr(sheet, f"shank_depth_{name}") or sheet.shank_depth
        # An eye that is pinned with no wall fails its check, and is weighed with a thin one.
        sizes = (pin, bore, max(diameter, 1.001 * bore), width, neck, sheet.blend_radius)
        return Eye(*map(float, sizes))

    return (
        eye("small_end", sheet.pin_diameter, sheet.bush_length),
        eye("big_end", sheet.crankpin_diameter, sheet.cap_width),
    )


def rod_of(sheet: Results) -> Rod:
    given, (small_end, big_end) = request_of(sheet, Request), eyes_of(sheet)
    section, wall = given.section, float(sheet.shank_size)
    if isinstance(section, RoundShank):
        wall *= (1 - float(section.diameter_ratio)) / 2
    return Rod(
        length=float(given.rod_length),
        small_end=small_end,
        big_end=big_end,
        shank=Shank(section.kind, float(sheet.shank_width), wall),
        cap_thickness=float(sheet.cap_thickness),
        overall_width=max(float(sheet.big_end_overall_width), big_end.diameter),
        seat_depth=float(sheet.cap_seat_depth),
        boss_height=float(sheet.bolt_boss_height),
        bolt_count=round(given.bolt_count),
        bolt_diameter=float(sheet.bolt_diameter),
        bolt_length=float(sheet.bolt_length),
        bolt_centre_distance=float(sheet.bolt_centre_distance),
        shell_length=float(sheet.shell_length),
        chamfer=float(sheet.big_end_chamfer),
    )


def solids(sheet: Results) -> tuple[Solid, ...]:
    given, rod = request_of(sheet, Request), rod_of(sheet)
    refuse_shapeless(sheet, rod)
    blanks = {"connecting_rod": shapes.rod_blank(rod), "connecting_rod cap": shapes.cap_blank(rod)}
    return (
        *(
            Solid(label, shapes.chamfered(rod, blank), given.density, given.material.name)
            for label, blank in blanks.items()
        ),
        *fittings(rod),
    )


def fittings(rod: Rod) -> list[Solid]:
    """The bolts, and the bush and the shell unless they have no wall."""
    bolt = shapes.rod_bolt_shape(rod)
    linings = {
        "small_end_bush": (rod.small_end, shapes.bush_shape),
        "crankpin_bearing": (rod.big_end, shapes.shell_shape),
    }
    return [
        *(
            Solid(f"rod_bolt {number}", bolt, STEEL_DENSITY, "steel", ORIGIN.moved(*centre))
            for number, centre in enumerate(rod.bolt_centres, 1)
        ),
        *(
            Solid(label, shape(rod), STEEL_DENSITY, LINING)
            for label, (eye, shape) in linings.items()
            if eye.bore > eye.pin_diameter
        ),
    ]


def weigh_forging(rod: Rod, density: float) -> MassProperties:
    """The rod and its cap."""
    return weigh(shapes.rod_blank(rod), density) + weigh(shapes.cap_blank(rod), density)


@lru_cache(maxsize=32)
def weigh_whole(rod: Rod, density: float) -> MassProperties:
    return total([weigh_forging(rod, density), *(each.weigh() for each in fittings(rod))])


def refuse_shapeless(sheet: Results, rod: Rod) -> None:
    low, high = rod.shank_ends
    if not exceeds(high, low):
        raise shapeless("rod_length", "The two eyes cut into each other. Raise rod_length.")
    for name in ("small_end", "big_end"):
        if not exceeds(getattr(sheet, f"{name}_diameter"), getattr(sheet, f"{name}_bore")):
            detail = f"The eye has no wall around its bore. Adopt a larger {name}_diameter."
            raise shapeless(f"adopt.{name}_diameter", detail)
    if not exceeds(rod.bolt_centre_distance, rod.big_end.bore + rod.bolt_diameter):
        detail = "The bolts break into the big end's bore. Adopt a larger bolt_centre_distance."
        raise shapeless("adopt.bolt_centre_distance", detail)
    if not exceeds(rod.big_end.width, rod.bolt_diameter * rod.bolt_count / 2):
        detail = "The bolts break out of the cap. Adopt a larger cap_width."
        raise shapeless("adopt.cap_width", detail)
