"""What `strength/tolerance-stack` gives and checks."""

from functools import partial

from gudgeon.calculation import Checks, Results, Sheet, at_most, result
from gudgeon.quantities.kinds import LENGTH, RATIO

_length = partial(result, kind=LENGTH)


class StackLinkResults(Results):
    """One dimension, and its part in the variation of the gap."""

    name: str = result("What the dimension is called.")
    upper_deviation: float = _length("Largest size less the nominal one.")
    lower_deviation: float = _length("Smallest size less the nominal one.")
    mean_size: float = _length("Size in the middle of the tolerance.")
    worst_case_share: float = result("The link's share of the gap's worst-case tolerance.")
    variance_share: float = result("The link's share of the gap's variance.")


class StackResults(Sheet):
    """The gap, which is negative where the parts overlap. Shares are plain fractions."""

    nominal_gap: float = _length("Gap with every link at its nominal size.", symbol="g_0")
    mean_gap: float = _length("Gap with every link at its mean size.", symbol="g_m")
    worst_case_plus_minus: float = _length("Worst deviation from the mean gap.", symbol="W")
    worst_case_min: float = _length("Least gap in the worst case.", symbol="g_Wmin")
    worst_case_max: float = _length("Greatest gap in the worst case.", symbol="g_Wmax")
    rss_plus_minus: float = _length("Root of the sum of the squared tolerances.", symbol="R")
    rss_min: float = _length("Mean gap less rss_plus_minus.", symbol="g_Rmin")
    rss_max: float = _length("Mean gap plus rss_plus_minus.", symbol="g_Rmax")
    standard_deviation: float = _length("Standard deviation of the gap.", symbol="sigma")
    share_below: float | None = result("Share of gaps under lower_limit.", symbol="P_b")
    share_above: float | None = result("Share of gaps over upper_limit.", symbol="P_a")
    share_outside: float | None = result("Share of gaps outside the limits given.", symbol="P")
    links: list[StackLinkResults] = result("The links, in the order given.")


_tolerance = partial(
    at_most,
    advice="Move a nominal_size to centre the gap, or tighten the links with the largest shares.",
    cures=["links"],
    assured=False,
)


class StackChecks(Checks):
    lower_limit = _tolerance("Worst-case tolerance against the room to the lower limit", LENGTH)
    upper_limit = _tolerance("Worst-case tolerance against the room to the upper limit", LENGTH)
    share_outside = _tolerance("Share of gaps outside the limits", RATIO)
