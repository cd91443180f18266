"""Each part's shape as named bodies, in millimetres."""

from build123d import Axis, Edge, Face, Plane, SlotCenterToCenter, Solid, Vector, Wire

from gudgeon.exports.geometry.cam import Cam, Stretch
from gudgeon.exports.geometry.connecting_rod import ConnectingRod
from gudgeon.exports.geometry.crankshaft import Crankshaft, Span
from gudgeon.exports.geometry.flywheel import Arms, Flywheel, Ring
from gudgeon.exports.geometry.piston import Piston
from gudgeon.exports.geometry.spring import Spring
from gudgeon.exports.geometry.valve import Valve
from gudgeon.exports.solids.connecting_rod import rod_and_cap
from gudgeon.exports.solids.orders import Shape
from gudgeon.exports.solids.primitives import Body, bar, common, joined, revolved, ring, without
from gudgeon.exports.solids.spring import coil


def bodies_of(shape: Shape) -> dict[str, Body]:
    match shape:
        case Cam():
            return {"cam": _cam(shape)}
        case ConnectingRod():
            return rod_and_cap(shape)
        case Crankshaft():
            return {"crankshaft": _crankshaft(shape)}
        case Flywheel():
            return {"flywheel": _flywheel(shape)}
        case Piston():
            return {"piston": _piston(shape), "pin": _pin(shape)}
        case Spring():
            return {"spring": coil(shape)}
        case Valve():
            return {"valve": revolved(shape.outline)}


def _cam(cam: Cam) -> Body:
    profile = Wire(map(_edge, cam.profile))
    holes = [Wire.make_circle(cam.shaft_diameter / 2)] if cam.shaft_diameter else []
    return Solid.extrude(Face(profile, holes), Vector(0, 0, cam.width or 0))


def _edge(stretch: Stretch) -> Edge:
    points = stretch.points
    if stretch.is_arc:
        return Edge.make_three_point_arc(points[0], points[len(points) // 2], points[-1])
    return Edge.make_spline(list(points))


def _crankshaft(crank: Crankshaft) -> Body:
    pin, radius = crank.crankpin, crank.crank_radius
    return joined(
        bar(pin.across, pin.start, pin.end, y=radius),
        *(_web(web, radius) for web in crank.webs),
        *(bar(shaft.across, shaft.start, shaft.end) for shaft in crank.shafts),
    )


def _web(web: Span, crank_radius: float) -> Body:
    side = Plane(origin=(web.start, crank_radius / 2, 0), x_dir=(0, 1, 0), z_dir=(1, 0, 0))
    (outline,) = SlotCenterToCenter(crank_radius, web.across).faces()
    return Solid.extrude(outline.moved(side.location), Vector(web.end - web.start, 0, 0))


def _flywheel(wheel: Flywheel) -> Body:
    if wheel.hub is None:
        return ring(*wheel.body)
    arms = _arms(wheel.arms, wheel.hub, wheel.body) if wheel.arms else []
    return joined(ring(*wheel.body), ring(*wheel.hub), *arms)


def _arms(arms: Arms, hub: Ring, rim: Ring) -> list[Body]:
    across = Plane(origin=(0, 0, 0), x_dir=(0, 1, 0), z_dir=(1, 0, 0))
    section = Face(Wire.make_ellipse(arms.major_axis / 2, arms.minor_axis / 2, across))
    spoke = Solid.extrude(section, Vector(rim.outer_diameter / 2, 0, 0))
    arm = common(spoke, ring(rim.inner_diameter, hub.outer_diameter, 2 * arms.minor_axis))
    return [arm.rotate(Axis.Z, 360 * index / arms.number) for index in range(arms.number)]


def _piston(piston: Piston) -> Body:
    radius, bottom = piston.outside[-1]
    height, inner_face = piston.pin_height, piston.boss_gap / 2
    bosses = [
        bar(piston.boss_diameter, *ends, z=height)
        for ends in ((-radius, -inner_face), (inner_face, radius))
    ]
    hollow = without(revolved([*piston.inside, (0, bottom)]), *bosses)
    hole = bar(piston.pin_diameter, -2 * radius, 2 * radius, z=height)
    return without(revolved([*piston.outside, (0, bottom)]), hollow, hole)


def _pin(piston: Piston) -> Body:
    pin = ring(piston.pin_diameter, piston.pin_inner_diameter, piston.pin_length)
    return pin.rotate(Axis.Y, 90).translate((0, 0, piston.pin_height))
