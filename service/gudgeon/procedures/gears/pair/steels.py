"""The gear steels of ISO 6336-5, in quality MQ."""

from typing import NamedTuple


class GearSteel(NamedTuple):
    """The endurance limits are in MPa, and the slip layer in mm.

    Attributes:
        slip_layer: How deep the steel yields at a notch, which makes it less sensitive.
        running_in: The share of a tooth's errors that running-in wears away.
    """

    contact_limit: float
    root_limit: float
    slip_layer: float
    running_in: float


STEELS = {
    "case_hardened": GearSteel(1500, 430, 0.003, 0.075),
    "induction_hardened": GearSteel(1150, 360, 0.003, 0.075),
    "nitrided": GearSteel(1000, 360, 0.1005, 0.075),
    "through_hardened_alloy": GearSteel(700, 290, 0.0194, 0.23),
    "through_hardened_carbon": GearSteel(545, 210, 0.0281, 0.29),
}
