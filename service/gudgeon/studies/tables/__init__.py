"""A table with a design in each row, and the same table with its results."""
