"""Makes files of tables, and reads what comes back."""

import csv
import io

import openpyxl

from gudgeon.procedures import REGISTRY
from gudgeon.studies.tables.answers import AnsweredTable
from gudgeon.studies.tables.designs import DesignTable, TableOptions, open_table


def design_table(data, procedure="engine/piston", **options):
    data = data.encode() if isinstance(data, str) else data
    reading = TableOptions.read(options)
    file = open_table(REGISTRY[procedure], data, reading)
    return DesignTable(REGISTRY[procedure], file, list(file.rows()), reading)


def answer_file(data, form=None, *, procedure="engine/piston", select="gas_load", **options):
    answered = AnsweredTable(design_table(data, procedure, **options), select, "si")
    list(answered.calculate())
    form = form or answered.own_format
    return answered.joined(list(answered.write(form)), form)


def records(content, separator=","):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig")), delimiter=separator))


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode()


def as_xlsx(rows, change=lambda sheet: None, **formats):
    """A workbook of these rows, with number formats by cell: `B2="0%"`."""
    workbook, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        workbook.active.append(row)
    for cell, number_format in formats.items():
        workbook.active[cell].number_format = number_format
    change(workbook.active)
    workbook.save(file)
    return file.getvalue()


def sheet_of(content):
    return openpyxl.load_workbook(io.BytesIO(content)).active


def leaves(node, name=""):
    """Each single value of a request, with its dotted name."""
    if isinstance(node, dict) and "value" in node:
        yield name, f"{node['value']} {node.get('unit', '')}"
    elif isinstance(node, dict) and "values" in node:
        yield from leaves([f"{value} {node['unit']}" for value in node["values"]], name)
    elif isinstance(node, dict | list) and node:
        for key, item in node.items() if isinstance(node, dict) else enumerate(node):
            yield from leaves(item, f"{name}.{key}" if name else key)
    else:
        yield name, node


def value_at(results, name):
    """The number, flag or label that a response's results have under a dotted name."""
    for key in name.split("."):
        results = (
            results["values"] if isinstance(results, dict) and "values" in results else results
        )
        results = results[int(key) if isinstance(results, list) else key]
    return results["value"] if isinstance(results, dict) else results
