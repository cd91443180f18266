"""How the speeds and torques of a train are found."""

from fractions import Fraction

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import found, named, pi
from gudgeon.procedures.gears.train.elements import FRAME, TrainMesh
from gudgeon.procedures.gears.train.motion import Motion
from gudgeon.procedures.gears.train.planets import warn_of_unreachable_gears
from gudgeon.procedures.gears.train.request import TrainRequest
from gudgeon.procedures.gears.train.results import (
    TrainMemberResults,
    TrainMeshResults,
    TrainResults,
)
from gudgeon.procedures.gears.train.topology import Topology, listing
from gudgeon.procedures.gears.train.torques import torque_shares
from gudgeon.quantities.kinds import FREQUENCY, LENGTH, POWER, RATIO, SHAFT_SPEED, TORQUE, VELOCITY

ByMember = dict[str, float]


def solve(given: TrainRequest, sheet: TrainResults) -> None:
    train = Topology(given.gears, given.meshes)
    speeds = find_speeds(given, sheet, train)
    sheet.members = [
        TrainMemberResults(
            name=name,
            speed=speed,
            relative_to=train.inclined.get(name, FRAME),
            torque=None,
            power=None,
        )
        for name, speed in speeds.items()
    ]
    sheet.meshes = [
        describe_mesh(sheet, train, speeds, mesh, number)
        for number, mesh in enumerate(given.meshes, 1)
    ]
    warn_of_unreachable_gears(given, sheet, train)
    if given.input and given.output:
        driving, driven = speeds[given.input], speeds[given.output]
        sheet.output_speed = driven
        sheet.ratio = driving / driven if driven else None
        sheet.train_value = driven / driving if driving else None
        if torque := input_torque(given, driving):
            shares = torque_shares(given, sheet, train, given.input, given.output)
            find_torques(given, sheet, sheet.put("input_torque", torque), shares)


def find_speeds(given: TrainRequest, sheet: TrainResults, train: Topology) -> ByMember:
    motion = Motion(given, train)
    sheet.degrees_of_freedom = motion.degrees_of_freedom
    exact = motion.speeds()
    negligible = motion.negligible(exact)
    # With several speeds given, such a remainder is what their rounding leaves of a standstill.
    if negligible and len(given.speeds) == 1:
        message = (
            f"The speed of {listing(negligible)} is under 1e-9 of the fastest, and shown as 0."
        )
        sheet.warn("speed_negligible", "gears", message)

    speeds = {}
    for name, rpm in exact.items():
        speed = 0.0 if name in negligible else SHAFT_SPEED.to_si(float(rpm))
        explained = found(speed, _source_of_speed(given, name))
        speeds[name] = sheet.let(f"Speed of {name}", f"n_{name}", SHAFT_SPEED, explained)
    return speeds


def _source_of_speed(given: TrainRequest, name: str) -> str:
    if name in given.locked:
        return "locked"
    if name in given.speeds:
        return "given"
    return "Willis's equations for all the meshes, solved together"


def describe_mesh(
    sheet: TrainResults, train: Topology, speeds: ByMember, mesh: TrainMesh, number: int
) -> TrainMeshResults:
    first, second = train.pair(mesh)
    teeth, mating = (named(gear.teeth, f"z_{gear.name}", RATIO) for gear in (first, second))
    carrier = train.reference(first, mesh)
    relative = speeds[first.member] - (speeds[carrier] if carrier else 0)
    of_pair = f"of {first.name} and {second.name}"

    frequency = sheet.let(
        f"Mesh frequency {of_pair}", f"f_{number}", FREQUENCY, teeth * abs(relative) / (2 * pi)
    )
    velocity = distance = None
    if module := mesh.module:
        velocity = sheet.let(
            f"Pitch line velocity {of_pair}", f"v_{number}", VELOCITY, pi * module * frequency
        )
        if mesh.kind in ("external", "internal"):
            span = teeth + mating if mesh.kind == "external" else abs(teeth - mating)
            distance = sheet.let(
                f"Centre distance {of_pair}", f"a_{number}", LENGTH, module * span / 2
            )
    return TrainMeshResults(
        gears=list(mesh.gears),
        mesh_frequency=frequency,
        pitch_line_velocity=velocity,
        centre_distance=distance,
    )


def input_torque(given: TrainRequest, speed: float) -> float | None:
    if given.input_torque:
        return -given.input_torque if speed < 0 else given.input_torque
    if given.input_power and not speed:
        detail = f"{given.input} does not turn, so no power can enter it. Give input_torque."
        raise refusal("input_power", "input_at_rest", detail)
    return given.input_power and given.input_power / speed


def find_torques(
    given: TrainRequest, sheet: TrainResults, torque: float, shares: dict[str, Fraction]
) -> None:
    def torque_of(share: Fraction, whose: str, symbol: str) -> float:
        explained = found(float(share), "virtual work, with no losses")
        return sheet.let(f"Torque {whose} over input torque", symbol, RATIO, explained) * torque

    for member in sheet.members:
        name = member.name
        member.torque = member.power = 0.0
        if shares[name]:
            applied = (
                torque
                if name == given.input
                else torque_of(shares[name], f"on {name}", f"k_{name}")
            )
            member.torque = sheet.let(f"Torque on {name}", f"M_{name}", TORQUE, applied)
            power = member.torque * member.speed
            member.power = sheet.let(f"Power into {name}", f"P_{name}", POWER, power)
        if name == given.output:
            sheet.output_torque = member.torque

    if not any(mesh.kind == "bevel" and mesh.carrier == FRAME for mesh in given.meshes):
        ends = (given.input, given.output)
        outside = [shares[each.name] for each in sheet.members if each.speed or each.name in ends]
        sheet.holding_torque = torque_of(-sum(outside, Fraction()), "from the casing", "h")
