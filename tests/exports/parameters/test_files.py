"""Reads each file back by its program's rules, which are all that can be had of most programs."""

import ast
import csv
import io
import re
import time
import zipfile

import openpyxl
import pytest

from tests.support.answers import values_of
from tests.support.cad import WITH_SIZES, example, exported, parameters_of, refusal_of

NUMBER = r"(-?\d+(?:\.\d+)?)"
HOSTILE = '=1+1"\r\n"bore"= 1mm\u2028bore = 1;\x00*/ \'\'\' """ <a>&amp; {0} é 日本 ＂＝＼ \\'
CAM = "valve-train/cam"


def statements(text, pattern, comment, newline="\r\n"):
    """Every line is a comment or matches the pattern."""
    lines = text.split(newline)
    assert lines == [*text.splitlines(), ""]
    code = [line for line in lines if line and not line.startswith(comment)]
    return [re.fullmatch(pattern, line).groups("") for line in code]


def read_solidworks(content):
    assert content.startswith(b"\xef\xbb\xbf")
    text = content[3:].decode("ascii")
    assert not re.search(r"(?m)^'.*[\"=]", text)
    return statements(text, rf'"(\w+)"= {NUMBER}(mm|in|deg)? \'[^"=]+', "'")


def read_fusion(content):
    header, *rows = csv.reader(io.StringIO(content.decode("ascii")))
    assert header == ["Name", "Unit", "Expression", "Value", "Comments", "Favorite"]
    for name, unit, expression, value, _, favourite in rows:
        assert (expression, favourite) == (f"{value} {unit}".strip(), "false")
        yield name, value, unit


def read_inventor(content):
    for name, value, unit, _ in openpyxl.load_workbook(io.BytesIO(content)).worksheets[0].values:
        assert not isinstance(value, str)
        yield name, value, {"mm": "mm", "in": "in", "deg": "deg", "ul": ""}[unit]


def read_nx(content):
    units = {"[MilliMeter]": "mm", "[Inch]": "in", "[Degrees]": "deg", "": ""}
    found = statements(content.decode("ascii"), rf"(\[\w+\])?(\w+)={NUMBER}", "// Version:  3")
    return [(name, value, units[unit]) for unit, name, value in found]


def read_creo(content):
    text, units = content.decode("ascii"), {"[mm]": "mm", "[inch]": "in", "": ""}
    assert max(map(len, text.splitlines())) <= 80
    assert "\\" not in text
    assert "*/" not in text
    found = statements(text, rf"(\w+) = {NUMBER}(\[\w+\])?", "/* ")
    return [(name, value, units[unit]) for name, value, unit in found]


def read_openscad(content):
    found = statements(content.decode("ascii"), rf"(\w+) = {NUMBER};", "// ", "\n")
    return [(name, value, "") for name, value in found]


def constants_of(macro):
    assigned = [node for node in ast.parse(macro).body if isinstance(node, ast.Assign)]
    return {node.targets[0].id: ast.literal_eval(node.value) for node in assigned[:2]}


def read_freecad(content):
    for name, (formula, _) in constants_of(content)["PARAMETERS"].items():
        yield name, *re.fullmatch(rf"={NUMBER} ?(\w*)", formula).groups()


READERS = {
    "solidworks": read_solidworks,
    "fusion": read_fusion,
    "inventor": read_inventor,
    "nx": read_nx,
    "creo": read_creo,
    "openscad": read_openscad,
    "freecad": read_freecad,
}
UNSTATED_UNITS = {"creo": ("deg",), "openscad": ("mm", "in", "deg")}


def assert_holds_the_design(format, procedure, inputs=None, units="si", **document):
    content = exported(format, procedure, inputs, units, **document).content
    read = [(name, float(value), unit) for name, value, unit in READERS[format](content)]

    assert read == [
        (name, value, "" if unit in UNSTATED_UNITS.get(format, ()) else unit)
        for name, (value, unit) in parameters_of(procedure, inputs, units).items()
    ]


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("format", READERS)
def test_every_format_holds_the_same_parameters(format, units):
    for procedure in WITH_SIZES:
        assert_holds_the_design(format, procedure, units=units)


@pytest.mark.parametrize("format", READERS)
def test_a_tiny_negative_number_has_no_exponent(format):
    assert_holds_the_design(format, CAM, example(CAM, offset=-1e-7))


@pytest.mark.parametrize("format", READERS)
def test_the_callers_text_adds_no_statement(format):
    document = dict.fromkeys(("title", "part_number", "revision", "author"), HOSTILE)

    assert_holds_the_design(format, "engine/piston", **document)


def test_the_callers_text_is_a_string_in_a_macro_and_in_a_workbook():
    title = "=HYPERLINK(\"x\") ''' <a>&amp; {0} 日本 \\"
    macro = exported("freecad", "engine/piston", title=title).content
    workbook = io.BytesIO(exported("inventor", "engine/piston", title=title).content)
    cell = openpyxl.load_workbook(workbook)["About"]["B1"]

    assert constants_of(macro)["HEADING"][0] == ("Title", title)
    assert (cell.value, cell.data_type) == (title, "s")


@pytest.mark.parametrize("format", ["solidworks", "creo", "openscad", "freecad"])
def test_the_heading_gives_the_units_and_any_failed_check(format):
    thin = example("engine/piston", adopt={"head_thickness": 3})
    text = exported(format, "engine/piston", thin, "us", author="Zoë").content.decode()

    assert "lengths in inches" in text
    assert re.search(r"Failed checks.+head_bending", text)
    assert re.search(r"Author.+Zo(e|\\xeb)", text)


def test_a_workbook_is_the_same_at_another_time(monkeypatch):
    first = exported("inventor", "engine/piston").content
    monkeypatch.setattr(time, "time", lambda: 2e9)

    assert exported("inventor", "engine/piston").content == first
    properties = zipfile.ZipFile(io.BytesIO(first)).read("docProps/core.xml")
    assert set(re.findall(rb">(\d{4})-", properties)) == {b"1980"}


@pytest.mark.parametrize(("units", "unit", "scale"), [("si", "mm", 1), ("us", "in", 25.4)])
@pytest.mark.parametrize("procedure", [CAM, "valve-train/assembly"])
def test_xyz_is_the_closed_profile_with_its_unit_in_its_name(procedure, units, unit, scale):
    results = values_of(procedure, example(procedure))
    curves = results.get("cam", results)["curves"]
    file = exported("xyz", procedure, units=units)
    points = statements(file.content.decode(), f"{NUMBER} {NUMBER} {NUMBER}", "#")
    x, y, z = ([scale * float(value) for value in axis] for axis in zip(*points, strict=True))

    assert file.name.endswith(f"-{unit}.txt")
    assert x == pytest.approx(curves["profile_x"], abs=2e-6)
    assert y == pytest.approx(curves["profile_y"], abs=2e-6)
    assert set(z) == {0}
    assert points[0] == points[-1]


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"curve_points": 3}, "#/inputs/curve_points"),
        (
            {"follower": "flat", "adopt": {"base_circle_diameter": 30}},
            "#/inputs/adopt/base_circle_diameter",
        ),
    ],
)
def test_xyz_refuses_points_that_are_no_cam(changes, pointer):
    fault = refusal_of("xyz", CAM, example(CAM, **changes))

    assert (fault.pointer, fault.code) == (pointer, "cannot_be_modelled")
