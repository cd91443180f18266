"""What `gears/train` takes."""

from collections.abc import Iterator

from gudgeon.calculation import Fault, Inputs, Later, at_most_one, fault, field, needs
from gudgeon.procedures.gears.train.elements import TrainGear, TrainMesh
from gudgeon.procedures.gears.train.topology import Mentions, Topology
from gudgeon.quantities.kinds import POWER, SHAFT_SPEED, TORQUE


class TrainRequest(Inputs):
    """A train and what drives it. All parallel axes share one positive direction."""

    gears: list[TrainGear] = field(
        "The gears of the train. A member exists as soon as a gear or a mesh names it.",
        items=(2, 60),
        group="Train",
    )
    meshes: list[TrainMesh] = field("Which gears drive each other.", items=(1, 60))
    speeds: dict[str, float] = field(
        "Known speeds, with their signs, by member.",
        SHAFT_SPEED,
        items=(1, 120),
        valid=(-1e6, 1e6),
        group="Speeds",
    )
    locked: list[str] = field(
        "Members held at rest.", items=(0, 60), default=[], title="Locked members"
    )
    coupled: list[tuple[str, str]] = field(
        "Pairs of members clutched together.", items=(0, 60), default=[], title="Coupled members"
    )
    loaded: list[str] | None = field(
        "Further members that take a torque from outside, though their speeds are not known.",
        items=(0, 60),
        default=Later("the only free end of the train, if the torques cannot balance without it"),
        group="Torques",
        title="Loaded members",
    )
    input: str | None = field("The member that drives.", default=None, title="Input member")
    output: str | None = field(
        "The member that takes the load. Needs `input`.", default=None, title="Output member"
    )
    input_torque: float | None = field(
        "Size of the torque on `input`. Needs `output`.", TORQUE, symbol="T", default=None
    )
    input_power: float | None = field(
        "Power into `input`, in place of the torque.", POWER, symbol="P", default=None
    )

    relations = [
        at_most_one("input_torque", "input_power"),
        needs("input_torque", "input", "output"),
        needs("input_power", "input", "output"),
        needs("output", "input"),
    ]

    def faults(self) -> Iterator[Fault]:
        yield from Topology(self.gears, self.meshes).faults(self._mentioned_members())
        if self.gave("output") and self.input == self.output:
            yield fault("output", "conflicting_fields", "output must be another member than input.")

    def _mentioned_members(self) -> Mentions:
        return [
            *((("speeds", name), name) for name in self.speeds),
            *((("locked", index), name) for index, name in enumerate(self.locked)),
            *((("loaded", index), name) for index, name in enumerate(self.loaded or ())),
            *(
                (("coupled", index, side), name)
                for index, pair in enumerate(self.coupled)
                for side, name in enumerate(pair)
            ),
            *(((end,), getattr(self, end)) for end in ("input", "output") if self.gave(end)),
        ]
