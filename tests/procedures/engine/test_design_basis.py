"""The automotive defaults against the engines of `docs/design-basis.md`."""

import pytest

import gudgeon
from tests.support.answers import values_of, warnings_of

PETROL, DIESEL = "automotive_petrol", "automotive_diesel"

# Basis, assumed pressure, bore, stroke, rod and speed; then the real pin, crankpin and journal.
ENGINES = {
    "Rover K 1.8": ((PETROL, 7, 80, 89.3, 133.1, 5500), (18, 48, 48)),
    "Mazda FS 2.0": ((PETROL, 7, 83, 92, 135, 6000), (19, 47.95, 55.95)),
    "Chrysler 2.4 turbo": ((PETROL, 10, 87.5, 101, None, 6000), (22, 50, 60)),
    "Ford 4.6 V8": ((PETROL, 7, 90.2, 90, 150.7, 6000), (22, 53, 67.5)),
    "Ford 5.0 V8": ((PETROL, 7, 92.2, 92.8, 150.7, 6500), (22, 53, 67.5)),
    "Chrysler 4.7 V8": ((PETROL, 7, 93, 86.5, None, 6000), (24, 51, 63.5)),
    "Toyota 2UZ-FE": ((PETROL, 7, 94, 84, None, 6000), (None, 52, 67)),
    "VW 1.4 TDI": ((DIESEL, 15, 79.5, 95.5, None, 4000), (None, 47.8, 54)),
    "Westerbeke 50": ((DIESEL, 8, 80.26, 88.9, None, 4000), (None, 47.65, 54)),
    "Land Rover Td5": ((DIESEL, 15, 84.45, 88.95, None, 4000), (None, 54, 62)),
    "Ford 6.0 V8": ((DIESEL, 15, 95, 105, None, 4000), (None, None, 81)),
    "GM Duramax 6.6": ((DIESEL, 15, 103, 99, 163, 3000), (34.5, 63, 80)),
}


def parts_by_class_rules(basis, pressure, bore, stroke, rod_length, speed):
    engine = {"design_basis": basis, "max_pressure": pressure, "bore": bore, "stroke": stroke}
    engine["rod_length"] = rod_length
    piston_mass = (0.65e-6 if basis == PETROL else 1.3e-6) * bore**3
    rod_mass = (0.8e-6 if basis == PETROL else 1.3e-6) * bore**3
    masses = {"reciprocating_mass": piston_mass + rod_mass / 3, "rotating_mass": 0.45 * rod_mass}
    return (
        values_of("engine/piston", engine | {"speed": speed, "piston_mass": piston_mass}),
        values_of("engine/connecting-rod", engine | {"speed": speed} | masses),
        values_of("engine/centre-crankshaft", engine),
    )


@pytest.mark.parametrize("name", ENGINES)
def test_diameters_are_as_near_the_real_engine_as_the_manual_says(name):
    specification, (pin, crankpin, journal) = ENGINES[name]
    piston, rod, crankshaft = parts_by_class_rules(*specification)
    pairs = [
        (piston["pin_diameter"], pin),
        (rod["pin_diameter"], pin),
        (rod["crankpin_diameter"], crankpin),
        (crankshaft["crankpin_diameter"], crankpin),
        (crankshaft["journal_diameter"], journal),
    ]
    assert max(abs(sized / real - 1) for sized, real in pairs if real) < 0.185


def test_a_basis_changes_nothing_but_defaults():
    request = {"design_basis": DIESEL, "bore": 90, "stroke": 95, "max_pressure": 15}
    diesel = gudgeon.calculate("engine/centre-crankshaft", request)
    spelt_out = diesel["inputs"] | {"design_basis": "classical"}
    assert gudgeon.calculate("engine/centre-crankshaft", spelt_out)["results"] == diesel["results"]


@pytest.mark.parametrize(("pressure", "warned"), [(2, False), (49, False), (49.1, True)])
def test_a_customary_range_reaches_to_1_4_times_the_default(pressure, warned):
    request = {"design_basis": PETROL, "bore": 90, "stroke": 90, "max_pressure": 7}
    request["allowable_main_bearing_pressure"] = pressure
    assert bool(warnings_of("engine/centre-crankshaft", request)) == warned
