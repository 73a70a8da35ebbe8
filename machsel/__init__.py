"""Finds the cheapest machines that finish a shop's orders on time.

The names exported here, and the documented attributes of what they return, are the whole public
API. Every other module may change.
"""

from machsel.version import VERSION

# The names load on first use, so that the command line can take charge of Ctrl+C before that.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from machsel.api import (
        assess_risk,
        budget,
        case,
        check,
        curve,
        load,
        report,
        solve,
        what_if,
        why,
    )
    from machsel.model.faults import Fault, InputError
    from machsel.model.plan import Plan
    from machsel.model.problem import Problem
    from machsel.solver.settings import Progress
else:

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module 'machsel' has no attribute {name!r}")
        from machsel import api
        from machsel.model import faults

        return getattr(faults if name == "InputError" else api, name)

    def __dir__():
        return sorted({*globals(), *__all__})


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
    "case",
    "check",
    "curve",
    "load",
    "report",
    "solve",
    "what_if",
    "why",
]
