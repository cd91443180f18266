"""How tolerances move the results of a design, for any procedure."""
