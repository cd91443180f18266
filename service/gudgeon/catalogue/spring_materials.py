"""The wires and strips that springs are made of."""

from math import inf

from gudgeon.catalogue.material import NOTE, Material, SpringWire, WireStrengthLaw
from gudgeon.quantities.kinds import LENGTH, MODULUS, STRESS

_WIRE_NOTE = f"{NOTE} The shear ratios are for no presetting and about 10^7 cycles."
_WIRE_SOURCE = (
    "Moduli and strength laws as in Budynas and Nisbett, Shigley's Mechanical Engineering Design"
)
_STRIP_NOTE = f"{NOTE} The shear modulus follows from the elastic modulus and Poisson's ratio."

# Name: description, then elastic and shear modulus in MPa, and density.
_WIRES = {
    "oil-tempered-wire": ("Oil-tempered carbon steel, ASTM A229", 196_500, 77_200, 7850),
    "hard-drawn-wire": ("Hard-drawn carbon steel, ASTM A227", 197_000, 79_300, 7850),
    "music-wire": ("Music wire, ASTM A228", 200_000, 81_000, 7850),
    "chrome-vanadium-wire": ("Cr-V valve spring steel, ASTM A232", 203_400, 77_200, 7850),
    "chrome-silicon-wire": ("Cr-Si spring steel, ASTM A401", 203_400, 77_200, 7850),
    "stainless-302-wire": ("Austenitic stainless steel 302, ASTM A313", 193_000, 69_000, 7920),
    "phosphor-bronze-wire": ("Phosphor bronze, ASTM B159", 103_400, 41_400, 8860),
}

# Name: thinnest and thickest in mm, yield and endurance ratio, and each A in MPa with its m.
_WIRE_STRENGTHS: dict[str, tuple[float, float, float, float, dict[float, float]]] = {
    "oil-tempered-wire": (0.5, 12.7, 0.50, 0.22, {1855: 0.187}),
    "hard-drawn-wire": (0.7, 12.7, 0.45, 0.21, {1783: 0.190}),
    "music-wire": (0.1, 6.5, 0.45, 0.30, {2211: 0.145}),
    "chrome-vanadium-wire": (0.8, 11.1, 0.50, 0.38, {2005: 0.168}),
    "chrome-silicon-wire": (1.6, 9.5, 0.50, 0.30, {1974: 0.108}),
    "stainless-302-wire": (0.3, 10, 0.35, 0.25, {1867: 0.146, 2065: 0.263, 2911: 0.478}),
    "phosphor-bronze-wire": (0.1, 7.5, 0.35, 0.20, {913: 0.028, 932: 0.064}),
}

# Name: description, elastic modulus in MPa, Poisson's ratio, density, and yield strength in MPa.
_STRIPS = {
    "spring-steel": ("Hardened spring steel, such as 51CrV4", 206_000, 0.3, 7850, 1400),
    "stainless-spring-steel": ("Stainless spring steel", 190_000, 0.3, 7900, 1100),
}


def _wire_strength(name: str) -> SpringWire:
    thinnest, thickest, yield_ratio, endurance_ratio, laws = _WIRE_STRENGTHS[name]
    return SpringWire(
        min_diameter=LENGTH.to_si(thinnest),
        max_diameter=LENGTH.to_si(thickest),
        strength_laws=[
            WireStrengthLaw(coefficient=STRESS.to_si(coefficient), exponent=exponent)
            for coefficient, exponent in laws.items()
        ],
        shear_yield_ratio=yield_ratio,
        shear_endurance_ratio=endurance_ratio,
    )


def unlisted_wire(tensile_strength: float) -> SpringWire:
    """A wire of which only the strength is known. It has the lowest ratios of any listed wire."""
    return SpringWire(
        min_diameter=0.0,
        max_diameter=inf,
        strength_laws=[WireStrengthLaw(coefficient=tensile_strength, exponent=0.0)],
        shear_yield_ratio=min(each[2] for each in _WIRE_STRENGTHS.values()),
        shear_endurance_ratio=min(each[3] for each in _WIRE_STRENGTHS.values()),
    )


def _wire(name: str) -> Material:
    description, elastic_modulus, shear_modulus, density = _WIRES[name]
    return Material(
        name=name,
        description=description,
        category="spring_wire",
        brittle=False,
        density=density,
        elastic_modulus=MODULUS.to_si(elastic_modulus),
        shear_modulus=MODULUS.to_si(shear_modulus),
        wire=_wire_strength(name),
        note=_WIRE_NOTE,
        source=_WIRE_SOURCE,
    )


def _strip(name: str) -> Material:
    description, elastic_modulus, poisson_ratio, density, yield_strength = _STRIPS[name]
    return Material(
        name=name,
        description=description,
        category="spring_strip",
        brittle=False,
        density=density,
        elastic_modulus=MODULUS.to_si(elastic_modulus),
        shear_modulus=MODULUS.to_si(elastic_modulus / (2 * (1 + poisson_ratio))),
        poisson_ratio=poisson_ratio,
        yield_strength=STRESS.to_si(yield_strength),
        note=_STRIP_NOTE,
        source="Typical textbook values, from memory",
    )


WIRE_MATERIALS = {name: _wire(name) for name in _WIRES}
STRIP_MATERIALS = {name: _strip(name) for name in _STRIPS}
SPRING_MATERIALS: dict[str, Material] = WIRE_MATERIALS | STRIP_MATERIALS
