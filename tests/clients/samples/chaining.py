"""Hands one call's results to the next. It has to run, and to pass `mypy --strict`."""

import sys
from typing import TYPE_CHECKING, assert_type

from gudgeon_client import Client
from gudgeon_client.inputs import CylinderPressure
from gudgeon_client.models import PistonResponse, Problem

client = Client(sys.argv[1])

cylinder = client.engine.cylinder(brake_power="7.5 kW", speed=1400, mean_effective_pressure=0.55)
piston = client.engine.piston(
    bore=cylinder.results.bore, stroke=cylinder.results.stroke, max_pressure="50 bar", units="us"
)
assert_type(piston.results.head_thickness.value, float)
assert piston.inputs.bore.unit == "in"
assert abs(25.4 * piston.inputs.bore.value - cylinder.results.bore.value) < 1e-6

thicker = client.engine.piston(**piston.inputs | {"adopt": {"head_thickness": 40}})
assert thicker.results.head_thickness.value == 40

spring = client.springs.compression(min_load=200, max_load=500, travel=15)
pinned = client.springs.compression(
    min_load=spring.inputs.min_load,
    max_load=500,
    travel=15,
    adopt={
        "wire_diameter": spring.results.wire_diameter,
        "active_coils": spring.results.active_coils,
    },
)
assert pinned.results.active_coils.value == spring.results.active_coils.value

pressure: CylinderPressure = {"kind": "otto", "compression_ratio": 10, "mean_effective_pressure": 1}
cycle = client.engine.cycle(
    bore=86,
    stroke=86,
    rod_length=145,
    speed=4000,
    piston_mass=0.45,
    rod_mass=0.6,
    pressure=pressure,
)
assert cycle.inputs.pressure.kind == "otto"
assert cycle.inputs.pressure.compression_ratio == 10

wheel = client.flywheel.design(speed=1000, diagram=cycle.results.diagram, speed_fluctuation="2 %")
curves = cycle.results.curves
from_curves = client.flywheel.design(
    speed=1000,
    diagram={"kind": "points", "angles": curves.angle, "torques": curves.torque},
    speed_fluctuation="2 %",
)
assert from_curves.calculation_id == wheel.calculation_id

vibration = client.engine.torsional_vibration(
    masses=[{"moment_of_inertia": 0.02, "cylinders": [1]}, {"moment_of_inertia": 0.9}],
    shafts=[{"length": 180, "outer_diameter": 60}],
    damper={"kind": "viscous", "moment_of_inertia": 0.015, "damping": 30},
    max_speed=6000,
    torque_harmonics=cycle.results.torque_harmonics,
)
assert len(vibration.inputs.torque_harmonics or ()) == len(cycle.results.torque_harmonics)

readings = "".join(f"{angle},{40 if 0 <= angle < 60 else 1}\n" for angle in range(-360, 360, 10))
trace = client.import_pressure_trace(
    f"angle [deg],pressure [bar]\n{readings}".encode(), firing_tdc_angle=0, reference="absolute"
)
measured = client.engine.cycle(
    bore=86, stroke=86, rod_length=145, speed=4000, piston_mass=0.45, rod_mass=0.6, pressure=trace
)
assert measured.inputs.pressure.kind == trace.kind

batch = client.batch(
    items=[
        {"procedure": piston.procedure, "inputs": piston.inputs},
        {"procedure": "engine/piston", "inputs": {"bore": cylinder.results.bore}},
    ]
)
answered, refused = (item.body for item in batch.items)
assert isinstance(answered, PistonResponse)
assert isinstance(refused, Problem)
assert answered.calculation_id == piston.calculation_id

report = client.export("html", wheel, document={"part_number": "F-100"})
assert (report.media_type, report.name[:5]) == ("text/html", "F-100")
assert client.export("html", procedure=piston.procedure, inputs=piston.inputs).content

assert client.verify(wheel).matches
assert client.verify(piston.to_dict()).matches

revised = client.revise(record=piston, changes={"max_pressure": "60 bar"})
assert isinstance(revised, PistonResponse)
assert revised.inputs.max_pressure.value == 6
assert client.compare(records=[piston, revised]).inputs
assert client.verify_many(items=[piston, revised]).matches
assert client.export_many("html", items=[piston, revised]).name.endswith(".zip")
assert client.change_notice("html", records=[piston, revised]).media_type == "text/html"

if TYPE_CHECKING:
    # Each of these is a mistake that the types have to catch.
    client.engine.piston(bore=100)  # type: ignore[call-arg]
    client.engine.piston(bore=100, max_pressure=5, strok=80)  # type: ignore[arg-type]
    client.engine.piston(bore=curves.angle, max_pressure=5)  # type: ignore[arg-type]
    client.engine.piston(bore=100, max_pressure=5, design_basis="steam")  # type: ignore[arg-type]
    client.flywheel.design(speed=1000, diagram={"kind": "points"})  # type: ignore[arg-type]
    print(piston.results.head_thicknes)  # type: ignore[attr-defined]
