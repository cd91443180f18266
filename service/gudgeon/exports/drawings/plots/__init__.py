"""Labelled plots of whatever has curves."""
