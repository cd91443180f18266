"""The further fields of each part: all of its own, but those that the engine settles.

A default that follows from a size or a choice is unechoed: sent back, it would hold while they
change.
"""

from gudgeon.calculation import PartInputs, borrows_fields
from gudgeon.procedures.engine.dynamics.balance.request import BalanceRequest
from gudgeon.procedures.engine.dynamics.cycle.request import CycleRequest
from gudgeon.procedures.engine.parts.connecting_rod.request import ConnectingRodRequest
from gudgeon.procedures.engine.parts.crankshaft.request import CentreCrankshaftRequest
from gudgeon.procedures.engine.parts.cylinder.request import CylinderRequest
from gudgeon.procedures.engine.parts.piston.request import PistonRequest
from gudgeon.procedures.engine.verification.bearing_orbit.request import BearingOrbitRequest
from gudgeon.procedures.engine.verification.crankshaft_fatigue.request import (
    CrankshaftFatigueRequest,
)
from gudgeon.procedures.engine.verification.journal_bearing.request import JournalBearingRequest
from gudgeon.procedures.engine.verification.torsional_vibration.request import (
    TorsionalVibrationRequest,
)
from gudgeon.procedures.flywheel.design.request import FlywheelDesignRequest
from gudgeon.procedures.valve_train.assembly.request import ValveTrainRequest

_GAS = ("bore", "stroke", "max_pressure")
_OUTPUT = (
    *("speed", "brake_power", "mean_effective_pressure", "mechanical_efficiency"),
    *("cylinder_count", "strokes_per_cycle"),
)
_FIRING = ("strokes_per_cycle", "firing_order", "firing_angles")
_MOTION = ("stroke", "rod_length", "speed", "layout", "cylinder_numbering", *_FIRING)


@borrows_fields(CylinderRequest, without=(*_GAS, *_OUTPUT, "indicated_power", "cylinder_pitch"))
class EngineCylinder(PartInputs):
    """Further fields of `engine/cylinder`."""


@borrows_fields(PistonRequest, without=(*_GAS, *_OUTPUT, "design_basis", "rod_length", "max_speed"))
class EnginePiston(PartInputs):
    """Further fields of `engine/piston`."""


@borrows_fields(
    ConnectingRodRequest,
    without=(
        *_GAS,
        "speed",
        "design_basis",
        "crankpin_fillet_radius",
        *("ring_count", "ring_pressure", "ring_axial_thickness"),
    ),
)
class EngineConnectingRod(PartInputs):
    """Further fields of `engine/connecting-rod`."""


@borrows_fields(
    CentreCrankshaftRequest, without=(*_GAS, "design_basis", "rod_length", "throw_type")
)
class EngineCrankshaft(PartInputs):
    """Further fields of `engine/centre-crankshaft`."""


@borrows_fields(
    ValveTrainRequest, without=(*_GAS, "speed", "max_speed", "valve_type", "strokes_per_cycle")
)
class EngineValveTrain(PartInputs):
    """Further fields of `valve-train/assembly`."""

    unechoed = ("follower_mass",)


@borrows_fields(
    CycleRequest,
    without=(
        *(*_MOTION, "bore", "mechanical_efficiency", "speed_fluctuation"),
        *("other_inertia", "counterweight_mass"),
    ),
)
class EngineCycle(PartInputs):
    """Further fields of `engine/cycle`."""

    unechoed = ("rod_radius_of_gyration",)


@borrows_fields(BalanceRequest, without=(*_MOTION, "reciprocating_mass"))
class EngineBalance(PartInputs):
    """Further fields of `engine/balance`."""

    unechoed = ("bank_offset",)


@borrows_fields(FlywheelDesignRequest, without=("speed", "diagram", "load", "speed_fluctuation"))
class EngineFlywheel(PartInputs):
    """Further fields of `flywheel/design`."""

    unechoed = ("density", "poisson_ratio", "allowable_stress", "wheel")


@borrows_fields(
    CrankshaftFatigueRequest,
    without=(
        *("crankpin_diameter", "crankpin_length", "journal_diameter", "web_thickness", "web_width"),
        *("stroke", "bearing_span", "crank_position", "load", "strokes_per_cycle"),
    ),
)
class EngineCrankshaftFatigue(PartInputs):
    """Further fields of `engine/crankshaft-fatigue`."""

    unechoed = ("journal_fillet_radius", "oil_hole")


@borrows_fields(
    TorsionalVibrationRequest, without=(*_FIRING, "max_speed", "torque_harmonics", "inertia_torque")
)
class EngineTorsionalVibration(PartInputs):
    """Further fields of `engine/torsional-vibration`."""


@borrows_fields(JournalBearingRequest, without=("journal_diameter", "bearing_length", "speed"))
class EngineBearing(PartInputs):
    """Further fields of `engine/journal-bearing`."""

    unechoed = ("allowable_film_thickness", "oil_supply")


@borrows_fields(
    BearingOrbitRequest,
    without=(
        *("journal_diameter", "bearing_length", "radial_clearance", "groove_width", "load"),
        *("oil", "viscosity", "film_temperature", "density"),
    ),
)
class EngineBearingOrbit(PartInputs):
    """Further fields of `engine/bearing-orbit`. The bearing's own have its oil and clearance."""
