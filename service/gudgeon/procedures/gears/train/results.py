"""What `gears/train` gives."""

from gudgeon.calculation import Results, Sheet, result
from gudgeon.quantities.kinds import FREQUENCY, LENGTH, POWER, SHAFT_SPEED, TORQUE, VELOCITY


class TrainMemberResults(Results):
    """How one member turns, and what acts on it from outside the train."""

    name: str = result("The member.")
    speed: float = result("Its speed, with its sign.", SHAFT_SPEED)
    relative_to: str = result("`frame`, or the carrier on which a bevel planet spins.")
    torque: float | None = result("Torque applied to it from outside.", TORQUE)
    power: float | None = result("Power into the train through it; negative is out.", POWER)


class TrainMeshResults(Results):
    """How fast the teeth of one mesh engage."""

    gears: list[str] = result("The two gears.")
    mesh_frequency: float = result("Teeth that engage in a second.", FREQUENCY)
    pitch_line_velocity: float | None = result("Speed of the pitch line on the carrier.", VELOCITY)
    centre_distance: float | None = result(
        "Of an external or internal pair without profile shift.", LENGTH
    )


class TrainResults(Sheet):
    """Speeds and torques. What needs a field that was not given, or divides by 0, is null."""

    degrees_of_freedom: int = result("Speeds and locks that it takes to settle the motion.")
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
        "What the casing supplies through brakes and bearings. Null with a bevel mesh on the "
        "frame, as the axes then differ.",
        TORQUE,
        symbol="T_hold",
    )
