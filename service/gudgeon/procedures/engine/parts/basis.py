"""The request of a part whose defaults depend on the design basis."""

from gudgeon.calculation import Bounds, Inputs, field
from gudgeon.calculation.fields import InputField
from gudgeon.catalogue.design_basis import DesignBasis


class BasisInputs(Inputs):
    """A request whose defaults depend on the design basis."""

    design_basis: DesignBasis = field(
        "Where the defaults come from: classical stationary-engine practice; modern stationary, "
        "utility and tractor engines; or car and light-truck engines of about 75 to 105 mm bore. "
        "A value that is sent always wins.",
        default="classical",
        why="the conservative textbook method",
    )

    def customary_range(self, field: InputField) -> Bounds | None:
        """A modern basis widens the range to take in 0.7 to 1.4 times its own default."""
        customary = field.spec.customary
        if not (customary and field.supply) or self.design_basis == "classical":
            return customary
        classical = self.model_copy(update={"design_basis": "classical"})
        supplied = field.supply(self, self)
        if supplied is None or supplied == field.supply(classical, classical):
            return customary
        low, high = (field.spec.kind.express(share * supplied.value) for share in (0.7, 1.4))
        return Bounds(min(customary.low, low), max(customary.high, high))
