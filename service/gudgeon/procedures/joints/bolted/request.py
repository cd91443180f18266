"""What `joints/bolted` takes."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    SIGNED,
    Fault,
    Inputs,
    Later,
    Plausible,
    Rule,
    at_most_one,
    fault,
    field,
    only_with,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.pins import pins_of
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.labels import Choice
from gudgeon.catalogue.bolts import PROPERTY_CLASSES, Head
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import MaterialRule, material_field
from gudgeon.procedures.joints.strengths import figure_of
from gudgeon.quantities.kinds import FORCE, LENGTH, MODULUS, RESILIENCE, STRESS, TORQUE

LOADS = ("max_axial_load", "transverse_load", "min_clamp_load")
# These make sense for one size of bolt only.
OF_ONE_SIZE = (
    "tightening_torque",
    "thread_pitch",
    "bearing_diameter",
    "hole_diameter",
    "chamfer_diameter",
    "part_resilience",
)

_load = partial(field, kind=FORCE, default=0, valid=NON_NEGATIVE, plausible=Plausible(50, 5e6))
_friction = partial(field, valid=(0.02, 0.8))
_safety = partial(field, default=1.2, why="the least that VDI 2230 advises", valid=(1, 10))


class _PropertyClass(Choice):
    """A class looks like a number, and is often sent as one."""

    def read(self, raw: Json) -> str:
        return super().read(str(raw) if isinstance(raw, float) else raw)


def _allowable_pressure(material: Material) -> float:
    if material.brittle:
        return figure_of(material, "compressive_strength")
    return 1.2 * figure_of(material, "tensile_strength")


class BoltedJointRequest(Inputs):
    """The loads on one bolt, the parts that it clamps, and how it is tightened."""

    max_axial_load: float = _load(
        "Greatest working load along the bolt, which parts the joint.", symbol="F_A", group="Loads"
    )
    min_axial_load: float = _load(
        "Least working load along the bolt, with its sign. For a steady load, give max_axial_load.",
        symbol="F_Amin",
        valid=SIGNED,
        why="the load comes and goes",
    )
    transverse_load: float = _load("Load across the bolt, which friction carries.", symbol="F_Q")
    min_clamp_load: float = _load("Clamp load that must remain, as for a seal.", symbol="F_Kmin")
    load_introduction_factor: float = field(
        "Where the load enters the parts: near 1 under the head, and near 0 at the interface.",
        symbol="n",
        default=0.5,
        why="halfway through the parts",
        valid=(0.01, 1),
    )

    joint: Literal["through", "tapped"] = field(
        "Whether the bolt has a nut, or is screwed into one of the parts.",
        default="through",
        group="Bolt",
    )
    head: Head = field("Form of the head: ISO 4014 or ISO 4762.", default="hexagon")
    property_class: str = field(
        "Property class of the bolt, to ISO 898-1.",
        value_type=_PropertyClass(PROPERTY_CLASSES),
        default="8.8",
        why="the commonest high-strength class",
    )
    shank_length: float | None = field(
        "Length of the shank without thread, within clamp_length.",
        LENGTH,
        symbol="l_1",
        default=Later("clamp_length less one bolt_diameter, or 0"),
        valid=NON_NEGATIVE,
    )
    thread_pitch: float | None = field(
        "Pitch of the thread, at most a quarter of the pinned bolt_diameter.",
        LENGTH,
        symbol="P",
        default=Later("the coarse pitch of ISO 261"),
        plausible=Plausible(0.1, 25),
    )
    bearing_diameter: float | None = field(
        "Outer diameter of the face under the head or the nut.",
        LENGTH,
        symbol="d_W",
        default=Later("that of the standard head, or of the nut in a through joint"),
    )

    clamp_length: float = field(
        "Thickness of all that is clamped, with any washers.",
        LENGTH,
        symbol="l_K",
        plausible=Plausible(0.5, 3000),
        group="Clamped parts",
    )
    material: Material = material_field(
        "Material of the clamped parts.", default="c45", why="a plain machine steel"
    )
    elastic_modulus: float = field(
        "Young's modulus of the clamped parts.",
        MODULUS,
        symbol="E_P",
        default=Rule("that of the material", lambda given: given.material.elastic_modulus),
    )
    allowable_bearing_pressure: float = field(
        "Allowable pressure under the head or the nut.",
        STRESS,
        symbol="p_G",
        default=MaterialRule(
            "1.2 × the material's tensile strength, or its compressive strength if it is brittle",
            _allowable_pressure,
        ),
    )
    tapped_material: Material | None = material_field(
        "Material of the tapped part, if it is not that of the clamped parts.", default=None
    )
    outer_diameter: float | None = field(
        "Outer diameter of the contact between the parts.",
        LENGTH,
        symbol="D_A",
        default=Later("bearing_diameter + clamp_length"),
    )
    support_diameter: float | None = field(
        "Diameter of the solid body around that contact.", LENGTH, symbol="D_S", default=None
    )
    hole_diameter: float | None = field(
        "Diameter of the hole in the clamped parts.",
        LENGTH,
        symbol="d_h",
        default=Later("the medium clearance hole of ISO 273"),
    )
    chamfer_diameter: float | None = field(
        "Inner diameter of the face under the head or the nut.",
        LENGTH,
        symbol="d_c",
        default=Later("hole_diameter"),
    )
    washer_thickness: float = field(
        "Thickness of the washers under the head and the nut.",
        LENGTH,
        symbol="t_w",
        default=0,
        valid=NON_NEGATIVE,
    )
    interface_count: int = field(
        "Number of faces that share transverse_load: 2 in double shear. A shim adds none.",
        symbol="q",
        default=1,
        why="two parts",
        valid=(1, 10),
    )
    embedding: float | None = field(
        "How far all the faces settle after tightening. Give it if there are shims or a gasket.",
        LENGTH,
        symbol="f_Z",
        default=Later("the guide values of VDI 2230 for machined faces, Rz 10 to 40 µm"),
        valid=(0, 0.5),
        plausible=Plausible(1e-3, 0.5),
    )
    part_resilience: float | None = field(
        "How far the clamped parts yield under a unit force, in place of the pressure cone.",
        RESILIENCE,
        symbol="delta_P",
        default=None,
    )

    tightening_torque: float | None = field(
        "Torque to which the bolt is tightened, in place of yield_utilisation.",
        TORQUE,
        symbol="M_A",
        default=None,
        plausible=Plausible(0.02, 1e5),
        group="Tightening and safety",
    )
    yield_utilisation: float | None = field(
        "Share of the bolt's yield strength that tightening may use.",
        symbol="nu",
        default=Rule(
            "0.9, unless tightening_torque", lambda given: None if given.tightening_torque else 0.9
        ),
        valid=(0.1, 1),
    )
    tightening_factor: float = field(
        "Greatest over least preload that the way of tightening gives.",
        symbol="alpha_A",
        default=1.8,
        why="a torque wrench",
        valid=(1, 4),
        customary=(1.2, 2.5),
    )
    thread_friction_coefficient: float = _friction(
        "Least coefficient of friction expected in the thread.",
        symbol="mu_G",
        default=0.12,
        why="lightly oiled steel",
    )
    head_friction_coefficient: float = _friction(
        "Least coefficient of friction expected under the head or the nut.",
        symbol="mu_K",
        default=Rule(
            "thread_friction_coefficient", lambda given: given.thread_friction_coefficient
        ),
    )
    interface_friction_coefficient: float = _friction(
        "Least coefficient of friction expected between the clamped parts.",
        symbol="mu_T",
        default=0.1,
        why="dry, machined steel",
    )
    min_slip_safety: float = _safety(
        "Least safety factor against slip. Give 1.8 if transverse_load alternates.", symbol="S_Gmin"
    )
    min_fatigue_safety: float = _safety("Least safety factor in fatigue.", symbol="S_Dmin")

    relations = [
        at_most_one("yield_utilisation", "tightening_torque"),
        only_with("min_slip_safety", "transverse_load"),
    ]

    @property
    def first_load(self) -> str | None:
        return next((name for name in LOADS if getattr(self, name)), None)

    @property
    def fields_of_one_size(self) -> list[str]:
        return list(filter(self.gave, OF_ONE_SIZE))

    def faults(self) -> Iterator[Fault]:
        if exceeds(self.min_axial_load, self.max_axial_load):
            greatest = FORCE.show(self.max_axial_load)
            detail = f"min_axial_load can be at most max_axial_load, {greatest}."
            yield fault("min_axial_load", "min_above_max", detail)
        if self.joint == "through" and self.gave("tapped_material"):
            detail = "A through joint has no tapped part. Remove tapped_material, or change joint."
            yield fault("tapped_material", "conflicting_fields", detail)
        yield from self._length_faults()
        if not pins_of(self).gave("bolt_diameter"):
            yield from self._sizing_faults()

    def _length_faults(self) -> Iterator[Fault]:
        clamped = f"clamp_length, {LENGTH.show(self.clamp_length)}"
        if exceeds(self.shank_length or 0, self.clamp_length):
            detail = f"shank_length can be at most {clamped}."
            yield fault("shank_length", "impossible_geometry", detail)
        if not exceeds(self.clamp_length, self.washer_thickness):
            detail = f"washer_thickness must be less than {clamped}, which includes the washers."
            yield fault("washer_thickness", "impossible_geometry", detail)

    def _sizing_faults(self) -> Iterator[Fault]:
        if fields := self.fields_of_one_size:
            detail = f"{fields[0]} holds for one size of bolt only. Adopt that bolt_diameter."
            yield fault("adopt.bolt_diameter", "missing", detail)
        elif not self.first_load:
            detail = f"Give one of {', '.join(LOADS)}, or adopt a bolt_diameter to check."
            yield fault(LOADS[0], "no_load", detail)
