"""The pressure that an interference gives between two elastic cylinders, in each of its states."""

from typing import NamedTuple

from gudgeon.calculation.maths import constant, largest, mm, sqrt
from gudgeon.mechanics.hubs import spin_stress
from gudgeon.procedures.joints.press_fit.request import PressFitRequest as Request
from gudgeon.procedures.joints.press_fit.results import PressFitResults as Results
from gudgeon.quantities.kinds import RATIO, STRESS, TEMPERATURE


class State(NamedTuple):
    """All the interference that is lost in it, and the hoop stress that spin adds to the hub."""

    loss: float
    spin_stress: float


class Joint(NamedTuple):
    """The elastic joint. Its first state is at rest and at 20 °C.

    Attributes:
        compliance: The interference, over the diameter, that a unit of pressure takes up.
        hoop_factor: The hub's hoop stress over the pressure.
        hub_factor: The hub's equivalent stress over the pressure.
        shaft_factor: The shaft's equivalent stress over the pressure.
    """

    diameter: float
    compliance: float
    hoop_factor: float
    hub_factor: float
    shaft_factor: float
    states: list[State]

    @property
    def greatest_loss(self) -> float:
        return largest(*(state.loss for state in self.states))

    def pressure(self, interference: float, state: State) -> float:
        return largest(interference - state.loss, mm(0)) / (self.diameter * self.compliance)

    def interference(self, pressure: float) -> float:
        return self.diameter * self.compliance * pressure


def room_temperature() -> float:
    return constant(20, TEMPERATURE)


def describe_joint(given: Request, sheet: Results) -> Joint:
    size, bore = given.nominal_size, given.shaft_inner_diameter
    hub = sheet.let("Hub's diameter ratio, squared", "Q_h", RATIO, (size / given.hub_diameter) ** 2)
    shaft = sheet.let("Shaft's diameter ratio, squared", "Q_s", RATIO, (bore / size) ** 2)
    hoop = sheet.let("Hoop stress over pressure", "k_t", RATIO, (1 + hub) / (1 - hub))
    modulus = given.hub_elastic_modulus
    of_shaft = (1 + shaft) / (1 - shaft) - given.shaft_poisson_ratio
    both = hoop + given.hub_poisson_ratio + modulus / given.shaft_elastic_modulus * of_shaft
    return Joint(
        diameter=size,
        compliance=sheet.let("Compliance factor of the joint", "K", RATIO, both) / modulus,
        hoop_factor=hoop,
        hub_factor=sheet.let("Hub's stress over pressure", "k_h", RATIO, sqrt(3) / (1 - hub)),
        shaft_factor=sheet.let(
            "Shaft's stress over pressure", "k_s", RATIO, sqrt(3) / (1 - shaft if bore else 2)
        ),
        states=_states(given, sheet),
    )


def spin_stresses(given: Request, speed: float) -> tuple[float, float]:
    """The hoop stresses at the joint of the hub and of the shaft, if each spun freely."""
    size, outer, bore = given.nominal_size, given.hub_diameter, given.shaft_inner_diameter
    return (
        spin_stress(given.hub_density, given.hub_poisson_ratio, speed, size, outer),
        spin_stress(given.shaft_density, given.shaft_poisson_ratio, speed, size, bore),
    )


def spin_loss(given: Request, in_hub: float, in_shaft: float) -> float:
    strain = in_hub / given.hub_elastic_modulus - in_shaft / given.shaft_elastic_modulus
    return given.nominal_size * strain


def _states(given: Request, sheet: Results) -> list[State]:
    sheet.smoothing_loss = 0.4 * (given.hub_roughness + given.shaft_roughness)
    in_hub, in_shaft = spin_stresses(given, given.speed)
    in_hub = sheet.let("Hoop stress of spin in the hub", "sigma_nh", STRESS, in_hub)
    in_shaft = sheet.let("Hoop stress of spin in the shaft", "sigma_ns", STRESS, in_shaft)
    sheet.speed_loss = spin_loss(given, in_hub, in_shaft)
    hub = given.hub_thermal_expansion * (given.hub_temperature - room_temperature())
    shaft = given.shaft_thermal_expansion * (given.shaft_temperature - room_temperature())
    sheet.thermal_loss = given.nominal_size * (hub - shaft)

    states = [State(sheet.smoothing_loss, 0)]
    if given.speed:
        states.append(State(sheet.smoothing_loss + sheet.speed_loss, in_hub))
    if sheet.thermal_loss:
        states += [state._replace(loss=state.loss + sheet.thermal_loss) for state in states]
    return states
