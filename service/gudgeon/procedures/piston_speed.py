"""The warning, for every procedure that knows a stroke and a speed, that a piston is too fast."""

from gudgeon.calculation import Sheet
from gudgeon.calculation.maths import exceeds
from gudgeon.quantities.kinds import VELOCITY

_FASTEST_PISTON = 25.0


def warn_of_fast_piston(sheet: Sheet, mean_speed: float) -> None:
    if exceeds(mean_speed, _FASTEST_PISTON):
        message = (
            f"The mean piston speed is {VELOCITY.show(mean_speed)}. Few engines last above "
            f"{VELOCITY.show(_FASTEST_PISTON)}."
        )
        sheet.warn("high_piston_speed", "speed", message)
