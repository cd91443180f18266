"""The stress concentration factors of IACS UR M53, for fillets without a recess.

Each is a product of fitted functions of the throw's proportions. The coefficients come from one
society's printing of the rule, and no published worked example checks them.
"""

from typing import NamedTuple

from gudgeon.calculation import Sheet
from gudgeon.quantities.kinds import RATIO

UNVERIFIED = "as one society prints them; no published worked example checks the coefficients"


class Proportions(NamedTuple):
    """Lengths over the crankpin's diameter. `separation` is 1 less the overlap, up to 1.5."""

    separation: float
    web_thickness: float
    web_width: float
    crankpin_bore: float
    journal_bore: float


def crankpin_bending(sheet: Sheet, throw: Proportions, fillet: float) -> float:
    w = throw.web_thickness
    coefficients = _overlap_coefficients(
        sheet,
        "A",
        _polynomial(w, -4.1883, 29.2004, -77.5925, 91.9454, -40.0416),
        _polynomial(w, 9.5440, -58.3480, 159.3415, -192.5846, 85.2916),
        _polynomial(w, -3.8399, 25.0444, -70.5571, 87.0328, -39.1832),
    )
    return _product(
        sheet,
        "alpha_B",
        2.6914,
        overlap=_polynomial(throw.separation, *coefficients),
        thickness=2.1790 * w**0.7171,
        width=_polynomial(throw.web_width, 0.6840, -0.0077, 0.1473),
        fillet=0.2081 * fillet**-0.5231,
        journal_bore=_polynomial(throw.journal_bore, 0.9993, 0.27, -1.0211, 0.5306),
        crankpin_bore=_polynomial(throw.crankpin_bore, 0.9978, 0.3145, -1.5241, 2.4147),
    )


def journal_bending(sheet: Sheet, throw: Proportions, fillet: float) -> float:
    w = throw.web_thickness
    coefficients = _overlap_coefficients(
        sheet,
        "B",
        _polynomial(w, -1.7625, 2.9821, -1.527),
        _polynomial(w, 5.1169, -5.8089, 3.1391),
        _polynomial(w, -2.1567, 2.3297, -1.2952),
    )
    return _product(
        sheet,
        "beta_B",
        2.7146,
        overlap=_polynomial(throw.separation, *coefficients),
        thickness=2.2422 * w**0.7548,
        width=_polynomial(throw.web_width, 0.5616, 0.1197, 0.1176),
        fillet=0.1908 * fillet**-0.5568,
        journal_bore=_polynomial(throw.journal_bore, 1.0012, -0.6441, 1.2265),
        crankpin_bore=_polynomial(throw.crankpin_bore, 1.0022, -0.1903, 0.0073),
    )


def journal_compression(sheet: Sheet, throw: Proportions, fillet: float) -> float:
    return _product(
        sheet,
        "beta_Q",
        3.0128,
        overlap=_polynomial(throw.separation, 0.4368, 2.1630, -1.5212),
        thickness=throw.web_thickness / (0.0637 + 0.9369 * throw.web_thickness),
        width=throw.web_width - 0.5,
        fillet=0.5331 * fillet**-0.2038,
        crankpin_bore=_polynomial(throw.crankpin_bore, 0.9937, -1.1949, 1.7373),
    )


def torsion(throw: Proportions, fillet: float) -> float:
    """At either fillet, whose radius is here taken over its own shaft's diameter."""
    by_fillet: float = fillet ** (0.1015 * throw.separation - 0.322)
    by_width = _polynomial(throw.web_width, 7.8955, -10.654, 5.3482, -0.857)
    by_thickness: float = throw.web_thickness**-0.145
    return 0.8 * by_fillet * by_width * by_thickness


def oil_hole_bending(hole: float) -> float:
    return _polynomial(hole, 3, -5.88, 34.6)


def oil_hole_torsion(hole: float) -> float:
    return _polynomial(hole, 4, -6, 30)


def _polynomial(x: float, constant: float, *coefficients: float) -> float:
    total = constant
    for power, coefficient in enumerate(coefficients, start=1):
        term = abs(coefficient) * x**power
        total = total + term if coefficient > 0 else total - term
    return total


def _overlap_coefficients(sheet: Sheet, letter: str, *values: float) -> list[float]:
    return [
        sheet.let(f"Overlap coefficient {letter}{power}", f"{letter}_{power}", RATIO, value)
        for power, value in enumerate(values)
    ]


def _product(sheet: Sheet, factor: str, scale: float, **influences: float) -> float:
    """Each influence has its own line in the working."""
    product = scale
    for number, (name, influence) in enumerate(influences.items(), start=1):
        title = f"Influence on {factor}: {name.replace('_', ' ')}"
        product = product * sheet.let(title, f"{factor}{number}", RATIO, influence)
    return product
