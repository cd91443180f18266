"""One cylinder of an engine, pump or press at steady speed."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.mechanisms.slider_crank.method import solve
from gudgeon.procedures.mechanisms.slider_crank.request import SliderCrankRequest
from gudgeon.procedures.mechanisms.slider_crank.results import SliderCrankResults

SLIDER_CRANK = Procedure(
    id="mechanisms/slider-crank",
    title="Slider-crank",
    summary="Finds the motion, joint forces and turning moment of a piston, rod and crank.",
    keywords=(
        "piston motion",
        "crank and slider",
        "piston acceleration",
        "crank effort",
        "side thrust",
    ),
    main_results=("torque", "piston_velocity", "piston_acceleration", "rod_thrust"),
    method_version=2,
    references=(
        bibliography.RATTAN.inferred("§13.4 to §13.10"),
        bibliography.KHURMI_MACHINES.confirmed("chapter 15"),
    ),
    request=SliderCrankRequest,
    results=SliderCrankResults,
    solve=solve,
    example={
        "stroke": "120 mm",
        "rod_length": "240 mm",
        "crank_angle": "30 deg",
        "speed": "1800 rpm",
        "bore": "100 mm",
        "pressure": "2.5 MPa",
        "piston_mass": "1.2 kg",
        "rod_mass": "1.5 kg",
        "rod_radius_of_gyration": "95 mm",
    },
    heavy=True,
)
