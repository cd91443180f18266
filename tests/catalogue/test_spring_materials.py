import pytest

from gudgeon.catalogue.materials import MATERIALS
from gudgeon.catalogue.spring_materials import SPRING_MATERIALS
from tests.support.answers import bare, values_of

WIRES = [name for name, material in SPRING_MATERIALS.items() if material.category == "spring_wire"]


def test_no_spring_material_hides_a_structural_one():
    assert not SPRING_MATERIALS.keys() & MATERIALS.keys()


def test_a_strip_has_a_yield_strength_and_no_strength_by_diameter():
    listed = bare(SPRING_MATERIALS["spring-steel"].write())
    assert (listed["yield_strength"], listed["wire"]) == (1400, None)


@pytest.mark.parametrize("name", WIRES)
def test_a_spring_has_the_strength_that_its_wire_is_listed_with(name):
    wire = bare(SPRING_MATERIALS[name].write())["wire"]
    diameter = wire["max_diameter"]
    listed = min(law["coefficient"] / diameter ** law["exponent"] for law in wire["strength_laws"])
    request = {"max_load": 100, "rate": 10, "material": name, "adopt": {"wire_diameter": diameter}}
    spring = values_of("springs/compression", request)
    assert spring["tensile_strength"] == pytest.approx(listed)
    assert spring["shear_yield_strength"] == pytest.approx(wire["shear_yield_ratio"] * listed)
