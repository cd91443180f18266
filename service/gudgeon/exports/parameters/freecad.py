"""A macro that fills a FreeCAD spreadsheet, whose aliases a model can then refer to."""

from gudgeon.exports.design import Design
from gudgeon.exports.heading import heading_of
from gudgeon.exports.parameters.table import parameters_of

# A row is never moved or renamed, as FreeCAD would rewrite the expressions that use it.
# An apostrophe makes FreeCAD take the rest of a cell as text.
_MACRO = """\
# Fills the spreadsheet Params of the active document. A model then uses Params.<name>.
import FreeCAD

HEADING = [
{heading}
]
PARAMETERS = {{
{parameters}
}}

document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
sheet = document.getObject("Params") or document.addObject("Spreadsheet::Sheet", "Params")

names = []
while sheet.getAlias(f"B{{len(names) + 1}}"):
    names.append(sheet.getAlias(f"B{{len(names) + 1}}"))
names += [name for name in PARAMETERS if name not in names]

for row, name in enumerate(names, 1):
    value, description = PARAMETERS.get(name, ("'not in this design", "-"))
    sheet.set(f"A{{row}}", "'" + name)
    sheet.set(f"B{{row}}", value)
    sheet.set(f"C{{row}}", "'" + description)
    if not sheet.getAlias(f"B{{row}}"):
        sheet.setAlias(f"B{{row}}", name)

sheet.clear("E1:F20")
for row, (label, text) in enumerate(HEADING, 1):
    sheet.set(f"E{{row}}", "'" + label)
    sheet.set(f"F{{row}}", "'" + text)
document.recompute()
"""


def freecad(design: Design) -> bytes:
    heading = (f"    {entry!a}," for entry in heading_of(design).items())
    parameters = (
        f"    {each.name!a}: {('=' + each.quantity, each.description)!a},"
        for each in parameters_of(design)
    )
    return _MACRO.format(heading="\n".join(heading), parameters="\n".join(parameters)).encode()
