import io
import re
import zipfile
from datetime import date

import pytest

from gudgeon import Refusal
from gudgeon.studies.files.cells import TooLarge
from tests.support.tables import as_xlsx, design_table

CLEAN = "part,bore [in],max_pressure [bar]\nMüller,4,50.5\nB,3.5,40\n"
MEANT = [{"bore": 101.6, "max_pressure": 5.05}, {"bore": 88.9, "max_pressure": 4}]


def requests(data, procedure="engine/piston", **options):
    table = design_table(data, procedure, **options)
    return [table.procedure.read(table.request(row)).as_sent() for row in table.designs]


def refused(data, **options):
    """The code and the detail of the first fault, in the file or in any row."""
    with pytest.raises(Refusal) as caught:  # noqa: PT012 - either step may refuse
        table = design_table(data, **options)
        for row in table.designs:
            try:
                table.procedure.read(table.request(row))
            except Refusal as error:
                raise table.located(row, error) from None
    return caught.value.faults[0][1:]


def repacked(data, old, new):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(packed, "w", 8) as target:
        for name in source.namelist():
            target.writestr(name, re.sub(old, new, source.read(name)))
    return packed.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        CLEAN,
        *(CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\n\n", ",,\n")),
        *(CLEAN.replace(",", separator) for separator in (";", "\t", "|", ", ", "   ", " ")),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", "\t").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Bore, stroke and speed study\n# made on Monday; draft\n\n" + CLEAN + "# the end\n",
        "Part,BORE,Max Pressure\n,in,[bar]\n#1,4,50.5\n#2,3 1/2,40\n",
        'Bore (in),"maxPressure, bar"\n4,"50,5"\n3-1/2",4 MPa\n',
        "bore_in;max_pressure / bar\n4;50.5\n88.9 mm;40\n",
        "part    bore [in]  max_pressure [bar]\n----    ---------\n"
        "             4              50.5\nno 2       3.5                40\n",
        as_xlsx([["Title"], [], [None, "bore [in]", "max_pressure"], [1, 4, 5.05], [2, "3,5", 4]]),
        as_xlsx([["bore", "max_pressure"], [4, 5.05], [88.9, 4]], A2='0.0" in"'),
    ],
    ids=lambda data: repr(data[:24]) if isinstance(data, str) else "bytes",
)
def test_an_ordinary_file_reads_as_the_clean_one(data):
    assert requests(data) == MEANT


@pytest.mark.parametrize(
    ("rows", "options", "speed"),
    [
        ("100;5,5;1,500", {}, 1.5),
        ("100;5.5;1.500", {}, 1.5),
        ("100;5;1.500", {"decimal": "comma"}, 1500),
        ("100;5;1,500", {"decimal": "point"}, 1500),
        ("100;5;1,500", {"decimal": "comma"}, 1.5),
        ("100;5,5;1.500,0", {}, 1500),
        ("100;5;1,500E+03", {}, 1500),
    ],
)
def test_the_rest_of_the_file_settles_three_decimals(rows, options, speed):
    assert requests(f"bore;max_pressure;speed\n{rows}", **options)[0]["speed"] == speed


@pytest.mark.parametrize(
    "rows", ["100;5,5;1.500", "100;5;1.500", "100;5;1,500", "100;5.5;1,500", "99.5;5,5;1,500"]
)
def test_a_number_that_stays_in_doubt_is_refused(rows):
    code, detail = refused(f"bore;max_pressure;speed\n{rows}")
    assert code == "ambiguous_number"
    assert detail.startswith('Row 2, column C ("speed"): ')
    assert "1500 or 1.5" in detail


@pytest.mark.parametrize(
    ("data", "code", "words"),
    [
        ("", "unreadable_file", "empty"),
        ("a,b\n1,2", "unreadable_file", "No row names a field of engine/piston"),
        ("bore,max_pressure", "unreadable_file", "no design below"),
        ("bore,max_pressure\n100,5,5", "unreadable_file", "Row 2 has 3 cells"),
        ('bore,max_pressure,note\n100,5,"a\n90,4,b', "unreadable_file", "Row 2 has a quote"),
        (
            "bore  max_pressure  note\n90    4             a\n100 500",
            "unreadable_file",
            "do not line up",
        ),
        ("bore,max_pressure,note\n100,5,поршень".encode("cp1251"), "unreadable_file", "UTF-8"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "unreadable_file", "old xls"),
        (b"PK\x03\x04" + bytes(99), "unreadable_file", "damaged"),
        ("bore,Bore [in]\n1,2", "repeated_column", 'is in column A ("bore") too'),
        ("bore [kg],max_pressure\n1,2", "wrong_unit", 'Row 1, column A ("bore [kg]")'),
        ("bore, in,max_pressure\n40,5", "wrong_unit", '"bore [in]"'),
        ("bore [in],max_pressure\nmm,bar\n100,5", "conflicting_units", "the row below"),
        ("bore,max_pressure\n\n5,5", "out_of_range", 'Row 3, column A ("bore")'),
        ("bore,max_pressure\n,5", "missing", 'Row 2, column A ("bore")'),
        ("bore,note\n100,a", "missing", "Row 2, max_pressure"),
        (as_xlsx([["bore", "max_pressure"], ["=50*2", 5]]), "uncalculated_formula", "=50*2"),
        (as_xlsx([["bore", "max_pressure"], [date(2024, 3, 4), 5]]), "date_cell", "2024-03-04"),
        (as_xlsx([["bore", "max_pressure"], [100, 5]], A2="0%"), "wrong_unit", "column A"),
    ],
    ids=lambda value: value if isinstance(value, str) else "file",
)
def test_what_cannot_be_read_with_certainty_is_refused_with_its_cause(data, code, words):
    found, detail = refused(data)
    assert found == code
    assert words in detail


def test_a_percentage_is_what_the_cell_shows():
    header = ["bore", "max_pressure", "mechanical_efficiency [%]"]
    data = as_xlsx([header, [100, 5, 0.85], [100, 5, 85], [100, 5, 85]], C2="0%", C4='0"%"')
    assert [each["mechanical_efficiency"] for each in requests(data)] == [0.85] * 3


def test_a_formula_gives_the_value_that_was_saved_with_it():
    unsaved = as_xlsx([["bore", "max_pressure"], ["=50*2", 5]])
    empty = rb"<v ?/>|<v></v>"
    assert requests(repacked(unsaved, empty, b"<v>100</v>"))[0]["bore"] == 100
    assert refused(repacked(unsaved, empty, b"<v>0</v>"))[0] == "uncalculated_formula"


def test_a_merged_cell_holds_for_each_of_its_rows():
    rows = [["bore", "max_pressure", "speed"], [100, 5, 900], [90, 5], [80, 5]]
    data = as_xlsx(rows, lambda sheet: sheet.merge_cells("C2:C3"))
    assert [each.get("speed") for each in requests(data)] == [900, 900, None]


def test_the_sheet_is_found_or_asked_for():
    def add_tables(*bores):
        def change(first):
            for bore in bores:
                sheet = first.parent.create_sheet(f"Bore {bore}")
                sheet.append(["bore", "max_pressure"])
                sheet.append([bore, 5])

        return as_xlsx([["Notes"]], change)

    assert requests(add_tables(80))[0]["bore"] == 80
    assert '"Bore 80", "Bore 90"' in refused(add_tables(80, 90))[1]
    assert requests(add_tables(80, 90), sheet="bore 90")[0]["bore"] == 90
    assert refused(add_tables(80), sheet="Other")[0] == "unknown_name"


def test_a_small_workbook_that_unpacks_too_far_is_refused():
    data = repacked(as_xlsx([["bore"]]), b"<sheetData>", b"<sheetData>" + b" " * (41 << 20))
    assert len(data) < 100_000
    with pytest.raises(TooLarge, match="unpacks to 41 MB"):
        design_table(data)


def test_nested_fields_and_lists():
    text = "Adopt.Head Thickness [in],bore,max_pressure,material\n1/2,100,5,Gray Cast Iron\n"
    (request,) = requests(text)
    assert request["adopt"] == {"head_thickness": 12.7}
    assert request["material"] == "grey-cast-iron"
    table = design_table('locked,speeds.sun [Hz]\n"[""ring""]",2', "gears/train")
    assert table.request(table.designs[0]) == {"locked": ["ring"], "speeds": {"sun": "2 Hz"}}


@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("strok [mm]", 'Did you mean "stroke"?'),
        ("hed_thickness", "map it with the option columns"),
        ("Dicke", "map it with the option columns"),
        ("Part height [mm]", "map it with the option columns"),
        ("Bore dia", "It seems to mean bore"),
        ("Bore unit", "A unit belongs"),
        ("", "no heading"),
    ],
)
def test_a_column_that_may_be_meant_as_an_input_draws_a_warning(heading, words):
    (warning,) = design_table(f"bore,max_pressure,{heading}\n100,5,7").warnings
    assert "column C" in warning.message
    assert words in warning.message


def test_ordinary_columns_draw_none_but_a_field_above_the_header_does():
    header = "Part No.,name,notes,customer,date,qty,bore,max_pressure\n" + "1," * 6 + "100,5"
    assert design_table(header).warnings == []
    assert design_table("date,max_load\n1,500", "springs/compression").warnings == []
    assert [each.field for each in design_table(f"speed,1400\n{header}").warnings] == ["speed"]


@pytest.mark.parametrize(
    "rows",
    ["in,bar\nbore,max_pressure", "bore,max_pressure\nZoll,atü", "bore,stroke\nØ,Hub\nin,in"],
)
def test_units_that_are_not_used_draw_a_warning(rows):
    assert {each.code for each in design_table(f"{rows}\n40,5").warnings} == {"unused_units"}


def test_a_row_that_is_too_long_casts_no_doubt_on_the_others():
    assert design_table("bore,max_pressure\n100,5\n100,5,5").warnings == []


def test_text_that_a_workbook_repeats_counts_each_time():
    rows = [["bore", "note"], [100, "x" * 30_000], *[[100]] * 1400]
    with pytest.raises(TooLarge, match="characters"):
        design_table(as_xlsx(rows, lambda sheet: sheet.merge_cells("B2:B1402")))
