"""Looks for the cheapest plan that meets the deadline with a given confidence."""

import math
import threading
import time
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise
from statistics import NormalDist
from typing import NamedTuple

from machsel.analysis.graph import retimed
from machsel.analysis.risk.padding import WHOLE, padded, widest_variation
from machsel.analysis.risk.result import Offer, planned_finish
from machsel.analysis.risk.sampling import Sample, Sampler
from machsel.analysis.risk.shorten import shorten
from machsel.analysis.risk.strengthen import strengthen
from machsel.analysis.risk.summary import summarise
from machsel.analysis.risk.variation import LEAST_CONFIDENCE, MOST_CONFIDENCE
from machsel.analysis.risk.words import offer_sentences
from machsel.model.check import check_plan
from machsel.model.exact import ZERO
from machsel.model.faults import InputError
from machsel.model.orders import completions, orders, overdue
from machsel.model.plan import Plan
from machsel.model.pricing import priced, unit_loads
from machsel.shelf import Entry, Shelf, with_bound
from machsel.solver.convert import Converter
from machsel.solver.outcome import SolverError
from machsel.solver.solve import solve

MOST_STEPS, MOST_SOLVES = 5, 14
# Shares of the time limit: for one solve, for one shortening, and for one plan's replays.
SOLVING_SHARE, SHORTENING_SHARE, CHOOSING_SHARE = 0.16, 0.04, 0.05
# And at most, what is kept back for judging the chosen plan.
JUDGING_SHARE = 0.15
# A plan is chosen on about this many replays times operations, within these numbers of replays.
CHOOSING_WORK, CHOOSING_REPLAYS = 4_000_000, (2_000, 20_000)
# A high confidence needs more: enough replays that this many may be late.
LATE_REPLAYS = 20
# A plan from the shelf gets this many replays first, to see whether it deserves the rest.
SCREENING_REPLAYS = 100
SECONDS_TO_JUDGE_AFTER_STOP = 0.5
# The given plan's place among the paddings, and the least that one grows over the last.
GIVEN, GROWTH = -1, 1.35
# A search that is cut short may hand back most of the catalog. A plan is taken for that if it
# costs this many times what is fair and the next cheaper plan, and pays for so many more units.
LEAP_IN_COST, LEAP_IN_UNITS = 2, 3


class _Candidate(NamedTuple):
    """`fair` is a cost that its search had reason for: its bound, or that of its quick plan."""

    plan: Plan
    cost: Decimal
    sample: Sample
    fair: Decimal
    paid_units: int

    def leaps_from(self, cheaper: "_Candidate") -> bool:
        dear = self.cost > LEAP_IN_COST * max(self.fair, cheaper.cost)
        return dear and self.paid_units >= cheaper.paid_units + LEAP_IN_UNITS

    @property
    def sureness(self) -> float:
        """In percent, less the sampling error, so that fresh replays seldom overturn a choice."""
        return 100 * self.sample.interval[0]


class SaferSearch:
    def __init__(
        self, sampler: Sampler, confidence: float, shelf: Shelf, began: float, stop: threading.Event
    ) -> None:
        self._sampler, self._confidence, self._shelf = sampler, confidence, shelf
        self._converter, self._settings = sampler.converter, sampler.settings
        self._problem, self._stop = sampler.converter.problem, stop
        self._bound = shelf.bound(self._problem) or ZERO
        self._candidates: list[_Candidate] = []
        self._solving_share = SOLVING_SHARE
        self._end = began + self._settings.seconds
        # Judging the chosen plan takes about as long as assessing the given one did.
        self._reserve = min(
            1.5 * (time.monotonic() - began), JUDGING_SHARE * self._settings.seconds
        )
        # A repeatable run tries the same plans whatever is asked, so that asking for less never
        # costs more. One against the clock cannot afford that, and has the shelf for it.
        self._range = (confidence, confidence)
        if self._settings.iterations is not None:
            self._range = (LEAST_CONFIDENCE, MOST_CONFIDENCE)
        fewest, most = CHOOSING_REPLAYS
        affordable = min(CHOOSING_WORK // max(1, self._converter.instance.size), most)
        needed = math.ceil(LATE_REPLAYS * 100 / (100 - self._range[1]))
        self._replays = max(fewest, affordable, needed)

    def offer(self, given: Plan, replays: int) -> Offer | None:
        """None if not one plan was found that keeps a hard deadline even as planned."""
        self._try_shelf()
        in_time = self._search(given)
        if not (finished := self._finished()):
            return None
        if sure := self._sure(finished):
            plan = min(sure, key=lambda each: (each.cost, -each.sample.chance)).plan
        else:
            plan = min(finished, key=self._danger).plan
        self._shelf.add(self._problem, plan, kept=True)
        grace = time.monotonic() + SECONDS_TO_JUDGE_AFTER_STOP

        def go_on(_: int) -> bool:
            return time.monotonic() < (grace if self._stop.is_set() else self._end)

        risk = summarise(self._sampler, plan, self._sampler.sample(plan, "judge", replays, go_on))
        met = 100 * risk.chance >= self._confidence - 1e-9
        needs_time = not met and (not in_time or len(finished) < len(self._candidates))
        offer = Offer(self._confidence, met, plan, risk, needs_time=needs_time)
        return replace(offer, sentences=offer_sentences(self._problem, given, offer))

    def _sure(self, candidates: list[_Candidate]) -> list[_Candidate]:
        return [each for each in candidates if each.sureness >= self._confidence]

    def _finished(self) -> list[_Candidate]:
        """The candidates but for those that are plainly unfinished."""
        kept: list[_Candidate] = []
        for candidate in sorted(self._candidates, key=lambda each: each.cost):
            if not kept or not candidate.leaps_from(kept[-1]):
                kept.append(candidate)
        return kept

    def _danger(self, candidate: _Candidate) -> tuple[float, float, Decimal]:
        """A large book may keep all its dates in no replay, and then the late orders decide."""
        sample = candidate.sample
        late = sample.late.sum() / len(sample.finishes) if self._problem.has_due_dates else 0
        return -sample.chance, late, candidate.cost

    def _try_shelf(self) -> None:
        """The known plans from the cheapest up, until one is sure enough."""
        for plan in self._shelf.plans(self._problem):
            if not self._seconds(1):
                return
            glance = self._sampler.sample(plan, "choose", SCREENING_REPLAYS, lambda _: True)
            if 100 * glance.interval[1] >= self._confidence - 5:
                candidate = self._add(plan)
                if candidate and candidate.sureness >= self._confidence:
                    return

    def _search(self, given: Plan) -> bool:
        """Solve with ever more padding, and then between the paddings whose plans differ most.

        False if time ran out first.
        """
        rungs = {GIVEN: self._try(given, self._converter, ZERO)}
        first = self._climb(rungs[GIVEN])
        for _ in range(MOST_SOLVES):
            padding, first = first or self._next_padding(rungs), None
            if padding is None or any(c.cost <= self._bound for c in self._sure(self._candidates)):
                break
            if not self._seconds(1):
                return False
            bolder = [each for place, each in sorted(rungs.items()) if each and place < padding]
            found = self._solve(padding, bolder[-1].plan if bolder else given)
            finished = found is None or any(found is each for each in self._finished())
            if finished or self._settings.iterations is not None:
                rungs[padding] = found
            else:
                self._solving_share *= 2
        return True

    def _climb(self, last: _Candidate | None) -> int | None:
        """Quick steps, so that there soon is a plan to offer. Returns the padding that it took."""
        padding = GIVEN
        for _ in range(MOST_STEPS):
            if not (last and self._seconds(1) and (more := self._more_padding(padding, last))):
                break
            padding, last = more, self._solve(more, last.plan, quick=True)
        return padding if last and padding != GIVEN else None

    def _more_padding(self, padding: int, last: _Candidate | None) -> int | None:
        """None if the last plan is sure enough, or more would not help."""
        varies = widest_variation(self._problem, self._sampler.variation) > 0
        if not varies or last is None or last.sureness >= self._range[1]:
            return None
        return max(math.ceil(GROWTH * padding) + 1, self._room(last) + 1, self._overrun(last))

    def _next_padding(self, rungs: dict[int, _Candidate | None]) -> int | None:
        """`rungs` has the safest plan that each padding gave, if any."""
        least, most = self._range
        padding = max(rungs)
        if more := self._more_padding(padding, rungs[padding]):
            return more
        if padding == GIVEN:
            return 0
        gaps = {}
        for (low, bolder), (high, safer) in pairwise(sorted(rungs.items())):
            if bolder is None or bolder.sureness >= most or (safer and safer.sureness < least):
                continue
            # Any padding that it has room for would bring the bolder plan back.
            low = max(low, self._room(bolder))
            saving = float(safer.cost - bolder.cost if safer else bolder.cost / 2 + 1)
            room = _deviations(safer.sureness if safer else most) - _deviations(bolder.sureness)
            if high - low > 1 and saving > 0:
                gaps[(low + high) // 2] = saving * room
        return max(gaps, key=gaps.__getitem__, default=None)

    def _room(self, candidate: _Candidate) -> int:
        """The padding with which it would still be on time, were its whole length padded."""
        problem = self._problem
        worked = problem.hours().worked
        rooms = (
            -order.lateness / length
            for order in orders(problem, completions(problem, candidate.plan.schedule))
            if order.lateness is not None and (length := worked(order.completion))
        )
        return math.floor(WHOLE * min(rooms, default=ZERO))

    def _overrun(self, candidate: _Candidate) -> int:
        """The padding that is as long as the delay that it has to be safe from."""
        problem, plan = self._problem, candidate.plan
        hours, planned = problem.hours(), planned_finish(problem, plan)
        finish = self._sampler.moment(candidate.sample.quantile(self._range[1]))
        delay = finish - planned if problem.has_due_dates else hours.between(planned, finish)
        return math.ceil(
            WHOLE * delay / max(problem.time_step, hours.worked(plan.makespan or ZERO))
        )

    def _seconds(self, share: float) -> float:
        left = 0 if self._stop.is_set() else self._end - self._reserve - time.monotonic()
        return max(0, min(left, share * self._settings.seconds))

    def _solve(self, padding: int, start: Plan, quick: bool = False) -> _Candidate | None:
        """A `quick` one only strengthens the start; any other then looks for a cheaper plan."""
        problem = padded(self._problem, self._sampler.variation, padding)
        try:
            converter = Converter(problem)
        except InputError:
            # Padded, the work has passed a limit on its length.
            return None
        settings = replace(self._settings, objective="cost")
        plan = strengthen(converter, start, settings, self._solving_seconds(), self._stop)
        fair = (plan and plan.value) or ZERO
        if not quick:
            # A shelf of its own: padded plans answer no other question.
            shelf = Shelf([Entry(problem, plan)] if plan else [])
            seconds = self._solving_seconds()
            settings = replace(settings, time_limit=seconds if seconds < math.inf else None)
            plan = solve(problem, settings, stop=self._stop, shelf=shelf)
        if plan is None or not plan.found:
            return None
        return self._try(plan, converter, max(fair, plan.lower_bound or ZERO))

    def _solving_seconds(self) -> float:
        """Half of what is left at most, so that the plan can still be shortened and replayed."""
        return max(0.01, min(self._seconds(self._solving_share), self._seconds(1) / 2))

    def _try(self, plan: Plan, converter: Converter, fair: Decimal) -> _Candidate | None:
        """The surer of a plan of the converter's problem and a shorter one on its machines."""

        def add(plan: Plan) -> _Candidate | None:
            if converter is not self._converter:
                rows = retimed(self._problem, plan.schedule, plan.shift_options)
                plan = replace(plan, schedule=rows)
            return self._add(plan, fair)

        tried = [add(plan)]
        seconds = self._seconds(SHORTENING_SHARE) if plan.schedule else 0
        if seconds and (shorter := shorten(converter, plan, self._settings, seconds, self._stop)):
            tried.append(add(shorter))
        # One that is dearer to run and still unsure would hide the saving that lies beyond it.
        kept = [each for each in tried if each]
        kept = [e for e in kept if e.cost <= kept[0].cost or e.sureness >= self._range[1]]
        return max(reversed(kept), key=lambda each: each.sureness, default=None)

    def _add(self, plan: Plan, fair: Decimal = ZERO) -> _Candidate | None:
        """Price and check a schedule for the real problem, and replay it."""
        problem, rows, options = self._problem, plan.schedule, plan.shift_options
        if overdue(problem, completions(problem, rows)):
            return None
        plan = Plan("feasible", plan.method, schedule=rows, seed=plan.seed, shift_options=options)
        plan = with_bound(priced(problem, plan), self._bound)
        if faults := check_plan(problem, plan):
            raise SolverError(f"the plan failed its check: {faults[0]}")
        self._shelf.add(problem, plan)
        end = time.monotonic() + CHOOSING_SHARE * self._settings.seconds
        sample = self._sampler.sample(
            plan, "choose", self._replays, lambda _: time.monotonic() < end and self._seconds(1) > 0
        )
        paid = sum(not load.owned for load in unit_loads(problem, plan))
        self._candidates.append(_Candidate(plan, plan.value or ZERO, sample, fair, paid))
        return self._candidates[-1]


def _deviations(percent: float) -> float:
    """A confidence in standard deviations, in which equal steps cost about the same."""
    return NormalDist().inv_cdf(min(max(percent, LEAST_CONFIDENCE), MOST_CONFIDENCE) / 100)
