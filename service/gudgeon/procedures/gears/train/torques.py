"""The torques that hold a loss-free train in balance, by virtual work."""

from fractions import Fraction

from gudgeon.calculation import refusal
from gudgeon.procedures.gears.train.equations import Equations
from gudgeon.procedures.gears.train.motion import coupling_equations, mesh_equations
from gudgeon.procedures.gears.train.request import TrainRequest
from gudgeon.procedures.gears.train.topology import Topology, listing

_RULE = "A speed belongs only on a member that is driven or loaded."


def torque_shares(
    given: TrainRequest, train: Topology, driver: str, load: str
) -> dict[str, Fraction]:
    """The torque from outside on each member, over that on the driver.

    Torques do no work in any motion of the train just when they are the coefficients of an
    equation that the motion obeys. So the one that ties the driver to the members that can
    react, and to nothing else, gives them all.
    """
    reacting = dict.fromkeys(
        name for name in (load, *given.locked, *given.speeds) if name != driver
    )
    unloaded = [name for name in train.members if name != driver and name not in reacting]
    equations = Equations([*unloaded, driver, *reacting])
    for equation in (*mesh_equations(train), *coupling_equations(given)):
        equations.add(equation)

    balance = equations.solved_for(driver)
    if balance is None:
        detail = f"{driver} can turn with {listing(reacting)} held, so nothing resists it. {_RULE}"
        raise refusal("output", "torque_unbalanced", detail)
    for name in reacting:
        if tied := equations.solved_for(name):
            detail = f"The torque on {listing(tied)} could have any size and still balance. {_RULE}"
            raise refusal("output", "torque_indeterminate", detail)
    return {name: Fraction(balance.get(name, 0), balance[driver]) for name in train.members}
