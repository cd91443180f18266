"""Turns an order into a STEP file, if each of its bodies comes out as one sound solid."""

import io
import re
from itertools import count

from build123d import Compound, Solid, Unit, export_step
from OCP.Interface import Interface_Static
from OCP.STEPControl import STEPControl_Controller

from gudgeon.exports.solids.orders import Order
from gudgeon.exports.solids.parts import bodies_of
from gudgeon.exports.solids.primitives import Body

# The kernel numbers the components of assemblies on from one file to the next.
_COMPONENT_NUMBER = re.compile(rb"(?<=NEXT_ASSEMBLY_USAGE_OCCURRENCE\(')\d+")


def step_file(order: Order) -> bytes:
    solids = [_sound_solid(body, name) for name, body in bodies_of(order.shape).items()]
    model = solids[0] if len(solids) == 1 else Compound(children=solids)
    model.label = order.name

    STEPControl_Controller.Init_s()
    Interface_Static.SetCVal_s("write.step.unit", "MM" if order.units == "si" else "INCH")
    file, numbers = io.BytesIO(), count(1)
    export_step(model, file, Unit.MM, write_pcurves=False)
    return _COMPONENT_NUMBER.sub(lambda _: b"%d" % next(numbers), file.getvalue())


def _sound_solid(body: Body, name: str) -> Solid:
    (solid,) = body.solids()
    if not (solid.is_valid and solid.volume > 0):
        raise ValueError(f"The {name} is not a valid solid")
    solid.label = name
    return solid
