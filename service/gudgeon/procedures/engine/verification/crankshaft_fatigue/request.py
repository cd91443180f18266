"""What `engine/crankshaft-fatigue` takes."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Literal

from gudgeon.calculation import (
    SIGNED,
    Fault,
    Inputs,
    Later,
    NestedRule,
    Plausible,
    Rule,
    fault,
    field,
    tag,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.mechanics import firing
from gudgeon.procedures.engine.parts.fields import stress, strokes_per_cycle
from gudgeon.procedures.engine.rod_ratio import short_rod_faults
from gudgeon.procedures.engine.verification import fields
from gudgeon.procedures.engine.verification.crankshaft_fatigue import concentration
from gudgeon.quantities.kinds import ANGLE, FORCE, LENGTH, TORQUE

MANUFACTURING_FACTORS = {"free_form_forged": 1.0, "die_forged": 1.05, "cast_cold_rolled": 0.93}
FILLET_FACTOR_RANGE = (0.1, 20)

_TRACE_SAMPLES = (12, 20_000)

_force = partial(
    field,
    kind=FORCE,
    valid=(-1e9, 1e9),
    plausible=Plausible(0.05, 500, per="crankpin_diameter", power=2),
)
_bore = partial(field, kind=LENGTH, default=0, why="solid", valid=(0, 20_000))
_fillet_factor = partial(field, valid=FILLET_FACTOR_RANGE)


def _by_hole_ratio(words: str, formula: Callable[[float], float]) -> NestedRule:
    return NestedRule(
        f"{words}, with o the hole's diameter over the crankpin's",
        lambda hole, request: formula(hole.diameter / request.crankpin_diameter),
        why=f"from the formulas of IACS UR M53, {concentration.UNVERIFIED}",
    )


class ExtremeCrankpinForces(Inputs):
    """The extremes of the rod's force on the crankpin. For a first estimate on a four-stroke,
    send the gas load as the greatest radial force, alone."""

    kind: Literal["extremes"] = tag()
    max_radial_force: float = _force(
        "Greatest force along the crank, positive towards the shaft's axis.", symbol="F_rmax"
    )
    min_radial_force: float = _force("Least force along the crank.", symbol="F_rmin", default=0)
    max_tangential_force: float = _force(
        "Greatest force across the crank, positive when it drives.", symbol="F_tmax", default=0
    )
    min_tangential_force: float = _force(
        "Least force across the crank.", symbol="F_tmin", default=0
    )

    def faults(self) -> Iterator[Fault]:
        for name in ("radial_force", "tangential_force"):
            least, greatest = getattr(self, f"min_{name}"), getattr(self, f"max_{name}")
            if exceeds(least, greatest):
                detail = (
                    f"min_{name} is {FORCE.show(least)}. "
                    f"It can be at most max_{name}, {FORCE.show(greatest)}."
                )
                yield fault(f"min_{name}", "min_above_max", detail)


class RodThrustTrace(Inputs):
    """The rod's thrust through one cycle, such as the curves of `engine/cycle` give."""

    kind: Literal["rod_thrust"] = tag()
    angles: list[float] = field(
        "Crank angles, rising, with 0 at a top dead centre.",
        ANGLE,
        valid=SIGNED,
        items=_TRACE_SAMPLES,
    )
    rod_thrusts: list[float] = field(
        "Force along the rod at each angle, positive in compression.",
        FORCE,
        valid=SIGNED,
        items=_TRACE_SAMPLES,
    )
    rod_length: float = field("Distance between the connecting rod's bearing centres.", LENGTH)

    def faults(self) -> Iterator[Fault]:
        yield from firing.length_faults(self.angles, self.rod_thrusts, "rod_thrusts")


class GivenConcentrationFactors(Inputs):
    """Factors from analysis or gauges. Those for bending multiply the web's nominal stress, not
    the shaft's, so a chart for a stepped shaft does not apply."""

    crankpin_bending: float = _fillet_factor(
        "Stress concentration factor on web_bending_stress, at the crankpin's fillet."
    )
    crankpin_torsion: float = _fillet_factor(
        "Stress concentration factor on crankpin_shear_stress, at the crankpin's fillet."
    )
    journal_bending: float = _fillet_factor(
        "Stress concentration factor on web_bending_stress, at the journal's fillet."
    )
    journal_compression: float = _fillet_factor(
        "Stress concentration factor on web_direct_stress, at the journal's fillet."
    )
    journal_torsion: float = _fillet_factor(
        "Stress concentration factor on journal_shear_stress, at the journal's fillet."
    )


class OilHole(Inputs):
    """A radial hole at the middle of the crankpin."""

    diameter: float = fields.length("Diameter of the oil hole.", symbol="D_o")
    bending_factor: float = field(
        "Concentration factor on the crankpin's nominal bending stress.",
        symbol="gamma_B",
        default=_by_hole_ratio("3 − 5.88 o + 34.6 o²", concentration.oil_hole_bending),
        valid=(1, 40),
    )
    torsion_factor: float = field(
        "Concentration factor on crankpin_shear_stress.",
        symbol="gamma_T",
        default=_by_hole_ratio("4 − 6 o + 30 o²", concentration.oil_hole_torsion),
        valid=(1, 40),
    )
    angle: float = field(
        "Angle at which the hole opens: 0 on the pin's leading side, 90° on the side facing the "
        "shaft's axis.",
        ANGLE,
        symbol="psi",
        default=90,
        why="the worst place for firing loads",
        valid=(-360, 360),
    )


class CrankshaftFatigueRequest(Inputs):
    """One throw of a one-piece steel crank, with one rod, between two main bearings."""

    crankpin_diameter: float = field(
        "Diameter of the crankpin.",
        LENGTH,
        symbol="D",
        valid=(5, 2000),
        customary=(30, 1200),
        group="Throw",
    )
    journal_diameter: float = field(
        "Diameter of a main journal.", LENGTH, symbol="D_j", valid=(5, 2000)
    )
    stroke: float = fields.length(
        "Stroke of the piston, which is twice the crank radius.", symbol="S"
    )
    crankpin_length: float = fields.length("Length of the crankpin, between webs.", symbol="l_c")
    web_thickness: float = fields.length("Thickness of a web, along the shaft.", symbol="t")
    web_width: float = fields.length("Width of a web, across the crank.", symbol="b")
    bearing_span: float = fields.length("Distance between the main bearings' centres.", symbol="L")
    crankpin_fillet_radius: float = fields.length(
        "Radius of the fillet between the crankpin and the web.",
        symbol="R_c",
        group="Fillets and bores",
    )
    journal_fillet_radius: float = fields.length(
        "Radius of the fillet between the journal and the web.",
        symbol="R_j",
        default=Rule("crankpin_fillet_radius", lambda given: given.crankpin_fillet_radius),
    )
    crankpin_inner_diameter: float = _bore("Inner diameter of a hollow crankpin.", symbol="d_c")
    journal_inner_diameter: float = _bore("Inner diameter of a hollow journal.", symbol="d_j")
    crank_position: float = field(
        "Position of the crankpin's centre, as a fraction of the span.",
        symbol="k",
        default=0.5,
        why="midway between the bearings",
        valid=(0.3, 0.7),
    )
    oil_hole: OilHole | None = field(
        "Oil hole in the crankpin. If it is given, it is checked too.", default=None
    )

    load: ExtremeCrankpinForces | RodThrustTrace = field(
        "The rod's force on the crankpin.", union_name="CrankpinLoad", group="Loads"
    )
    vibratory_torque: float = field(
        "Half the range of the torque in the worst section, as `engine/torsional-vibration` gives "
        "it. Do not give the mean torque, or the torque of a rigid crank.",
        TORQUE,
        symbol="T",
        valid=(0, 1e8),
    )
    strokes_per_cycle: int = strokes_per_cycle()
    additional_stress: float = stress(
        "Stress that is added to the bending at the fillets, for misalignment and axial vibration.",
        symbol="sigma_add",
        default=10,
        why="a trunk-piston engine; a crosshead engine takes 30 MPa",
        valid=(1, 200),
    )
    concentration_factors: GivenConcentrationFactors | None = field(
        "Stress concentration factors of the fillets: all five, or none.",
        default=Later(f"by the formulas of IACS UR M53, {concentration.UNVERIFIED}"),
        group="Strength",
    )

    tensile_strength: float = stress(
        "Least specified tensile strength of the steel.",
        symbol="S_u",
        valid=(300, 1500),
        customary=(500, 1200),
    )
    manufacture: str = field(
        "How the crank is made. `die_forged` covers continuous grain flow too, and "
        "`cast_cold_rolled` is cast steel with rolled fillets.",
        default="free_form_forged",
        why="the weaker kind of forging",
        choices=MANUFACTURING_FACTORS,
    )
    fillet_fatigue_strength: float | None = stress(
        "Fatigue strength from tests, such as for hardened fillets. It replaces the rule's value "
        "at both fillets.",
        symbol="sigma_f",
        default=None,
    )
    safety_factor: float = field(
        "Least acceptability factor that is allowed.",
        symbol="n",
        default=1.15,
        valid=(1, 10),
        customary=(1.15, 2),
    )

    def faults(self) -> Iterator[Fault]:
        for shaft in ("crankpin", "journal"):
            outer, inner = f"{shaft}_diameter", f"{shaft}_inner_diameter"
            yield from fields.bore_faults(inner, getattr(self, inner), getattr(self, outer))
        yield from self._span_faults()
        room = min(self.crankpin_diameter, self.crankpin_length)
        if self.oil_hole and not exceeds(room, self.oil_hole.diameter):
            detail = (
                f"The hole must be under {LENGTH.show(room)}, "
                "the lesser of the crankpin's diameter and length."
            )
            yield fault("oil_hole.diameter", "impossible_geometry", detail)
        if isinstance(self.load, RodThrustTrace):
            yield from (each.under("load") for each in self._trace_faults(self.load))

    def _span_faults(self) -> Iterator[Fault]:
        nearer = min(self.crank_position, 1 - self.crank_position)
        shortest = (self.crankpin_length / 2 + self.web_thickness) / nearer
        if not exceeds(self.bearing_span, shortest):
            detail = (
                f"The span must be over {LENGTH.show(shortest)}, "
                "or a main bearing's centre lies within the throw."
            )
            yield fault("bearing_span", "impossible_geometry", detail)

    def _trace_faults(self, trace: RodThrustTrace) -> Iterator[Fault]:
        yield from firing.one_cycle_faults(trace.angles, firing.cycle_angle(self.strokes_per_cycle))
        yield from short_rod_faults(trace.rod_length, self.stroke)
