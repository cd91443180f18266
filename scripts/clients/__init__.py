"""Generates the Python and TypeScript clients from the OpenAPI document."""
