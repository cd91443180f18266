import orjson
import pytest

from gudgeon.calculation import run
from gudgeon.calculation.response import respond, response_text
from gudgeon.procedures import REGISTRY


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("procedure", REGISTRY.values(), ids=REGISTRY)
def test_the_text_of_a_response_is_its_json(procedure, units):
    calculation = run(procedure, procedure.example)
    assert response_text(calculation, units) == orjson.dumps(respond(calculation, units))
