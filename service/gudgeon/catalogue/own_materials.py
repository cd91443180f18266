"""A company's own material: the object that describes it, and what its base supplies."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from gudgeon.calculation import (
    Fault,
    Inputs,
    Refusal,
    fault,
    field,
    from_,
    refusal,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.value_types.base import Json
from gudgeon.catalogue.material import Category, Material, SpringWire, WireStrengthLaw
from gudgeon.catalogue.materials import BUILT_IN, find_material
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import CONDUCTIVITY, DENSITY, EXPANSION, LENGTH, MODULUS, STRESS
from gudgeon.quantities.names import suggest

_NOTE = "The company's own figures."
_optional = partial(field, default=None)
_strength = partial(_optional, kind=STRESS, valid=(5, 7000))
_modulus = partial(_optional, kind=MODULUS, valid=(300, 1_200_000))


class WireStrengthLawData(Inputs):
    """A drawn wire's tensile strength, A/d^m, with its diameter d in millimetres."""

    coefficient: float = field("A, the strength at a diameter of 1 mm.", STRESS, valid=(5, 7000))
    exponent: float = field("m, how fast the strength falls as the wire thickens.", valid=(0, 1))


class SpringWireData(Inputs):
    """The strength of a spring wire, which depends on its diameter."""

    min_diameter: float = field("The thinnest wire that the figures are for.", LENGTH)
    max_diameter: float = field("The thickest wire that the figures are for.", LENGTH)
    strength_laws: list[WireStrengthLawData] = field(
        "The tensile strength is the least of these.", items=(1, 10)
    )
    shear_yield_ratio: float = field(
        "Yield strength in shear over tensile strength.", valid=(0.1, 1)
    )
    shear_endurance_ratio: float = field(
        "Peak shear stress of a zero-to-peak cycle that it endures, over tensile strength.",
        valid=(0.01, 1),
    )


class MaterialData(Inputs):
    """A material of your own. What it leaves out comes from the material that it is based on."""

    name: str = field(
        "The material's name in responses and files. It may not be that of a built-in one."
    )
    based_on: str | None = _optional("The material that supplies what is left out.")
    description: str | None = _optional("What it is, and its condition.")
    source: str | None = _optional("Where the figures come from.")
    note: str | None = _optional("How far to trust the figures.")
    category: Category | None = _optional("The family that it belongs to.")
    brittle: bool | None = _optional("Whether it breaks without yielding.")

    density: float | None = _optional(
        "Mass per volume.", DENSITY, valid=(100, 25_000), group="Properties"
    )
    elastic_modulus: float | None = _modulus("Young's modulus.")
    shear_modulus: float | None = _modulus("Modulus of rigidity.")
    poisson_ratio: float | None = _optional("Lateral over axial strain.", valid=from_(0, below=0.5))
    tensile_strength: float | None = _strength("Ultimate strength in tension.")
    yield_strength: float | None = _strength("Yield or proof strength.")
    compressive_strength: float | None = _strength(
        "Yield strength in compression, or crushing strength if brittle."
    )
    endurance_ratio: float | None = _optional(
        "A specimen's endurance limit over its tensile strength.", valid=(0.05, 0.8)
    )
    thermal_conductivity: float | None = _optional(
        "Thermal conductivity.", CONDUCTIVITY, valid=(0.05, 500)
    )
    thermal_expansion: float | None = _optional(
        "Coefficient of linear expansion.", EXPANSION, valid=(0, 3e-4)
    )
    rankine_stress: float | None = _strength("Empirical stress in Rankine's strut formula.")
    rankine_constant: float | None = _optional(
        "Empirical constant in Rankine's strut formula.", valid=(1e-6, 0.1)
    )
    wire: SpringWireData | None = _optional("Strength by diameter, if it is a spring wire.")


def own_material(raw: Json, catalogue: Mapping[str, Material]) -> Material:
    """The material that an object describes, or a refusal that points into the object."""
    data = MaterialData.read(raw)
    if not data.name.strip():
        raise refusal("name", "missing", "Give the material a name.")
    if built_in := find_material(data.name):
        detail = (
            f"{built_in} is a built-in material. Give yours another name, with "
            f'"based_on": "{built_in}".'
        )
        raise refusal("name", "name_taken", detail)
    base = _base_of(data, catalogue)
    if base and base.own_data:
        # Only a built-in base is known to every server that may have to verify the record.
        inherited = base.own_data.as_sent()
        return own_material(inherited | data.as_sent() | {"based_on": base.based_on}, BUILT_IN)
    material = _completed(data, base)
    if faults := list(_contradictions(material, data)):
        raise Refusal(faults)
    return material


def _base_of(data: MaterialData, catalogue: Mapping[str, Material]) -> Material | None:
    if data.based_on is None:
        return None
    if base := find_material(data.based_on, catalogue):
        return base
    detail = f"There is no material {quote(data.based_on)}.{suggest(data.based_on, catalogue)}"
    raise refusal("based_on", "unknown_name", detail)


def _completed(data: MaterialData, base: Material | None) -> Material:
    own = {name: getattr(data, name) for name in data.model_fields_set}
    inherited = {name: getattr(base, name) for name in Material.declared()} if base else {}
    about: dict[str, Any] = {
        "description": f"Based on {base}" if base else data.name,
        "note": _NOTE,
        "source": None,
    }
    material = Material(**(inherited | about | own), own_data=data, base=base)
    material.based_on = base.name if base else None
    if data.brittle is None:
        material.brittle = material.yield_strength is None and material.category != "spring_wire"
    elif data.brittle:
        material.yield_strength = data.yield_strength
    if base:
        _follow_strengths(material, data, base)
    if material.shear_modulus is None and material.elastic_modulus and material.poisson_ratio:
        material.shear_modulus = material.elastic_modulus / (2 * (1 + material.poisson_ratio))
    if data.wire:
        material.wire = _wire(data.wire)
    return material


def _follow_strengths(material: Material, data: MaterialData, base: Material) -> None:
    """A strength that is left out must not stay above those that are given."""
    tensile = data.tensile_strength
    share = min(tensile / base.tensile_strength, 1) if tensile and base.tensile_strength else 1
    if tensile and not data.yield_strength and (material.yield_strength or 0) >= tensile:
        material.yield_strength = share * (base.yield_strength or 0)
    if not data.compressive_strength and base.compressive_strength:
        material.compressive_strength = material.yield_strength or share * base.compressive_strength
    if material.compressive_strength != base.compressive_strength:
        material.rankine_stress, material.rankine_constant = (
            data.rankine_stress,
            data.rankine_constant,
        )
    if tensile and base.wire:
        material.wire = SpringWire(**vars(base.wire))
        material.wire.strength_laws = [WireStrengthLaw(coefficient=tensile, exponent=0.0)]


def _wire(data: SpringWireData) -> SpringWire:
    wire = SpringWire(**dict(data))
    wire.strength_laws = [WireStrengthLaw(**dict(law)) for law in data.strength_laws]
    return wire


def _contradictions(material: Material, data: MaterialData) -> Iterator[Fault]:
    tensile, yielding = material.tensile_strength, material.yield_strength
    if tensile and yielding and exceeds(yielding, tensile):
        detail = (
            f"The yield strength, {STRESS.show(yielding)}, cannot be above the tensile strength, "
            f"{STRESS.show(tensile)}. Give both."
        )
        at = "yield_strength" if data.yield_strength else "tensile_strength"
        yield fault(at, "yield_above_tensile", detail)
    if material.brittle and yielding:
        detail = "A brittle material breaks without yielding. Remove yield_strength or brittle."
        yield fault("yield_strength", "conflicting_fields", detail)
    elastic, shear = material.elastic_modulus, material.shear_modulus
    if elastic and shear and not exceeds(elastic, shear):
        detail = (
            f"The shear modulus, {MODULUS.show(shear)}, must be less than the elastic modulus, "
            f"{MODULUS.show(elastic)}. Give both."
        )
        yield fault(
            "shear_modulus" if data.shear_modulus else "elastic_modulus", "out_of_range", detail
        )
