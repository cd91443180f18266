"""Designs the production engines, and compares them with the real ones for the validation page."""

import json
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure

import gudgeon
from gudgeon.calculation import Curve
from scripts.reference_pages import table
from tests.support.cases import look_up

ROOT = Path(__file__).resolve().parent.parent
DESIGNED = ROOT / "tests" / "production_engines" / "designed.json"
PLOT = ROOT / "docs" / "images" / "production-engines.svg"
ENGINES: list[dict[str, Any]] = json.loads(DESIGNED.with_name("engines.json").read_text("utf-8"))

# Each length with its place in the results, and each mass with its parts in the bill.
_CLOSE = {
    "pin_diameter": "piston.pin_diameter",
    "crankpin_diameter": "crankshaft.crankpin_diameter",
    "journal_diameter": "crankshaft.journal_diameter",
    "rod_length": "rod_length",
    "cylinder_pitch": "crankshaft.bearing_span",
    "deck_height": "deck_height",
    "inlet_head": "inlet_valve_train.valve.head_diameter",
    "exhaust_head": "exhaust_valve_train.valve.head_diameter",
}
_ROUGH = {
    "crankpin_length": "crankshaft.crankpin_length",
    "journal_length": "crankshaft.main_bearing_length",
    "inlet_stem": "inlet_valve_train.valve.stem_diameter",
    "inlet_lift": "inlet_valve_train.valve.lift",
}
_MASSES = {
    "piston_mass": ["piston"],
    "rod_mass": ["connecting_rod", "rod_bolt", "rod_bolt"],
    "crank_mass": ["crankshaft"],
}
TARGETS = dict.fromkeys(_CLOSE, 0.05) | dict.fromkeys([*_ROUGH, *_MASSES], 0.12)

_SECTION = """\
## Whole engines against production engines

[`engine/design`](procedures/engine/design.md) was run on {count}
[production engines](../tests/production_engines), whose figures come from the workshop manuals and
specification pages credited there. None is refused, and none fails a check. Every peak pressure is
assumed, and so are some other inputs.

The table gives the median error. The [proportions](procedures/engine/design.md#modern-practice)
were fitted to these same engines, so *as fitted* flatters them. For *left out*, each engine's
figure is rescaled by the median miss of all the others, as if that one constant were fitted
without it. The forms of the formulas and their exponents were chosen with every engine in view, so
expect somewhat larger errors on others. *Fixed fraction* is the same test of a plain fraction of
the bore, or of its cube for a mass.

{table}

Left out, {on_target} of {quantities} quantities are on target. {better} beat the fixed fraction.

![Designed against actual sizes and masses](images/production-engines.svg)\
"""


class Comparison(NamedTuple):
    """One quantity, on the engines that have a figure for it."""

    name: str
    actual: Curve
    designed: Curve
    bores: Curve

    @property
    def as_fitted(self) -> float:
        return float(np.median(np.abs(self.designed / self.actual - 1)))

    @property
    def left_out(self) -> float:
        return self._cross_validated(self.designed)

    @property
    def fixed_fraction(self) -> float:
        return self._cross_validated(self.bores ** (3 if self.name in _MASSES else 1))

    def _cross_validated(self, estimates: Curve) -> float:
        ratios = self.actual / estimates
        scales = [np.median(np.delete(ratios, index)) for index in range(len(ratios))]
        return float(np.median(np.abs(scales / ratios - 1)))


def design(engine: dict[str, Any]) -> dict[str, float]:
    response = gudgeon.calculate("engine/design", engine["request"])
    if failed := [check["id"] for check in response["checks"] if not check["passed"]]:
        raise ValueError(f"{engine['name']} fails {failed}")
    bill = {
        each["part"]: each["mass"]["value"] for each in response["results"]["bill_of_materials"]
    }
    figures = {
        name: look_up(response, f"results.{path}.value") for name, path in (_CLOSE | _ROUGH).items()
    } | {name: sum(bill[part] for part in parts) for name, parts in _MASSES.items()}
    return {name: float(f"{figures[name]:.4g}") for name in engine["actual"]}


def comparisons() -> list[Comparison]:
    designed = json.loads(DESIGNED.read_text("utf-8"))

    def of(name: str) -> Comparison:
        rows = [
            (each["actual"][name], designed[each["name"]][name], each["request"]["bore"])
            for each in ENGINES
            if name in each["actual"]
        ]
        return Comparison(name, *np.array(rows).T)

    return [of(name) for name in TARGETS]


def section() -> str:
    found = comparisons()
    rows = (
        [
            f"`{each.name}`",
            str(len(each.actual)),
            *(
                f"{100 * error:.1f} %"
                for error in (each.as_fitted, each.left_out, each.fixed_fraction)
            ),
            f"{100 * TARGETS[each.name]:.0f} %",
        ]
        for each in found
    )
    return _SECTION.format(
        count=len(ENGINES),
        table=table(
            ["Quantity", "Engines", "As fitted", "Left out", "Fixed fraction", "Target"], rows
        ),
        on_target=sum(each.left_out <= TARGETS[each.name] for each in found),
        quantities=len(found),
        better=sum(each.left_out < each.fixed_fraction for each in found),
    )


def plot() -> None:
    figure = Figure(figsize=(11, 7), layout="constrained")
    for axes, each in zip(figure.subplots(3, 5).flat, comparisons(), strict=True):
        both, target = np.concatenate([each.actual, each.designed]), TARGETS[each.name]
        ends = np.array([0.85 * both.min(), 1.15 * both.max()])
        axes.fill_between(ends, (1 - target) * ends, (1 + target) * ends, color="0.88", linewidth=0)
        axes.plot(each.actual, each.designed, "o", markersize=3.5, color="#1f5fa8")
        axes.set(xlim=ends, ylim=ends, aspect=1)
        axes.set_title(f"{each.name}, {'kg' if each.name in _MASSES else 'mm'}", fontsize=9)
        axes.tick_params(labelsize=7)
    figure.supxlabel("Actual. The grey band is the target.", fontsize=9)
    figure.supylabel("Designed", fontsize=9)
    with rc_context({"svg.hashsalt": "gudgeon", "svg.fonttype": "none"}):
        figure.savefig(PLOT, metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    lines = (f"{json.dumps(each['name'])}: {json.dumps(design(each))}" for each in ENGINES)
    DESIGNED.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
    plot()
    print(section())
