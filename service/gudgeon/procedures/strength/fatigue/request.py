"""What `strength/fatigue` takes."""

from collections.abc import Iterator
from functools import partial

from gudgeon.calculation import Fault, Inputs, Rule, at_least_one, at_most_one, fault, field, needs
from gudgeon.calculation.maths import exceeds, mpa
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import from_material, material_field
from gudgeon.procedures.strength.fatigue.criteria import CRITERIA
from gudgeon.procedures.strength.fatigue.cycles import (
    ForceCycle,
    MomentCycle,
    StressCycle,
    TorqueCycle,
)
from gudgeon.quantities.kinds import LENGTH, STRESS

STRESSES = ("bending_stress", "axial_stress", "shear_stress")
LOADS = ("bending_moment", "axial_force", "torque")

# Marin's coefficient and exponent, for a tensile strength in MPa.
SURFACES = {
    "polished": (1.0, 0.0),
    "ground": (1.58, -0.085),
    "machined": (4.51, -0.265),
    "hot_rolled": (57.7, -0.718),
    "forged": (272.0, -0.995),
}

_STEEL_ENDURANCE_RATIO = 0.5
_THOUSAND_CYCLE_RATIO = 0.9

_derating = partial(field, valid=(0.05, 1))


def _specimen_endurance_limit(given: "FatigueRequest") -> float | None:
    if given.fatigue_strength_coefficient:
        return None
    ratio = given.material.endurance_ratio if given.material else None
    return min((ratio or _STEEL_ENDURANCE_RATIO) * given.tensile_strength, mpa(700))


def _by_ductility(ductile: float | str, brittle: float | str) -> Rule:
    return Rule(
        f"{ductile}, or {brittle} for a brittle material",
        lambda given: brittle if given.is_brittle else ductile,
    )


class FatigueRequest(Inputs):
    """Nominal stresses at one point to check, or the loads on a round bar to size; not both."""

    bending_stress: StressCycle | None = field(
        "Nominal bending stress.", default=None, group="Stresses to check"
    )
    axial_stress: StressCycle | None = field("Nominal direct stress.", default=None)
    shear_stress: StressCycle | None = field("Nominal shear stress from torsion.", default=None)
    section_diameter: float | None = field(
        "Diameter where the stresses act, for the size factor. With loads, a known diameter goes "
        "in adopt instead.",
        LENGTH,
        symbol="d",
        default=None,
    )
    bending_moment: MomentCycle | None = field(
        "Bending moment on the bar.", default=None, group="Loads on a round bar"
    )
    axial_force: ForceCycle | None = field("Force along the bar.", default=None)
    torque: TorqueCycle | None = field("Torque on the bar.", default=None)
    diameter_ratio: float = field(
        "Inner over outer diameter of the bar. Ignored with stresses.",
        symbol="c",
        default=0,
        why="a solid bar",
        valid=(0, 0.95),
    )

    material: Material | None = material_field(
        "Material of the part. Without one, it is a ductile steel of the tensile_strength given.",
        default=None,
        group="Material",
    )
    tensile_strength: float = field(
        "Ultimate strength in tension.",
        STRESS,
        symbol="S_u",
        default=from_material("tensile_strength"),
    )
    yield_strength: float | None = field(
        "Yield or proof strength of a ductile material.",
        STRESS,
        symbol="S_y",
        default=from_material("yield_strength"),
    )
    safety_factor: float = field(
        "Least safety factor, both in fatigue and in the first cycle.",
        symbol="n",
        default=2,
        valid=(1, 50),
        customary=(1.2, 6),
        group="Safety and life",
    )
    criterion: str = field(
        "The failure line that allows for the mean stress.",
        choices=CRITERIA,
        default=_by_ductility("goodman", "smith_dolan"),
    )
    design_life: float | None = field(
        "Number of cycles to survive. Without it, the endurance limit is the strength.",
        symbol="N",
        default=None,
        valid=(1e3, 1e12),
    )

    fatigue_strength_coefficient: float | None = field(
        "Basquin's coefficient of the polished specimen, which lasts N cycles at the amplitude "
        "coefficient × (2N)^exponent. With the exponent, it sets both ends of the specimen's line.",
        STRESS,
        symbol="sigma_f",
        default=None,
        group="Endurance",
    )
    fatigue_strength_exponent: float | None = field(
        "Basquin's exponent of the polished specimen.",
        symbol="b_f",
        default=None,
        valid=(-0.3, -0.02),
    )
    specimen_endurance_limit: float | None = field(
        "Endurance limit of a polished specimen in rotating bending.",
        STRESS,
        symbol="S_e0",
        default=Rule(
            "the material's endurance ratio, or 0.5, × tensile_strength, up to 700 MPa, unless "
            "fatigue_strength_coefficient",
            _specimen_endurance_limit,
        ),
    )
    surface: str = field(
        "Finish of the surface. Cold-drawn counts as machined.",
        choices=SURFACES,
        default="machined",
        why="the usual finish of a shaft",
    )
    reliability: float = field(
        "Share of parts that are to survive.",
        symbol="R",
        default=0.9,
        why="nine parts in ten; 0.5 gives the mean strength",
        valid=(0.5, 0.999999),
    )
    other_factor: float = _derating(
        "Factor on the endurance limit for heat, corrosion or plating.",
        symbol="k_o",
        default=1,
        why="bare metal in dry air at room temperature",
        title="Factor for heat, corrosion or plating",
    )
    surface_factor: float | None = _derating(
        "Factor for the finish, in place of that of surface.", symbol="k_f", default=None
    )
    size_factor: float | None = _derating(
        "Factor for size, in place of that of the diameter.", symbol="k_d", default=None
    )
    endurance_limit: float | None = field(
        "Endurance limit of the part in bending, without a notch. It replaces the specimen's "
        "limit and all the factors on that.",
        STRESS,
        symbol="S_e",
        default=None,
    )
    axial_load_factor: float = field(
        "Endurance limit in push and pull over that in bending.",
        symbol="k_a",
        default=0.8,
        why="handbooks give 0.7 to 0.9",
        valid=(0.3, 1),
    )
    torsion_load_factor: float = field(
        "Endurance limit in torsion over that in bending.",
        symbol="k_s",
        default=_by_ductility(0.55, 0.8),
        valid=(0.3, 1),
    )
    thousand_cycle_ratio: float | None = field(
        "Fatigue strength at 1000 cycles over tensile strength.",
        symbol="f",
        default=Rule(
            f"{_THOUSAND_CYCLE_RATIO}, unless fatigue_strength_coefficient",
            lambda given: None if given.fatigue_strength_coefficient else _THOUSAND_CYCLE_RATIO,
            "the usual figure in bending",
        ),
        valid=(0.6, 1),
        title="Strength ratio at 1000 cycles",
    )

    stress_concentration: float = field(
        "Elastic peak over nominal stress at the notch, in bending and tension.",
        symbol="K_t",
        default=1,
        why="no notch",
        valid=(1, 20),
        group="Notch",
    )
    shear_stress_concentration: float = field(
        "Elastic peak over nominal stress at the notch, in torsion.",
        symbol="K_ts",
        default=Rule("stress_concentration", lambda given: given.stress_concentration),
        valid=(1, 20),
    )
    notch_sensitivity: float | None = field(
        "Share of the concentration that acts in fatigue. Without it, 1, or Peterson's value for "
        "a steel with a notch_radius.",
        symbol="q",
        default=None,
        valid=(0, 1),
    )
    notch_radius: float | None = field(
        "Radius at the root of the notch.", LENGTH, symbol="r", default=None
    )
    notch_on_mean: bool = field(
        "Whether the notch also raises the mean and the first-cycle stress.",
        default=True,
        why="safe: no credit is taken for local yielding",
        title="Notch acts on the mean stress",
    )

    relations = [
        at_least_one("material", "tensile_strength"),
        *(at_most_one(load, name) for load in LOADS for name in (*STRESSES, "section_diameter")),
        needs("fatigue_strength_coefficient", "fatigue_strength_exponent"),
        needs("fatigue_strength_exponent", "fatigue_strength_coefficient"),
        *(
            at_most_one("fatigue_strength_coefficient", name)
            for name in ("specimen_endurance_limit", "endurance_limit", "thousand_cycle_ratio")
        ),
    ]

    @property
    def is_brittle(self) -> bool:
        return bool(self.material and self.material.brittle)

    @property
    def category(self) -> str:
        return self.material.category if self.material else "steel"

    @property
    def loads_given(self) -> list[str]:
        return [name for name in LOADS if self.gave(name)]

    def carries(self, *cycles: str) -> bool:
        """Whether any of these cycles is there and is not zero."""
        return any(self.gave(name) and not getattr(self, name).is_zero for name in cycles)

    def basquin_strength(self, cycles: float) -> float | None:
        """The amplitude at which the specimen lasts so long, if Basquin's constants are given."""
        coefficient, exponent = self.fatigue_strength_coefficient, self.fatigue_strength_exponent
        return coefficient * (2 * cycles) ** exponent if coefficient and exponent else None

    def faults(self) -> Iterator[Fault]:
        yield from self._loading_faults()
        tensile = self.tensile_strength or (self.material and self.material.tensile_strength)
        if tensile:
            yield from self._yield_faults(tensile)
            yield from self._endurance_faults(tensile)

    def _loading_faults(self) -> Iterator[Fault]:
        if not self.carries(*STRESSES, *LOADS):
            detail = f"Give a cycle that is not zero in one of {', '.join(STRESSES + LOADS)}."
            yield fault(LOADS[0] if self.loads_given else STRESSES[0], "no_load", detail)

    def _yield_faults(self, tensile: float) -> Iterator[Fault]:
        yielding = self.yield_strength or (self.material and self.material.yield_strength)
        if yielding and self.is_brittle:
            detail = (
                f"{self.material} is brittle: it breaks without yielding. Remove yield_strength."
            )
            yield fault("yield_strength", "conflicting_fields", detail)
        elif yielding and exceeds(yielding, tensile):
            detail = (
                f"The yield strength, {STRESS.show(yielding)}, cannot be above the tensile "
                f"strength, {STRESS.show(tensile)}. Give both for the same material."
            )
            at = "yield_strength" if self.gave("yield_strength") else "tensile_strength"
            yield fault(at, "yield_above_tensile", detail)
        elif not yielding and self.gave("criterion") and CRITERIA[self.criterion].needs_yield:
            others = ", ".join(name for name, line in CRITERIA.items() if not line.needs_yield)
            detail = f"{self.criterion} needs a ductile yield_strength. Without one, use {others}."
            yield fault("criterion", "needs_yield_strength", detail)

    def _endurance_faults(self, tensile: float) -> Iterator[Fault]:
        if (stated := self.basquin_strength(1000)) and exceeds(stated, tensile):
            detail = (
                f"These constants give {STRESS.show(stated)} at 1000 cycles, which is above the "
                f"tensile strength, {STRESS.show(tensile)}."
            )
            yield fault("fatigue_strength_coefficient", "out_of_range", detail)
        at_thousand_cycles = (self.thousand_cycle_ratio or _THOUSAND_CYCLE_RATIO) * tensile
        name = "endurance_limit" if self.gave("endurance_limit") else "specimen_endurance_limit"
        if self.gave(name) and not exceeds(at_thousand_cycles, getattr(self, name)):
            strength = STRESS.show(at_thousand_cycles)
            detail = f"{name} must be under the strength at 1000 cycles, {strength}."
            yield fault(name, "endurance_too_high", detail)
