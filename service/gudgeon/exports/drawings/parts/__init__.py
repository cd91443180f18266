"""To-scale drawings of parts. A size that the procedure does not give is a plain proportion."""
