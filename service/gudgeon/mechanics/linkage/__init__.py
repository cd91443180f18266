"""Motion and forces in a planar mechanism of pins and sliders with one degree of freedom.

`model` describes a mechanism. `assembly` puts it together at one position, and `tracking` follows
it from there on the equations of `topology` and `loops`. At all those positions at once, `motion`
gives the rates, `loads` what acts on each body, and `reactions` and `friction` the joint forces.

Points and vectors are complex numbers, and the last axis of an array runs over the positions.
"""
