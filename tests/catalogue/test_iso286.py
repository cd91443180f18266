import json
from importlib.resources import files

import pytest

from gudgeon.catalogue.iso286 import GRADES, LETTERS, ToleranceClass, parse_class, zone_of

TABLES = json.loads(files("gudgeon.catalogue").joinpath("iso286.json").read_text("utf-8"))


def micrometres(name, size):
    zone = zone_of(parse_class(name), size / 1000)
    return zone and (round(zone.upper * 1e6, 3), round(zone.lower * 1e6, 3))


def test_every_defined_zone_is_exactly_as_wide_as_its_grade():
    defined = set()
    for size in (1, *TABLES["deviation_steps"]):
        step = sum(size > edge for edge in TABLES["grade_steps"])
        for letter in (*LETTERS, *map(str.upper, LETTERS)):
            for grade in GRADES:
                if zone := zone_of(ToleranceClass(letter, grade), size / 1000):
                    width = round((zone.upper - zone.lower) * 1e6, 6)
                    assert width == TABLES["tolerance"][grade][step], (letter, grade, size)
                    defined |= {letter, grade}
    assert len(defined) == 2 * 28 + 20


@pytest.mark.parametrize("table", ["tolerance", "shaft_upper", "shaft_lower"])
def test_entries_grow_with_size(table):
    steps = TABLES["grade_steps" if table == "tolerance" else "deviation_steps"]
    for key, row in TABLES[table].items():
        assert len(row) == len(steps)
        # k starts again from 0 above 500 mm.
        sizes = [abs(entry) for entry in row[: 25 if key == "k" else None] if entry is not None]
        assert sizes == sorted(sizes), key


@pytest.mark.parametrize("letter", ["k", "m", "n", "p", "r", "s", "u", "zc"])
@pytest.mark.parametrize("size", [5, 25, 100, 500])
def test_a_shaft_basis_fit_is_as_tight_as_its_hole_basis_twin(letter, size):
    def tightest(hole, shaft):
        return micrometres(hole, size)[1] - micrometres(shaft, size)[0]

    assert tightest(f"{letter.upper()}7", "h6") == tightest("H7", f"{letter}6")


@pytest.mark.parametrize(
    ("name", "size", "zone"),
    [
        ("H7", 30, (21, 0)),
        ("H7", 30.000001, (25, 0)),
        ("js7", 25, (10.5, -10.5)),
        ("j6", 25, (9, -4)),
        ("J7", 25, (12, -9)),
        ("k3", 25, (4, 0)),
        ("k6", 25, (15, 2)),
        ("k8", 25, (33, 0)),
        ("K8", 25, (10, -23)),
        ("K9", 3, (0, -25)),
        ("M6", 250, (-8, -37)),
        ("M6", 315, (-9, -41)),
        ("M9", 25, (-8, -60)),
        ("N9", 3, (-4, -29)),
        ("N9", 25, (0, -52)),
        ("N9", 600, (-44, -219)),
        ("P8", 25, (-22, -55)),
        ("a11", 1.1, (-270, -330)),
        *((name, 1, None) for name in ("a11", "B9", "h14", "N9")),
        *((name, 25, None) for name in ("K9", "P2", "M01", "j8", "J5")),
        ("cd6", 25, (-85, -98)),
        ("cd6", 55, None),
        ("h01", 501, None),
    ],
)
def test_the_special_rules(name, size, zone):
    assert micrometres(name, size) == zone
