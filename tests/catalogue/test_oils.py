import pytest

from gudgeon.catalogue.oils import OILS
from gudgeon.quantities.kinds import TEMPERATURE


@pytest.mark.parametrize("oil", OILS.values(), ids=OILS)
def test_an_oil_thins_with_heat_through_its_two_points(oil):
    cold, warm, hot, hottest = (oil.viscosity_at(TEMPERATURE.to_si(t)) for t in (-20, 40, 100, 250))
    assert (warm, hot) == pytest.approx(oil, rel=1e-9)
    assert cold > warm > hot > hottest > 0
