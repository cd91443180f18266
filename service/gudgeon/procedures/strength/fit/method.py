"""How the limits of a hole and a shaft give their fit, cold and running."""

from gudgeon.calculation.maths import constant
from gudgeon.procedures.strength.fit.callouts import fit_callout, part_callout
from gudgeon.procedures.strength.fit.request import FitRequest
from gudgeon.procedures.strength.fit.results import FitResults, FitType
from gudgeon.procedures.strength.fit.tolerances import Part, parts_of, settled
from gudgeon.quantities.kinds import LENGTH, TEMPERATURE


def solve(given: FitRequest, sheet: FitResults) -> None:
    parts = [find_limits(given, sheet, part) for part in parts_of(given)]
    if len(parts) == 2:
        tightest, loosest = find_fit(given, sheet, *parts)
        find_running_fit(given, sheet, tightest, loosest)


def find_limits(given: FitRequest, sheet: FitResults, part: Part) -> Part:
    """Report one part, and give it back with its deviations under their symbols."""
    size, role, zone = given.nominal_size, part.role, part.zone
    upper = sheet.put(f"{role}_upper_deviation", zone.upper)
    lower = sheet.put(f"{role}_lower_deviation", zone.lower)
    if zone.fundamental is not None:
        sheet.put(f"{role}_fundamental_deviation", zone.fundamental)
    sheet.put(f"{role}_mean_deviation", (upper + lower) / 2)
    sheet.put(f"{role}_tolerance", settled(upper - lower))
    sheet.put(f"{role}_max_size", size + upper)
    sheet.put(f"{role}_min_size", size + lower)
    setattr(sheet, f"{role}_tolerance_system", "bilateral" if upper > 0 > lower else "unilateral")
    setattr(sheet, f"{role}_callout", part_callout(size, zone, part.tolerance_class))
    return part._replace(zone=zone._replace(upper=upper, lower=lower))


def find_fit(given: FitRequest, sheet: FitResults, hole: Part, shaft: Part) -> tuple[float, float]:
    tightest = sheet.put("min_clearance", settled(hole.zone.lower - shaft.zone.upper))
    loosest = sheet.put("max_clearance", settled(hole.zone.upper - shaft.zone.lower))
    sheet.mean_clearance = (tightest + loosest) / 2
    sheet.allowance = tightest
    sheet.fit_tolerance = settled(loosest - tightest)

    sheet.fit_type = type_of_fit(tightest, loosest)
    if sheet.fit_type != "clearance":
        sheet.max_interference = -tightest
    if sheet.fit_type == "interference":
        sheet.min_interference = -loosest
    if hole.zone.lower == 0:
        sheet.basis = "hole"
    else:
        sheet.basis = "shaft" if shaft.zone.upper == 0 else "neither"
    if hole.tolerance_class and shaft.tolerance_class:
        sheet.fit_callout = fit_callout(
            given.nominal_size, hole.tolerance_class, shaft.tolerance_class
        )
    return tightest, loosest


def find_running_fit(given: FitRequest, sheet: FitResults, tightest: float, loosest: float) -> None:
    measured_at = constant(20, TEMPERATURE)
    hole_strain = given.hole_thermal_expansion * (given.hole_temperature - measured_at)
    shaft_strain = given.shaft_thermal_expansion * (given.shaft_temperature - measured_at)
    gain = sheet.let(
        "Clearance gained in running",
        "Delta_C",
        LENGTH,
        given.nominal_size * (hole_strain - shaft_strain),
    )
    tightest = sheet.put("operating_min_clearance", settled(tightest + gain))
    loosest = sheet.put("operating_max_clearance", settled(loosest + gain))
    sheet.operating_fit_type = type_of_fit(tightest, loosest)
    if sheet.operating_fit_type != sheet.fit_type:
        sheet.warn(
            "fit_changes_with_temperature",
            "hole_temperature" if abs(hole_strain) >= abs(shaft_strain) else "shaft_temperature",
            f"The fit changes from {sheet.fit_type} at 20 °C to {sheet.operating_fit_type} when "
            f"running, with a clearance of {LENGTH.show(tightest)} to {LENGTH.show(loosest)}.",
        )


def type_of_fit(tightest: float, loosest: float) -> FitType:
    if tightest >= 0:
        return "clearance"
    return "interference" if loosest <= 0 else "transition"
