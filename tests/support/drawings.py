"""Designs to draw, and their files read back."""

import io
from functools import cache
from xml.etree import ElementTree

import ezdxf

from gudgeon.exports.design import Design
from gudgeon.exports.drawings import subjects
from gudgeon.procedures import REGISTRY
from tests.support.exports import exported
from tests.support.requests import answered_requests

SVG = "{http://www.w3.org/2000/svg}"


def design_of(procedure, units="si", **changes):
    return Design.of(REGISTRY[procedure], REGISTRY[procedure].example | changes, units)


@cache
def varied_designs(procedure):
    """One for each answered request, in SI and US units by turns."""
    return [
        Design.of(REGISTRY[procedure], request, ("si", "us")[index % 2])
        for index, request in enumerate(answered_requests(procedure))
    ]


def drawing_of(design):
    (drawing,) = subjects.drawings_of(design)
    return drawing


def svg_texts(content):
    return [each.text for each in ElementTree.fromstring(content).iter(f"{SVG}text")]


def dxf_of(*arguments, **document):
    return ezdxf.read(io.StringIO(exported("dxf", *arguments, **document).decode()))
