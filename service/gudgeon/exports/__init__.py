"""Turns a design into files: reports, drawings and what CAD programs read."""
