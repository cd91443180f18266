"""Fills in the results for the driver's given position, which is the first one analysed."""

from math import radians, tau

from gudgeon.calculation.maths import found, named
from gudgeon.mechanics.linkage.analysis import Analysis, input_rate
from gudgeon.mechanics.linkage.arrays import Vectors
from gudgeon.mechanics.linkage.model import Body, Mechanism, Pin, Slider
from gudgeon.mechanics.linkage.motion import Motion
from gudgeon.procedures.mechanisms.linkage.results import (
    BodyState,
    InputShare,
    LinkageResults,
    PinState,
    PointState,
    SliderState,
)
from gudgeon.quantities.kinds import FORCE, TORQUE, VELOCITY

_FULL_TURN = tau - radians(1e-9)
_NOISE = 1e-14
_LEAST_INERTIA_FORCE = 1e-9
_ALONG_THE_AXIS = 1e-6
_BY_EQUILIBRIUM = "from the equilibrium of every body"


def report_position(analysis: Analysis, sheet: LinkageResults) -> None:
    _report_input(analysis, sheet)
    force, moment = analysis.masses.shaking
    sheet.shaking_force = complex(force[0])
    sheet.shaking_moment = float(moment[0])
    sheet.bodies = _bodies(analysis)
    sheet.points = _points(analysis.motion)
    sheet.pins = _pins(analysis)
    sheet.sliders = _sliders(analysis)


def within_a_turn(angle: float) -> float:
    reduced = angle % tau
    return reduced if tau - _FULL_TURN < reduced < _FULL_TURN else 0.0


def _report_input(analysis: Analysis, sheet: LinkageResults) -> None:
    motion, mechanism = analysis.motion, analysis.motion.mechanism
    is_torque = mechanism.is_rotary and not mechanism.effort
    quantity, kind = ("torque", TORQUE) if is_torque else ("force", FORCE)
    applied = sheet.put(f"input_{quantity}", found(float(analysis.input[0]), _BY_EQUILIBRIUM))

    shares = analysis.shares()
    sheet.shares = [InputShare(name=name, **{quantity: share}) for name, share in shares.items()]
    terms = [
        sheet.let(f"Share of {name}", f"Q_{name}", kind, found(share, "by virtual work"))
        for name, share in shares.items()
    ]
    sheet.put(f"virtual_work_{quantity}", sum(terms))

    velocity = mechanism.driver.velocity
    if mechanism.effort:
        velocity = named(input_rate(motion) * motion.speed, "v_e", VELOCITY)
    sheet.input_power = applied * velocity


def _bodies(analysis: Analysis) -> list[BodyState]:
    motion, masses = analysis.motion, analysis.masses
    centres = _cleaned(masses.positions[:, 0])
    accelerations = _cleaned(masses.accelerations[:, 0])
    states = []
    for index, body in list(enumerate(motion.mechanism.bodies))[1:]:
        state = BodyState(
            name=body.name,
            angle=within_a_turn(motion.poses.angles.item(index, 0)),
            angular_velocity=motion.angular_velocities.item(index, 0),
            angular_acceleration=motion.angular_accelerations.item(index, 0),
            points=list(body.points),
            centre=centres[index],
            centre_acceleration=accelerations[index],
            inertia_force=-accelerations[index] * body.mass,
            inertia_couple=masses.inertia.couples.item(index, 0),
        )
        _replace_inertia_by_one_force(state, body, motion.axes.item(index, 0))
        states.append(state)
    return states


def _replace_inertia_by_one_force(state: BodyState, body: Body, axis: complex) -> None:
    force, couple = state.inertia_force / axis, state.inertia_couple
    if abs(force) > _LEAST_INERTIA_FORCE:
        state.inertia_offset = abs(couple) / abs(force)
        if abs(force.imag) > _ALONG_THE_AXIS * abs(force):
            centre = body.centre
            state.inertia_crossing = centre.real + (couple - centre.imag * force.real) / force.imag


def _points(motion: Motion) -> list[PointState]:
    rows = motion.point_rows
    return [
        PointState(name=name, position=position, velocity=rate * motion.speed, acceleration=change)
        for name, position, rate, change in zip(
            motion.mechanism.points,
            _cleaned(rows @ motion.poses.terms[:, 0]),
            _cleaned(rows @ motion.term_rates[:, 0]),
            _cleaned(rows @ motion.term_accelerations[:, 0]),
            strict=True,
        )
    ]


def _pins(analysis: Analysis) -> list[PinState]:
    mechanism = analysis.motion.mechanism
    forces = _cleaned(analysis.pin_forces[:, 0])
    torques = analysis.friction_torques[:, 0].tolist()
    return [
        PinState(**_names(pin, mechanism), force=force, friction_torque=torque)
        for pin, force, torque in zip(mechanism.pins, forces, torques, strict=True)
    ]


def _sliders(analysis: Analysis) -> list[SliderState]:
    mechanism = analysis.motion.mechanism
    if not mechanism.sliders:
        return []
    positions, velocities, accelerations = analysis.motion.sliding()
    forces = _cleaned(analysis.slider_forces[:, 0])
    return [
        SliderState(
            **_names(slider, mechanism),
            force=forces[index],
            normal_force=analysis.normal_forces.item(index, 0),
            friction_force=analysis.friction_forces.item(index, 0),
            couple=analysis.slider_couples.item(index, 0),
            position=positions.item(index, 0),
            velocity=velocities.item(index, 0),
            acceleration=accelerations.item(index, 0),
        )
        for index, slider in enumerate(mechanism.sliders)
    ]


def _names(joint: Pin | Slider, mechanism: Mechanism) -> dict[str, str]:
    by, on = mechanism.bodies[joint.by.body], mechanism.bodies[joint.on.body]
    return {"name": joint.name, "by": by.name, "on": on.name, "point": joint.point}


def _cleaned(vectors: Vectors) -> list[complex]:
    """Without the components that are only rounding noise, which would give a vector its angle."""
    listed: list[complex] = vectors.tolist()
    noise = _NOISE * max(map(abs, listed), default=0.0)
    return [
        complex(each.real * (abs(each.real) >= noise), each.imag * (abs(each.imag) >= noise))
        for each in listed
    ]
