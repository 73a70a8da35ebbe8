"""Finds the cheapest machines that finish a shop's orders on time.

The names exported here, and the documented attributes of what they return, are the whole public
API. Every other module may change.
"""

from machsel.api import assess_risk, budget, check, curve, load, solve, what_if, why
from machsel.model.faults import Fault, InputError
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.solver.settings import Progress
from machsel.version import VERSION

__version__ = VERSION

__all__ = [
    "Fault",
    "InputError",
    "Plan",
    "Problem",
    "Progress",
    "__version__",
    "assess_risk",
    "budget",
    "check",
    "curve",
    "load",
    "solve",
    "what_if",
    "why",
]
