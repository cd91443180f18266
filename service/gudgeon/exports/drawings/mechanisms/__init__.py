"""Mechanisms in the position that was analysed, with their forces."""
