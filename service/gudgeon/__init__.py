"""Engine and machine design procedures that show their working.

These names are the whole public Python interface. Every submodule is internal.
"""

from gudgeon.calculation import Fault, Refusal
from gudgeon.exports.file import File
from gudgeon.library import (
    calculate,
    compare,
    export,
    load_materials,
    optimise,
    revise,
    scatter,
    verify,
)
from gudgeon.version import __version__

__all__ = [
    "Fault",
    "File",
    "Refusal",
    "__version__",
    "calculate",
    "compare",
    "export",
    "load_materials",
    "optimise",
    "revise",
    "scatter",
    "verify",
]
