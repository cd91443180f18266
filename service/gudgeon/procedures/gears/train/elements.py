"""The gears and meshes of which a train is made."""

from typing import Literal

from gudgeon.calculation import Inputs, Rule, above, field
from gudgeon.quantities.kinds import LENGTH

FRAME = "frame"

_NAME = r"[A-Za-z][A-Za-z0-9_]{0,39}"


class TrainGear(Inputs):
    """A gear, fixed to a member: a rigid body that turns. One planet stands for all its copies."""

    name: str = field("A name that no other gear has.", pattern=_NAME)
    teeth: int = field("Number of teeth, or the starts of a worm.", valid=(1, 10_000))
    member: str = field(
        "The body that the gear is fixed to. Gears on one shaft name the same member.",
        pattern=_NAME,
        default=Rule("the gear's name", lambda gear: gear.name),
    )

    @property
    def body(self) -> str:
        """Its member, whether or not the default has been filled in yet."""
        return self.member or self.name


class TrainMesh(Inputs):
    """Two gears that drive each other."""

    gears: tuple[str, str] = field(
        "Names of the two gears. A bevel mesh on a carrier lists the central wheel first, then "
        "the planet."
    )
    kind: Literal["external", "internal", "bevel", "chain"] = field(
        "Kind of mesh. A worm counts as `bevel`, and a toothed belt as `chain`.",
        default="external",
        why="spur or helical gears with teeth outside",
    )
    sense: Literal["same", "opposite"] | None = field(
        "For `bevel` only, and required there: whether the two speeds relative to the carrier "
        "have the same sign.",
        default=None,
    )
    carrier: str = field(
        "The member that holds both axes.", pattern=_NAME, default=FRAME, why="fixed axes"
    )
    module: float | None = field(
        "Transverse module.", LENGTH, symbol="m", default=None, valid=above(0, up_to=100)
    )

    @property
    def reverses(self) -> bool:
        return self.kind == "external" or self.sense == "opposite"
