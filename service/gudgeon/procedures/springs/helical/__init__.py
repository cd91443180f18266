"""What the springs that are wound from round wire have in common."""
