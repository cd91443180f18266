"""The `step` format. What no solid can be made of is refused here, before the modeller starts."""

import re
from math import atan, cos, hypot, pi

from gudgeon.exports.design import Design
from gudgeon.exports.geometry.basics import shapeless
from gudgeon.exports.geometry.cam import Cam, cam_of
from gudgeon.exports.geometry.connecting_rod import ConnectingRod, connecting_rod_of
from gudgeon.exports.geometry.crankshaft import centre_crankshaft_of
from gudgeon.exports.geometry.flywheel import flywheel_of
from gudgeon.exports.geometry.piston import piston_of
from gudgeon.exports.geometry.spring import Spring, compression_spring_of
from gudgeon.exports.geometry.valve import valve_of
from gudgeon.exports.heading import heading_of
from gudgeon.exports.solids.modeller import MODELLER
from gudgeon.exports.solids.orders import Order, Shape
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults
from gudgeon.procedures.engine.parts.piston.results import PistonResults
from gudgeon.procedures.flywheel.design.results import FlywheelDesignResults
from gudgeon.procedures.springs.compression.results import CompressionSpringResults
from gudgeon.procedures.valve_train.cam.results import CamResults
from gudgeon.procedures.valve_train.valve.results import ValveResults

_MAX_COILS = 60
_LONGEST_STRING = 256

_HEADER = re.compile(rb"FILE_DESCRIPTION.*?(?=FILE_SCHEMA)", re.DOTALL)


def step(design: Design) -> bytes:
    shape = _shape_of(design)
    model = MODELLER.make(Order(shape, design.file_stem, design.units))
    return _HEADER.sub(lambda _: _header(design).encode(), model, count=1)


def _shape_of(design: Design) -> Shape:
    sheet = design.sheet
    match sheet:
        case PistonResults():
            return piston_of(sheet)
        case ConnectingRodResults():
            return _checked_rod(connecting_rod_of(sheet))
        case CentreCrankshaftResults():
            return centre_crankshaft_of(sheet)
        case FlywheelDesignResults():
            return flywheel_of(sheet)
        case CompressionSpringResults():
            return _checked_spring(compression_spring_of(sheet))
        case ValveResults():
            return valve_of(sheet)
        case CamResults():
            return _checked_cam(cam_of(sheet))
    raise TypeError(f"{design.procedure.id} has no solid")


def _checked_rod(rod: ConnectingRod) -> ConnectingRod:
    bolts, shank = rod.bolts, rod.shank
    if bolts.centre_distance - bolts.diameter <= rod.big_end.bore:
        detail = "The bolts break into the big end's bore. Adopt a larger bolt_centre_distance."
        raise shapeless("adopt/bolt_centre_distance", detail)
    if bolts.on_each_side * bolts.diameter >= rod.big_end.width:
        detail = "The bolts of one side do not fit across the cap. Adopt a larger cap_width."
        raise shapeless("adopt/cap_width", detail)
    flanges = {"i_section": 2, "h_section": 1}.get(shank.kind, 0) * shank.size
    for name, (_, half_depth) in (("big", shank.edge[0]), ("small", shank.edge[-1])):
        if 2 * half_depth <= flanges:
            size = f"shank_depth_{name}_end"
            raise shapeless(f"adopt/{size}", f"The section closes up. Adopt a larger {size}.")
    return rod


def _checked_spring(spring: Spring) -> Spring:
    if spring.total_coils > _MAX_COILS:
        detail = (
            f"The spring has {spring.total_coils:g} coils, and a solid can have {_MAX_COILS}. "
            "Sweep it in your CAD program from a parameter file."
        )
        raise shapeless("", detail)
    slope = atan(spring.pitch / (pi * spring.mean_diameter))
    if spring.pitch * cos(slope) <= spring.wire_diameter:
        raise shapeless("adopt/free_length", "The coils touch. Adopt a larger free_length.")
    return spring


def _checked_cam(cam: Cam) -> Cam:
    if cam.width is None:
        detail = "The cam has no width. Give bore or nose_load, or adopt a cam_width."
        raise shapeless("adopt/cam_width", detail)
    if cam.shaft_diameter and cam.shaft_diameter >= 2 * hypot(*cam.profile[0].points[0]) - 1e-6:
        detail = "The shaft breaks out of the cam. Adopt a larger base_circle_diameter."
        raise shapeless("adopt/base_circle_diameter", detail)
    return cam


def _header(design: Design) -> str:
    """The heading as the file's description, and no time, so that the bytes repeat."""
    entries = (_string(f"{label}: {text}") for label, text in heading_of(design).items())
    name, author = _string(design.file_stem), _string(design.document.author or "")
    description = ",\n  ".join(entries)
    return (
        f"FILE_DESCRIPTION(({description}),'2;1');\n"
        f"FILE_NAME({name},'1970-01-01T00:00:00',({author}),(''),'Open CASCADE','Gudgeon','');\n"
    )


def _string(text: str) -> str:
    """ISO 10303-21 text. Quotes and whatever else a careless reader trips on go as codes."""

    def coded(match: re.Match[str]) -> str:
        code = ord(match[0])
        return f"\\X2\\{code:04X}\\X0\\" if code <= 0xFFFF else f"\\X4\\{code:08X}\\X0\\"

    return "'" + re.sub(r"[^A-Za-z0-9 _.,:/+-]", coded, text[:_LONGEST_STRING]) + "'"
