"""Disc, leaf and spiral springs, with no load."""

from cmath import rect

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, RIGHT, Drawing, Table
from gudgeon.exports.drawings.projection import FROM_ABOVE, FRONT, outside, section
from gudgeon.exports.drawings.shapes import disc
from gudgeon.procedures.springs import spiral_shape
from gudgeon.procedures.springs.disc.request import DiscSpringRequest
from gudgeon.procedures.springs.disc.results import DiscSpringResults
from gudgeon.procedures.springs.disc.shape import disc_shape
from gudgeon.procedures.springs.leaf import shape as leaf
from gudgeon.procedures.springs.leaf.request import LeafSpringRequest
from gudgeon.procedures.springs.leaf.results import LeafSpringResults
from gudgeon.procedures.springs.spiral import SpiralSpringRequest, SpiralSpringResults
from gudgeon.quantities.kinds import FORCE, STIFFNESS, TORQUE

_MAKING = "Harden and temper. Agree the tolerances with the maker."


def draw_disc(given: DiscSpringRequest, sheet: DiscSpringResults, show: Notation) -> Drawing:
    view = section(FRONT, disc_shape(given), caption="One disc")
    edge, height = given.outer_diameter / 2, given.thickness + given.cone_height
    view.axis(0, 1j * height)
    view.diameter("outer_diameter", 0, given.outer_diameter, BELOW, "h12")
    view.diameter("inner_diameter", 1j * height, given.inner_diameter, ABOVE, "H12")
    view.measure("reduced_thickness", edge, complex(edge, given.reduced_thickness), RIGHT)
    view.measure("free_height", -edge, complex(-given.inner_diameter / 2, height), LEFT)
    notes = [
        f"Stack {sheet.series_count:g} packets, each facing the next, of {sheet.parallel_count:g} "
        f"nested. The free stack is {show(sheet.free_length)} high.",
        f"{show(sheet.stack_load, FORCE)} at a height of {show(sheet.loaded_length)}.",
        f"Round the edges. Contact flats are not drawn. {_MAKING}",
    ]
    return Drawing("Disc spring", [[view]], notes, given.material.name, is_machined=False)


def draw_leaf(given: LeafSpringRequest, sheet: LeafSpringResults, show: Notation) -> Drawing:
    view = outside(FROM_ABOVE, *(each.shape for each in leaf.solids(sheet)))
    eye, bore = complex(*leaf.eye_centre(sheet)), sheet.eye_inner_diameter
    view.axis(-1j * sheet.stack_height, 1j * eye.imag)
    for centre in (eye, -eye.conjugate()):
        view.cross(centre, bore)
    view.measure("free_span", -eye.conjugate(), eye, ABOVE, "({})")
    view.diameter("eye_inner_diameter", eye, bore, RIGHT)
    view.measure("stack_height", 0, -1j * sheet.stack_height, LEFT, "({})")
    on_top = 1j * sheet.camber_radius * (1 - rect(1, -eye.real / sheet.camber_radius / 2))
    view.point(on_top, f"R{show.figure(sheet.camber_radius)}", 0.5 + 1j)
    lengths = [sheet.master_leaf_length, *sheet.leaf_lengths[-2::-1]]
    cells = [
        cell
        for number, length in enumerate(lengths, 1)
        for cell in (str(number), show.figure(length))
    ]
    cells += [""] * (-len(cells) % 8)
    table = Table(("Leaf", "Length") * 4, [cells[at : at + 8] for at in range(0, len(cells), 8)])
    notes = [
        f"{len(lengths)} leaves, {show.figure(sheet.leaf_width)} wide × "
        f"{show.figure(sheet.leaf_thickness)} "
        "thick. The table gives each one flat, with the eyes unrolled. The span is "
        f"{show.figure(given.span)} when flat.",
        f"{show(given.max_load, FORCE)} deflects it by {show(sheet.max_deflection)}. Rate "
        f"{show(sheet.rate, STIFFNESS)}.",
        f"The centre bolt, the clips and the bushes are not designed. {_MAKING}",
    ]
    if sheet.nip:
        notes.insert(
            1,
            f"Before it is bolted, the full-length leaves stand {show(sheet.nip)} off the others.",
        )
    return Drawing(
        "Leaf spring", [[view]], notes, given.material.name, [table], 120, is_machined=False
    )


def draw_spiral(given: SpiralSpringRequest, sheet: SpiralSpringResults, show: Notation) -> Drawing:
    (spring,), outer = spiral_shape.solids(sheet), sheet.min_outer_diameter or 0
    view = outside(FROM_ABOVE, spring.shape)
    view.cross(0, outer)
    for name, size, text in (
        ("arbor_diameter", sheet.arbor_diameter, "Ø{}"),
        ("min_outer_diameter", outer, "Ø{} min"),
    ):
        view.draw(disc(0, size), "phantom")
        view.span(name, 0, size, BELOW, text)
    sizes = " × ".join(
        map(show.figure, (sheet.strip_thickness, sheet.strip_width, sheet.strip_length))
    )
    notes = [
        f"Strip {sizes}, in at most {sheet.free_coils:.3g} free coils. Add what the two ends need "
        "to be held.",
        f"{show(given.max_torque, TORQUE)} winds it by {sheet.turns:.3g} turns. The outer end is "
        f"{given.outer_end}.",
        _MAKING,
    ]
    return Drawing("Spiral spring", [[view]], notes, given.material.name, is_machined=False)
