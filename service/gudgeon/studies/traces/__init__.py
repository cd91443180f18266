"""Files of crank angle against cylinder pressure, as test beds export them."""
