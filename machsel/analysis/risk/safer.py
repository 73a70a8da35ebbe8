"""Looks for the cheapest plan that meets the deadline with a given confidence."""

import math
import threading
import time
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from machsel.analysis.risk.result import Offer
from machsel.analysis.risk.sampling import Sample, Sampler
from machsel.analysis.risk.shorten import shorten
from machsel.analysis.risk.summary import summarise
from machsel.analysis.risk.words import offer_sentences
from machsel.model.check import check_plan
from machsel.model.exact import ZERO
from machsel.model.plan import Plan
from machsel.model.pricing import price, unit_loads
from machsel.solver.outcome import SolverError
from machsel.solver.solve import solve

MOST_SOLVES = 10
# Shares of the time limit: for one solve, for one shortening, and for one plan's replays.
SOLVING_SHARE, SHORTENING_SHARE, CHOOSING_SHARE = 0.16, 0.04, 0.05
# A plan is chosen on about this many replays times operations, within these numbers of replays.
CHOOSING_WORK, CHOOSING_REPLAYS = 4_000_000, (2_000, 20_000)
# A high confidence needs more: enough replays that this many may be late.
LATE_REPLAYS = 20
SECONDS_TO_JUDGE_AFTER_STOP = 0.5


class _Candidate(NamedTuple):
    plan: Plan
    cost: Decimal
    sample: Sample
    # With the sampling error against it, so that fresh replays seldom overturn the choice.
    sure: bool


class SaferSearch:
    def __init__(
        self,
        sampler: Sampler,
        confidence: float,
        lower_bound: Decimal,
        began: float,
        stop: threading.Event,
    ) -> None:
        self._sampler, self._confidence, self._bound = sampler, confidence, lower_bound
        self._converter, self._settings = sampler.converter, sampler.settings
        self._problem, self._stop = sampler.converter.problem, stop
        self._candidates: list[_Candidate] = []
        self._end = began + self._settings.seconds
        # Judging the chosen plan takes about as long as assessing the given one did.
        self._reserve = 1.5 * (time.monotonic() - began)
        fewest, most = CHOOSING_REPLAYS
        affordable = min(CHOOSING_WORK // max(1, self._converter.instance.size), most)
        self._replays = max(fewest, affordable, math.ceil(LATE_REPLAYS * 100 / (100 - confidence)))

    def offer(self, given: Plan, replays: int) -> Offer | None:
        """None if not one plan was found that keeps a hard deadline even as planned."""
        self._search(given)
        if not self._candidates:
            return None
        if sure := [each for each in self._candidates if each.sure]:
            plan = min(sure, key=lambda each: (each.cost, -each.sample.chance)).plan
        else:
            plan = min(self._candidates, key=lambda each: (-each.sample.chance, each.cost)).plan
        grace = time.monotonic() + SECONDS_TO_JUDGE_AFTER_STOP

        def go_on(_: int) -> bool:
            return time.monotonic() < (grace if self._stop.is_set() else self._end)

        risk = summarise(self._sampler, plan, self._sampler.sample(plan, "judge", replays, go_on))
        offer = Offer(self._confidence, 100 * risk.chance >= self._confidence - 1e-9, plan, risk)
        return replace(offer, sentences=offer_sentences(self._problem, given, offer))

    def _search(self, given: Plan) -> None:
        """Bisect on the deadline given to the solver, between too tight and too loose."""
        deadline = math.floor(self._sampler.deadline)
        tight, loose, aim = -1, deadline + 1, deadline
        plan: Plan | None = given
        for solves in range(MOST_SOLVES + 1):
            tried = self._try(plan) if plan else []
            if any(each.sure and each.cost <= self._bound for each in tried):
                return
            if plan is None or any(each.sure for each in tried):
                # The given plan was not solved for `aim`, and says nothing about it.
                tight = aim if solves else tight
                aim = (tight + loose) // 2 if solves else deadline
            elif tried:
                planned = self._converter.ticks(tried[-1].plan.makespan or ZERO)
                overrun = tried[-1].sample.quantile(self._confidence) / max(1, planned)
                loose = min(loose, aim) if solves else loose
                # Any deadline from `planned` up would bring this plan back.
                loose = min(loose, planned) if planned > tight else loose
                guess = min(loose - 1, math.floor(deadline / max(1, overrun)))
                aim = guess if tight < 0 else (tight + loose) // 2
            if not tight < aim < loose or solves == MOST_SOLVES or not self._seconds(1):
                return
            plan = self._solve(aim)

    def _seconds(self, share: float) -> float:
        left = 0 if self._stop.is_set() else self._end - self._reserve - time.monotonic()
        return max(0, min(left, share * self._settings.seconds))

    def _solve(self, ticks: int) -> Plan | None:
        # Half of what is left at most, so that the plan can still be shortened and replayed.
        seconds = max(0.01, min(self._seconds(SOLVING_SHARE), self._seconds(1) / 2))
        settings = replace(
            self._settings, objective="cost", time_limit=seconds if seconds < math.inf else None
        )
        tighter = replace(self._problem, deadline=self._converter.time(ticks), late_penalty=None)
        plan = solve(tighter, settings, stop=self._stop)
        return plan if plan.found else None

    def _try(self, plan: Plan) -> list[_Candidate]:
        """The plan, and then a shorter schedule on its machines."""
        known = len(self._candidates)
        self._add(plan)
        if (seconds := self._seconds(SHORTENING_SHARE)) and plan.schedule:
            rows = shorten(self._converter, plan, self._settings, seconds, self._stop)
            if rows != plan.schedule:
                self._add(replace(plan, schedule=rows))
        return self._candidates[known:]

    def _add(self, plan: Plan) -> None:
        """Price and check a schedule for the real problem, and replay it."""
        problem = self._problem
        makespan = max((row.end for row in plan.schedule), default=ZERO)
        if problem.late_penalty is None and makespan > (problem.deadline or ZERO):
            return
        cost = price(problem, unit_loads(problem, plan.schedule), makespan)
        plan = Plan(
            status="optimal" if cost.total == self._bound else "feasible",
            method=plan.method,
            cost=cost,
            lower_bound=self._bound,
            makespan=makespan,
            schedule=plan.schedule,
            seed=plan.seed,
        )
        if faults := check_plan(problem, plan):
            raise SolverError(f"the plan failed its check: {faults[0]}")
        end = time.monotonic() + CHOOSING_SHARE * self._settings.seconds
        sample = self._sampler.sample(
            plan, "choose", self._replays, lambda _: time.monotonic() < end and self._seconds(1) > 0
        )
        sure = 100 * sample.interval[0] >= self._confidence
        self._candidates.append(_Candidate(plan, cost.total, sample, sure))
