# For `promtool test rules`: each alert fires on its own trouble, and none on a healthy service.
rule_files:
  - ../../monitoring/alerts.yml

tests:
  - name: healthy
    interval: 1m
    input_series:
      - { series: 'gudgeon_up{job="kubernetes-pods"}', values: 1+0x30 }
      - { series: 'gudgeon_redis_call_duration_seconds_bucket{le="0.001"}', values: 0+9x30 }
      - { series: 'gudgeon_redis_call_duration_seconds_bucket{le="+Inf"}', values: 0+9x30 }
      - { series: 'gudgeon_requests_total{route="/v1/engine/piston",status="200"}', values: 0+600x30 }
      - { series: 'gudgeon_requests_total{route="/v1/engine/piston",status="500"}', values: 1+0x30 }
      - { series: 'gudgeon_request_duration_seconds_bucket{route="/v1/batch",le="2.5"}', values: 0+0x30 }
      - { series: 'gudgeon_request_duration_seconds_bucket{route="/v1/batch",le="+Inf"}', values: 0+9x30 }
      - { series: gudgeon_redis_failures_total, values: 3+0x30 }
    promql_expr_test:
      - { expr: ALERTS, eval_time: 30m, exp_samples: [] }

  - name: everything wrong
    interval: 1m
    input_series:
      - { series: 'gudgeon_up{job="kubernetes-pods"}', values: 1+0x20 stale }
      - { series: 'gudgeon_redis_call_duration_seconds_bucket{le="0.1"}', values: 0+0x30 }
      - { series: 'gudgeon_redis_call_duration_seconds_bucket{le="+Inf"}', values: 0+9x30 }
      - { series: 'gudgeon_requests_total{route="/v1/engine/piston",status="200"}', values: 0+600x30 }
      - { series: 'gudgeon_requests_total{route="/v1/engine/piston",status="503"}', values: 0+60x30 }
      - { series: 'gudgeon_requests_total{route="/v1/engine/piston",status="500"}', values: _x27 1+0x3 }
      - { series: 'gudgeon_request_duration_seconds_bucket{route="/v1/engine/piston",le="2.5"}', values: 0+0x30 }
      - { series: 'gudgeon_request_duration_seconds_bucket{route="/v1/engine/piston",le="+Inf"}', values: 0+9x30 }
      - { series: gudgeon_redis_failures_total, values: 0+12x30 }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 30m
        exp_samples:
          - { labels: '{alertname="GudgeonDown"}', value: 1 }
          - { labels: '{alertname="GudgeonInternalErrors"}', value: 1 }
          - { labels: '{alertname="GudgeonOverloaded"}', value: 1 }
          - { labels: '{alertname="GudgeonRedisFailing"}', value: 1 }
          - { labels: '{alertname="GudgeonRedisSlow"}', value: 1 }
          - { labels: '{alertname="GudgeonSlow"}', value: 1 }
