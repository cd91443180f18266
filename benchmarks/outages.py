"""Two replicas under load while Redis is paused, killed and restarted, and one gets SIGTERM.

Run it with `python -m benchmarks.outages`. It takes about a minute, on loopback.
"""

from statistics import median

from tests.support.outages import run_outages

if __name__ == "__main__":
    phases = run_outages(seconds=10, least_requests=1000)
    usual = median(phases["all well"].seconds)
    for name, phase in phases.items():
        print(
            f"{name:26}{phase.outcomes.total():7} requests, "
            f"median latency {median(phase.seconds) / usual:.2f}× the first phase's, "
            f"slowest {max(phase.seconds) * 1000:.0f} ms: {dict(phase.outcomes)}"
        )
