"""What `engine/cycle` answers."""

from typing import Literal

from gudgeon.calculation import Curve, Results, result
from gudgeon.procedures.engine.dynamics.crank_results import CrankResults
from gudgeon.quantities.kinds import (
    ANGLE,
    ENERGY,
    FORCE,
    INERTIA,
    MASS,
    POWER,
    PRESSURE,
    TORQUE,
    VELOCITY,
    VOLUME,
)


class CycleHarmonic(Results):
    """One term of the engine's torque: sin·sin(order·θ) + cos·cos(order·θ)."""

    order: float = result("Order of the harmonic, in cycles per turn of the crank.")
    sin: float = result("Sine coefficient of this harmonic of the engine's torque.", TORQUE)
    cos: float = result("Cosine coefficient of this harmonic of the engine's torque.", TORQUE)
    amplitude: float = result("Amplitude of this harmonic of the whole engine's torque.", TORQUE)
    cylinder_amplitude: float = result(
        "Amplitude of this harmonic of one cylinder's torque.", TORQUE
    )


class CycleCurves(Results):
    """One cycle in even steps. Where a value jumps, it is the one just after."""

    angle: Curve = result("Crank angle from cylinder 1's firing top dead centre.", ANGLE)
    gas_torque: Curve = result("The engine's torque from gas pressure.", TORQUE)
    inertia_torque: Curve = result(
        "The engine's torque from the inertia of its pistons and rods.", TORQUE
    )
    torque: Curve = result("The engine's torque, positive when driving.", TORQUE)
    pressure: Curve = result("Absolute pressure in cylinder 1.", PRESSURE)
    cylinder_torque: Curve = result("Torque of cylinder 1.", TORQUE)
    rod_thrust: Curve = result("Force along cylinder 1's rod, positive in compression.", FORCE)
    side_thrust: Curve = result("Force of cylinder 1's piston on its wall.", FORCE)
    crankpin_load: Curve = result("Load of cylinder 1's rod on its crankpin.", FORCE)


class CycleDiagram(Results):
    """The turning-moment diagram, as the flywheel procedures take it."""

    kind: Literal["points"] = result("Form in which the turning-moment diagram is given.")
    angles: Curve = result("Crank angle of each sample.", ANGLE)
    torques: Curve = result("The engine's torque at each angle.", TORQUE)


class CycleResults(CrankResults):
    """Work, torque and loads over one cycle. Loads are those of one cylinder."""

    swept_volume: float = result("Swept volume of one cylinder.", VOLUME, symbol="V_s")
    displacement: float = result("Swept volume of the whole engine.", VOLUME, symbol="V")
    mean_piston_speed: float = result(
        "Mean speed of the piston, which makes two strokes in each turn.", VELOCITY, symbol="v_m"
    )
    reciprocating_mass: float = result(
        "Mass of the piston and the rod's small-end share.", MASS, symbol="m_a"
    )
    rotating_mass: float = result("Mass of the rod's big-end share.", MASS, symbol="m_b")

    compression_pressure: float | None = result(
        "Absolute pressure from compression alone. It is null for a pressure trace.",
        PRESSURE,
        symbol="p_2",
    )
    max_pressure: float = result("Absolute peak pressure in the cylinder.", PRESSURE, symbol="p_3")
    max_pressure_angle: float = result(
        "Crank angle of the peak pressure, after firing top dead centre.", ANGLE, symbol="psi_3"
    )
    cutoff_ratio: float | None = result(
        "Ratio of an ideal cycle's volume at the end of burning to its least volume.", symbol="rho"
    )
    burn_start: float | None = result(
        "Crank angle after top dead centre at which a wiebe burn starts.", ANGLE, symbol="psi_0"
    )
    heat_released: float | None = result(
        "Heat that a wiebe burn releases in one cylinder in one cycle.", ENERGY, symbol="Q_h"
    )

    indicated_work: float = result(
        "Work of one cylinder in one cycle, after the pumping loss.", ENERGY, symbol="W"
    )
    mean_effective_pressure: float = result(
        "Indicated work of a cycle divided by the swept volume.", PRESSURE, symbol="p_m"
    )
    mean_torque: float = result("The engine's mean indicated torque.", TORQUE, symbol="T_m")
    indicated_power: float = result("The engine's power at its pistons.", POWER, symbol="P_i")
    brake_torque: float | None = result("Mean torque at the shaft.", TORQUE, symbol="T_b")
    brake_power: float | None = result(
        "Power of the whole engine at its shaft.", POWER, symbol="P_b"
    )

    max_torque: float = result("The engine's greatest torque.", TORQUE, symbol="T_max")
    min_torque: float = result("The engine's least torque.", TORQUE, symbol="T_min")
    energy_fluctuation: float = result(
        "Difference between the most and the least energy stored in a cycle.", ENERGY, symbol="dE"
    )
    energy_coefficient: float | None = result(
        "Ratio of the energy fluctuation to the engine's work in a cycle.", symbol="C_E"
    )
    total_inertia: float = result(
        "Inertia that all rotating parts together need, to keep within speed_fluctuation.",
        INERTIA,
        symbol="I",
    )
    required_inertia: float = result(
        "The part of total_inertia that the flywheel has to supply.", INERTIA, symbol="I_f"
    )

    max_cylinder_torque: float = result("One cylinder's greatest torque.", TORQUE, symbol="T_cmax")
    min_cylinder_torque: float = result("One cylinder's least torque.", TORQUE, symbol="T_cmin")
    max_gas_force: float = result(
        "Greatest gas force on the piston, after the crankcase pressure is subtracted.",
        FORCE,
        symbol="F_max",
    )
    max_rod_thrust: float = result(
        "Greatest compressive force in the connecting rod.", FORCE, symbol="Q_max"
    )
    min_rod_thrust: float = result(
        "Least force along the connecting rod. A negative value is tension.", FORCE, symbol="Q_min"
    )
    max_side_thrust: float = result(
        "Greatest force of the piston on the thrust side of the cylinder wall, where it bears "
        "while firing.",
        FORCE,
        symbol="Y_max",
    )
    min_side_thrust: float = result(
        "Least side thrust of the piston. A negative value acts on the opposite wall.",
        FORCE,
        symbol="Y_min",
    )
    max_piston_pin_load: float = result("Greatest load on the piston pin.", FORCE, symbol="R_p")
    max_crankpin_load: float = result(
        "Greatest load of one rod on its crankpin.", FORCE, symbol="R_c"
    )
    mean_crankpin_load: float = result(
        "Mean over the cycle of one rod's load on its crankpin.", FORCE, symbol="R_cm"
    )
    max_main_bearing_load: float = result(
        "One cylinder's greatest load on its two main bearings together.", FORCE, symbol="R_b"
    )

    torque_harmonics: list[CycleHarmonic] = result("The torque's harmonics, up to order 12.")
    curves: CycleCurves = result("Torques and loads against crank angle, for plotting.")
    diagram: CycleDiagram = result(
        "The engine's turning-moment diagram, ready to send to a flywheel procedure."
    )
