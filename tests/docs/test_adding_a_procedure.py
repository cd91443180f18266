import re
import runpy
from pathlib import Path

from gudgeon.calculation import run
from gudgeon.calculation.response import respond

GUIDE = Path(__file__).parents[2] / "docs" / "adding-a-procedure.md"


def test_the_guides_procedure_works(tmp_path):
    module = tmp_path / "shaft.py"
    module.write_text(re.search(r"```python\n(.*?)```", GUIDE.read_text("utf-8"), re.DOTALL)[1])
    shaft = runpy.run_path(str(module))["SHAFT"]

    response = respond(run(shaft, shaft.example, steps=True))

    assert response["results"]["diameter"]["value"] == 40
    assert response["steps"][0]["formula"] == "cbrt(16 * T / (pi * tau_a))"
    assert response["status"] == "pass"
