"""The best design that passes, for any procedure."""
