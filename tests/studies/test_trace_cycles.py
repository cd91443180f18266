"""Traces of many cycles, of part of one, and with noise."""

import numpy as np
import pytest

import gudgeon
from gudgeon.studies.traces.pressure_trace import TraceOptions, open_trace, read_trace

ANGLES = np.arange(-360, 360, 2)
ENGINE = {
    "bore": 86,
    "stroke": 86,
    "rod_length": 143,
    "speed": 3000,
    "piston_mass": 0.4,
    "rod_mass": 0.5,
}
HEADER = "Crank angle [deg],Pressure [bara]\n"


def fired(peak):
    """In bar. It is at 0.9 on the intake stroke and at 1.1 on the exhaust stroke."""
    return np.where(ANGLES < 0, 0.9, 1.1) + peak * np.exp(-(((ANGLES - 15) / 35) ** 2))


CYCLES = [fired(peak) for peak in (40, 50, 66)]


def lines(*columns):
    return "".join(
        ",".join(f"{value:.4f}" for value in each) + "\n" for each in zip(*columns, strict=True)
    )


def read(text, **options):
    options = TraceOptions.read({"firing_tdc_angle": 0} | options)
    file = open_trace(text.encode(), options)
    return read_trace(file, list(file.rows()), options, "si")


def bars(trace):
    return 10 * np.array(trace["pressures"]["values"])


def cycle_of(trace):
    return gudgeon.calculate("engine/cycle", ENGINE | {"pressure": trace})


FILES = {
    "side by side": "deg,p 1 [bara],p 2 [bara],p 3 [bara]\n" + lines(ANGLES, *CYCLES),
    "in pairs": "deg,bara,deg,bara,deg,bara\n"
    + lines(*(each for cycle in CYCLES for each in (ANGLES, cycle))),
    "stacked": HEADER + "".join(lines(ANGLES, cycle) for cycle in CYCLES),
    "running on": HEADER
    + "".join(lines(ANGLES + 720 * at, cycle) for at, cycle in enumerate(CYCLES)),
    "cut short": HEADER
    + "".join(lines(ANGLES, cycle) for cycle in CYCLES)
    + lines(ANGLES[:90], CYCLES[0][:90]),
}


@pytest.mark.parametrize("layout", FILES)
def test_one_of_many_cycles_or_their_mean_is_taken_only_when_asked_for(layout):
    assert bars(read(FILES[layout], cycle="mean")) == pytest.approx(fired(52), abs=1e-3)
    second = read(FILES[layout], cycle="2")
    assert (second["angles"]["values"], bars(second)) == (
        ANGLES.tolist(),
        pytest.approx(fired(50), abs=1e-3),
    )
    with pytest.raises(gudgeon.Refusal, match="set cycle to mean"):
        read(FILES[layout])
    with pytest.raises(gudgeon.Refusal, match=r"#/cycle: .* from 1 to 3"):
        read(FILES[layout], cycle="4")


@pytest.mark.parametrize("names", [("pcyl1", "pcyl2"), ("Cylinder pressure", "Intake pressure")])
def test_other_channels_are_never_taken_for_cycles(names):
    text = "deg,{} [bara],{} [bara]\n".format(*names) + lines(ANGLES, *CYCLES[:2])
    with pytest.raises(gudgeon.Refusal, match="#/pressure_column"):
        read(text, cycle="mean")


@pytest.mark.parametrize("options", [{}, {"pressure_column": "Pressure"}])
def test_another_table_beside_the_trace_is_left_alone(options):
    beside = ["Speed,3000,3100", "Angle [deg],Lift [mm],", *(f"{at},{at},1" for at in range(400))]
    trace = ["Test 7,", HEADER.strip(), *lines(ANGLES, CYCLES[0]).split(), *[","] * 40]
    text = "\n".join(f"{left},,{right}" for left, right in zip(trace, beside, strict=True))
    assert bars(read(text, **options)) == pytest.approx(CYCLES[0], abs=1e-3)


def test_the_closed_part_is_refused_by_its_missing_span_or_else_filled():
    is_closed = (ANGLES >= -150) & (ANGLES <= 130)
    text = HEADER + lines(ANGLES[is_closed], CYCLES[0][is_closed])
    with pytest.raises(gudgeon.Refusal, match="lacks the 440 deg from 130 to 570 deg"):
        read(text)
    filled = read(text, intake_pressure="0.9 bar", exhaust_pressure="1.1 bar")
    assert bars(filled) == pytest.approx(CYCLES[0], abs=1e-3)


def test_noise_below_a_vacuum_warns_but_a_wrong_zero_is_refused():
    noisy = CYCLES[0] + np.random.default_rng(1).normal(0, 0.45, len(ANGLES))
    assert noisy.min() < 0
    answer, clean = (cycle_of(read(HEADER + lines(ANGLES, each))) for each in (noisy, CYCLES[0]))
    assert "noisy_trace" in [each["code"] for each in answer["warnings"]]
    pressures = [each["results"]["mean_effective_pressure"]["value"] for each in (answer, clean)]
    assert pressures[0] == pytest.approx(pressures[1], rel=0.05)
    with pytest.raises(gudgeon.Refusal, match="set reference to"):
        cycle_of(read(HEADER + lines(ANGLES, CYCLES[0] - 1.013)))
