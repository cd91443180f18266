groups:
  - name: gudgeon
    rules:
      - alert: GudgeonDown
        # Unlike `up`, this needs no label that depends on how Prometheus finds the replicas.
        expr: absent(gudgeon_up)
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: No replica answers.

      - alert: GudgeonInternalErrors
        # The second term catches a route's first 500, when its series has only just appeared.
        expr: |
          sum(
            increase(gudgeon_requests_total{status="500"}[10m]) > 0
            or (gudgeon_requests_total{status="500"} unless gudgeon_requests_total offset 10m)
          )
        labels:
          severity: warning
        annotations:
          summary: A request ended in a 500, which is always a bug. The log has its traceback.

      - alert: GudgeonOverloaded
        expr: |
          sum(rate(gudgeon_requests_total{status="503"}[5m]))
            / sum(rate(gudgeon_requests_total{route=~"/v1/.*|/mcp"}[5m])) > 0.01
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: Over 1 % of requests are turned away. Add replicas.

      - alert: GudgeonSlow
        expr: |
          histogram_quantile(0.95, sum by (le) (rate(
            gudgeon_request_duration_seconds_bucket{
              route=~"/v1/.*", route!~"/v1/(batch|study|table|export).*"
            }[5m]
          ))) > 1
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: One calculation in twenty takes over a second.

      - alert: GudgeonRedisFailing
        expr: sum(rate(gudgeon_redis_failures_total[2m])) > 0
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: Redis is failing. Answers go on, but caches and rate limits are per worker.

      - alert: GudgeonRedisSlow
        expr: |
          histogram_quantile(0.5, sum by (le) (
            rate(gudgeon_redis_call_duration_seconds_bucket[5m])
          )) > 0.05
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: Redis takes over 50 ms to answer, so most calculations go on without it.
