"""Many calculations at once: batches, parameter studies and tables, and the files they read."""
