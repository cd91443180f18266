"""First sizing of an engine's parts from nominal stresses."""

from gudgeon.procedures.engine.parts.connecting_rod import CONNECTING_ROD
from gudgeon.procedures.engine.parts.crankshaft import CENTRE_CRANKSHAFT, SIDE_CRANKSHAFT
from gudgeon.procedures.engine.parts.cylinder import CYLINDER
from gudgeon.procedures.engine.parts.piston import PISTON

PROCEDURES = (CYLINDER, PISTON, CONNECTING_ROD, CENTRE_CRANKSHAFT, SIDE_CRANKSHAFT)
