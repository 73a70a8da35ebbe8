"""Finds the cheapest machines that finish a shop's orders on time.

The names exported here are the whole public API; every other module may change.
"""

from machsel.analysis.risk import Risk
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
    "Risk",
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
