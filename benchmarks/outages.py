"""Two replicas under load while Redis is paused, killed and restarted, and one gets SIGTERM.

Run it with `python -m benchmarks.outages`. It takes about a minute, on loopback.
"""

from statistics import median

from benchmarks.harness import Targets
from tests.support.outages import SOUND_OUTCOMES, run_outages

if __name__ == "__main__":
    phases = run_outages(seconds=10, least_requests=1000)
    usual = median(phases["all well"].seconds)
    for name, phase in phases.items():
        print(
            f"{name:26}{phase.outcomes.total():7} requests, "
            f"median latency {median(phase.seconds) / usual:.2f}× the first phase's, "
            f"slowest {max(phase.seconds) * 1000:.0f} ms: {dict(phase.outcomes)}"
        )
    outcomes = [outcome for phase in phases.values() for outcome in phase.outcomes.elements()]
    failures = sum(outcome not in SOUND_OUTCOMES for outcome in outcomes)
    with Targets() as targets:
        targets.at_most("Accepted requests that failed or got a wrong answer", failures, 0)
