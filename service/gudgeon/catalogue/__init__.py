"""Reference data, each table once: materials, threads, wires, keys and limits of size."""
