"""A flywheel as it is weighed: rings about one mid-plane, and arms of uniform section."""

from typing import NamedTuple

from gudgeon.exports.geometry.basics import in_mm, request_of
from gudgeon.procedures.flywheel.design.request import FlywheelDesignRequest, RimWheel
from gudgeon.procedures.flywheel.design.results import FlywheelDesignResults


class Ring(NamedTuple):
    outer_diameter: float
    inner_diameter: float
    width: float


class Arms(NamedTuple):
    """Ellipses, with the major axis in the plane of the wheel."""

    number: int
    major_axis: float
    minor_axis: float


class Flywheel(NamedTuple):
    """`body` is the rim or the disc. Without a torque there is no hub, and there are no arms."""

    body: Ring
    hub: Ring | None
    arms: Arms | None


def flywheel_of(sheet: FlywheelDesignResults) -> Flywheel:
    def size(name: str) -> float:
        return in_mm(getattr(sheet, name) or 0)

    wheel, bore = request_of(sheet, FlywheelDesignRequest).wheel, size("shaft_diameter")
    hub = Ring(size("hub_diameter"), bore, size("hub_length")) if bore else None
    if not isinstance(wheel, RimWheel):
        return Flywheel(Ring(size("outer_diameter"), bore, size("disc_thickness")), hub, None)
    rim = Ring(size("outer_diameter"), size("inner_diameter"), size("rim_width"))
    arms = Arms(wheel.arm_count, size("arm_major_axis"), size("arm_minor_axis")) if hub else None
    return Flywheel(rim, hub, arms)
