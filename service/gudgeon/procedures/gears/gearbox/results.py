"""What `gears/gearbox` gives and checks."""

from typing import Literal

from gudgeon.calculation import Checks, Results, Sheet, at_most, result
from gudgeon.procedures.gears.gearbox.request import Member
from gudgeon.quantities.kinds import LENGTH, RATIO, SHAFT_SPEED


class GearboxGearResults(Results):
    """One gear of a layshaft box."""

    kind: Literal["direct", "indirect", "reverse"] = result("The path that the drive takes.")
    target_ratio: float = result("The ratio asked for.")
    layshaft_teeth: int | None = result("Teeth of its layshaft gear. Null in direct drive.")
    mainshaft_teeth: int | None = result("Teeth of its mainshaft gear. Null in direct drive.")
    ratio: float = result("Input over output speed with these teeth.")
    ratio_error: float = result("Ratio over target, less 1.")
    output_speed: float | None = result("Speed of the output in this gear.", SHAFT_SPEED)


class GearboxResults(Sheet):
    """The best tooth counts. The results of the other layout are null."""

    max_ratio_error: float = result("Size of the largest error of a ratio.", symbol="e_max")
    standard_centre_distance: float | None = result(
        "Centre distance at which the gears mesh without profile shift.", LENGTH, symbol="a_0"
    )

    tooth_sum: int | None = result("Teeth of each forward pair together.", symbol="S")
    input_pinion_teeth: int | None = result("Teeth of the input pinion.", symbol="z_A")
    layshaft_wheel_teeth: int | None = result("Teeth of the wheel that it drives.", symbol="z_B")
    constant_mesh_ratio: float | None = result("Input over layshaft speed, in size.", symbol="i_0")
    idler_teeth: int | None = result("Teeth of the reverse idler, if there is one.", symbol="z_I")
    gears: list[GearboxGearResults] | None = result("The gears, in the order of the request.")

    sun_teeth: int | None = result("Teeth of the sun.", symbol="z_s")
    planet_teeth: int | None = result("Teeth of each planet.", symbol="z_p")
    ring_teeth: int | None = result("Teeth of the ring.", symbol="z_r")
    output_member: Member | None = result("The member that is neither fixed nor the input.")
    ratio: float | None = result("Input over output speed of the planetary set.", symbol="i")
    ratio_error: float | None = result("That ratio over its target, less 1.", symbol="e")
    output_speed: float | None = result("Speed of its output.", SHAFT_SPEED, symbol="omega_out")
    ring_tips_need_shortening: bool | None = result(
        "Whether the ring's full-depth tips would cut into the planets' flanks, at 20°."
    )
    sun_pitch_diameter: float | None = result("Pitch circle of the sun.", LENGTH, symbol="d_s")
    planet_pitch_diameter: float | None = result("Pitch circle of a planet.", LENGTH, symbol="d_p")
    ring_pitch_diameter: float | None = result("Pitch circle of the ring.", LENGTH, symbol="d_r")
    planet_tip_gap: float | None = result(
        "Room between the tips of neighbouring planets.", LENGTH, symbol="c"
    )


class GearboxChecks(Checks):
    ratio_error = at_most(
        "Largest error of a ratio",
        RATIO,
        "Lower min_teeth, or allow more teeth: a smaller module or larger centre_distance for a "
        "layshaft, a larger max_ring_teeth or lower planet_count for a planetary set.",
        cures=[
            "min_teeth",
            "layout.centre_distance",
            "layout.max_ring_teeth",
            "layout.planet_count",
        ],
        assured=False,
    )
