"""The warning, for every procedure that takes a rod's inertia, that no rod has so much."""

from gudgeon.calculation import Sheet
from gudgeon.calculation.maths import exceeds
from gudgeon.quantities.kinds import LENGTH


def warn_of_long_gyration(
    sheet: Sheet, field: str, gyration: float, rod_length: float, advice: str | None = None
) -> None:
    """`field` is the input that the radius of gyration comes from."""
    if exceeds(gyration, rod_length):
        advice = advice or f"Check the unit of {field}, and that it is about the centre of mass."
        sheet.warn(
            "gyration_exceeds_rod",
            field,
            f"The radius of gyration is {LENGTH.show(gyration)}, which a rod of "
            f"{LENGTH.show(rod_length)} cannot have. {advice}",
        )
