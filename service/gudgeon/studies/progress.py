"""How a long search tells its caller where it is."""

from collections.abc import Callable

# Is called with the calculations made and the most that will be: once with 0, then after each.
OnProgress = Callable[[int, int], None]


def unreported(done: int, total: int) -> None:
    pass
