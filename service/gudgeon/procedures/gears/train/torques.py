"""The torques that hold a loss-free train in balance, by virtual work."""

from fractions import Fraction

from gudgeon.calculation import refusal
from gudgeon.procedures.gears.train.equations import Equations
from gudgeon.procedures.gears.train.motion import coupling_equations, mesh_equations
from gudgeon.procedures.gears.train.request import TrainRequest
from gudgeon.procedures.gears.train.results import TrainResults
from gudgeon.procedures.gears.train.topology import Topology, listing

_RULE = "Only a member that is driven or loaded belongs in speeds or in loaded."


def torque_shares(
    given: TrainRequest, sheet: TrainResults, train: Topology, driver: str, load: str
) -> dict[str, Fraction]:
    """The torque from outside on each member, over that on the driver.

    Torques do no work in any motion of the train just when they are the coefficients of an
    equation that the motion obeys. So the one that ties the driver to the members that can
    react, and to nothing else, gives them all.
    """
    named = dict.fromkeys((load, *given.locked, *given.speeds, *(given.loaded or ())))
    reacting = [name for name in named if name != driver]
    equations = equations_for(given, train, driver, reacting)
    if not (given.loaded or equations.solved_for(driver)):
        ends = [name for name in free_ends(train) if name != driver and name not in reacting]
        if len(ends) == 1:
            sheet.assume("loaded", ends)
            reacting += ends
            equations = equations_for(given, train, driver, reacting)

    balance = equations.solved_for(driver)
    if balance is None:
        detail = (
            f"{driver} can turn with {listing(reacting)} held, so nothing resists it. If another "
            "member takes a torque from outside, name it in loaded."
        )
        raise refusal("output", "torque_unbalanced", detail)
    for name in reacting:
        if tied := equations.solved_for(name):
            detail = f"The torque on {listing(tied)} could have any size and still balance. {_RULE}"
            raise refusal("output", "torque_indeterminate", detail)
    return {name: Fraction(balance.get(name, 0), balance[driver]) for name in train.members}


def equations_for(
    given: TrainRequest, train: Topology, driver: str, reacting: list[str]
) -> Equations:
    """The equations of motion, with the members that take no torque eliminated first."""
    unloaded = [name for name in train.members if name != driver and name not in reacting]
    equations = Equations([*unloaded, driver, *reacting])
    for equation in (*mesh_equations(train), *coupling_equations(given)):
        equations.add(equation)
    return equations


def free_ends(train: Topology) -> list[str]:
    """The members whose gears are in at most one mesh. A bevel planet can take no torque."""
    counts = train.mesh_counts()
    return [name for name in train.members if counts[name] <= 1 and name not in train.inclined]
