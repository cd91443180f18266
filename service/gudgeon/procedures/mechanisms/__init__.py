"""Motion and forces in planar mechanisms."""

PROCEDURES = ()
