"""What `mechanisms/linkage` takes, and whether its names fit together."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import Self

from gudgeon.calculation import Fault, Inputs, Refusal, at_most_one, fault, field
from gudgeon.calculation.paths import Path
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.labels import Choice
from gudgeon.mechanics.linkage.model import Body, pins_between
from gudgeon.procedures.mechanisms import fields
from gudgeon.procedures.mechanisms.linkage import common, parts
from gudgeon.procedures.mechanisms.linkage.common import listed, unknown_name
from gudgeon.procedures.mechanisms.linkage.parts import (
    MAX_POINTS,
    LinearDriver,
    LinearSweep,
    LinkageBody,
    LinkageEffort,
    LinkageForce,
    LinkageSlider,
    LinkageSpring,
    LinkageTorque,
    RotaryDriver,
    RotarySweep,
)

GROUND = "ground"


class LinkageRequest(Inputs):
    """The bodies of a mechanism, its sliders and driver, roughly where it lies, and its loads."""

    ground: dict[str, complex] = parts.points(
        "The fixed points by name, in the world's axes. This is the first body, named ground.",
        group="Bodies and joints",
    )
    bodies: list[LinkageBody] = field(
        f"The moving bodies, with at most {MAX_POINTS} point names in all.", items=(1, 15)
    )
    sliders: list[LinkageSlider] = field(
        "The sliding joints.", default=[], items=(0, common.MAX_JOINTS)
    )
    pins: list[common.LinkagePin] = common.pins()
    driver: RotaryDriver | LinearDriver = field(
        "The joint whose motion is given.", union_name="LinkageDriver", group="Motion"
    )
    start: dict[str, complex] = parts.points(
        "Roughly where some points lie at the driver's given position. It selects the branch.",
        fewest=0,
        default={},
        title="Starting points",
    )
    loads: list[LinkageForce | LinkageTorque | LinkageSpring] = common.loads("LinkageLoad")
    gravity: bool = common.gravity()
    effort: LinkageEffort | None = common.effort()
    sweep: RotarySweep | LinearSweep | None = field(
        "A run of positions to solve as well. Its travel is an angle or a length, as the driver's "
        "is.",
        default=None,
        union_name="LinkageTravel",
        group="Sweep",
    )

    relations = [at_most_one("sweep", "effort")]

    @classmethod
    def read(cls, raw: Json) -> Self:
        """A sweep takes its kind from the driver, since that settles the unit of its travel."""
        sweep = raw.get("sweep") if isinstance(raw, dict) else None
        if isinstance(sweep, dict) and sweep.get("kind") is None:
            kind = _kind_of(raw.get("driver"))
            raw = raw | {"sweep": sweep | {"kind": kind} if kind else None}
        return super().read(raw)

    def drawings(self) -> list[tuple[str, dict[str, complex]]]:
        """The name and the points of each body, the ground first."""
        return [(GROUND, self.ground), *((body.name, body.points) for body in self.bodies)]

    def holders(self, point: str) -> list[str]:
        return [name for name, points in self.drawings() if point in points]

    def point_names(self) -> list[str]:
        return sorted({point for _, points in self.drawings() for point in points})

    def faults(self) -> Iterator[Fault]:
        yield from common.load_name_faults(self.loads)
        yield from fields.duplicate_names("sliders", (slider.name for slider in self.sliders))
        if self.sweep and self.sweep.kind != self.driver.kind:
            detail = f"The driver is {self.driver.kind}, so the sweep is too. Leave its kind out."
            yield fault("sweep.kind", "conflicting_fields", detail)
        if unusable := list(self._body_faults()):
            yield from unusable
            return
        yield from self._joint_faults()
        yield from self._slider_faults()
        yield from self._load_faults()
        points = self.point_names()
        for point in self.start:
            if point not in points:
                yield unknown_name(("start", point), point, "a point", points)

    def _body_faults(self) -> Iterator[Fault]:
        yield from fields.duplicate_names("bodies", (body.name for body in self.bodies), [GROUND])
        if (count := len(self.point_names())) > MAX_POINTS:
            detail = f"There are {count} point names. There may be at most {MAX_POINTS} in all."
            yield fault("bodies", "out_of_range", detail)

    def _joint_faults(self) -> Iterator[Fault]:
        pins = [pin.name for pin in pins_between([Body(*each) for each in self.drawings()])]
        for name, count in Counter(pins).items():
            if count > 1:
                detail = f"{count} pins get the name {name}. Rename one of their points or bodies."
                yield fault("bodies", "duplicate_name", detail)
        mobility = 3 * len(self.bodies) - 2 * (len(pins) + len(self.sliders))
        if mobility != 1:
            detail = (
                f"The mechanism has {mobility} degrees of freedom, and must have 1: "
                f"3 × {len(self.bodies)} bodies − 2 × ({len(pins)} pins + {len(self.sliders)} "
                f"sliders). Pins found: {listed(pins) or 'none'}. "
                "Look for a misspelled point or a missing slider."
            )
            if mobility < 1:
                detail += (
                    " If it does move, as a coupling rod on three equal cranks does, a link is "
                    "redundant and its forces cannot be found. Leave that link out."
                )
            yield fault("bodies", "wrong_mobility", detail)
        yield from common.pin_faults(self.pins, pins)
        what, joints = "a pin", pins
        if self.driver.kind == "linear":
            what, joints = "a slider", [slider.name for slider in self.sliders]
        if self.driver.joint not in joints:
            what = f"{what}, which a {self.driver.kind} driver needs"
            yield unknown_name(("driver", "joint"), self.driver.joint, what, joints)

    def _slider_faults(self) -> Iterator[Fault]:
        bodies = [name for name, _ in self.drawings()]
        for index, slider in enumerate(self.sliders):
            path = ("sliders", index)
            yield from self._place_faults(path, slider.point, slider.body)
            if slider.guide not in bodies:
                yield unknown_name((*path, "guide"), slider.guide, "a body", bodies)
            elif slider.guide == self._body_at(slider.point, slider.body):
                detail = f"{slider.guide} cannot guide itself. Name another guide or body."
                yield fault((*path, "guide"), "conflicting_fields", detail)

    def _load_faults(self) -> Iterator[Fault]:
        moving = [body.name for body in self.bodies]
        for index, load in enumerate(self.loads):
            path = ("loads", index)
            if isinstance(load, LinkageForce):
                yield from self._force_faults(path, load)
            elif isinstance(load, LinkageSpring):
                yield from self._place_faults(path, load.point, load.body)
                yield from self._place_faults(path, load.other_point, load.other_body, "other_")
            elif load.body not in moving:
                yield unknown_name((*path, "body"), load.body, "a moving body", moving)
        if self.effort:
            yield from self._force_faults(("effort",), self.effort)

    def _force_faults(self, path: Path, force: LinkageForce | LinkageEffort) -> Iterator[Fault]:
        yield from self._place_faults(path, force.point, force.body)
        if self._body_at(force.point, force.body) == GROUND and force.point in self.ground:
            detail = "A force on the ground does nothing. Put it on a point of a moving body."
            yield fault((*path, "point"), "on_ground", detail)

    def _place_faults(
        self, path: Path, point: str, body: str | None, prefix: str = ""
    ) -> Iterator[Fault]:
        holders = self.holders(point)
        if not holders:
            yield unknown_name((*path, f"{prefix}point"), point, "a point", self.point_names())
        elif body and body not in holders:
            yield unknown_name((*path, f"{prefix}body"), body, f"a body with {point}", holders)

    def _body_at(self, point: str, body: str | None) -> str | None:
        return body or next(reversed(self.holders(point)), None)


def _kind_of(driver: Json) -> str | None:
    """None if the driver is beyond reading, which will be refused in its own right."""
    with suppress(Refusal):
        if isinstance(driver, dict):
            return Choice(("rotary", "linear")).read(driver.get("kind"))
    return None
