"""Finds room round a view for its dimensions and labels, so that no text is crossed or covered."""

from cmath import phase, rect
from collections.abc import Iterable, Iterator
from itertools import accumulate, chain, count, islice
from math import pi

import numpy as np
import shapely

from gudgeon.exports.drawings import shapes
from gudgeon.exports.drawings.lettering import TEXT_SIZE, Notation, text_width
from gudgeon.exports.drawings.model import Angle, Area, Callout, Dimension, Label, Stroke, View
from gudgeon.exports.drawings.paper import ARROW_LENGTH, Arrowhead, Marks, Measurement, Text
from gudgeon.exports.drawings.shapes import Points, Shape
from gudgeon.quantities.kinds import ANGLE

_TIER = 5.6
_TEXT_ABOVE_LINE = 0.55 * TEXT_SIZE + 0.25
_OVERSHOOT = 1.2
_AXIS_OVERSHOOT = 1.8
# How far past a view an extension line is expected to reach, before its tier is known.
_FURTHEST_TIER = 8 * _TIER
_LEADER_FROM = 4.5
_STRAYED = 3.5
_SPARE_TIERS = 2
_SHORTEST_ARROW = 6
_MAX_TRIES = 200
_BALLOON = 4.0
# So few each go to their nearer side. More are shared evenly.
_FEW_BALLOONS = 10
_FAN = [sense * step * pi / 9 for step in range(10) for sense in (1, -1)][1:]
_COMPASS = [rect(1, step * pi / 6) for step in (2, 4, 10, 8, 3, 9, 0, 6, 1, 5, 11, 7)]


def annotated(view: View, factor: float, notation: Notation) -> Marks:
    """A view at `factor` millimetres of paper to the metre."""
    marks = Marks(
        [_scaled(stroke, factor) for stroke in view.strokes],
        [Area(shapes.moved(area.shape, turn=factor), *area[1:]) for area in view.areas],
    )
    room = _Room(marks, factor, notation)
    waiting = sorted(view.dimensions, key=lambda each: (not each.in_place, each.value))
    room.expect(waiting)
    room.place_balloons(view.balloons)
    for angle in view.angles:
        room.place_angle(angle)
    for dimension in waiting:
        room.place_dimension(dimension)
    for callout in view.callouts:
        room.place_callout(callout)
    for label in view.labels:
        room.place_label(label)
    return marks


def _scaled(stroke: Stroke, factor: float) -> Stroke:
    points = stroke.points * factor
    if stroke.pen == "centre" and len(points) == 2 and (run := points[1] - points[0]):
        points = points + np.array([-1, 1]) * _AXIS_OVERSHOOT * run / abs(run)
    return Stroke(points, stroke.pen)


def _line(points: Points) -> Shape:
    return shapely.LineString(shapes.pairs(points))


def _patch(corners: Points) -> Shape:
    return shapely.Polygon(shapes.pairs(corners))


def _touches(shape: Shape, others: list[Shape]) -> bool:
    return bool(others) and bool(shapely.intersects(others, shape).any())


class _Room:
    """What has been drawn so far, and the extension lines that are still to come."""

    def __init__(self, marks: Marks, factor: float, notation: Notation) -> None:
        self.marks, self.factor, self.notation = marks, factor, notation
        self.extent = np.concatenate([stroke.points for stroke in marks.strokes])
        self.ink = [_line(stroke.points) for stroke in marks.strokes]
        self.ink += [area.shape for area in marks.areas]
        self.words: list[Shape] = []
        self.lanes: list[Shape] = []
        self.coming: dict[Dimension, Shape] = {}

    def expect(self, dimensions: Iterable[Dimension]) -> None:
        for each in dimensions:
            ends = (each.start * self.factor, each.end * self.factor)
            if each.stand_off is None:
                reach = each.side * (
                    max(self._edge(end, each.side) for end in ends) + _FURTHEST_TIER
                )
            else:
                reach = each.side * each.stand_off * self.factor
            runs = [(end, end + reach + _OVERSHOOT * each.side) for end in ends] if reach else []
            runs += [(ends[0] + reach, ends[1] + reach)] * each.in_place
            self.coming[each] = shapely.MultiLineString([shapes.pairs(run) for run in runs])

    def clear(self, candidates: Iterable[Text]) -> Iterator[Text]:
        """Those that touch nothing. Candidates go on outward, so there always are some."""
        obstacles = shapely.STRtree([*self.ink, *self.words, *self.coming.values()])
        return (
            text
            for text in candidates
            if not len(obstacles.query(_patch(text.corners()), "intersects"))
        )

    def keep(self, measurement: Measurement) -> None:
        self.marks.measurements.append(measurement)
        self.ink += map(_line, measurement.lines)
        self.words.append(_patch(measurement.text.corners()))

    def place_dimension(self, dimension: Dimension) -> None:
        """In the innermost free tier, or one a little further out if its text sits better."""
        words = dimension.wording.format(
            self.notation.figure(dimension.value, is_close=bool(dimension.fit))
        )
        placings = (self._dimension_at(dimension, base, words) for base in self._tiers(dimension))
        taken = self.lanes + self.words
        free = (each for each in placings if not _touches(_lane(each), taken))
        measurement = next(placings if dimension.in_place else free)
        if _has_strayed(measurement) and not dimension.in_place:
            tidy = (each for each in islice(free, _SPARE_TIERS) if not _has_strayed(each))
            measurement = next(tidy, measurement)
        self.coming.pop(dimension, None)
        self.lanes.append(_lane(measurement))
        self.keep(measurement)

    def _edge(self, start: complex, side: complex) -> float:
        """How far the view reaches from a point, toward one side."""
        return float(((self.extent - start) / side).real.max())

    def _tiers(self, dimension: Dimension) -> Iterator[complex]:
        start, side = dimension.start * self.factor, dimension.side
        if dimension.stand_off is not None:
            yield start + side * dimension.stand_off * self.factor
        text_faces_view = (1j * _reading_direction(side) / side).real < 0
        clear = self._edge(start, side) + 3 + 3.6 * text_faces_view
        for tier in count():
            yield start + side * (clear + tier * _TIER)

    def _dimension_at(self, dimension: Dimension, base: complex, words: str) -> Measurement:
        side, along = dimension.side, _reading_direction(dimension.side)
        ends = (dimension.start * self.factor, dimension.end * self.factor)
        feet = [((end - base) / along).real for end in ends]
        low, high = sorted(feet)
        heights = [_TEXT_ABOVE_LINE, -_TEXT_ABOVE_LINE][: 1 + dimension.in_place]
        places = self.clear(
            Text(base + along * complex((low + high) / 2 + shift, height), words, along)
            for shift in _shifts()
            for height in heights
        )
        text = next(places)

        is_tight = high - low < 2.4 * ARROW_LENGTH
        outward = -along if is_tight else along
        arrowheads = [
            Arrowhead(base + low * along, -outward),
            Arrowhead(base + high * along, outward),
        ]
        tail, middle = is_tight * 1.4 * ARROW_LENGTH, ((text.at - base) / along).real
        half = text_width(words) / 2
        reach = np.array([min(low - tail, middle - half), max(high + tail, middle + half)])
        lines = [base + along * reach]
        if dimension.stand_off != 0:
            lines += [
                np.array([end + 0.6 * side, base + foot * along + _OVERSHOOT * side])
                for end, foot in zip(ends, feet, strict=True)
            ]
        return Measurement(dimension, base, lines, arrowheads, text)

    def place_angle(self, angle: Angle) -> None:
        centre, arm = angle.centre * self.factor, (angle.start - angle.centre) * self.factor
        curve = shapes.arc(centre, abs(arm), phase(arm), phase(arm) + angle.value)
        turn = 1j if abs(arm) * angle.value > 2.4 * ARROW_LENGTH else -1j
        arrowheads = [
            Arrowhead(tip, sense * rect(1, phase(tip - centre)))
            for tip, sense in ((complex(curve[0]), -turn), (complex(curve[-1]), turn))
        ]
        self.ink.append(_line(curve))
        middle = centre + arm * rect(1, angle.value / 2)
        words = angle.text.format(self.notation(angle.value, ANGLE))
        text, leader = self._near(
            Label(middle, words), [rect(1, phase(middle - centre)), *_COMPASS]
        )
        self.keep(Measurement(angle, middle, [curve, *leader], arrowheads, text))
        self.extent = np.concatenate([self.extent, curve, text.corners()])

    def place_label(self, label: Label) -> None:
        text, leader = self._near(label._replace(at=label.at * self.factor), _COMPASS)
        self.marks.texts.append(text)
        self.marks.strokes += [Stroke(points, "thin") for points in leader]
        self.ink += map(_line, leader)
        self.words.append(_patch(text.corners()))

    def place_callout(self, callout: Callout) -> None:
        """Where its arrow crosses no text: on its own side if there is room, else on any."""
        tip = callout.at * self.factor
        half = complex(text_width(callout.text) / 2 + 0.5, 0.6 * TEXT_SIZE)
        places = self.clear(
            Text(tip + way * (_SHORTEST_ARROW + 3 * ring) + _to_edge(way, half), callout.text)
            for ring in count()
            for turn in _FAN[: 3 + ring]
            for way in [callout.side * rect(1, turn)]
        )
        arrows = (
            (text, np.array([text.at + _to_edge(tip - text.at, half), tip])) for text in places
        )
        nearest = next(arrows)
        uncrossed = (
            each
            for each in chain([nearest], islice(arrows, _MAX_TRIES))
            if not _touches(_line(each[1]), self.words)
        )
        self._keep_arrow(*next(uncrossed, nearest))

    def place_balloons(self, balloons: list[Label]) -> None:
        """In a column on each side of the view, in the order of what they point at."""
        left, right = self.extent.real.min(), self.extent.real.max()
        by_side = sorted(balloons, key=lambda each: each.at.real)
        half = len(by_side) // 2
        if len(by_side) < _FEW_BALLOONS:
            half = sum(2 * each.at.real * self.factor < left + right for each in by_side)
        for x, column in (
            (left - 3 * _BALLOON, by_side[:half]),
            (right + 3 * _BALLOON, by_side[half:]),
        ):
            column.sort(key=lambda each: each.at.imag)
            levels = _spread([each.at.imag * self.factor for each in column], 2.5 * _BALLOON)
            for balloon, level in zip(column, levels, strict=True):
                tip, centre = balloon.at * self.factor, complex(x, level)
                ring = shapes.points_of(shapes.disc(centre, 2 * _BALLOON))
                self.marks.strokes.append(Stroke(ring, "note"))
                self.extent = np.concatenate([self.extent, ring])
                self.ink.append(_line(ring))
                arrow = np.array([centre + rect(_BALLOON, phase(tip - centre)), tip])
                self._keep_arrow(Text(centre, balloon.text), arrow)

    def _keep_arrow(self, text: Text, arrow: Points) -> None:
        head = Arrowhead(arrow[1], rect(1, phase(arrow[1] - arrow[0])))
        self.marks.texts.append(text)
        self.marks.strokes.append(Stroke(arrow, "note"))
        self.marks.areas.append(Area(_patch(head.corners()), "solid", "note"))
        self.ink.append(_line(arrow))
        self.words.append(_patch(text.corners()))

    def _near(self, label: Label, directions: list[complex]) -> tuple[Text, list[Points]]:
        """The nearest clear place, with a leader if that is not right beside the point."""
        half = complex(text_width(label.text) / 2 + 0.5, 0.6 * TEXT_SIZE)

        def leader(text: Text) -> list[Points]:
            edge = text.at + _to_edge(label.at - text.at, half)
            return [np.array([label.at, edge])] if abs(edge - label.at) > _LEADER_FROM else []

        places = self.clear(
            Text(label.at + way * 1.4**ring + _to_edge(way, half), label.text, pen=label.pen)
            for ring in count()
            for way in directions
        )
        nearest = next(places)
        uncrossed = (
            text
            for text in chain([nearest], islice(places, 2 * len(directions)))
            if not any(_touches(_line(run), self.words) for run in leader(text))
        )
        text = next(uncrossed, nearest)
        return text, leader(text)


def _to_edge(way: complex, half: complex) -> complex:
    """From the middle of a box to its edge."""
    return way / max(abs(way.real) / half.real, abs(way.imag) / half.imag)


def _spread(levels: list[float], least: float) -> list[float]:
    """Rising levels, moved until they are `least` apart, about the same mean."""
    pushed = list(accumulate(levels, lambda below, level: max(level, below + least)))
    return [level - (sum(pushed) - sum(levels)) / len(levels) for level in pushed]


def _reading_direction(side: complex) -> complex:
    """Along a dimension's line, so that its text reads from the bottom or from the right."""
    along = 1j * side
    return along if (round(along.real, 6), along.imag) > (0, 0) else -along


def _shifts() -> Iterator[float]:
    yield 0
    for step in count(1):
        distance = step * 1.2 * max(1, step / 20)
        yield from (distance, -distance)


def _has_strayed(measurement: Measurement) -> bool:
    """Whether the text is so far past the arrows that it might be taken for a neighbour's."""
    text = measurement.text
    tips = [((head.tip - text.at) / text.direction).real for head in measurement.arrowheads]
    return max(min(tips), -max(tips)) - text_width(text.words) / 2 > _STRAYED


def _lane(measurement: Measurement) -> Shape:
    """The strip of a dimension's line and text, a hair short so that a chain can share a tier."""
    start, end = measurement.lines[0]
    along = measurement.text.direction
    low, high = -0.6j * along, (_TIER - 1.3) * 1j * along
    start, end = start + 0.01 * along, end - 0.01 * along
    return _patch(np.array([start + low, end + low, end + high, start + high]))
