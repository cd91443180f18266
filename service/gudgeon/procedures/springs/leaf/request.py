"""What `springs/leaf` takes."""

from collections.abc import Iterator

from gudgeon.calculation import NON_NEGATIVE, Fault, Inputs, Rule, at_most_one, fault, field
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.plausible import MAIN_LENGTH
from gudgeon.procedures.springs.strip import StripInputs, of_yield
from gudgeon.quantities.kinds import FORCE, LENGTH, PRESSURE, STRESS

USUAL_WIDTH_RATIO = 8


class _Duty(Inputs):
    max_load: float = field(
        "Greatest load at the centre.", FORCE, symbol="F", group="Load and span"
    )
    span: float = field(
        "Distance between the centres of the eyes.", LENGTH, symbol="l", plausible=MAIN_LENGTH
    )
    clamp_length: float = field(
        "Length held rigid at the centre: the band's width, or two thirds of the U-bolts' spacing.",
        LENGTH,
        symbol="l_c",
        default=0,
        why="the whole span bends, which is safe for stress",
        valid=NON_NEGATIVE,
    )
    graduated_leaves: int = field(
        "Number of leaves of stepped length. The master leaf is one of them.",
        symbol="n_g",
        default=6,
        why="a usual stack",
        valid=(1, 30),
        group="Leaves",
    )
    extra_full_length_leaves: int = field(
        "Number of leaves that are as long as the span, besides the master leaf.",
        symbol="n_f",
        default=1,
        why="one to back the master leaf",
        valid=(0, 10),
    )
    nipped: bool = field(
        "Whether the leaves are prestressed so that all are equally stressed at max_load. "
        "It has no effect without extra_full_length_leaves.",
        default=True,
        why="it makes the best use of the steel",
    )
    width_ratio: float | None = field(
        "Width of a leaf over its thickness.",
        symbol="k_b",
        default=Rule(
            f"{USUAL_WIDTH_RATIO}, unless deflection is given",
            lambda given: None if given.deflection else USUAL_WIDTH_RATIO,
        ),
        valid=(1, 50),
    )
    deflection: float | None = field(
        "Greatest deflection allowed at max_load. It sizes the leaves in place of width_ratio.",
        LENGTH,
        symbol="delta_a",
        default=None,
        title="Allowable deflection",
    )
    loaded_camber: float = field(
        "Camber that is left at max_load.",
        LENGTH,
        symbol="y_1",
        default=0,
        why="flat under its load",
        valid=NON_NEGATIVE,
    )


class LeafSpringRequest(StripInputs, _Duty):
    """The load and span of a laminated spring whose leaves are all of one section."""

    allowable_bending_stress: float = field(
        "Allowable bending stress in a leaf.", STRESS, symbol="sigma_a", default=of_yield(0.4)
    )
    allowable_bearing_pressure: float = field(
        "Allowable pressure of a pin in its eye.",
        PRESSURE,
        symbol="p_b",
        default=10,
        why="a first-sizing value",
        group="Eyes",
    )
    allowable_pin_bending_stress: float = field(
        "Allowable bending stress in the pin of an eye.",
        STRESS,
        symbol="sigma_p",
        default=100,
        why="a first-sizing value",
    )

    relations = [at_most_one("width_ratio", "deflection")]

    @property
    def is_nipped(self) -> bool:
        return self.nipped and self.extra_full_length_leaves > 0 and self.graduated_leaves > 1

    def faults(self) -> Iterator[Fault]:
        if not exceeds(self.span, self.clamp_length):
            detail = f"The clamp must be shorter than the span, {LENGTH.show(self.span)}."
            yield fault("clamp_length", "impossible_geometry", detail)
