"""Why sound work is not done."""


class Overloaded(Exception):
    """There is no room for the work at present. The same request may succeed later."""


class TooMuchWork(Exception):
    """The work passes a limit on time, memory or size. The message says which."""


class RateExceeded(Exception):
    """The caller has used up its allowance."""

    def __init__(self, rate: str, wait_seconds: int) -> None:
        super().__init__(f"The rate limit of {rate} is used up. Try again in {wait_seconds} s.")
        self.wait_seconds = wait_seconds


class CallerLeft(Exception):
    """Nobody waits for the answer any more."""
