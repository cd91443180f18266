import pytest

import gudgeon
from benchmarks.costly_requests import costliest_request
from gudgeon.procedures import REGISTRY


@pytest.mark.parametrize("procedure", REGISTRY)
def test_each_procedure_has_a_costliest_request_that_it_accepts(procedure):
    assert gudgeon.calculate(procedure, costliest_request(procedure))["results"]
