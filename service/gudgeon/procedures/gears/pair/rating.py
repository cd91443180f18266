"""Rates a pair of one module and one face width."""

from gudgeon.calculation.maths import largest, pi, sin, smallest
from gudgeon.procedures.gears.pair.geometry import Mesh
from gudgeon.procedures.gears.pair.load_factors import Contact, find_load_factors
from gudgeon.procedures.gears.pair.pitting import rate_flanks
from gudgeon.procedures.gears.pair.request import GEARS
from gudgeon.procedures.gears.pair.request import GearPairRequest as Request
from gudgeon.procedures.gears.pair.results import GearPairResults as Results
from gudgeon.procedures.gears.pair.root import ToothForm, rate_roots
from gudgeon.quantities.kinds import RATIO


def overlap_ratio(given: Request, module: float, width: float) -> float:
    return width * sin(given.helix_angle) / (pi * module)


def rate(given: Request, sheet: Results, mesh: Mesh, forms: list[ToothForm], width: float) -> None:
    """The sheet already has the torque and the overlap ratio."""
    pitch = mesh.gears[0].pitch
    force = sheet.put("tangential_force", 2 * (sheet.torque or 0) / pitch)
    sheet.pitch_line_velocity = (given.speed or 0) * pitch / 2
    ratio = smallest(largest(mesh.contact_ratio, 1), 2)
    ratio = sheet.let("Contact ratio that is rated", "epsilon", RATIO, ratio)
    overlap = sheet.let("Overlap that counts", "o", RATIO, smallest(sheet.overlap_ratio, 1))
    total = sheet.let("Total contact ratio", "epsilon_gamma", RATIO, ratio + sheet.overlap_ratio)
    factor = (4 - ratio) * (1 - overlap) / 3 + overlap / ratio
    factor = sheet.let("Contact ratio factor, squared", "Z_epsilon2", RATIO, factor)
    contact = Contact(width, force, ratio, overlap, total, factor)

    factors = find_load_factors(given, sheet, mesh, contact)
    rate_flanks(given, sheet, mesh, contact, factors.flank)
    rate_roots(given, sheet, mesh, forms, contact, factors.root)


def safeties(given: Request, sheet: Results) -> dict[str, tuple[float, float]]:
    """By the id of its check, each safety factor and its minimum."""
    least = {"pitting": given.min_pitting_safety, "root": given.min_root_safety}
    return {
        f"{gear}_{failure}": (getattr(sheet, f"{gear}_{failure}_safety"), least[failure])
        for failure in least
        for gear in GEARS
    }
