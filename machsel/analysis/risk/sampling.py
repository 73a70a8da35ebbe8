"""Hands a plan to the kernel and gathers its replays."""

import hashlib
import math
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from machsel.analysis.risk.result import late_after
from machsel.analysis.risk.variation import FEWEST_REPLAYS, Variation
from machsel.model.exact import EXACT, plain
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.solver.calendars import open_time
from machsel.solver.convert import Converter
from machsel.solver.instance import Ints
from machsel.solver.kernel.replay import AFTER_HOURS, Replay
from machsel.solver.open_time import OpenTime
from machsel.solver.precedence import precedence
from machsel.solver.settings import Settings

# Replays times operations in one call to the kernel: some 20 ms, so that Stop is heard.
WORK_PER_CALL = 1_000_000
NORMAL_95 = 1.959964
# The calendars reach this many times as far as the plan, which no replay does.
REACH = 20

Floats = NDArray[np.float64]

# Each purpose has random numbers of its own.
Purpose = Literal["assess", "choose", "judge"]


@dataclass(frozen=True, slots=True)
class Sample:
    """`finishes` are in mean ticks, soonest first. `on_path` and `leading` count by station.

    With due dates a finish is the worst lateness. `late` counts by the sampler's `orders`.
    """

    finishes: Floats
    on_time: int
    on_path: Ints
    leading: Ints
    late: Ints

    @property
    def chance(self) -> float:
        return self.on_time / len(self.finishes)

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's, which stays honest when all or none of the replays are on time."""
        n, chance = len(self.finishes), self.chance
        weight = NORMAL_95**2 / n
        half = math.sqrt(weight * chance * (1 - chance) + weight**2 / 4)
        low, high = ((chance + weight / 2 + side) / (1 + weight) for side in (-half, half))
        return max(0.0, min(low, chance)), min(1.0, max(high, chance))

    def quantile(self, percent: float) -> float:
        """When this percentage of the replays had ended."""
        return float(self.finishes[math.ceil(percent * len(self.finishes) / 100) - 1])


class _Orders(NamedTuple):
    last: Ints
    wait: Ints
    date: Floats


class Sampler:
    def __init__(self, problem: Problem, variation: Variation, settings: Settings) -> None:
        self.converter = converter = Converter(
            problem, "cost" if problem.has_due_dates else "makespan"
        )
        self.variation, self.settings = variation, settings
        instance = converter.instance
        # Parts of a tick so coarse that doubles add them to whole ticks without rounding.
        self._parts = 1 << max(0, 48 - instance.horizon.bit_length())
        self.deadline = self._position(late_after(problem))
        dates = {job: problem.date_of(problem.jobs[job]) for job in instance.working.tolist()}
        dated = {job: date for job, date in dates.items() if date is not None}
        self.orders = [problem.jobs[job].name for job in dated]
        last = instance.job_first[np.array(list(dated), np.int64) + 1] - 1
        self._orders = _Orders(last, instance.wait[last], self._positions(dated.values()))
        # The shop's own stations, also where the solver has joined some.
        self.stations = list(problem.stations)
        place = {name: index for index, name in enumerate(self.stations)}
        steps = (operation for job in problem.jobs for operation in job.operations)
        self._station = np.array([place[operation.station] for operation in steps], np.int64)
        self._spread = np.array([variation.at(name) / 100 for name in self.stations], np.float64)

    def sample(
        self, plan: Plan, purpose: Purpose, count: int, go_on: Callable[[int], bool]
    ) -> Sample:
        """`go_on` hears how many replays are done, and may cut the rest."""
        replay = self._replay(plan)
        digest = hashlib.sha256(f"{self.settings.seed} {purpose}".encode()).digest()
        seed, threads = int.from_bytes(digest[:8], "big"), self.settings.thread_count
        block = max(1, WORK_PER_CALL // (len(self._station) + 100))
        firsts, done = range(0, count, block), 0
        parts: list[tuple[Floats, int, Ints, Ints, Ints]] = []
        with ThreadPoolExecutor(threads) as pool:
            calls = [pool.submit(replay.run, seed, i, min(block, count - i)) for i in firsts]
            try:
                for call in calls:
                    parts.append(call.result())
                    done += len(parts[-1][0])
                    if not go_on(done) and done >= FEWEST_REPLAYS:
                        break
            finally:
                pool.shutdown(cancel_futures=True)
        finishes, on_time, *counts = zip(*parts, strict=True)
        ends = np.sort(np.concatenate(finishes))
        return Sample(ends, sum(on_time), *(np.sum(each, axis=0) for each in counts))

    def moment(self, finish: float) -> Decimal:
        """The time of the first tick by which a replay had ended; a lateness goes up to a step."""
        clock, step = self.converter.clock, self.converter.problem.time_step
        if self.converter.has_due_dates:
            steps = 0 if finish == AFTER_HOURS else math.ceil(finish / clock.per_step)
            return plain(EXACT.multiply(step, steps))
        first = int(finish) // clock.per_step * clock.per_step
        times = map(clock.time, range(first, first + clock.per_step + 1))
        return next(time for time in times if self._position(time) >= finish)

    def _position(self, time: Decimal) -> float:
        parts = EXACT.divide_int(EXACT.multiply(time, self._parts), self.converter.clock.mean_tick)
        return int(parts) / self._parts

    def _positions(self, times: Iterable[Decimal]) -> Floats:
        return np.array(list(map(self._position, times)), np.float64)

    def _replay(self, plan: Plan) -> Replay:
        converter, instance = self.converter, self.converter.instance
        schedule = converter.schedule(plan.schedule, plan.shift_options)
        starts = {(row.job, row.step): row.start for row in plan.schedule}
        start = self._positions(map(starts.__getitem__, converter.steps))
        length = schedule.length.astype(np.float64)
        hours = self._hours(int(schedule.end.max(initial=0)))
        calendar = np.array([model.hours for model in instance.models], np.int64)[schedule.model]
        after = partial(_after, hours)
        arcs = precedence(instance, schedule)
        release = self._positions(job.release for job in converter.problem.jobs)[instance.job_of]
        delivery = self._positions(offer.ready for offer in converter.offers)[schedule.model]
        earliest = np.max((release, delivery, after(calendar, 0 * start, arcs.opening)), axis=0)
        heads = np.repeat(np.arange(instance.size), np.diff(arcs.first))
        end, ready = after(calendar, start, length), earliest.copy()
        np.maximum.at(
            ready, heads, after(calendar[heads] * arcs.queued, end[arcs.before], arcs.gap)
        )
        # A pause is kept. A wait for the shift is none: the work would end no sooner without it.
        earliest = np.where(after(calendar, ready, length) < end, start, earliest)
        orders = self._orders, converter.has_due_dates
        return Replay(arcs, self._station, earliest, length, self._spread, *orders, hours, calendar)

    def _hours(self, end: int) -> list[OpenTime]:
        """The instance's, but further: replays run past any horizon that holds for plans."""
        converter, per_step = self.converter, self.converter.clock.per_step
        calendar = converter.problem.calendar
        if calendar is None or not calendar.patterns:
            return []
        models = zip(converter.instance.models, converter.offers, strict=True)
        patterns = {0: ""} | {model.hours: offer.pattern for model, offer in models}
        steps = max(converter.instance.horizon, REACH * end) // per_step
        return [open_time(calendar, patterns[k], steps, per_step) for k in range(len(patterns))]


def _after(hours: list[OpenTime], calendar: Ints, moment: Floats, work: Floats | Ints) -> Floats:
    """When each piece of work ends, in its own calendar."""
    end = moment + work
    for index, each in enumerate(hours):
        own = calendar == index
        end[own] = each.after(moment[own], work[own])
    return end
