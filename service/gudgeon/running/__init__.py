"""Where and whether work is done: caches, processes and limits. It knows nothing of HTTP."""
