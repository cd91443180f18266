"""Engine and machine design procedures that show their working.

These names are the whole public Python interface. Every submodule is internal.
"""

from gudgeon.calculation import Fault, Refusal
from gudgeon.library import calculate

__version__ = "0.1.0"

__all__ = ["Fault", "Refusal", "__version__", "calculate"]
