"""Which members a train has and how they are joined, and what cannot be built."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from gudgeon.calculation import Fault, fault
from gudgeon.calculation.paths import Path
from gudgeon.procedures.gears.train.elements import FRAME, TrainGear, TrainMesh
from gudgeon.quantities.errors import quote
from gudgeon.quantities.names import suggest

# Comparing every unknown name with every known one would take seconds in a large train.
_MAX_SUGGESTIONS = 5

Mentions = list[tuple[Path, str]]


class Topology:
    """The gears and meshes of a request, by name."""

    def __init__(self, gears: list[TrainGear], meshes: list[TrainMesh]) -> None:
        self._listed = gears
        self.meshes = meshes
        self.gears = {gear.name: gear for gear in gears}
        named = [gear.body for gear in gears] + [mesh.carrier for mesh in meshes]
        self.members = [name for name in dict.fromkeys(named) if name != FRAME]
        # Each bevel planet, with the carrier that it spins on.
        self.inclined: dict[str, str] = {}
        for mesh in meshes:
            planet = self.gears.get(mesh.gears[1])
            if planet and mesh.kind == "bevel" and mesh.carrier != FRAME:
                self.inclined.setdefault(planet.body, mesh.carrier)

    def pair(self, mesh: TrainMesh) -> tuple[TrainGear, TrainGear]:
        return self.gears[mesh.gears[0]], self.gears[mesh.gears[1]]

    def mesh_counts(self) -> Counter[str]:
        """In how many meshes the gears of each member are."""
        return Counter(gear.body for mesh in self.meshes for gear in self.pair(mesh))

    def reference(self, gear: TrainGear, mesh: TrainMesh) -> str | None:
        """The member whose speed comes off a gear's, to give its speed in a mesh."""
        return None if mesh.carrier == FRAME or gear.body in self.inclined else mesh.carrier

    def faults(self, mentioned_members: Mentions) -> Iterator[Fault]:
        misnamed = [*self._declaration_faults(), *self._unknown_gears()]
        yield from misnamed
        yield from _unknown("member", mentioned_members, self.members)
        yield from self._sense_faults()
        if not misnamed:
            yield from self._mesh_faults()
            yield from self._inclined_faults(mentioned_members)

    def _declaration_faults(self) -> Iterator[Fault]:
        seen = set()
        for index, gear in enumerate(self._listed):
            if gear.name in seen:
                detail = f"Another gear is named {gear.name}. Give each its own name."
                yield fault(("gears", index, "name"), "duplicate_name", detail)
            if gear.body == FRAME:
                detail = (
                    "A gear's member cannot be frame. Name it otherwise, and list it in locked."
                )
                yield fault(("gears", index), "reserved_name", detail)
            seen.add(gear.name)

    def _unknown_gears(self) -> Iterator[Fault]:
        mentions: Mentions = [
            (("meshes", index, "gears", side), name)
            for index, mesh in enumerate(self.meshes)
            for side, name in enumerate(mesh.gears)
        ]
        return _unknown("gear", mentions, self.gears)

    def _sense_faults(self) -> Iterator[Fault]:
        for index, mesh in enumerate(self.meshes):
            if (mesh.kind == "bevel") != bool(mesh.sense):
                detail = (
                    f"Only a bevel mesh has a sense, and this one is {mesh.kind}. Remove it."
                    if mesh.sense
                    else "A bevel mesh needs a sense: same or opposite."
                )
                yield fault(("meshes", index, "sense"), "invalid_mesh", detail)

    def _mesh_faults(self) -> Iterator[Fault]:
        for index, mesh in enumerate(self.meshes):
            if detail := self._why_impossible(mesh):
                yield fault(("meshes", index), "invalid_mesh", detail)

    def _why_impossible(self, mesh: TrainMesh) -> str | None:
        first, second = self.pair(mesh)
        if len({first.body, second.body, mesh.carrier}) < 3:
            return (
                f"The gears' members, {first.body} and {second.body}, and the carrier, "
                f"{mesh.carrier}, must all be different."
            )
        if mesh.kind == "internal" and first.teeth == second.teeth:
            return f"Both gears have {first.teeth} teeth. A ring needs more than its pinion."
        if mesh.carrier in self.inclined:
            return f"{mesh.carrier} is a bevel planet, which cannot be a carrier."
        for member in (first.body, second.body):
            if (carrier := self.inclined.get(member, mesh.carrier)) != mesh.carrier:
                return (
                    f"{member} is a bevel planet on {carrier}, so that must carry all its meshes."
                )
        return None

    def _inclined_faults(self, mentions: Mentions) -> Iterator[Fault]:
        for path, name in mentions:
            if name in self.inclined:
                detail = (
                    f"{name} is a bevel planet that spins on {self.inclined[name]}, so nothing "
                    "outside can drive or hold it. Name its carrier or a central wheel."
                )
                yield fault(path, "inclined_member", detail)


def _unknown(what: str, mentions: Mentions, known: Collection[str]) -> Iterator[Fault]:
    unknown = [(path, name) for path, name in mentions if name not in known]
    for count, (path, name) in enumerate(unknown):
        hint = suggest(name, known) if count < _MAX_SUGGESTIONS else ""
        detail = f"There is no {what} {quote(name)}. The {what}s are {listing(known)}.{hint}"
        yield fault(path, "unknown_name", detail)


def listing(names: Iterable[str], most: int = 12) -> str:
    listed = list(names)
    rest = f" and {len(listed) - most} more" if len(listed) > most else ""
    return ", ".join(listed[:most]) + rest
