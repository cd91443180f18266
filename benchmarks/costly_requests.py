"""For each procedure, the costliest request found: every list, count and curve at its limit."""

import random
from collections.abc import Callable

import numpy as np

from benchmarks.harness import Request
from benchmarks.linkages import radial_engine
from gudgeon.procedures import REGISTRY

POINTS, CYLINDERS, GEARS, LOADS, MASSES = 20_000, 24, 60, 50, 40
CURVE = {"curve_points": 7201}


def wavy(mean: float, points: int = POINTS) -> list[float]:
    """Noise, so that no two neighbours are alike."""
    return np.random.default_rng(0).uniform(0.5 * mean, 1.5 * mean, points).tolist()


def angles(cycle: float, points: int = POINTS) -> list[float]:
    return np.linspace(0, cycle, points).tolist()


def uneven(cycle: float) -> list[float]:
    return np.random.default_rng(0).uniform(0, cycle, CYLINDERS).tolist()


def trace() -> Request:
    peak = 6 * np.exp(-(((np.array(angles(720)) - 375) / 30) ** 2))
    points = {"angles": angles(720), "pressures": (peak + wavy(0.1)).tolist()}
    return {"kind": "trace", "reference": "absolute", "firing_tdc_angle": 360, **points}


def unevenly_firing() -> Request:
    cylinders = [
        {"bank_angle": 0, "throw_angle": throw, "position": 100 * index}
        for index, throw in enumerate([0, *sorted(uneven(360)[1:], reverse=True)])
    ]
    order = list(range(1, CYLINDERS + 1))
    return {"layout": {"kind": "custom", "cylinders": cylinders}, "firing_order": order}


def extra_masses() -> Request:
    masses = [{"mass": 0.01, "radius": 30, "angle": 7 * i, "position": i} for i in range(LOADS)]
    return {"extra_masses": masses}


def shaft_line() -> Request:
    cylinders = range(1, CYLINDERS + 1)
    return {
        "masses": [
            {"moment_of_inertia": inertia, "cylinders": list(cylinders[index : index + 1]) or None}
            for index, inertia in enumerate(wavy(0.05, MASSES))
        ],
        "shafts": [{"torsional_stiffness": 4e5, "outer_diameter": 60}] * (MASSES - 1),
        "firing_order": list(cylinders),
        "max_order": 24,
        "torque_harmonics": [{"order": half / 2, "sin": 50} for half in range(1, 49)],
        "curve_points": 1001,
    }


def whole_engine() -> Request:
    curves = ("balance", "crankpin_bearing", "main_bearing")
    return dict.fromkeys(curves, CURVE) | {
        "layout": "inline-8",
        "inlet_valve_train": {"cam": CURVE},
        "exhaust_valve_train": {"cam": CURVE},
        "cycle": {"pressure": trace(), **CURVE},
        "balance": extra_masses() | CURVE,
        "crankshaft_fatigue": {"tensile_strength": 400},
        "torsional_vibration": {"max_order": 24, "curve_points": 1001},
    }


def duty() -> Request:
    """An engine of one turn a cycle against a load of a hundred."""

    def diagram(cycle: float) -> Request:
        torques = np.array(wavy(100))
        torques += 100 - torques.mean()
        points = {"angles": angles(cycle), "torques": torques.tolist(), "phases": uneven(cycle)}
        return {"kind": "points", **points}

    return {"diagram": diagram(360), "load": diagram(36_000)}


def tangle_of_gears() -> Request:
    """Each mesh has a carrier, and all but one are clutched to a gear."""
    rng = random.Random(0)
    gears = [{"name": f"g{i}", "teeth": rng.randint(9000, 10_000)} for i in range(GEARS)]
    clutched = [f"g{(i + rng.randrange(2, GEARS)) % GEARS}" for i in range(GEARS - 2)]
    return {
        "gears": gears,
        "meshes": [{"gears": [f"g{i}", f"g{i + 1}"], "carrier": f"c{i}"} for i in range(GEARS - 1)],
        "coupled": [[f"c{index}", gear] for index, gear in enumerate(clutched)],
        "speeds": {"g0": 1000, f"c{GEARS - 2}": 1.23456789012e-300},
        "locked": None,
        "input": "g0",
        "output": f"g{GEARS - 1}",
    }


def widest_search_for_teeth() -> Request:
    layout = {"kind": "compound", "ratio": 3141.59, "max_teeth": 150, "prefer": "compactness"}
    return {"layout": layout, "min_teeth": 6, "ratio_tolerance": 1e-9}


def measured_cam() -> Request:
    lifts = 8 * np.sin(np.linspace(0, np.pi, 7201)) ** 4
    table = {"angles": angles(140, 7201), "lifts": lifts.tolist()}
    return {"lift": None, "rise_angle": None, "lift_table": table, **CURVE}


def slider_crank() -> Request:
    table = {"angles": angles(720, 3601), "pressures": wavy(2, 3601)}
    return {"pressure": None, "pressure_table": table, "sweep": {"steps": 3600}}


def four_bar() -> Request:
    return {
        "loads": REGISTRY["mechanisms/four-bar"].example["loads"] * LOADS,
        "pins": [{"name": pin, "friction_circle_radius": 2} for pin in "ABCD"],
        "sweep": {"steps": 3600},
    }


def rod_thrusts() -> Request:
    return {
        "load": {
            "kind": "rod_thrust",
            "angles": angles(720),
            "rod_thrusts": wavy(5e4),
            "rod_length": 230,
        }
    }


def long_shaft(count: int) -> Request:
    """So many segments, with a shoulder between each two."""
    segments = [{"length": 600 / count, "diameter": 40 + 5 * (n % 2)} for n in range(count)]
    loads = [{"position": 0, "torque": 100}, {"position": 250, "force_y": 900, "torque": -100}]
    return {"segments": segments, "bearings": [{"position": 50}, {"position": 590}], "loads": loads}


def crowded_shaft() -> Request:
    groove = {"kind": "groove", "depth": 1, "radius": 0.5}
    return long_shaft(30) | {
        "bearings": [{"position": 3 + 65 * n} for n in range(10)],
        "loads": [{"position": 7 + 20 * n, "force_y": 900, "mass": 1} for n in range(30)],
        "notches": [groove | {"position": 14 + 20 * n} for n in range(30)],
    }


def long_stack(count: int) -> Request:
    link = {"nominal_size": 25, "tolerance_class": "h9"}
    return {"links": [link | {"name": f"link {n}"} for n in range(count)]}


def long_duty() -> Request:
    steps = [{"time_share": 1, "speed": 100 + 50 * n, "radial_load": 2000} for n in range(50)]
    oil = {"operating_viscosity": 20, "mean_diameter": 60, "fatigue_load_limit": 800}
    return dict.fromkeys(("speed", "radial_load", "axial_load")) | oil | {"duty": steps}


# What to change in each example.
def unsettled_orbit() -> Request:
    """A light load lets the journal whirl through every period."""
    rows = CURVE["curve_points"]
    table = {"angles": angles(719.9, rows), "loads": wavy(1, rows), "directions": wavy(90, rows)}
    return {"load": {"kind": "table", "speed": 3000, "journal_speed": 2300, **table}} | CURVE


CHANGES: dict[str, Callable[[], Request]] = {
    "engine/cylinder": lambda: {"adopt": {"stud_diameter": 2, "stud_circle_diameter": 5000}},
    "engine/centre-crankshaft": lambda: {
        "min_span_ratio": 1,
        "allowable_main_bearing_pressure": 0.05,
        "adopt": {"bearing_span": 400},
    },
    "engine/cycle": lambda: unevenly_firing() | {"pressure": trace()} | CURVE,
    "engine/balance": lambda: unevenly_firing() | extra_masses() | CURVE | {"cylinder_pitch": None},
    "engine/crankshaft-fatigue": rod_thrusts,
    "engine/torsional-vibration": shaft_line,
    "engine/bearing-orbit": unsettled_orbit,
    "engine/design": whole_engine,
    "flywheel/turning-moment": lambda: duty() | CURVE,
    "flywheel/design": duty,
    "springs/compression": lambda: {
        "hole_diameter": 40,
        "adopt": {"wire_diameter": 4.4, "active_coils": 7.3, "free_length": 70},
    },
    "springs/leaf": lambda: {"graduated_leaves": 30, "extra_full_length_leaves": 10},
    "valve-train/cam": measured_cam,
    "valve-train/assembly": lambda: {"cam": CURVE},
    "mechanisms/slider-crank": slider_crank,
    "mechanisms/four-bar": four_bar,
    "mechanisms/linkage": radial_engine,
    "mechanisms/equilibrium": lambda: {
        "loads": REGISTRY["mechanisms/equilibrium"].example["loads"] * LOADS
    },
    "gears/train": tangle_of_gears,
    "gears/gearbox": widest_search_for_teeth,
    "gears/pair": lambda: {"power": 1e6, "adopt": {"module": 50}},
    "shafts/stepped": crowded_shaft,
    "shafts/rolling-bearing": long_duty,
    "joints/bolted": lambda: {"transverse_load": 1e6, "adopt": {"bolt_diameter": 39}},
    "springs/torsion": lambda: {"arbor_diameter": 200, "service": "fatigue"},
    "strength/tolerance-stack": lambda: long_stack(100),
}


def costliest_request(procedure: str) -> Request:
    """Without an entry in `CHANGES`, that is the example with its longest curves."""
    declared = REGISTRY[procedure]
    longest = CURVE if "curve_points" in declared.request_model.declared() else {}
    return declared.example | (CHANGES[procedure]() if procedure in CHANGES else longest)
