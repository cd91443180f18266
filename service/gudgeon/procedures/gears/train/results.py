"""What `gears/train` gives."""

from gudgeon.calculation import Results, Sheet, result
from gudgeon.quantities.kinds import FREQUENCY, LENGTH, POWER, SHAFT_SPEED, TORQUE, VELOCITY


class TrainMemberResults(Results):
    """How one member turns, and what acts on it from outside the train."""

    name: str = result("Name of the member.")
    speed: float = result("Speed of the member, with its sign.", SHAFT_SPEED)
    relative_to: str = result(
        "What the speed is measured against: `frame`, or the carrier on which a bevel planet spins."
    )
    torque: float | None = result("Torque that is applied to the member from outside.", TORQUE)
    power: float | None = result(
        "Power into the train through the member; negative if it flows out.", POWER
    )


class TrainMeshResults(Results):
    """How fast the teeth of one mesh engage."""

    gears: list[str] = result("Names of the two gears.")
    mesh_frequency: float = result("Number of teeth that engage in a second.", FREQUENCY)
    pitch_line_velocity: float | None = result("Speed of the pitch line on the carrier.", VELOCITY)
    centre_distance: float | None = result(
        "Centre distance of an external or internal pair without profile shift.", LENGTH
    )


class TrainResults(Sheet):
    """Speeds and torques. What needs a field that was not given, or divides by 0, is null."""

    degrees_of_freedom: int = result(
        "Number of speeds and locks that it takes to settle the motion."
    )
    members: list[TrainMemberResults] = result("The gears' members, then any further carriers.")
    meshes: list[TrainMeshResults] = result("The meshes, in the order of the request.")
    output_speed: float | None = result("Speed of the output.", SHAFT_SPEED, symbol="omega_out")
    ratio: float | None = result("Input over output speed; negative reverses.", symbol="i")
    train_value: float | None = result("Output over input speed.", symbol="e")
    input_torque: float | None = result(
        "Torque on the input, with the sign of its speed.", TORQUE, symbol="T_in"
    )
    output_torque: float | None = result(
        "The load's torque on the output, against its rotation when it takes power.",
        TORQUE,
        symbol="T_out",
    )
    holding_torque: float | None = result(
        "Torque that the casing supplies through brakes and bearings. It is null with a bevel "
        "mesh on the frame, as the axes then differ.",
        TORQUE,
        symbol="T_hold",
    )
