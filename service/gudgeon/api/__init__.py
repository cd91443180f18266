"""The HTTP service: routes, problems, cache, limits, keys, metrics and settings."""
