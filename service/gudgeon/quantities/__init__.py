"""Kinds of quantity, their units, and the ways in which people write values."""
