"""The loads on a throw, at firing dead centre and at the greatest torque."""

from typing import NamedTuple

from gudgeon.calculation.maths import cos, largest
from gudgeon.mechanics.reciprocating import gas_load
from gudgeon.mechanics.slider_crank import crankpin_components, rod_angle
from gudgeon.procedures.engine.parts.crankshaft.request import CrankshaftInputs
from gudgeon.procedures.engine.parts.crankshaft.results import CrankshaftResults
from gudgeon.quantities.kinds import FORCE, LENGTH


class Loading(NamedTuple):
    """What sizing needs besides the results. `along` and `across` are the flywheel's loads."""

    crank_radius: float
    on_crankpin: float
    along: float
    across: float


def find_loads(given: CrankshaftInputs, sheet: CrankshaftResults) -> Loading:
    angle = given.max_torque_angle
    radius = sheet.let("Crank radius", "r", LENGTH, given.stroke / 2)

    sheet.gas_load = gas_load(given.max_pressure, given.bore)
    sheet.max_torque_gas_load = gas_load(given.max_torque_pressure, given.bore)
    sheet.rod_angle = rod_angle(angle, radius, given.rod_length)
    sheet.rod_thrust = sheet.max_torque_gas_load / cos(sheet.rod_angle)
    tangential, radial = crankpin_components(sheet.rod_thrust, angle, sheet.rod_angle)
    sheet.tangential_force = tangential
    sheet.radial_force = abs(radial)
    sheet.max_torque = sheet.tangential_force * radius

    greatest = largest(sheet.gas_load, sheet.rod_thrust)
    on_crankpin = sheet.let("Greatest load on the crankpin", "G", FORCE, greatest)
    along, across = along_and_across(given, given.belt_pull, given.flywheel_weight)
    return Loading(radius, on_crankpin, along, across)


def along_and_across(
    given: CrankshaftInputs, of_belt: float, of_weight: float
) -> tuple[float, float]:
    """The flywheel's two loads or moments: first the one in the direction of the cylinder."""
    return (of_belt, of_weight) if given.orientation == "horizontal" else (of_weight, of_belt)
