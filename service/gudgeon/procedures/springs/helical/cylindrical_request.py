"""What a spring takes whose coils are all of one diameter."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    Fault,
    Inputs,
    Later,
    Rule,
    at_most_one,
    fault,
    field,
    only_with,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.pins import pins_of
from gudgeon.procedures.springs.helical.coil_size import COIL_DIAMETERS, CoilSize
from gudgeon.procedures.springs.helical.request import WireInputs, deflection, rate, spring_index
from gudgeon.quantities.kinds import (
    FORCE,
    FREQUENCY,
    LENGTH,
    PRESSURE,
    STRESS,
)


class SafetyValve(Inputs):
    """A spring-loaded valve, which gives the spring's loads and its travel."""

    seat_diameter: float = field("Diameter that the pressure acts on.", LENGTH, symbol="d_v")
    set_pressure: float = field(
        "Gauge pressure at which the valve starts to open.", PRESSURE, symbol="p_1"
    )
    max_pressure: float = field("Gauge pressure at full lift.", PRESSURE, symbol="p_2")
    lift: float = field("Full lift of the valve.", LENGTH, symbol="h")

    def faults(self) -> Iterator[Fault]:
        if not exceeds(self.max_pressure, self.set_pressure):
            detail = f"max_pressure must exceed set_pressure, {PRESSURE.show(self.set_pressure)}."
            yield fault("max_pressure", "min_above_max", detail)


def _usual_min_load(given: "CylindricalInputs") -> float | None:
    is_implied = not given.max_load and (given.length_at_min_load or given.travel)
    return None if given.safety_valve or is_implied else 0.0


class _Duty(CoilSize):
    max_load: float | None = field(
        "Greatest working load. Without it or safety_valve, the spring has to be given whole, and "
        "its loads follow from it.",
        FORCE,
        symbol="F_2",
        default=None,
        group="Duty",
    )
    min_load: float | None = field(
        "Least working load, such as the preload as fitted.",
        FORCE,
        symbol="F_1",
        default=Rule("0, unless it follows from other fields", _usual_min_load),
        valid=NON_NEGATIVE,
    )
    travel: float | None = field(
        "Movement wanted from min_load to max_load.", LENGTH, symbol="h", default=None
    )
    deflection: float | None = deflection()
    rate: float | None = rate()
    length_at_min_load: float | None = field(
        "Installed length of the spring, under min_load.", LENGTH, symbol="L_1t", default=None
    )
    length_at_max_load: float | None = field(
        "Length of the spring at full travel, under max_load.", LENGTH, symbol="L_2t", default=None
    )
    safety_valve: SafetyValve | None = field(
        "A valve to take the loads and the travel from, in place of giving them.", default=None
    )
    spring_index: float | None = spring_index(default=None)
    mean_diameter: float | None = field(
        "Mean diameter of the coil, in place of spring_index.", LENGTH, symbol="D", default=None
    )
    outer_diameter: float | None = field(
        "Outer diameter of the coil, in place of spring_index.", LENGTH, symbol="D_o", default=None
    )
    inner_diameter: float | None = field(
        "Inner diameter of the coil, in place of spring_index.", LENGTH, symbol="D_i", default=None
    )


# The fields of the last base come first.
class CylindricalInputs(WireInputs, _Duty):
    """The duty of a spring whose coils are all of one diameter."""

    service: Literal["static", "fatigue"] = field(
        "Whether the load cycles between min_load and max_load often enough to cause fatigue.",
        default="static",
        why="few cycles in the spring's life",
        group="Fatigue and surge",
    )
    shot_peened: bool = field(
        "Whether the wire is shot peened, which raises its endurance strength by a fifth.",
        default=False,
        why="plain wire",
    )
    shear_endurance_strength: float | None = field(
        "Peak shear stress of a zero-to-peak cycle that the wire endures.",
        STRESS,
        symbol="tau_e",
        default=Later(
            "the material's first-sizing share of tensile_strength for about 10^7 cycles, "
            "× 1.2 if shot_peened"
        ),
    )
    operating_frequency: float | None = field(
        "How often the load cycles. With it, the spring is checked for surge.",
        FREQUENCY,
        symbol="f",
        default=None,
    )
    min_surge_ratio: float = field(
        "Least allowable ratio of the surge frequency to operating_frequency.",
        default=13,
        valid=(1, 100),
        customary=(8, 20),
    )

    relations = [
        at_most_one("spring_index", *COIL_DIAMETERS),
        *(
            at_most_one("safety_valve", name)
            for name in ("max_load", "min_load", "travel", "deflection", "rate")
        ),
        at_most_one("travel", "deflection", "rate", when="max_load"),
        only_with("min_surge_ratio", "operating_frequency"),
    ]

    @property
    def is_peened(self) -> bool:
        """Whether shot reaches the inside of the coil, where fatigue starts."""
        return self.shot_peened

    @property
    def has_loads(self) -> bool:
        """Without them, the spring is given, and the loads follow from it."""
        return self.gave("max_load") or self.gave("safety_valve")

    def proportions(self) -> Mapping[str, str]:
        return {"spring_index": "mean_diameter"} if self.diameter_field == "spring_index" else {}

    @abstractmethod
    def lacking(self) -> list[str]:
        """What is still needed to describe a given spring, besides its coil and its wire."""

    def _given_spring_faults(self) -> Iterator[Fault]:
        lacking = [
            *([] if self.has_coil_size else ["a diameter of the coil"]),
            *([] if pins_of(self).gave("wire_diameter") else ["adopt.wire_diameter"]),
            *self.lacking(),
        ]
        if lacking:
            detail = (
                "Give one of max_load, safety_valve. To find the loads of a spring that exists, "
                f"give instead: {'; '.join(lacking)}."
            )
            yield fault("max_load", "missing", detail)
        # With loads, a length sets the free length instead, and can go with either of these.
        for pair in (("deflection", "length_at_max_load"), ("min_load", "length_at_min_load")):
            yield from at_most_one(*pair).faults(self.model_fields_set)
        has_upper = self.gave("deflection") or self.gave("length_at_max_load")
        has_lower = self.gave("min_load") or self.gave("length_at_min_load")
        if self.gave("travel") and has_upper and has_lower:
            detail = "Both ends of the movement are given, and settle the travel. Remove travel."
            yield fault("travel", "conflicting_fields", detail)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if not self.has_loads:
            yield from self._given_spring_faults()
        if self.min_load and self.max_load and not exceeds(self.max_load, self.min_load):
            detail = f"min_load must be less than max_load, {FORCE.show(self.max_load)}."
            yield fault("min_load", "min_above_max", detail)
