"""A few short searches after a solve. Each sum that a tip names is that of a checked plan."""

import threading
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal

from machsel.analysis.case import ways
from machsel.analysis.case.figures import option_of
from machsel.analysis.case.result import Option
from machsel.analysis.case.searches import Searches, is_rough
from machsel.analysis.deliveries import delivered_too_late
from machsel.analysis.risk import Variation, assess
from machsel.analysis.tips import words
from machsel.analysis.tips.easing import Easing, more_units, needed_by, no_waiting
from machsel.analysis.tips.result import Tip, Tips
from machsel.analysis.why.stations import measure_stations
from machsel.model.check import check_plan
from machsel.model.exact import ZERO
from machsel.model.orders import completions, makespan_of
from machsel.model.plan import Plan
from machsel.model.pricing import priced
from machsel.model.problem import Problem
from machsel.shelf import Shelf
from machsel.solver.convert import Converter
from machsel.solver.curve.scale import scale_of
from machsel.solver.one_fleet import fleet_of
from machsel.solver.settings import Settings
from machsel.solver.solve import solve

SECONDS = 4.0
MOST_TIPS = 3
# Beyond this, a search of a second or two only sketches a plan.
_MOST_OPERATIONS = 3_000
# Of the time, what is kept for the replays or for the soonest finish.
_LAST_SHARE = 0.2
# A smaller share of the cost is as likely to be the luck of a search.
_LEAST_SAVING = Decimal("0.01")
_VARIATION, _SAFE_ENOUGH = Variation(10), 0.8


def find_tips(
    problem: Problem,
    plan: Plan,
    settings: Settings,
    on_progress: Callable[[object], None] | None = None,
    stop: threading.Event | None = None,
    shelf: Shelf | None = None,
) -> Tips:
    """For the outcome of a solve for cost. The plans behind the tips go on the shelf."""
    finder = _Finder(problem, plan, settings, stop or threading.Event(), shelf or Shelf())
    return finder.find()


class _Finder:
    def __init__(
        self, problem: Problem, plan: Plan, settings: Settings, stop: threading.Event, shelf: Shelf
    ) -> None:
        self._problem, self._plan, self._stop, self._shelf = problem, plan, stop, shelf
        self._settings = replace(settings, method="auto", objective="cost")
        # The trials keep to a shelf of their own, so as not to crowd the user's plans off theirs.
        self._trials = Shelf(shelf.entries)
        self._trials.add(problem, plan)
        self._searches = problem.operation_count <= _MOST_OPERATIONS

    def find(self) -> Tips:
        problem, given = self._problem, self._plan
        easings = self._easings() if self._searches else []
        compares = self._searches and self._could_buy_nothing()
        searches = Searches(
            self._share(1 - _LAST_SHARE), len(easings) + compares, None, self._stop, self._trials
        )
        eased: list[Plan] = []
        for easing in easings:
            # With no plan, the easing of both limits is only the last resort.
            if not (eased and easing.units and easing.on_hand):
                self._trials.start = given.schedule or given.least_late
                found = searches.run(easing.applied(problem), 1)
                eased += [found] if found and found.found else []
        nothing = self._buy_nothing(searches) if compares else None
        finish = self._soonest_finish()
        best = self._trials.best(problem) or given
        if best.found and (given.value is None or (best.value or ZERO) < given.value):
            self._plan = self._shelf.add(problem, best)
        tips = [*self._ways_out(eased)]
        if self._plan.found:
            tips += filter(None, [self._risk(), self._against(nothing) if nothing else None])
            tips += self._bottleneck() if len(tips) < MOST_TIPS else []
        else:
            if not tips and (awaited := delivered_too_late(problem)):
                tips.append(words.awaited(Easing(on_hand=awaited)))
            tips += self._later_deadline(finish) if finish else []
        return Tips(self._plan, tuple(tips[:MOST_TIPS]))

    def _share(self, share: float) -> Settings:
        limit = self._settings.time_limit
        return replace(self._settings, time_limit=limit and limit * share)

    def _easings(self) -> list[Easing]:
        problem, plan = self._problem, self._plan
        if plan.value == 0:
            return []
        units = more_units(problem, plan.schedule or plan.least_late)
        deliveries = no_waiting(problem)
        both = [replace(units, on_hand=deliveries.on_hand)] if units and deliveries else []
        return [each for each in (deliveries, units, *([] if plan.found else both)) if each]

    def _ways_out(self, eased: list[Plan]) -> Iterator[Tip]:
        problem, cost = self._problem, self._plan.value
        for found in sorted(eased, key=lambda each: each.value or ZERO):
            saves = cost is None or (found.value or ZERO) < cost * (1 - _LEAST_SAVING)
            easing = needed_by(problem, found.schedule)
            # Its bound was proven with more on offer, so it holds.
            if saves and easing and self._shelve(easing, found):
                yield words.eased(problem, self._plan, easing, found)

    def _shelve(self, easing: Easing, plan: Plan) -> bool:
        """The solve that follows the tip's edit then starts with its answer."""
        problem = easing.applied(self._problem)
        fits = not check_plan(problem, plan)
        if fits:
            self._shelf.add(problem, plan)
        return fits

    def _soonest_finish(self) -> Plan | None:
        """A schedule on every machine, where it is the deadline alone that cannot be met."""
        problem, plan = self._problem, self._plan
        if plan.found or problem.has_due_dates or self._stop.is_set():
            return None
        if plan.least_late:
            return replace(plan, schedule=plan.least_late)
        settings = replace(self._share(_LAST_SHARE), objective="makespan")
        return solve(problem, settings, None, self._stop, self._trials)

    def _later_deadline(self, soonest: Plan) -> Iterator[Tip]:
        problem, rows = self._problem, soonest.schedule
        finish = makespan_of(completions(problem, rows))
        easing = Easing(deadline=finish)
        plan = Plan("feasible", makespan=finish, schedule=rows, shift_options=soonest.shift_options)
        if rows and self._shelve(easing, priced(easing.applied(problem), plan)):
            yield words.later_deadline(problem, easing, finish)

    def _could_buy_nothing(self) -> bool:
        owns = any(machine.owned for machine in self._problem.machines if not machine.outside)
        return owns and option_of("recommended", self._problem, self._plan).acquires

    def _buy_nothing(self, searches: Searches) -> Option | None:
        problem = ways.narrowed(self._problem, "nothing")
        self._trials.start = self._plan.schedule
        plan = searches.run(problem, 1)
        if plan is None or is_rough(problem, plan):
            return None
        if plan.found:
            self._shelf.add(problem, plan)
        return option_of("nothing", problem, plan)

    def _against(self, nothing: Option) -> Tip | None:
        ours = option_of("recommended", self._problem, self._plan)
        return words.buying_nothing(self._problem, ours, nothing) if ours.acquires else None

    def _risk(self) -> Tip | None:
        problem, plan = self._problem, self._plan
        # A plan that is late on purpose keeps its dates in hardly any replay, which is no news.
        if self._stop.is_set() or option_of("recommended", problem, plan).late:
            return None
        risk = assess(problem, plan, _VARIATION, self._share(_LAST_SHARE), stop=self._stop)
        return words.risky(problem, risk) if risk.chance < _SAFE_ENOUGH else None

    def _bottleneck(self) -> list[Tip]:
        plan = self._plan
        if self._stop.is_set() or not self._searches or not plan.schedule:
            return []
        converter = Converter(self._problem)
        schedule = converter.schedule(plan.schedule, plan.shift_options)
        fleet = fleet_of(converter.instance, schedule)
        stations = measure_stations(converter, scale_of(converter), schedule, fleet)
        names = [each.station for each in stations if each.bottleneck]
        return [words.bottleneck(names)] if names and len(names) < len(stations) else []
