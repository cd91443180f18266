"""Times the design of whole engines, against one run of each of their parts."""

import gudgeon
from benchmarks.harness import Request, Targets, milliseconds
from gudgeon.geometry import mass, meshes
from gudgeon.procedures.engine.parts.connecting_rod.shape import weigh_whole

# With the orbits of its bearings, at all three operating points. Each round of growth repeats them.
LONGEST_MS = 600
LONGER_MS = {"86 mm petrol V8": 1000, "the six, grown for fatigue": 1500}


def engine(fuel: str, speed: float, peak: float, ratio: float, **further: object) -> Request:
    return {
        "fuel": fuel,
        "speed": speed,
        "max_pressure": peak,
        "compression_ratio": ratio,
    } | further


SIX = engine("diesel", 2500, 15, 17, bore=105, stroke=125, layout="inline-6")
FOUR = engine("petrol", 6000, 7, 10.5, bore=86, stroke=86, layout="inline-4")
ENGINES = {
    "5 kW stationary diesel": engine("diesel", 1500, 7, 17, brake_power=5),
    "400 mm gas engine": engine("petrol", 200, 3, 6, bore=400, stroke=600),
    "86 mm petrol four": FOUR,
    "86 mm petrol V8": FOUR | {"layout": "v8-crossplane"},
    "105 mm turbo-diesel six": SIX,
    "the six, grown for fatigue": SIX | {"crankshaft_fatigue": {"tensile_strength": 500}},
}


def forget_shapes() -> None:
    """Shapes that were weighed are cached, which would flatter a repeated request."""
    for cached in (mass._moments, meshes.manifold_of, weigh_whole):
        cached.cache_clear()


def design_and_parts(request: Request) -> tuple[float, float]:
    """Milliseconds for the whole, and for all its parts."""

    def design() -> Request:
        forget_shapes()
        return gudgeon.calculate("engine/design", request)

    parts = design()["results"]["requests"].values()

    def each_part() -> None:
        for part in parts:
            gudgeon.calculate(part["procedure"], part["inputs"])

    taken = milliseconds({"design": design, "parts": each_part})
    return taken["design"], taken["parts"]


if __name__ == "__main__":
    with Targets() as targets:
        for name, specification in ENGINES.items():
            whole, of_parts = design_and_parts(specification)
            longest = LONGER_MS.get(name, LONGEST_MS)
            targets.at_most(f"{name}, {whole / of_parts:.1f}× its parts, ms", whole, longest)
