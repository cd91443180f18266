import dataclasses
import math
import pickle

import numpy as np
import pytest

import gudgeon
from gudgeon.calculation import (
    Checks,
    Inputs,
    Procedure,
    Refusal,
    Sheet,
    at_least,
    at_most,
    field,
    result,
    run,
)
from gudgeon.calculation.maths import sqrt
from gudgeon.calculation.response import respond
from gudgeon.procedures import REGISTRY
from gudgeon.quantities.kinds import RATIO

PISTON = REGISTRY["engine/piston"]


class TrialRequest(Inputs):
    """One number."""

    number: float = field("Any number.", valid=(-10, 10))


class TrialResults(Sheet):
    """One number."""

    outcome: float | None = result("What comes of it.")


class TrialChecks(Checks):
    upper = at_most("Upper", RATIO, "Lower number.")
    lower = at_least("Lower", RATIO, "Raise number.")


def run_with(solve):
    trial = Procedure(
        id="a/b",
        title="",
        summary="",
        request=TrialRequest,
        results=TrialResults,
        solve=solve,
        example={},
    )
    return run(trial, {"number": -1})


def test_a_request_that_was_read_is_not_changed_and_can_be_run_again():
    sent = PISTON.read(PISTON.example)
    before = sent.echo()
    first, second = run(PISTON, sent), run(PISTON, sent)
    assert sent.echo() == before
    assert (first.sent.ring_count, first.given.ring_count) == (None, 4)
    assert respond(first) == respond(second)
    with pytest.raises(dataclasses.FrozenInstanceError):
        first.checks = ()


def test_a_refusal_crosses_to_another_process():
    with pytest.raises(Refusal) as refused:
        run(PISTON, {"bore": "4 kg"})
    assert pickle.loads(pickle.dumps(refused.value)).faults == refused.value.faults


def test_an_error_in_a_method_is_not_passed_off_as_the_callers():
    with pytest.raises(ValueError, match="not enough values") as raised:
        run_with(lambda given, sheet: [one for one, _ in [(given.number,)]])
    assert not isinstance(raised.value, Refusal)


@pytest.mark.parametrize(
    "solve",
    [
        lambda given, sheet: sqrt(given.number),
        lambda given, sheet: 1 / (given.number + 1),
        lambda given, sheet: np.log(np.array([given.number])),
        *(
            lambda given, sheet, criterion=criterion, pair=pair: sheet.check(criterion, *pair)
            for criterion in TrialChecks.criteria()
            for pair in [(math.nan, 1), (1, math.nan), (math.nan, 0), (0, math.nan)]
        ),
    ],
)
def test_failed_arithmetic_is_refused_and_a_nan_passes_no_check(solve):
    with pytest.raises(Refusal) as refused:
        run_with(solve)
    assert refused.value.faults[0].code == "not_computable"


def test_a_derived_value_warns_the_first_time_too_and_its_record_verifies():
    request = {"brake_power": 5, "mean_effective_pressure": 2.8, "speed": 1800}
    record = gudgeon.calculate("engine/cylinder", request)
    assert "max_pressure" in [each["field"] for each in record["warnings"]]
    assert gudgeon.calculate("engine/cylinder", record["inputs"])["warnings"] == record["warnings"]
    assert gudgeon.verify(record)["matches"]
    assert gudgeon.export("csv", record).content


def test_numpy_values_are_taken_as_plain_ones():
    plain = {"bore": 100, "max_pressure": 5.1, "ring_count": 3}
    typed = {"bore": np.int64(100), "max_pressure": np.float32(5.1), "ring_count": np.array(3)}
    assert gudgeon.calculate(PISTON.id, typed) == gudgeon.calculate(PISTON.id, plain)
    diagram = {"kind": "points", "angles": [0, 90, 360], "torques": [0.0, 700.5, 0.0]}
    arrays = {key: np.array(item) for key, item in diagram.items()}
    answers = [
        gudgeon.calculate("flywheel/turning-moment", {"speed": 300, "diagram": each})
        for each in (diagram, arrays)
    ]
    assert answers[0] == answers[1]


def test_a_method_version_can_be_pinned():
    version = PISTON.method_version
    assert (
        gudgeon.calculate(PISTON.id, PISTON.example, method_version=version)["method_version"]
        == version
    )
    with pytest.raises(Refusal, match=f"method version {version}, not {version - 1}"):
        gudgeon.calculate(PISTON.id, PISTON.example, method_version=version - 1)
