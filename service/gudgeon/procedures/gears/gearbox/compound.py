"""The teeth of a compound train.

Its ratio is the product of the driven gears' teeth over that of the drivers', so the search is
among products, and not among the far more numerous sets of gears.
"""

from bisect import bisect_left
from collections.abc import Iterator
from functools import reduce
from operator import mul
from typing import NamedTuple

import numpy as np

from gudgeon.calculation.maths import exceeds, found
from gudgeon.procedures.gears.gearbox.ranking import Teeth, least
from gudgeon.procedures.gears.gearbox.request import CompoundLayout, GearboxRequest
from gudgeon.procedures.gears.gearbox.results import GearboxResults, GearboxStageResults
from gudgeon.quantities.kinds import LENGTH, RATIO

# More than any sum of teeth, so that one integer holds a product and a sum, and sorts by both.
_SUM_RANGE = 1024


class Products(NamedTuple):
    """Of the drivers' teeth and of the driven gears', with the size of the ratio's error."""

    drivers: int
    driven: int
    error: float


def design_compound(given: GearboxRequest, layout: CompoundLayout, sheet: GearboxResults) -> None:
    count, teeth = int(layout.stage_count), teeth_allowed(given, layout)
    best = closest(float(layout.ratio), count, teeth)
    # Pairing the gears in the order of their sizes makes the stages' ratios most alike.
    drivers, driven = (min(factorings(each, count, teeth), key=sum) for each in best[:2])
    sheet.stages = [
        describe_stage(layout, sheet, number, *pair)
        for number, pair in enumerate(zip(drivers, driven, strict=True), 1)
    ]
    ratio = sheet.put("ratio", reduce(mul, (stage.ratio for stage in sheet.stages)))
    sheet.max_ratio_error = abs(sheet.put("ratio_error", ratio / layout.ratio - 1))
    sheet.reverses = count % 2 == 1
    if given.input_speed:
        sheet.output_speed = given.input_speed / ratio


def teeth_allowed(given: GearboxRequest, layout: CompoundLayout) -> range:
    """For compactness, the range ends at the smallest largest gear that meets the tolerance."""
    fewest, most = int(given.min_teeth), int(layout.max_teeth)

    def is_enough(largest: int) -> bool:
        best = closest(float(layout.ratio), int(layout.stage_count), range(fewest, largest + 1))
        return not exceeds(best.error, given.ratio_tolerance)

    if layout.prefer == "compactness":
        most = fewest + bisect_left(range(fewest, most), True, key=is_enough)
    return range(fewest, most + 1)


def closest(ratio: float, count: int, teeth: range) -> Products:
    """The least error, and in a tie the fewest teeth in all."""
    products, sums = products_of(count, teeth)
    above = np.searchsorted(products, ratio * products)
    driven = np.clip(np.concatenate([above - 1, above]), 0, len(products) - 1)
    drivers = np.tile(np.arange(len(products)), 2)
    errors = np.abs(products[driven] / products[drivers] / ratio - 1)
    best = least(errors, sums[drivers] + sums[driven])
    return Products(int(products[drivers[best]]), int(products[driven[best]]), float(errors[best]))


def products_of(count: int, teeth: range) -> tuple[Teeth, Teeth]:
    """Every product of so many gears' teeth, rising, and the least sum of teeth that gives each."""
    gear = np.array(teeth)
    products, sums = gear, gear
    for _ in range(count - 1):
        keys = np.sort((np.outer(products, gear) * _SUM_RANGE + np.add.outer(sums, gear)).ravel())
        products, sums = np.divmod(keys, _SUM_RANGE)
        is_first = np.diff(products, prepend=0) > 0
        products, sums = products[is_first], sums[is_first]
    return products, sums


def factorings(product: int, count: int, teeth: range) -> Iterator[tuple[int, ...]]:
    """Every set of so many gears with this product, each from its smallest gear up."""
    if count == 1:
        yield from [(product,)] if product in teeth else []
        return
    for first in teeth:
        if product % first == 0:
            for rest in factorings(product // first, count - 1, range(first, teeth.stop)):
                yield (first, *rest)


def describe_stage(
    layout: CompoundLayout, sheet: GearboxResults, number: int, driver: int, driven: int
) -> GearboxStageResults:
    how = f"of the best set for {layout.prefer}"
    pinion = sheet.let(f"Stage {number}: driver's teeth", f"z_A{number}", RATIO, found(driver, how))
    wheel = sheet.let(f"Stage {number}: driven teeth", f"z_B{number}", RATIO, found(driven, how))
    distance = layout.module and layout.module * (pinion + wheel) / 2
    return GearboxStageResults(
        driver_teeth=driver,
        driven_teeth=driven,
        ratio=sheet.let(f"Stage {number}: ratio", f"i_{number}", RATIO, wheel / pinion),
        centre_distance=distance
        and sheet.let(f"Stage {number}: centre distance", f"a_{number}", LENGTH, distance),
    )
