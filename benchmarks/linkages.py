"""Requests for the mechanisms: one crank-rocker in two forms, and the largest linkage."""

from math import cos, radians, sin

import numpy as np

from benchmarks.harness import Request

GROUND = 200
LENGTHS = {"crank": 60, "coupler": 180, "rocker": 140}
MASS_PER_LENGTH = 2
SPEED = 300


def four_bar(steps: int) -> Request:
    return {
        "ground_length": GROUND,
        **{f"{link}_length": length for link, length in LENGTHS.items()},
        "crank_angle": 0,
        "speed": SPEED,
        "mass_per_length": MASS_PER_LENGTH,
        "sweep": {"steps": steps},
    }


def bar(name: str, first: str, second: str, length: float) -> Request:
    points = {first: [0, 0], second: [length, 0]}
    return {"name": name, "points": points, "mass": MASS_PER_LENGTH * length / 1000}


def linkage(steps: int) -> Request:
    ends = zip(LENGTHS.items(), ["AB", "BC", "DC"], strict=True)
    return {
        "ground": {"A": [0, 0], "D": [GROUND, 0]},
        "bodies": [bar(link, *pins, length) for (link, length), pins in ends],
        "driver": {"kind": "rotary", "joint": "A", "angle": 0, "speed": SPEED},
        "start": {"C": [170, 130]},
        "sweep": {"steps": steps},
    }


def radial_engine() -> Request:
    """The most that a request may hold: 15 bodies, 64 points, 50 loads, friction everywhere."""
    cylinders = range(7)
    crank = bar("crank", "O", "A", 50)
    crank["points"] |= {f"M{index}": [index, 10] for index in range(55)}
    rods = [bar(f"rod{index}", "A", f"P{index}", 200) for index in cylinders]
    pistons = [
        {"name": f"piston{index}", "points": {f"P{index}": [0, 0]}, "mass": 1}
        for index in cylinders
    ]
    pins = ["O", *(f"A_rod{index}" for index in cylinders), *(f"P{index}" for index in cylinders)]
    bearing = {"friction_coefficient": 0.1, "contact_length": 50}
    angles = np.linspace(0, 360, len(cylinders), endpoint=False).tolist()
    gas = {"kind": "force", "magnitude": 500, "only_when_resisting": True}
    return {
        "ground": {"O": [0, 0]},
        "bodies": [crank, *rods, *pistons],
        "sliders": [
            {"name": f"bore{index}", "point": f"P{index}", "angle": angle, **bearing}
            for index, angle in enumerate(angles)
        ],
        "pins": [{"name": pin, "friction_circle_radius": 2} for pin in pins],
        "driver": {"kind": "rotary", "joint": "O", "angle": 0, "speed": 2000},
        "start": {
            f"P{index}": [200 * cos(angle), 200 * sin(angle)]
            for index, angle in enumerate(map(radians, angles))
        },
        "loads": [{"point": f"P{index % 7}", "angle": 7 * index, **gas} for index in range(50)],
        "sweep": {"travel": 720, "steps": 3600},
    }
