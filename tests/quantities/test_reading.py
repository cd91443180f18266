import math

import pytest

from gudgeon.quantities import kinds
from gudgeon.quantities.errors import UnreadableValue
from gudgeon.quantities.reading import read_quantity

MEANT = {
    kinds.LENGTH: {
        100: [
            "100",
            "100mm",
            "1e2 mm",
            "+100 MM",
            "10 cm",
            "0,1 m",
            "100\u00a0millimetres",
            "100.",
        ],
        38.1: ["1 1/2 in", '1-1/2"', "1½ in", "1 ½″", "1500 thou", "1500 mils", "1.5 Inches"],
        12.7: [".5 in", "1/2 in", "½ in.", "0.500 IN"],
        1.5: ["1,5 mm", "1.500 mm", "1500 µm", "1,50"],
        -2: ["\u22122 mm", "- 2 mm"],
    },
    kinds.FORCE: {
        12_500.5: ["12,500.5 N", "12.500,5 N", "12 500,5 N", "12\u202f500.5 n", "12.5005 KN"],
        1_500_000: ["1,500,000 N", "1.500.000 N", "1.5 MN"],
        4.4482216152605: ["1 lb", "1 lbf", "1 lbs", "1 pound-force"],
        9.80665: ["1 kgf", "1 kp"],
    },
    kinds.STRESS: {
        5: ["5 N/mm2", "5 N/mm²", "5 N / mm**2", "5 N mm^-2", "5 mpa", "50 bar", "5 MN/m^2"],
        9.80665: ["1 kgf/mm2", "100 kg/cm2", "100 kg/sq cm"],
        6.894757293168: ["1 ksi", "1000 PSI", "1000 lb/in2", "1000 pounds per square inch"],
    },
    kinds.TORQUE: {
        15: ["15 Nm", "15 N-m", "15 N·m", "15 N.m", "15 N m", "15 NM", "15000 Nmm", "0.015 kNm"],
        1.3558179483314: ["1 ft-lb", "1 lb-ft", "1 ft.lbs", "12 in-lb", "1 foot-pounds", "1 lbft"],
    },
    kinds.SHAFT_SPEED: {
        1800: ["1800 RPM", "1800 r.p.m.", "1800 1/min", "1800/min", "1800 min-1", "1800 min⁻¹"],
        60: ["1 Hz", "60 rev/min", "60 r/min", "1 rev/s", "1 1/s", "360 deg/s"],
        30 / math.pi: ["1 rad/s", "1 radian per second"],
    },
    kinds.FREQUENCY: {50: ["50 Hz", "3000 rpm", "3000 1/min", f"{100 * math.pi} rad/s"]},
    kinds.POWER: {0.73549875: ["1 PS"], 0.74569987158: ["1 hp", "1 bhp", "1 H.P."], 2: ["2 Kw"]},
    kinds.ENERGY: {5: ["5 N*m", "5 Nm", "5 joules"], 3.6e6: ["1 kWh"]},
    kinds.INERTIA: {2: ["2 kg.m2", "2 kgm2", "2 kg m²"], 0.112984829028: ["1 lb*in*s^2"]},
    kinds.MASS: {1000: ["1 t", "1 Mg"], 0.45359237: ["1 lb"]},
    kinds.VOLUME: {1600: ["1600 cc", "1.6 l", "1,6 litres", "1600 ml"]},
    kinds.ANGLE: {30: ["30°", "30 degrees", "1/12 turn"]},
    kinds.TEMPERATURE: {100: ["100 °C", "100 deg C", "212 °F", "373.15 K", "100 degrees Celsius"]},
    kinds.TEMPERATURE_DIFFERENCE: {100: ["100 °C", "180 degF", "100 K"]},
    kinds.CONDUCTIVITY: {46: ["46 W/m K", "46 W/mK", "46 W/(m·°C)", "46 W/m/K"]},
    kinds.EXPANSION: {12e-6: ["12e-6 1/K", "12e-6/°C", "12 µm/m/K"]},
    kinds.FUEL_CONSUMPTION: {250: ["250 g/kWh", "0.25 kg/kW-h"]},
    kinds.VISCOSITY: {10: ["10 cP", "10 mPas", "10 mpa.s", "0.01 Pa s"]},
    kinds.RATIO: {0.02: ["2 %", "2%", "1/50", "2 per cent", {"value": 0.02}], 9.5: ["9.5:1"]},
    kinds.FLUCTUATION: {0.02: ["±1 %", "+/-1%", "± 0.01", "2 %"]},
}

REFUSED = [
    ("1,500 N", kinds.FORCE, "ambiguous_number", "1500 or 1.500"),
    ("5 mw", kinds.POWER, "ambiguous_unit", "letter case"),
    ("5000 kg", kinds.FORCE, "wrong_unit", "kgf"),
    ("15 kg m", kinds.TORQUE, "wrong_unit", "kgf"),
    ("15 J", kinds.TORQUE, "wrong_unit", "torque"),
    ("15 Nm", kinds.LENGTH, "wrong_unit", "length"),
    ("5 mm", kinds.AREA, "wrong_unit", "area"),
    ("5 mPa", kinds.STRESS, "wrong_unit", "MPa"),
    ("3 deg", kinds.RATIO, "wrong_unit", "plain number"),
    ("3 %", kinds.ANGLE, "wrong_unit", "angle"),
    ("5 N*m", kinds.TORSIONAL_STIFFNESS, "wrong_unit", "N*m/rad"),
    ("5'3\"", kinds.LENGTH, "wrong_unit", "length"),
    ("5 ft 3 in", kinds.LENGTH, "unknown_unit", "ft 3 in"),
    ("2 ton", kinds.FORCE, "unknown_unit", "ton"),
    ("30 psig", kinds.PRESSURE, "unknown_unit", "psig"),
    ("10² mm", kinds.LENGTH, "unknown_unit", "²"),
    ("10-12 mm", kinds.LENGTH, "unknown_unit", "-12"),
    ("9**9**9 mm", kinds.LENGTH, "unknown_unit", "**"),
    ("1 00 mm", kinds.LENGTH, "unknown_unit", "00"),
    ("1.2.3 mm", kinds.LENGTH, "not_a_number", "separators"),
    ("1,23,456", kinds.LENGTH, "not_a_number", "separators"),
    ("1 3/2 in", kinds.LENGTH, "not_a_number", "fraction"),
    ("1/0 in", kinds.LENGTH, "not_a_number", "fraction"),
    ("±1 %", kinds.RATIO, "not_a_number", "number"),
    ("nan", kinds.LENGTH, "not_a_number", "number"),
    ("1e999", kinds.LENGTH, "out_of_range", "finite"),
    (math.nan, kinds.LENGTH, "out_of_range", "finite"),
    (True, kinds.LENGTH, "wrong_type", "true"),
    ({"value": 4}, kinds.LENGTH, "missing", "unit"),
    ({"value": "4 in", "unit": "mm"}, kinds.LENGTH, "not_a_number", "bare"),
    ("1" * 101, kinds.LENGTH, "too_long", "100"),
]


@pytest.mark.parametrize(
    ("typed", "kind", "meant"),
    [
        pytest.param(typed, kind, meant, id=f"{kind.name}: {typed}")
        for kind, values in MEANT.items()
        for meant, spellings in values.items()
        for typed in spellings
    ],
)
def test_reads_what_was_meant(typed, kind, meant):
    assert read_quantity(typed, kind) == pytest.approx(meant, rel=1e-10)


@pytest.mark.parametrize(("typed", "kind", "code", "cause"), REFUSED, ids=lambda x: str(x)[:12])
def test_refuses_and_names_the_cause(typed, kind, code, cause):
    with pytest.raises(UnreadableValue) as refused:
        read_quantity(typed, kind)
    assert refused.value.code == code
    assert cause in refused.value.detail
