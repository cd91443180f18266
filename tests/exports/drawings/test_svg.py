import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from xml.etree import ElementTree

import matplotlib
import pytest
import typst

import gudgeon
from gudgeon.exports.drawings import figures, subjects, svg
from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.plots.model import Panel, Plot, Series
from gudgeon.exports.drawings.plots.rendering import render
from gudgeon.exports.formats import formats_of
from gudgeon.procedures import REGISTRY
from gudgeon.quantities.kinds import FORCE, LENGTH
from tests.support.drawings import SVG, design_of, svg_texts, varied_designs
from tests.support.exports import exported
from tests.support.requests import EFFORT
from tests.support.servers import ROOT

ILLUSTRATED = [name for name, each in REGISTRY.items() if "svg" in formats_of(each)]


def test_the_registry_names_real_procedures():
    assert {*subjects.DRAWINGS, *subjects.PLOTS} < set(ILLUSTRATED)


@pytest.mark.parametrize("procedure", ILLUSTRATED)
def test_unusual_designs_give_well_formed_files(procedure):
    """Matplotlib is slow, so all plots are described and only some are rendered."""
    designs = [each for each in varied_designs(procedure) if subjects.has_figures(each)]
    for plot in (each for design in designs for each in subjects.figures_of(design)):
        for panel in plot.panels if isinstance(plot, Plot) else []:
            assert all(len(series.x) == len(series.y) > 0 for series in panel.series)
    for design in designs[-(EFFORT**2) :]:
        content = svg.write(design)
        assert design.calculation_id in "".join(svg_texts(content))
        assert not re.search(rb"\b(nan|inf)\b", content)


def test_a_procedure_made_of_parts_has_their_figures():
    assert [each.title for each in figures(design_of("valve-train/assembly"))] == [
        "Valve",
        "Compression spring",
        "Spring characteristic",
        "Rocker arm",
        "Cam",
        "Cam motion",
    ]


def test_with_nothing_to_draw_there_are_no_figures_and_no_format():
    assert figures(design_of("gears/train")) == []
    assert not {"svg", "dxf"} & set(formats_of(REGISTRY["gears/train"]))
    assert "dxf" not in formats_of(REGISTRY["engine/cycle"])


def test_a_design_without_curves_is_refused():
    inputs = REGISTRY["flywheel/turning-moment"].example | {
        "diagram": {"kind": "energy", "energy_fluctuation": 3000}
    }
    with pytest.raises(gudgeon.Refusal) as refusal:
        exported("svg", "flywheel/turning-moment", inputs)
    assert refusal.value.faults[0].code == "format_not_applicable"


@pytest.mark.parametrize("name", ["svg", "dxf"])
def test_a_size_beyond_all_arithmetic_is_refused(name):
    inputs = REGISTRY["springs/conical"].example | {"shear_modulus": 1e-300}
    with pytest.raises(gudgeon.Refusal) as refusal:
        exported(name, "springs/conical", inputs)
    assert refusal.value.faults[0].code == "not_computable"


def test_figures_can_share_a_page():
    page = [*figures(design_of("valve-train/assembly")), *figures(design_of("engine/cycle"))]
    ids = []
    for figure in page:
        own = re.findall(r' id="([^"]+)"', figure.svg)
        assert set(re.findall(r'(?:href="|url\()#([^")]+)', figure.svg)) <= set(own)
        assert "<style" not in figure.svg
        ids += own
    assert 0 < len(ids) == len(set(ids))


def test_typst_embeds_drawings_and_plots():
    for figure in figures(design_of("springs/compression")):
        source = b'#image(bytes(sys.inputs.figure), format: "svg")'
        page = typst.compile(source, format="png", ppi=30, sys_inputs={"figure": figure.svg})
        assert page.startswith(b"\x89PNG")


def test_units_apply_to_dimensions_notes_and_axes():
    inputs = {"max_load": "100 lbf", "adopt": {"wire_diameter": "0.2 in"}}
    texts = svg_texts(svg.write(design_of("springs/compression", "us", **inputs)))
    assert {"Ø0.2", "Load (lbf)", "Deflection (in)", "Dimensions in inches."} <= set(texts)
    assert any("100 lbf" in text for text in texts)


def test_the_title_block_counts_failed_checks():
    assert "All pass" in svg_texts(svg.write(design_of("engine/piston")))
    thin = design_of("engine/piston", adopt={"head_thickness": 3})
    assert any(re.fullmatch(r"2 of \d+ FAIL", text) for text in svg_texts(svg.write(thin)))


def test_a_users_text_stays_text():
    document = {"title": "</title><script>x</script>", "part_number": "]]>&lt;", "author": "\"'$a$"}
    content = exported("svg", "springs/compression", **document)
    assert set(document.values()) <= set(svg_texts(content))
    assert not list(ElementTree.fromstring(content).iter(f"{SVG}script"))


def test_a_name_in_a_plot_stays_text():
    names = [r"$\frac{1}$", "_first", '<a id="x" href="#y">']
    series = [Series(name, [0, 1], [0, 1]) for name in names]
    plot = Plot("", "$x^2$", LENGTH, [Panel("Load", FORCE, series)])
    picture = svg.Picture("", *render(plot, Notation("si"), 0))
    assert {*names, "$x^2$ (mm)"} <= set(svg_texts(svg.standalone(picture)))


def test_plots_neither_take_nor_change_the_programs_own_settings():
    plain = exported("svg", "springs/disc")
    with matplotlib.rc_context({"lines.linewidth": 9, "svg.fonttype": "path"}):
        assert exported("svg", "springs/disc") == plain
        assert matplotlib.rcParams["svg.fonttype"] == "path"


def test_the_bytes_are_the_same_in_any_thread_or_process():
    with ThreadPoolExecutor(6) as pool:
        files = pool.map(lambda name: exported(name, "springs/conical"), ["svg", "dxf"] * 3)
    script = (
        "from hashlib import sha256; from tests.support.exports import exported\n"
        "for name in ('svg', 'dxf'): print(sha256(exported(name, 'springs/conical')).hexdigest())"
    )
    environment = os.environ | {"PYTHONHASHSEED": "1", "PYTHONPATH": str(ROOT / "service")}
    command = [sys.executable, "-c", script]
    other = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, check=True)
    assert [sha256(each).hexdigest() for each in files] == other.stdout.decode().split() * 3
