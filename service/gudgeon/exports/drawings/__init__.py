"""Drawings of parts and mechanisms, and plots of curves."""

from typing import NamedTuple

from gudgeon.exports.design import Design


class Figure(NamedTuple):
    """A drawing or a plot. Its SVG stands alone, and can share a page with any other figure's."""

    title: str
    svg: str


def figures(design: Design) -> list[Figure]:
    """All that there is to show of a design and of its parts."""
    from gudgeon.exports.drawings import svg  # Shapely loads on first use.

    return [Figure(each.title, svg.standalone(each)) for each in svg.figures_of(design)]
