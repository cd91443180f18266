import numpy as np
import pytest
import shapely

from gudgeon.exports.drawings import shapes, subjects
from gudgeon.exports.drawings.layout import laid_out
from gudgeon.exports.drawings.lettering import Notation, text_width, wrapped
from gudgeon.exports.drawings.paper import PAGE_WIDTH
from gudgeon.quantities.kinds import ANGLE, FORCE, INERTIA
from tests.support.drawings import design_of, drawing_of, varied_designs


def plate_of(design):
    return laid_out(drawing_of(design), Notation(design.units))


def texts_and_lines(plate):
    words, boxes, lines = [], [], []
    for origin, marks in plate.groups:
        for text in (*marks.texts, *(each.text for each in marks.measurements)):
            words.append(text.words)
            boxes.append(shapely.Polygon(shapes.pairs(origin + text.corners())).buffer(-0.3))
        runs = [each.points for each in marks.strokes]
        runs += [line for each in marks.measurements for line in each.lines]
        lines += [shapely.LineString(shapes.pairs(origin + run)) for run in runs]
    return words, boxes, lines


@pytest.mark.parametrize("procedure", subjects.DRAWINGS)
def test_no_text_is_covered_crossed_or_cut_off(procedure):
    for design in varied_designs(procedure):
        plate = plate_of(design)
        words, boxes, lines = texts_and_lines(plate)
        text, other = shapely.STRtree([*boxes, *lines]).query(boxes, "intersects")
        assert [words[index] for index in text[text != other]] == [], design.calculation.sent
        page = shapely.box(0, -plate.height, plate.width, 0)
        assert shapely.contains(page, [*boxes, *lines]).all(), design.calculation.sent
        assert plate.width == PAGE_WIDTH, design.calculation.sent


@pytest.mark.parametrize(("bore", "scale"), [(20, "3:1"), (100, "1:2"), (600, "1:10")])
def test_the_scale_is_a_round_one_that_fills_the_page(bore, scale):
    plate = plate_of(design_of("engine/piston", bore=bore))
    assert plate.scale_in_words == scale
    crown = next(each for each in plate.groups[0][1].measurements if each.subject.name == "bore")
    assert np.ptp([head.tip.real for head in crown.arrowheads]) == pytest.approx(bore * plate.scale)


def test_figures_are_written_as_on_a_drawing():
    si, us = Notation("si"), Notation("us")
    assert [si(0.1), si(0.004877), si(1.23456), si(-21e-6)] == [
        "100 mm",
        "4.877 mm",
        "1234.56 mm",
        "−0.021 mm",
    ]
    assert [us(0.1), us(1.0), us(-0.0)] == ["3.937 in", "39.37 in", "0 in"]
    assert [si(np.pi / 4, ANGLE), si(12000.4, FORCE), si(2, INERTIA)] == [
        "45°",
        "12000 N",
        "2 kg·m²",
    ]


@pytest.mark.parametrize("text", ["some words " * 18, "W" * 200, "活塞" * 90])
def test_wrapping_loses_nothing_and_fits(text):
    lines = list(wrapped(text, 40))
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert max(map(text_width, lines)) <= 40
