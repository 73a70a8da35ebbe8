"""Solves each way to get the capacity, and then the choice at other demands, within one limit."""

import threading
from collections.abc import Callable
from dataclasses import replace

from machsel.analysis.case import demand, ways
from machsel.analysis.case.figures import option_of
from machsel.analysis.case.result import Case, CaseProgress
from machsel.analysis.case.searches import Searches, is_rough
from machsel.model.plan import Plan
from machsel.model.pricing import unit_loads
from machsel.model.problem import Problem
from machsel.shelf import Shelf, with_bound
from machsel.solver.settings import Settings

# Shares of the time. Buying nothing gets much, as a poor plan for it would flatter the saving.
_SHARES = {"recommended": 8, "nothing": 6, "buy": 2, "lease": 2}


def weigh(
    problem: Problem,
    settings: Settings,
    on_progress: Callable[[CaseProgress], None] | None = None,
    stop: threading.Event | None = None,
    shelf: Shelf | None = None,
    plan: Plan | None = None,
) -> Case:
    """A given `plan`, which must be checked, stays the recommended one unless another is cheaper.

    Raises InputError if the problem has no dates.
    """
    shelf = shelf or Shelf()
    problems = {way: ways.narrowed(problem, way) for way in ways.ways_on_offer(problem)}
    shares = sum(map(_SHARES.__getitem__, problems)) + sum(demand.SHARES) * len(demand.DEMANDS)
    searches = Searches(settings, shares, on_progress, stop, shelf)
    given = plan if plan and plan.found and plan.objective == "cost" else None
    if given:
        shelf.add(problem, given)
    start, before = shelf.start, shelf.best(problem)
    found = {way: searches.run(each, _SHARES[way]) for way, each in problems.items()}
    # Each way's plan is on the shelf, and serves the whole problem too.
    best = searches.best(problem, found["recommended"]) or Plan("unknown")
    if given and given.value == best.value:
        best = with_bound(given, best.lower_bound)
    loads, options = unit_loads(problem, best), []
    for way, each in problems.items():
        if each is problem:
            own: Plan | None = best
        elif best.found and ways.allows(each, loads):
            own = with_bound(best, shelf.bound(each))
        else:
            own = found[way] and searches.best(each, found[way])
        if own and own.status == "unknown" and best.status == "infeasible":
            own = replace(own, status="infeasible", lower_bound=None, reason=best.reason)
        searched = found[way]
        # A plan that was there before may have had a long solve of its own.
        settled = own is None or own.status in ("optimal", "infeasible")
        settled |= bool(own and before and before.found and own.value == before.value)
        rough = not settled and searched is not None and is_rough(each, searched)
        options.append(replace(option_of(way, each, own), rough=rough))
    trials = [demand.trial(problem, options, d, searches) for d in demand.DEMANDS if best.found]
    shelf.start = best.schedule or start
    return Case(tuple(options), problem.investment.years, tuple(trials))
