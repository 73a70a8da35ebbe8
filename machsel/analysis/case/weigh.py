"""Solves each way to get the capacity, and then the choice at other demands, within one limit."""

import threading
import time
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal, localcontext

from machsel.analysis.case import ways
from machsel.analysis.case.figures import option_of
from machsel.analysis.case.result import Case, CaseProgress, Option, Trial, Verdict
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.plan import Plan
from machsel.model.pricing import unit_loads
from machsel.model.problem import Problem
from machsel.shelf import Shelf, rank, with_bound
from machsel.solver.settings import Progress, Settings
from machsel.solver.solve import solve
from machsel.text import tr

DEMANDS = (Decimal("0.8"), Decimal("1.2"))
# Shares of the time. Buying nothing gets much, as a poor plan for it would flatter the saving.
_SHARES = {"recommended": 5, "nothing": 4, "buy": 2, "lease": 2}
_SEARCHES_OF_A_TRIAL = 3
_LEAST_SECONDS = 0.01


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
    shares = sum(map(_SHARES.__getitem__, problems)) + _SEARCHES_OF_A_TRIAL * len(DEMANDS)
    searches = _Searches(settings, shares, on_progress, stop, shelf)
    given = plan if plan and plan.found and plan.objective == "cost" else None
    if given:
        shelf.add(problem, given)
    start = shelf.start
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
        options.append(option_of(way, each, own))
    trials = [_trial(problem, options[0], demand, searches) for demand in DEMANDS if best.found]
    shelf.start = best.schedule or start
    return Case(tuple(options), problem.investment.years, tuple(trials))


class _Searches:
    """What one search leaves of its share of the time goes to the later ones."""

    def __init__(
        self,
        settings: Settings,
        shares: int,
        on_progress: Callable[[CaseProgress], None] | None,
        stop: threading.Event | None,
        shelf: Shelf,
    ) -> None:
        method = settings.method if settings.uses_shelf else "auto"
        self._settings = replace(settings, method=method, objective="cost")
        self._shares = self._left = shares
        self._on_progress, self._stop, self.shelf = on_progress, stop, shelf
        self._began = time.monotonic()
        # The most that a search has run past its limit. On a large shop, that is seconds.
        self._overrun = 0.0

    def run(self, problem: Problem, share: int = 1) -> Plan | None:
        """None if there is no time for it. The first search is always made."""
        settings, began, left = self._settings, time.monotonic(), self._left
        self._left -= share
        if ways.stranded(problem):
            return Plan("infeasible", reason=tr("Some of the work has no machine."))
        seconds = settings.seconds - (began - self._began) - self._overrun
        if left < self._shares and (seconds <= 0 or (self._stop and self._stop.is_set())):
            return None
        if settings.time_limit is not None or settings.iterations is None:
            settings = replace(settings, time_limit=max(seconds * share / left, _LEAST_SECONDS))

        def report(progress: Progress) -> None:
            if self._on_progress:
                done = self._shares - left + share * min(1, progress.elapsed / settings.seconds)
                self._on_progress(CaseProgress(time.monotonic() - self._began, done / self._shares))

        plan = solve(problem, settings, report, self._stop, self.shelf)
        self._overrun = max(self._overrun, time.monotonic() - began - settings.seconds)
        cut_short = not plan.found and self._stop is not None and self._stop.is_set()
        # "None found" would say too much of a search that Stop ended.
        return None if cut_short and plan.status == "unknown" and left < self._shares else plan

    def best(self, problem: Problem, own: Plan | None) -> Plan | None:
        """A later search may have done better for the problem than its own."""
        known = self.shelf.best(problem)
        if known is None or not known.found:
            return own
        return with_bound(min(own or known, known, key=rank), known.lower_bound)


def _trial(problem: Problem, choice: Option, demand: Decimal, searches: _Searches) -> Trial:
    counts = {item.machine: item.count for item in choice.items if item.kind in ("buy", "lease")}
    free = ways.at_demand(problem, demand)
    problems = [ways.committed(free, counts), ways.narrowed(free, "nothing"), free]
    searches.shelf.start = choice.plan.schedule if choice.plan else ()
    found = [searches.run(each) for each in problems]
    kept, nothing, cheapest = (
        own and searches.best(each, own) for each, own in zip(problems, found, strict=True)
    )
    if kept is None or nothing is None or cheapest is None:
        return Trial(demand, "untried")
    total, machines = kept.value, problem.machine_by_name
    if total is not None:
        with localcontext(EXACT):
            paid = sum((problem.price(machines[name]) * n for name, n in counts.items()), ZERO)
            total = plain(total + paid)
    instead = option_of("recommended", free, cheapest).items
    verdict: Verdict = "best"
    if total is None:
        verdict = "impossible" if kept.status == "infeasible" else "none_found"
    elif nothing.value is not None and nothing.value < total:
        verdict = "loses"
    elif cheapest.value is not None and cheapest.value < total:
        verdict = "beaten"
    return Trial(
        demand,
        verdict,
        total,
        nothing.value,
        cheapest.value,
        instead,
        option_of("recommended", problems[0], kept).on_time,
        all(each.status in ("optimal", "infeasible") for each in (kept, nothing, cheapest)),
    )
