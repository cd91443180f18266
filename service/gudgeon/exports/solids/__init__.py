"""STEP solids. Only the modeller's process imports build123d, through `parts` and `writing`."""
