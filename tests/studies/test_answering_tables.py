import codecs
from datetime import datetime

import pytest

from tests.support.tables import answer_file, as_csv, as_xlsx, records, sheet_of

FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "-1+1", "\t=1"]


def test_each_row_gets_its_verdict_and_fails_alone():
    text = "bore,max_pressure,adopt.head_thickness\n100,5,\n100,5,8\n1,5,\n"
    sound, thin, tiny = records(answer_file(text))
    assert [row["status"] for row in (sound, thin, tiny)] == ["warn", "fail", "error"]
    assert float(sound["results.gas_load [N]"]) == pytest.approx(39269.908)
    assert (thin["governing_check"], float(thin["utilisation"]) > 1) == ("head_bending", True)
    assert "Adopt a larger head_thickness" in thin["message"]
    assert tiny["message"].startswith('Row 4, column A ("bore"): 1 mm is out of range')


def test_nothing_of_the_table_is_lost():
    lines = ["Pistons", "", "no,no,status,bore,max_pressure", '007,"a, ""b""",old,4 in,5', "# end"]
    answer = answer_file("\n".join(lines)).decode().splitlines()
    assert all(new.startswith(old) for old, new in zip(lines, answer, strict=True))
    assert ",design_status," in answer[2]


def test_the_answer_is_in_the_authors_dialect():
    answer = answer_file("part;bore;max_pressure\nMüller;100;5,0\n".encode("cp1252"))
    assert answer.startswith(codecs.BOM_UTF8)
    (row,) = records(answer, ";")
    assert (row["part"], row["results.gas_load [N]"]) == ("Müller", "39269,9081699")
    assert records(answer_file("bore\tmax_pressure\n100\t5"), "\t")[0]["bore"] == "100"


def test_an_answer_sent_again_has_its_results_replaced():
    answer = answer_file("part,bore,max_pressure\n=A1,100,5\n")
    assert answer_file(answer) == answer
    (row,) = records(answer_file(answer.replace(b",100,5,", b",100,10,")))
    assert float(row["results.gas_load [N]"]) == pytest.approx(2 * 39269.908)


def test_text_never_becomes_a_formula():
    rows = [["=head", "bore", "max_pressure", "offset"], *([f, 100, 5, "-1.5"] for f in FORMULAS)]
    answered = records(answer_file(as_csv(rows)))
    assert [row["'=head"] for row in answered] == [f"'{text}" for text in FORMULAS]
    assert answered[0]["offset"] == "-1.5"
    column = sheet_of(answer_file(as_csv(rows), "xlsx"))["A"]
    assert [(cell.value, cell.data_type) for cell in column] == [(row[0], "s") for row in rows]


def test_a_workbook_keeps_its_values_and_their_formats():
    when = datetime(2024, 3, 4)
    data = as_xlsx(
        [["no", "code", "due", "share", "bore", "max_pressure"], [7, "007", when, 0.5, 100, 5]],
        A2="00000",
        D2="0%",
    )
    row = sheet_of(answer_file(data))[2]
    assert [cell.value for cell in row[:7]] == [7, "007", when, 0.5, 100, 5, "warn"]
    assert (row[0].number_format, row[3].number_format) == ("00000", "0%")
    assert row[-1].value == pytest.approx(39269.908)
    assert answer_file(data, "csv").splitlines()[1].startswith(b"00007,007,2024-03-04,50%,100,5,")


def test_inputs_that_came_as_text_are_numbers_in_a_workbook_and_part_numbers_are_not():
    row = sheet_of(answer_file("no;bore;max_pressure\n007;100;5,5", "xlsx"))[2]
    assert [cell.value for cell in row[:3]] == ["007", 100, 5.5]
