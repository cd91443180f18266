"""Imports the files into the two programs that are free."""

import re
import subprocess

import pytest

from tests.support.cad import (
    WITH_SIZES,
    example,
    exported,
    in_freecad,
    needs_freecad,
    parameters_of,
)

pytestmark = pytest.mark.tools

TITLE = "=1+1 */ include <x> ''' \"q\" 日本 \\"
PISTON = "engine/piston"


@pytest.mark.parametrize("procedure", WITH_SIZES)
def test_openscad_reads_every_parameter(procedure, tmp_path):
    wanted = {name: value for name, (value, _) in parameters_of(procedure).items()}
    file = exported("openscad", procedure, title=TITLE, author="\necho(injected = 1);")
    (tmp_path / "design.scad").write_bytes(file.content)
    echoes = "".join(f"echo({name} = {name});\n" for name in wanted)
    (tmp_path / "model.scad").write_text(f"include <design.scad>\n{echoes}")

    command = ["openscad", "--hardwarnings", "-o", "model.echo", "model.scad"]
    subprocess.run(command, cwd=tmp_path, check=True, timeout=120)

    lines = (tmp_path / "model.echo").read_text().splitlines()
    echoed = dict(re.fullmatch(r"ECHO: (\w+) = (\S+)", line).groups() for line in lines)
    assert {name: float(text) for name, text in echoed.items()} == pytest.approx(wanted, rel=1e-5)


@needs_freecad
@pytest.mark.parametrize("units", ["si", "us"])
def test_freecad_takes_every_name_and_unit(units, tmp_path):
    macros = {name: exported("freecad", name, None, units, title=TITLE) for name in WITH_SIZES}
    script = f"""
import FreeCAD
answer = {{}}
for procedure, macro in { ({name: file.content for name, file in macros.items()})!r}.items():
    FreeCAD.newDocument()
    exec(macro, scope := {{}})
    sheet = scope["sheet"]
    values = {{name: float(sheet.get(name)) for name in scope["PARAMETERS"]}}
    answer[procedure] = [sheet.get("F1"), values]
"""

    for procedure, (title, values) in in_freecad(tmp_path, script).items():
        in_si = {name: value for name, (value, _) in parameters_of(procedure).items()}
        assert values == pytest.approx(in_si)
        assert title == TITLE


@needs_freecad
def test_a_second_macro_resizes_a_freecad_model_and_leaves_no_stale_value(tmp_path):
    first, second = example(PISTON), {"bore": 40, "max_pressure": 2}
    script = f"""
import FreeCAD
document = FreeCAD.newDocument()
exec({exported("freecad", PISTON, first, author="A").content!r}, {{}})
skirt = document.addObject("Part::Cylinder", "Skirt")
skirt.setExpression("Radius", "Params.bore / 2")
skirt.setExpression("Height", "Params.skirt_length")
document.recompute()
answer = [[float(skirt.Radius), float(skirt.Height)]]
exec({exported("freecad", PISTON, second).content!r}, {{}})
answer += [[float(skirt.Radius), float(skirt.Height)], document.Params.get("rib_thickness")]
answer.append(document.Params.get("E2"))
"""

    lengths = [parameters_of(PISTON, inputs)["skirt_length"][0] for inputs in (first, second)]
    assert in_freecad(tmp_path, script) == [
        [50, lengths[0]],
        [20, lengths[1]],
        "not in this design",
        "Procedure",
    ]
