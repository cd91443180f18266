"""Stored responses: reading one back, and verifying, revising and comparing it."""
