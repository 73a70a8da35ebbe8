"""A problem in whole numbers: time in ticks and money in coins. `convert` builds it."""

from bisect import bisect_right
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from machsel.model.plan import Objective
from machsel.solver.changeovers import Changeovers
from machsel.solver.open_time import ALWAYS, OpenTime

Ints = NDArray[np.int64]
# How many units of each model.
Fleet = tuple[int, ...]
BARRED = -1
NO_DATE = 2**61
# For estimates, nothing counts as open for less than this share of the time.
LEAST_SHARE = 0.001


class Piece(NamedTuple):
    """From tick `first` on, a curve is `value + slope * (tick - first)`."""

    first: int
    value: int
    slope: int


@dataclass(frozen=True, slots=True)
class TickCurve:
    """A cost curve on whole ticks, exact in coins: 0 before its first piece, and never falling.

    Over uneven ticks it has the clock's `skew`, and the pieces alone are only close. With
    `hours`, it is called with a moment, and its pieces count the open ticks up to that.
    """

    pieces: tuple[Piece, ...] = ()
    skew: tuple[Fraction, ...] = ()
    hours: OpenTime | None = None

    def __call__(self, ticks: int) -> int:
        if self.hours:
            ticks = self.hours.worked_by(ticks)
        index = bisect_right(self.pieces, ticks, key=lambda piece: piece.first)
        if index == 0:
            return 0
        first, value, slope = self.pieces[index - 1]
        if skew := self.skew:
            value += int(slope * (skew[ticks % len(skew)] - skew[first % len(skew)]))
        return value + slope * (ticks - first)

    @property
    def period(self) -> int:
        """Within a piece, ticks this far apart add the same cost."""
        return len(self.skew) or 1

    def __bool__(self) -> bool:
        return bool(self.pieces)


class Fee(NamedTuple):
    """A curve over the tick at which the last of the jobs is complete."""

    jobs: tuple[int, ...]
    curve: TickCurve


@dataclass(frozen=True, slots=True)
class Model:
    """One way to have units of a machine; see `offers.py`. A shift option is in its `price`.

    `units` is capped at the operations that it could do, and all models of one `pool` share them.
    It works in `Instance.hours[hours]`, and starts nothing before `ready`. A supplier is `outside`:
    it has no queue, and `running` is charged on each duration less the `lead_time`.
    """

    station: int
    price: int
    units: int
    owned: int
    running: TickCurve
    pool: int
    hours: int = 0
    ready: int = 0
    outside: bool = False
    lead_time: int = 0

    def price_of(self, count: int) -> int:
        return self.price * max(0, count - self.owned)


@dataclass(frozen=True, eq=False)
class Station:
    """`durations[i, k]` is the open ticks of `operations[i]` on `models[k]`, or BARRED.

    The shop's stations that a machine joins are one here, and `parts` tells their rows apart.
    A station may have no operations. A model with no units is barred from all of them.
    """

    models: tuple[int, ...]
    operations: Ints
    durations: Ints
    changeovers: Changeovers | None = None
    parts: Ints | None = None

    @cached_property
    def least_changeovers(self) -> Ints | None:
        """At `n`: the ticks that so many units spend, at least, on changeovers between work."""
        if self.changeovers is None:
            return None
        least = self.changeovers.least_before(np.flatnonzero((self.durations != 0).all(axis=1)))
        # The first operation of a unit has its changeover before the work begins.
        return np.append(np.sort(least).cumsum()[::-1], 0)


@dataclass(frozen=True, eq=False)
class Schedule:
    """For each operation: its model, the unit of that model (from 0) and its start and end.

    `length` is the open ticks between those two.
    Make one with `Instance.schedule`, which knows what the makespan is.
    """

    model: Ints
    unit: Ints
    start: Ints
    end: Ints
    makespan: int
    length: Ints

    @cached_property
    def loads(self) -> dict[tuple[int, int], int]:
        """The busy ticks of each `(model, unit)` that has an operation."""
        width = int(self.unit.max(initial=0)) + 1
        keys, group = np.unique(self.model * width + self.unit, return_inverse=True)
        busy = np.bincount(group, weights=self.length)
        return {divmod(int(key), width): int(t) for key, t in zip(keys, busy, strict=True)}

    def fleet(self, models: int) -> Fleet:
        """The units that it needs, of each of the instance's `models`."""
        fleet = np.zeros(models, np.int64)
        np.maximum.at(fleet, self.model, self.unit + 1)
        return tuple(fleet.tolist())


@dataclass(frozen=True, eq=False)
class Instance:
    """Operations are numbered job by job; job j has `job_first[j]` up to `job_first[j + 1]`.

    Money is in Python integers, which may pass 64 bits. `deadline` is the last tick that is on
    time, and at most `horizon`, by which every schedule without needless waiting has ended.
    `penalty` is a curve over the makespan, or None if the deadline is hard. Under the makespan
    objective the deadline is the horizon.

    Due dates fold into the one deadline: a job that is due `lead` ticks before it counts as ending
    that much later. The makespan less the deadline is then the worst lateness. `fees` take the
    place of `penalty`, and `limit` has the last tick that each job's hard dates allow.

    With `hours`, ticks are clock time. The first is the shop's, in which waits and fees count.
    """

    objective: Objective
    job_first: Ints
    release: Ints
    stations: tuple[Station, ...]
    models: tuple[Model, ...]
    deadline: int
    horizon: int
    penalty: TickCurve | None
    # After each operation.
    wait: Ints
    # Pairs of a part and the job that needs it. Those that lead to a job come before its own.
    links: tuple[tuple[int, int], ...]
    lead: Ints
    limit: Ints | None = None
    fees: tuple[Fee, ...] = ()
    # How much of the deadline is only room for jobs that have no date.
    padding: int = 0
    hours: tuple[OpenTime, ...] = ()

    @property
    def strict(self) -> bool:
        """Whether a makespan past the deadline is simply not allowed."""
        return self.penalty is None and not self.fees

    @property
    def span(self) -> int:
        """The ticks that the work is meant to take: the scale for estimates."""
        return max(1, self.deadline - self.padding)

    @property
    def size(self) -> int:
        return int(self.job_first[-1])

    @cached_property
    def job_of(self) -> Ints:
        return np.repeat(np.arange(len(self.release)), np.diff(self.job_first))

    @cached_property
    def station_of(self) -> Ints:
        station_of = np.zeros(self.size, np.int64)
        for index, station in enumerate(self.stations):
            station_of[station.operations] = index
        return station_of

    @cached_property
    def shortest(self) -> Ints:
        """Each operation's duration on the machine that is fastest for it."""
        shortest = np.zeros(self.size, np.int64)
        for station in self.stations:
            allowed = station.durations != BARRED
            shortest[station.operations] = station.durations.min(
                axis=1, where=allowed, initial=self.horizon
            )
        return shortest

    @cached_property
    def speeds(self) -> NDArray[np.float64]:
        """How fast each model is on the whole, against the others of its station."""
        speeds = np.ones(len(self.models))
        for station in self.stations:
            outside = np.array([self.models[model].outside for model in station.models], bool)
            speeds[list(station.models)] = relative_speeds(station.durations, outside)
        return speeds

    @cached_property
    def open_shares(self) -> tuple[float, ...]:
        """Of the span, for each calendar."""
        shares = (int(hours.worked(self.span)) / self.span for hours in self.hours or (ALWAYS,))
        return tuple(max(LEAST_SHARE, share) for share in shares)

    @cached_property
    def availability(self) -> NDArray[np.float64]:
        """The share of the span in which each model is open and has been delivered."""
        hours, shares = self.hours or (ALWAYS,), self.open_shares
        missed = [int(hours[m.hours].worked(m.ready)) if m.ready else 0 for m in self.models]
        whole = np.array([shares[model.hours] for model in self.models])
        return np.asarray(np.maximum(LEAST_SHARE, whole - np.array(missed) / self.span))

    @cached_property
    def pools(self) -> tuple[tuple[int, ...], ...]:
        """The models that share their units, where there are several."""
        pools: dict[int, list[int]] = {}
        for index, model in enumerate(self.models):
            pools.setdefault(model.pool, []).append(index)
        return tuple(tuple(pool) for pool in pools.values() if len(pool) > 1)

    @cached_property
    def whole_catalog(self) -> Fleet:
        """With `pools`, it is more than a plan may use at once."""
        return tuple(model.units for model in self.models)

    @cached_property
    def widest_fleet(self) -> Fleet:
        """Every unit on its longest shifts, but no more of a model than jobs can keep at work."""
        fleet = [min(units, len(self.release)) for units in self.whole_catalog]
        for pool in self.pools:
            longest = max(pool, key=lambda k: (self.availability[k], -self.models[k].price))
            for model in pool:
                fleet[model] *= model == longest
        return tuple(fleet)

    @cached_property
    def has_running_costs(self) -> bool:
        return self.objective == "cost" and any(m.running and m.units for m in self.models)

    @cached_property
    def working(self) -> Ints:
        """The jobs that have operations."""
        return np.flatnonzero(np.diff(self.job_first))

    @cached_property
    def heads(self) -> Ints:
        return self.heads_and_tails(self.shortest)[0]

    @cached_property
    def tails(self) -> Ints:
        return self.heads_and_tails(self.shortest)[1]

    @cached_property
    def hard(self) -> "Instance":
        """Without the dates that have a fee. Its makespan is another, for the same schedule."""
        if self.limit is None or not self.fees:
            return self
        return replace(self.dated(self.limit), fees=())

    @cached_property
    def least_fees(self) -> int:
        """What is due even if each job has the fastest machines to itself."""
        return self.fees_for(self.heads + self.shortest)

    def dated(self, dates: Ints) -> "Instance":
        """With these dates of the jobs folded into the deadline. One must be within the horizon."""
        work = self.horizon - int(self.lead.max(initial=0))
        # A job that is due all the work later than another is never the latest.
        capped = np.minimum(dates, min(int(dates.min()), work) + work)
        # A part with no date is held to that of its assembly.
        counts = np.zeros(len(dates), bool)
        counts[self.working] = True
        counts[[part for part, _ in self.links if dates[part] == NO_DATE]] = False
        deadline = int(capped[counts].max()) if (dates < NO_DATE).any() else work
        lead = np.where(counts, np.maximum(0, deadline - capped), 0)
        latest = min(work, int(dates[dates < NO_DATE].max(initial=0)) or work)
        horizon, padding = work + int(lead.max()), max(0, deadline - latest)
        return replace(self, lead=lead, deadline=deadline, horizon=horizon, padding=padding)

    def heads_and_tails(self, durations: Ints) -> tuple[Ints, Ints]:
        """The least time before each operation starts, and from its end to the makespan."""
        total = np.concatenate(([0], np.cumsum(durations + self.wait)))
        opens, closes = total[self.job_first[:-1]], total[self.job_first[1:]]
        ready, rest = self.release, self.lead
        if self.links:
            length, first, last = (closes - opens).tolist(), ready.tolist(), rest.tolist()
            for part, job in self.links:
                first[job] = max(first[job], first[part] + length[part])
            for part, job in reversed(self.links):
                last[part] = max(last[part], last[job] + length[job])
            ready, rest = np.array(first, np.int64), np.array(last, np.int64)
        before = total[:-1] + (ready - opens)[self.job_of]
        return before, (closes + rest)[self.job_of] - total[1:] + self.wait

    def schedule(self, model: Ints, unit: Ints, start: Ints, end: Ints) -> Schedule:
        makespan = int((self.completions(end) + self.lead).max(initial=0))
        length = end - start
        if self.hours:
            calendar = np.array([each.hours for each in self.models])[model]
            for index, hours in enumerate(self.hours):
                own = calendar == index
                length[own] = hours.worked(end[own]) - hours.worked(start[own])
        return Schedule(model, unit, start, end, makespan, length)

    def adopt(self, other: Schedule) -> Schedule:
        """A schedule of the same work under other dates, with the makespan that it has here."""
        return self.schedule(other.model, other.unit, other.start, other.end)

    def completions(self, end: Ints) -> Ints:
        """Of each job, given the end of each operation."""
        done, last = np.zeros(len(self.release), np.int64), self.job_first[self.working + 1] - 1
        after = self.hours[0].after if self.hours else np.add
        done[self.working] = after(end[last], self.wait[last])
        return done

    def fees_for(self, end: Ints) -> int:
        done = self.completions(end).tolist() if self.fees else []
        return sum(fee.curve(max(map(done.__getitem__, fee.jobs))) for fee in self.fees)

    def overrun(self, schedule: Schedule) -> int:
        """The ticks by which jobs miss their hard dates, in all."""
        if self.limit is None:
            return 0 if self.penalty is not None else max(0, schedule.makespan - self.deadline)
        return sum(np.maximum(0, self.completions(schedule.end) - self.limit).tolist())

    def fleet_price(self, fleet: Fleet) -> int:
        return sum(model.price_of(n) for model, n in zip(self.models, fleet, strict=True))

    def cost(self, schedule: Schedule) -> int:
        """Prices, running costs and all fees, whether or not the hard dates are met."""
        total = self.penalty(schedule.makespan) if self.penalty else self.fees_for(schedule.end)
        for (index, unit), busy in schedule.loads.items():
            model = self.models[index]
            pieces = [busy]
            if model.outside:
                pieces = (schedule.length[schedule.model == index] - model.lead_time).tolist()
            total += sum(map(model.running, pieces)) + (model.price if unit >= model.owned else 0)
        return total

    def value(self, schedule: Schedule) -> int | None:
        """The objective, or None for a schedule that misses a hard date."""
        if self.objective == "makespan":
            return schedule.makespan
        if schedule.makespan > self.deadline and (self.strict or self.overrun(schedule)):
            return None
        return self.cost(schedule)


def relative_speeds(durations: Ints, outside: NDArray[np.bool_]) -> NDArray[np.float64]:
    """Of each column, against the usual duration of each row on the shop's own machines."""
    allowed = durations != BARRED
    durations, usual = np.where(allowed, durations, 0), allowed & ~outside
    typical = (durations * usual).sum(axis=1) / np.maximum(1, usual.sum(axis=1))
    expected = (allowed * typical[:, None]).sum(axis=0)
    return np.asarray((expected + 1) / (durations.sum(axis=0) + 1))
