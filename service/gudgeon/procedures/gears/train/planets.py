"""Whether each planet can reach all the central gears that it meshes with."""

from itertools import combinations
from typing import NamedTuple

from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.gears.train.elements import FRAME, TrainGear, TrainMesh
from gudgeon.procedures.gears.train.request import TrainRequest
from gudgeon.procedures.gears.train.results import TrainResults
from gudgeon.procedures.gears.train.topology import Topology
from gudgeon.quantities.kinds import LENGTH

# About how far profile shift can move an axis, in modules.
_SHIFT_REACH = 2


class Contact(NamedTuple):
    """A planet's gear in mesh with a gear that is taken to lie on the carrier's axis."""

    mesh: TrainMesh
    own: TrainGear
    mate: TrainGear

    def radius(self, module: float) -> float:
        """From the carrier's axis to the planet's."""
        sign = 1 if self.mesh.kind == "external" else -1
        return module * abs(self.mate.teeth + sign * self.own.teeth) / 2


def warn_of_unreachable_gears(given: TrainRequest, sheet: TrainResults, train: Topology) -> None:
    central = central_members(given, train)
    mesh_counts = train.mesh_counts()
    contacts: dict[str, list[Contact]] = {}
    for mesh in filter(is_planetary, train.meshes):
        for own, mate in (train.pair(mesh), train.pair(mesh)[::-1]):
            if own.body not in central and (mate.body in central or mesh_counts[mate.body] == 1):
                contacts.setdefault(own.body, []).append(Contact(mesh, own, mate))

    for planet, of_planet in contacts.items():
        misfits = (misfit(*pair, central) for pair in combinations(of_planet, 2))
        if where := next(filter(None, misfits), None):
            message = (
                f"The axis of {planet} would be {where}. Profile shift covers about "
                f"{_SHIFT_REACH} modules. If both gears turn about the carrier's axis, check the "
                "teeth and the modules."
            )
            sheet.warn("planet_does_not_reach", "gears", message)


def is_planetary(mesh: TrainMesh) -> bool:
    return mesh.carrier != FRAME and mesh.kind in ("external", "internal")


def central_members(given: TrainRequest, train: Topology) -> set[str]:
    """Those that cannot be planets: rings, and all that are held, driven or otherwise joined."""
    central = {*given.locked, *given.speeds, *(name for pair in given.coupled for name in pair)}
    carrier_of: dict[str, str] = {}
    for mesh in train.meshes:
        central.add(mesh.carrier)
        if mesh.kind == "internal":
            central.add(max(train.pair(mesh), key=lambda gear: gear.teeth).body)
        for gear in train.pair(mesh):
            if carrier_of.setdefault(gear.body, mesh.carrier) != mesh.carrier:
                central.add(gear.body)
    return central | {given.input} if given.input else central


def misfit(first: Contact, second: Contact, central: set[str]) -> str | None:
    """Where the two meshes put the planet's axis, if they disagree."""
    modules = (first.mesh.module, second.mesh.module)
    if first.own is second.own:
        are_external = first.mesh.kind == second.mesh.kind == "external"
        if are_external and not {first.mate.body, second.mate.body} <= central:
            # An idler that drives another planet.
            return None
        modules = (modules[0] or modules[1], modules[1] or modules[0])
    elif not all(modules):
        return None
    one, other = (module or 1 for module in modules)
    radii = (first.radius(one), second.radius(other))
    if not exceeds(abs(radii[0] - radii[1]), _SHIFT_REACH * max(one, other)):
        return None
    shown = [LENGTH.show(radius) if any(modules) else f"{radius:g} modules" for radius in radii]
    return (
        f"{shown[0]} from that of {first.mate.name}, but {shown[1]} from that of {second.mate.name}"
    )
