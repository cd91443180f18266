"""A worker's memory over 100,000 distinct requests, with the default settings and Redis.

Run it with `python -m benchmarks.memory`. It takes a few minutes, on loopback.
"""

import json
from http.client import HTTPConnection

import psutil

from benchmarks.harness import Targets
from tests.support.servers import Redis, Service

REQUESTS = 100_000
EVERY = 10_000

if __name__ == "__main__":
    with Redis() as redis, Service(redis_url=redis.url) as service:
        redis.client.config_set("maxmemory", "256mb", "maxmemory-policy", "allkeys-lru")
        worker = psutil.Process(service.process.pid)
        connection = HTTPConnection("127.0.0.1", service.port, timeout=30)
        readings = []
        for number in range(1, REQUESTS + 1):
            request = {"bore": f"{2 + number / REQUESTS} in", "max_pressure": 5}
            connection.request("POST", "/v1/engine/piston", json.dumps(request).encode())
            response = connection.getresponse()
            response.read()
            assert (response.status, response.headers["X-Cache"]) == (200, "miss")
            if number % EVERY == 0:
                readings.append(worker.memory_info().rss / 1e6)
                print(
                    f"{number:7} requests{readings[-1]:7.1f} MB{readings[-1] / readings[0]:7.3f}×"
                )
    with Targets() as targets:
        targets.at_most("Growth since the first reading", max(readings) / readings[0], 1.05)
