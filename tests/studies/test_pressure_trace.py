import pytest

from gudgeon import Refusal
from gudgeon.studies.traces.pressure_trace import TraceOptions, open_trace, read_trace
from tests.support.tables import as_xlsx

SAMPLES = [(angle, round(60 / (1 + abs(angle) / 6.2), 3)) for angle in range(-360, 360, 30)]


def lines(pattern="{a},{p:.3f}"):
    return "".join(pattern.format(a=angle, p=bar) + "\n" for angle, bar in SAMPLES)


def read(data, **options):
    options = TraceOptions.read({"firing_tdc_angle": 0, "reference": "absolute"} | options)
    file = open_trace(data.encode() if isinstance(data, str) else data, options)
    return read_trace(file, list(file.rows()), options, "si")


BOTH_UNITS = {"angle_unit": "deg", "pressure_unit": "bar"}


@pytest.mark.parametrize(
    ("data", "options"),
    [
        ("angle [deg],pressure [bar]\n" + lines(), {}),
        (lines(), BOTH_UNITS),
        (lines("{a} {p}"), BOTH_UNITS),
        ("x,y\n" + lines(), BOTH_UNITS),
        ("angle [deg],pressure [bar]\n-,-\n" + lines(), {}),
        ("# angle_deg pressure_bar\n" + lines("{a:.6e} {p:.6e}"), {}),
        ("P cyl (bara),Crank angle (°CA)\n" + lines("{p},{a}"), {"reference": None}),
        ("angle,pressure\n" + lines("{a} deg,{p} bar") + "End of data\n", {}),
        (
            "Speed;1500\nDate;1.2.2024\n\nKW;PZYL1\n°KW;bar\n"
            + lines("{a:.1f};{p:.3f}").replace(".", ","),
            {},
        ),
        ("CAD    Pressure (abs) [bar]\n" + lines("{a:4}   {p:9.4f}").replace(".", ","), {}),
        ("t [ms]\tCA [deg ATDC]\tp [bar]\n" + lines("0\t{a}\t{p}"), {}),
        ("angle [deg],p1 [bar],p2 [bar]\n" + lines("{a},1,{p}"), {"pressure_column": "P2"}),
        (lines("7,{a},{p}"), BOTH_UNITS | {"angle_column": "2", "pressure_column": "3"}),
        (as_xlsx([["Run 4"], ["Angle", "Pressure"], ["deg", "bar"], *SAMPLES]), {}),
    ],
    ids=lambda value: "bytes" if isinstance(value, bytes) else repr(value)[:24],
)
def test_reads_what_test_beds_export(data, options):
    trace = read(data, **options)
    assert trace["angles"] == {"unit": "deg", "values": [angle for angle, _ in SAMPLES]}
    assert trace["pressures"]["values"] == pytest.approx([bar / 10 for _, bar in SAMPLES])
    assert (trace["pressures"]["unit"], trace["reference"]) == ("MPa", "absolute")


def test_the_unit_may_say_that_the_pressures_are_gauge():
    assert read("angle [deg],p [psig]\n" + lines(), reference=None)["reference"] == "gauge"


HEADER = "angle [deg],p [bar]\n"


@pytest.mark.parametrize(
    ("data", "options", "pointer", "words"),
    [
        ("angle [deg],p\n" + lines(), {}, "#/pressure_unit", "gives no unit"),
        (lines(), {"pressure_unit": "bar"}, "#/angle_unit", "gives no unit"),
        (HEADER + lines(), {"pressure_unit": "psi"}, "#/pressure_unit", '"bar" and as "psi"'),
        ("time [s],p [bar]\n" + lines(), {}, "#/angle_unit", "not a unit of angle"),
        (HEADER + lines(), {"reference": None}, "#/reference", "absolute or gauge"),
        ("angle [deg],p [barg]\n" + lines(), {}, "#/reference", "both absolute and gauge"),
        ("a [deg],p1 [bar],p2 [bar]\n" + lines("{a},1,{p}"), {}, "#/pressure_column", '3 "p2'),
        (HEADER + "-390,n/a\n" + lines(), {}, "#", 'Row 2, column B ("p [bar]")'),
        (HEADER + lines().replace("\n0,60.000", "\n0,"), {}, "#", "Row 14, column B"),
        (HEADER + lines() + lines(), {}, "#", "Row 26, column A"),
        (HEADER + lines() + "400,1\n", {}, "#", "set cycle to mean"),
        (HEADER + "0,1\n1,1\n2,1\n", {}, "#", "12 to 20000 samples"),
        ("only words\n", {}, "#", "no two columns of numbers"),
    ],
    ids=lambda value: "bytes" if isinstance(value, bytes) else repr(value)[:24],
)
def test_nothing_is_guessed(data, options, pointer, words):
    with pytest.raises(Refusal) as caught:
        read(data, **options)
    assert caught.value.faults[0].pointer == pointer
    assert words in caught.value.faults[0].detail
