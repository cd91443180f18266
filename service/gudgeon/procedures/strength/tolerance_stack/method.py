"""How the tolerances of a chain add up."""

from math import erfc, fsum, hypot, sqrt
from typing import NamedTuple

from gudgeon.calculation import Refusal, refusal
from gudgeon.calculation.maths import exceeds, found
from gudgeon.procedures.strength.fit.tolerances import Role, iso_part, settled
from gudgeon.procedures.strength.tolerance_stack.request import StackLink, StackRequest
from gudgeon.procedures.strength.tolerance_stack.results import StackChecks as Check
from gudgeon.procedures.strength.tolerance_stack.results import StackLinkResults, StackResults
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import LENGTH


class Term(NamedTuple):
    """A link's deviations, and what it adds to the gap's tolerance and standard deviation."""

    link: StackLink
    upper: float
    lower: float
    mean_size: float
    tolerance: float
    scatter: float


def solve(given: StackRequest, sheet: StackResults) -> None:
    terms = [_term(link, index) for index, link in enumerate(given.links)]
    find_gap(sheet, terms)
    sheet.links = [_shares(sheet, term) for term in terms]
    find_shares_outside(given, sheet)
    check_limits(given, sheet)
    warn_of_gap(given, sheet)
    warn_of_uniform_links(given, sheet)


def _term(link: StackLink, index: int) -> Term:
    try:
        upper, lower = map(float, _deviations(link))
    except Refusal as error:
        raise error.under("links", index) from None
    tolerance = abs(float(link.sensitivity)) * (upper - lower) / 2
    deviations = sqrt(3) if link.distribution == "uniform" else 3 * (link.process_capability or 1)
    mean_size = link.nominal_size + (upper + lower) / 2
    return Term(link, upper, lower, mean_size, tolerance, tolerance / deviations)


def _deviations(link: StackLink) -> tuple[float, float]:
    if (text := link.tolerance_class) is not None:
        if not link.nominal_size:
            raise refusal("nominal_size", "out_of_range", "An ISO class needs a size over 0.")
        role: Role = "shaft" if text.islower() else "hole"
        return iso_part(role, text, link.nominal_size, "tolerance_class").zone[:2]
    if link.plus_minus is not None:
        return link.plus_minus, -link.plus_minus
    return link.upper or 0, link.lower or 0


def find_gap(sheet: StackResults, terms: list[Term]) -> None:
    tolerances = [term.tolerance for term in terms]
    if not any(tolerances):
        detail = "The gap cannot vary. Give a link a tolerance, and a sensitivity other than 0."
        raise refusal("links", "no_tolerance", detail)
    nominal = fsum(term.link.sensitivity * term.link.nominal_size for term in terms)
    mean = fsum(term.link.sensitivity * term.mean_size for term in terms)
    sheet.nominal_gap = found(settled(nominal), "the sum of sensitivity × nominal size")
    sheet.mean_gap = found(settled(mean), "the sum of sensitivity × mean size")

    halves = "each link's sensitivity × half of its tolerance"
    sheet.worst_case_plus_minus = found(fsum(tolerances), f"the sum of the sizes of {halves}")
    sheet.worst_case_min = sheet.mean_gap - sheet.worst_case_plus_minus
    sheet.worst_case_max = sheet.mean_gap + sheet.worst_case_plus_minus
    sheet.rss_plus_minus = found(hypot(*tolerances), f"the root sum of squares of {halves}")
    sheet.rss_min = sheet.mean_gap - sheet.rss_plus_minus
    sheet.rss_max = sheet.mean_gap + sheet.rss_plus_minus
    sheet.standard_deviation = found(
        hypot(*(term.scatter for term in terms)),
        "the root sum of squares of each link's sensitivity × standard deviation",
    )


def _shares(sheet: StackResults, term: Term) -> StackLinkResults:
    return StackLinkResults(
        name=term.link.name,
        upper_deviation=term.upper,
        lower_deviation=term.lower,
        mean_size=term.mean_size,
        worst_case_share=term.tolerance / sheet.worst_case_plus_minus,
        variance_share=(term.scatter / sheet.standard_deviation) ** 2,
    )


def find_shares_outside(given: StackRequest, sheet: StackResults) -> None:
    mean, scatter = sheet.mean_gap, sheet.standard_deviation
    tails = []
    for name, limit, side in (("below", given.lower_limit, -1), ("above", given.upper_limit, 1)):
        if limit is not None:
            tail = erfc(side * (limit - mean) / (sqrt(2) * scatter)) / 2
            how = f"the normal distribution's tail {name} the limit"
            tails.append(sheet.put(f"share_{name}", found(tail, how, mean, scatter, limit)))
    if tails:
        sheet.share_outside = sum(tails)


def check_limits(given: StackRequest, sheet: StackResults) -> None:
    if given.criterion == "statistical":
        if sheet.share_outside is not None:
            sheet.check(Check.share_outside, sheet.share_outside, given.max_share_outside)
        return
    worst = sheet.worst_case_plus_minus
    if given.lower_limit is not None:
        sheet.check(Check.lower_limit, worst, sheet.mean_gap - given.lower_limit)
    if given.upper_limit is not None:
        sheet.check(Check.upper_limit, worst, given.upper_limit - sheet.mean_gap)


def warn_of_gap(given: StackRequest, sheet: StackResults) -> None:
    mean = sheet.mean_gap
    if sheet.share_outside is None and mean > 0 and exceeds(sheet.worst_case_plus_minus, mean):
        sheet.warn(
            "gap_may_close",
            "lower_limit",
            f"In the worst case the parts overlap by {LENGTH.show(-sheet.worst_case_min)}. Give "
            "lower_limit to have the gap checked.",
        )


def warn_of_uniform_links(given: StackRequest, sheet: StackResults) -> None:
    for index, (link, shares) in enumerate(zip(given.links, sheet.links, strict=True)):
        if link.distribution != "uniform":
            continue
        if link.gave("process_capability"):
            message = "process_capability is given, but has no effect on a uniform distribution."
            sheet.warn("no_effect", f"links.{index}.process_capability", message)
        if given.criterion == "statistical" and exceeds(shares.variance_share, 0.5):
            sheet.warn(
                "gap_not_normal",
                f"links.{index}.distribution",
                f"The uniform link {quote(link.name)} gives most of the variance, so the gap is "
                "not normally distributed. The shares outside the limits are rough.",
            )
