"""How each type of field is read from a request, written to a response and described."""
