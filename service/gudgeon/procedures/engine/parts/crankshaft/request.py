"""What the two crankshafts take."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from gudgeon.calculation import Fault, Inputs, Later, Plausible, Rule, fault, field
from gudgeon.calculation.maths import exceeds
from gudgeon.catalogue.design_basis import by_basis
from gudgeon.procedures.engine.parts import fields
from gudgeon.procedures.engine.parts.basis import BasisInputs
from gudgeon.quantities.kinds import ANGLE, FORCE, LENGTH, PRESSURE, TORQUE

_AS_IN_SHAFT = Rule("allowable_shear_stress", lambda given: given.allowable_shear_stress)
_CARBON_STEEL = "plain carbon steel, low enough to stand in for fatigue"

# A centre crankshaft takes the defaults of these from its design basis.
_bending_stress = partial(
    fields.stress, "Allowable bending stress in the crankpin and the journals.", symbol="sigma"
)
_shear_stress = partial(
    fields.stress, "Allowable shear stress in the crankpin and under the flywheel.", symbol="tau"
)
_journal_shear_stress = partial(
    fields.stress, "Allowable shear stress in a journal.", symbol="tau_j"
)
_main_bearing_pressure = partial(
    fields.bearing_pressure, "Allowable pressure in a main bearing.", symbol="p_j", customary=(2, 8)
)


class CrankshaftInputs(Inputs):
    """The loads on a crankshaft and the stresses that it may carry."""

    bore: float = fields.bore(group="Engine")
    stroke: float = fields.stroke()
    max_pressure: float = fields.max_pressure()
    rod_length: float = fields.rod_length()
    max_torque_angle: float = field(
        "Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, "
        "30° to 40° for diesels.",
        ANGLE,
        symbol="theta",
        default=35,
        valid=(5, 90),
        customary=(25, 40),
    )
    max_torque_pressure: float = field(
        "Pressure on the piston at the angle of greatest torque.",
        PRESSURE,
        symbol="p_t",
        default=Rule("0.6 × max_pressure", lambda given: 0.6 * given.max_pressure),
        valid=(0.01, 100),
    )

    flywheel_weight: float = field(
        "Weight of the flywheel.",
        FORCE,
        symbol="W",
        default=0,
        why="left out unless given",
        valid=(0, 100_000_000),
        plausible=Plausible(0.003, 10, per="bore", power=2),
        group="Flywheel",
    )
    belt_pull: float = field(
        "Horizontal pull on the flywheel of both strands of a belt.",
        FORCE,
        symbol="B",
        default=0,
        why="no belt",
        valid=(0, 100_000_000),
        plausible=Plausible(0.003, 10, per="bore", power=2),
    )
    flywheel_width: float = field(
        "Length of shaft that the flywheel occupies.",
        LENGTH,
        symbol="w_f",
        default=fields.of_bore(0.75),
        valid=(1, 10_000),
    )
    flywheel_position: float = field(
        "Position of the flywheel, as a fraction of its span, measured from the crank's side.",
        symbol="f",
        default=0.5,
        why="midway between its bearings",
        valid=(0.1, 0.9),
    )
    orientation: Literal["horizontal", "vertical"] = field(
        "Direction of the cylinder's axis.", default="horizontal", why="a stationary engine"
    )

    allowable_bending_stress: float = _bending_stress(
        default=75, why=_CARBON_STEEL, group="Allowable stresses"
    )
    allowable_web_stress: float = fields.stress(
        "Allowable stress in a web.",
        symbol="sigma_w",
        default=Rule("allowable_bending_stress", lambda given: given.allowable_bending_stress),
    )
    allowable_shaft_bending_stress: float = fields.stress(
        "Allowable bending stress under the flywheel, where it reverses every turn.",
        symbol="sigma_s",
        default=42,
        why=_CARBON_STEEL,
    )
    allowable_shear_stress: float = _shear_stress(default=35, why=_CARBON_STEEL)
    allowable_journal_shear_stress: float = _journal_shear_stress(default=_AS_IN_SHAFT)
    allowable_crankpin_pressure: float = fields.allowable_crankpin_pressure(default=10)
    allowable_main_bearing_pressure: float = _main_bearing_pressure(default=6)

    hints = fields.ROD_HINTS

    def faults(self) -> Iterator[Fault]:
        yield from fields.rod_faults(self.rod_length, self.stroke)
        if self.gave("max_torque_pressure") and exceeds(
            self.max_torque_pressure, self.max_pressure
        ):
            peak = PRESSURE.show(self.max_pressure)
            detail = f"The pressure at greatest torque cannot exceed the peak pressure, {peak}."
            yield fault("max_torque_pressure", "conflicting_fields", detail)


class CentreCrankshaftRequest(CrankshaftInputs, BasisInputs):
    """The engine that a throw between two main bearings is for."""

    allowable_bending_stress: float = _bending_stress(
        default=by_basis(75, 90, 130, "FF"), group="Allowable stresses"
    )
    allowable_shear_stress: float = _shear_stress(default=by_basis(35, 45, 65, "JJ"))
    allowable_journal_shear_stress: float = _journal_shear_stress(
        default=by_basis(_AS_IN_SHAFT, 22, 32, "FF")
    )
    allowable_crankpin_pressure: float = fields.allowable_crankpin_pressure()
    allowable_main_bearing_pressure: float = _main_bearing_pressure(
        default=by_basis(6, 35, 50, "JJ")
    )

    throw_type: Literal["one_rod", "shared_pin", "split_pins"] = field(
        "What lies between two main bearings: one rod, two rods side by side on one crankpin, or "
        "two crankpins with a web between them.",
        default="one_rod",
        why="a single or inline engine",
        group="Throw",
    )
    flywheel_mount: Literal["between_bearings", "flange"] = field(
        "Where the flywheel sits: keyed between bearings 2 and 3, or bolted to a flange beyond "
        "bearing 2, with no bearing 3.",
        default="between_bearings",
        why="classical practice",
    )
    flange_torque: float | None = field(
        "Torque that a bolted flange has to transmit by friction.",
        TORQUE,
        symbol="T_f",
        default=Later("twice the greatest torque of the throw, for vibration"),
        valid=(0.001, 1e9),
    )
    crank_position: float = field(
        "Position of the crankpin's centre, as a fraction of the span from bearing 1.",
        symbol="k",
        default=0.5,
        why="midway between its bearings",
        valid=(0.3, 0.7),
    )
    min_span_ratio: float = field(
        "Shortest span to try between the throw's bearings, as a multiple of the bore.",
        symbol="k_b",
        default=by_basis(2, 1.1, 1.1, "FF"),
        valid=(1, 5),
    )
    web_thickness_ratio: float = field(
        "Ratio of a web's thickness, before its allowance is added, to the crankpin's diameter.",
        symbol="k_t",
        default=by_basis(0.65, 0.42, 0.42, "JJ"),
        valid=(0.2, 1.5),
    )
    web_thickness_allowance: float = field(
        "Allowance that is added to the thickness of a web.",
        LENGTH,
        symbol="t_0",
        default=by_basis(6.35, 0, 0, "JJ"),
        valid=(0, 100),
    )

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.throw_type != "one_rod" and self.crank_position not in (None, 0.5):
            detail = (
                "A throw with two rods lies midway between its bearings. Remove crank_position."
            )
            yield fault("crank_position", "conflicting_fields", detail)


class SideCrankshaftRequest(CrankshaftInputs):
    """The engine that an overhung crank is for."""

    crankpin_length_ratio: float = fields.crankpin_length_ratio(
        default=0.8, customary=(0.6, 1.5), group="Throw"
    )
