"""The one way in to the solver, for the window, the command line and scripts alike."""

import threading
from collections.abc import Callable

from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.solver.settings import Progress, Settings


def solve(
    problem: Problem,
    settings: Settings | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """Search until a limit, a proof or `stop`, and return the best plan, checked.

    Raises InputError if the cost objective is asked of a problem with no deadline.
    """
    raise NotImplementedError
