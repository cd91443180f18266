"""Helical, torsion, leaf, disc and spiral springs."""

from gudgeon.procedures.springs.compression import COMPRESSION_SPRING
from gudgeon.procedures.springs.conical import CONICAL_SPRING
from gudgeon.procedures.springs.disc import DISC_SPRING
from gudgeon.procedures.springs.extension import EXTENSION_SPRING
from gudgeon.procedures.springs.leaf import LEAF_SPRING
from gudgeon.procedures.springs.spiral import SPIRAL_SPRING
from gudgeon.procedures.springs.torsion import TORSION_SPRING

PROCEDURES = (
    COMPRESSION_SPRING,
    EXTENSION_SPRING,
    TORSION_SPRING,
    CONICAL_SPRING,
    LEAF_SPRING,
    DISC_SPRING,
    SPIRAL_SPRING,
)
