"""Curves that repeat with the turning of a shaft, held exactly and never as samples."""
