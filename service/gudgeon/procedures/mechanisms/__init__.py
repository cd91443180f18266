"""Motion and forces in planar mechanisms."""

from gudgeon.procedures.mechanisms.equilibrium import EQUILIBRIUM
from gudgeon.procedures.mechanisms.equivalent_masses import EQUIVALENT_MASSES
from gudgeon.procedures.mechanisms.four_bar import FOUR_BAR
from gudgeon.procedures.mechanisms.linkage import LINKAGE
from gudgeon.procedures.mechanisms.slider_crank import SLIDER_CRANK

PROCEDURES = (SLIDER_CRANK, EQUIVALENT_MASSES, FOUR_BAR, LINKAGE, EQUILIBRIUM)
