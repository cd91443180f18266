"""What looking a fixed path up at once gains over Starlette's router, in processor time."""

import sys

from benchmarks.harness import Targets
from benchmarks.throughput import WITH_UNITS, Load, measure
from tests.support.servers import ROOT, Service

ROUTER_ALONE = f"""
import sys
sys.path.insert(0, {str(ROOT / "service")!r})
from gudgeon.api import app
from gudgeon.cli import main
app._with_short_cuts = lambda router, services: router
main()
"""

if __name__ == "__main__":
    with (
        Service() as as_it_is,
        Service(command=[sys.executable, "-c", ROUTER_ALONE]) as router_alone,
        Targets() as targets,
    ):
        servers = {"as it is": as_it_is, "router alone": router_alone}
        rates = measure(
            {name: Load(each, WITH_UNITS, "local_hit", cycle=1) for name, each in servers.items()}
        )
        direct, routed = (rate.processor_microseconds for rate in rates.values())
        print(f"An in-process hit takes {direct:.0f} µs, and {routed:.0f} µs through the router")
        targets.at_least("Time through the router, against the short cut", routed / direct, 1.1)
