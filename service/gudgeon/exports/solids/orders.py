"""What passes between the service and its modeller."""

from typing import NamedTuple

from gudgeon.exports.geometry.cam import Cam
from gudgeon.exports.geometry.connecting_rod import ConnectingRod
from gudgeon.exports.geometry.crankshaft import Crankshaft
from gudgeon.exports.geometry.flywheel import Flywheel
from gudgeon.exports.geometry.piston import Piston
from gudgeon.exports.geometry.spring import Spring
from gudgeon.exports.geometry.valve import Valve
from gudgeon.quantities.kinds import UnitSystem

Shape = Cam | ConnectingRod | Crankshaft | Flywheel | Piston | Spring | Valve


class Order(NamedTuple):
    """A solid to be made. The answer is its STEP file, or the `Refusal` of it."""

    shape: Shape
    name: str
    units: UnitSystem
