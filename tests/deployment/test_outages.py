import pytest

from tests.support.outages import SOUND_OUTCOMES, run_outages

pytestmark = pytest.mark.tools


def test_no_accepted_request_fails_or_is_answered_wrongly():
    phases = run_outages(seconds=0.7, least_requests=100)
    for name, phase in phases.items():
        assert set(phase.outcomes) <= SOUND_OUTCOMES, name
