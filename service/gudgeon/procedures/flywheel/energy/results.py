"""What `flywheel/energy` answers."""

from gudgeon.calculation import result
from gudgeon.procedures.flywheel.wheel import FlywheelResults, fluctuation_result, inertia_result
from gudgeon.quantities.kinds import ANGULAR_ACCELERATION, ENERGY, POWER, SHAFT_SPEED, TIME, TORQUE


class FlywheelEnergyResults(FlywheelResults):
    """The whole change of speed. The results from torque on need a torque or a time."""

    moment_of_inertia: float = inertia_result()
    start_speed: float = result("Speed before the change.", SHAFT_SPEED, symbol="omega_1")
    end_speed: float = result("Speed after the change.", SHAFT_SPEED, symbol="omega_2")
    mean_speed: float = result(
        "Speed halfway between the start and end speeds.", SHAFT_SPEED, symbol="omega_m"
    )
    speed_fluctuation: float = fluctuation_result()
    energy_change: float = result("Energy gained; negative if lost.", ENERGY, symbol="Delta_E")
    start_energy: float = result("Energy stored before the change.", ENERGY, symbol="E_1")
    end_energy: float = result("Energy stored after the change.", ENERGY, symbol="E_2")
    reference_energy: float | None = result("Energy at reference_speed.", ENERGY, symbol="E_r")

    torque: float | None = result("Steady net torque on the wheel.", TORQUE, symbol="T")
    time: float | None = result("Time that the change takes.", TIME, symbol="t")
    angular_acceleration: float | None = result(
        "Angular acceleration of the wheel; negative if it slows.",
        ANGULAR_ACCELERATION,
        symbol="alpha",
    )
    revolutions: float | None = result("Turns made during the change.", symbol="N")
    mean_power: float | None = result(
        "Mean power into the wheel; negative if the wheel gives it out.", POWER, symbol="P"
    )
