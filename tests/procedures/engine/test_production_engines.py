"""Real engines pass their checks, and the validation page's figures are today's."""

import json

import pytest

from scripts import production_engines


@pytest.mark.tools
@pytest.mark.parametrize("engine", production_engines.ENGINES, ids=lambda engine: engine["name"])
def test_it_passes_and_is_designed_as_recorded(engine):
    recorded = json.loads(production_engines.DESIGNED.read_text("utf-8"))[engine["name"]]
    found = production_engines.design(engine)
    assert found == pytest.approx(recorded, rel=0.002), "run `python -m scripts.production_engines`"


def test_nearly_every_quantity_is_on_target_for_an_engine_that_is_left_out():
    targets = production_engines.TARGETS
    assert (
        sum(each.left_out <= targets[each.name] for each in production_engines.comparisons()) >= 13
    )
