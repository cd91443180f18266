"""A design's dimensions as named parameters, in the file that each CAD program imports."""
