"""The drawings of a whole engine."""
