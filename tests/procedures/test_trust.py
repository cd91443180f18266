"""A pass has to mean that the part will do. This holds for every procedure in the registry."""

import random

import pytest

import gudgeon
from gudgeon.calculation import run
from gudgeon.calculation.paths import as_path, with_value
from gudgeon.calculation.response import respond
from gudgeon.calculation.value_types.numbers import Number
from gudgeon.procedures import REGISTRY
from tests.support.requests import EFFORT, PROCEDURE_IDS, answered_requests, known_requests
from tests.support.slips import remarks_on, slipped_requests, thinly_pinned_requests

every_procedure = pytest.mark.parametrize("procedure", PROCEDURE_IDS, indirect=True)


@pytest.fixture
def procedure(request):
    return REGISTRY[request.param]


def some(items, procedure, most):
    """A seeded choice, which is smaller for a procedure that takes long."""
    items = list(items)
    count = max(EFFORT * most // (6 if procedure.heavy else 1), 1)
    return random.Random(procedure.id).sample(items, min(count, len(items)))


def sound_requests(procedure):
    """The example, and the published problems whose designs pass."""
    return [
        each
        for each in known_requests(procedure.id, "published")
        if run(procedure, each).status != "fail"
    ]


@every_procedure
def test_every_fresh_record_verifies(procedure):
    for index, request in enumerate(some(answered_requests(procedure.id), procedure, 36)):
        record = gudgeon.calculate(procedure.id, request, units=["si", "us"][index % 2])
        found = gudgeon.verify(record)
        assert (found["differences"], found["reworded"]) == ([], []), request


@every_procedure
def test_a_size_pinned_far_on_its_unsafe_side_is_remarked_on(procedure):
    for request in [procedure.example, *some(answered_requests(procedure.id), procedure, 3)]:
        before = remarks_on(procedure, request)
        if run(procedure, request).status != "fail":
            for name, pinned in some(thinly_pinned_requests(procedure, request), procedure, 60):
                assert remarks_on(procedure, pinned) - before, (name, pinned)


@every_procedure
def test_an_assumption_that_is_marked_unused_changes_nothing(procedure):
    for request in some(answered_requests(procedure.id), procedure, 6):
        calculation = run(procedure, request)
        answer, sent = respond(calculation), calculation.sent.as_sent()
        idle = [
            each
            for each in calculation.assumptions
            if each.field not in calculation.used
            and isinstance(each.value_type, Number)
            and each.field.partition(".")[0] in {each.field, *sent}
        ]
        for each in some(idle, procedure, 12):
            other = with_value(
                sent, as_path(each.field), 0.97 * each.value_type.as_sent(each.value)
            )
            if "refused" not in remarks_on(procedure, other):
                again = respond(run(procedure, other), detail="summary")
                assert again["checks"] == answer["checks"], (each.field, request)
                assert again["results"] == respond(calculation, detail="summary")["results"], (
                    each.field,
                    request,
                )


def test_at_most_a_tenth_of_the_slips_of_a_unit_go_unremarked():
    tried, unremarked = 0, []
    for procedure in REGISTRY.values():
        for request in [procedure.example, *some(sound_requests(procedure), procedure, 1)]:
            before = remarks_on(procedure, request)
            for name, unit, slipped in some(slipped_requests(procedure, request), procedure, 60):
                tried += 1
                if not remarks_on(procedure, slipped) - before:
                    unremarked.append((procedure.id, name, unit))
    assert tried > 500
    assert len(unremarked) <= 0.1 * tried, unremarked


def test_at_most_a_fiftieth_of_the_sound_requests_are_doubted():
    warnings = [
        (procedure.id, run(procedure, request).warnings)
        for procedure in REGISTRY.values()
        for request in sound_requests(procedure)
    ]
    doubted = [
        (name, each)
        for name, found in warnings
        for each in found
        if each.code == "implausible_value"
    ]
    assert len(warnings) > 100
    assert len(doubted) <= 0.02 * len(warnings), doubted
