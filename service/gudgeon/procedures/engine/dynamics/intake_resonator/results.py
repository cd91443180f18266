"""What `engine/intake-resonator` answers."""

from gudgeon.calculation import (
    Sheet,
    result,
)
from gudgeon.procedures.engine.dynamics.intake_resonator.request import Unknown
from gudgeon.quantities.kinds import (
    AREA,
    FREQUENCY,
    LENGTH,
    SHAFT_SPEED,
    VELOCITY,
    VOLUME,
)


class ResonatorResults(Sheet):
    """The resonator, with the value that was left out found exactly."""

    solved_for: Unknown = result("Name of the value that was calculated from the others.")
    volume: float = result(
        "Volume of the cavity: a cylinder's at mid-stroke, or a quarter-wave pipe's own.",
        VOLUME,
        symbol="V",
    )
    neck_length: float = result("Length of the neck.", LENGTH, symbol="l")
    neck_diameter: float = result("Inner diameter of each neck.", LENGTH, symbol="d")
    frequency: float = result("Lowest frequency of resonance.", FREQUENCY, symbol="f")
    neck_area: float = result("Area of all necks together.", AREA, symbol="A")
    effective_length: float = result(
        "Length of the neck with its end correction.", LENGTH, symbol="l_e"
    )
    speed_of_sound: float = result("Speed of sound in the intake.", VELOCITY, symbol="c")
    order: float | None = result("Cycles of the resonator in each turn of the crank.", symbol="K")
    tuned_speed: float | None = result(
        "Engine speed at which the chosen order excites the resonance.",
        SHAFT_SPEED,
        symbol="omega_t",
    )
    wavelength: float = result("Wavelength of sound at the resonance.", LENGTH, symbol="lambda")
    quarter_wave_frequency: float = result(
        "Resonant frequency of the neck alone, as a pipe that is closed at one end.",
        FREQUENCY,
        symbol="f_q",
    )
    pipe_frequency: float = result(
        "Resonant frequency that allows for waves in the neck. For a long neck it is more "
        "accurate than frequency.",
        FREQUENCY,
        symbol="f_p",
    )

    overtones: list[float] | None = result(
        "Next two resonant frequencies of a quarter-wave pipe, which it also silences.", FREQUENCY
    )
