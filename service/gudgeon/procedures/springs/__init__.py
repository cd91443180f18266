"""Helical, leaf, disc and spiral springs."""

from gudgeon.procedures.springs.compression import COMPRESSION_SPRING

PROCEDURES = (COMPRESSION_SPRING,)
