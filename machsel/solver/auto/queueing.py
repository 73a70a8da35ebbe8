"""What queueing theory expects of a station. None of it is a proof.

Many mixes of machines are judged at once: `counts` has a row for each, and a column for each model.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from machsel.solver.instance import BARRED, Instance, Ints, Station, relative_speeds

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
# Beside a supplier, the machines are filled to this share of their time and the rest goes out.
FULLEST = 0.85
# Even where they have room, this share goes out, which leaves that share of the waiting.
LEAST_OUT, WAITING_LEFT = 0.03, 0.8
BALANCING_ROUNDS = 8
TINY = 1e-12


class Estimates(NamedTuple):
    """Running costs and charges; the soonest end; and what the station adds to the makespan."""

    running: Floats
    finish: Floats
    delay: Floats


class Work(NamedTuple):
    """`inside` is at speed 1. The charges and clock ticks are for work that is sent out.

    `free` is the part of `inside` that may go out. What no machine can do is `forced` out.
    """

    inside: Floats
    free: Floats
    free_charges: Floats
    free_ticks: Floats
    forced_charges: Floats
    forced_ticks: Floats


class Queue:
    """The operations of one of the shop's stations, and the models that could do them."""

    def __init__(self, instance: Instance, station: Station, rows: Ints) -> None:
        self._models = models = [instance.models[model] for model in station.models]
        self._target, self._padding = instance.span, instance.padding
        self._jobs = len(instance.release)
        durations, own = station.durations[rows], station.operations[rows]
        self._outside = np.array([model.outside for model in models])
        speeds = relative_speeds(durations, self._outside)
        shares = np.array(instance.open_shares)[[model.hours for model in models]]
        times = np.where(durations == BARRED, np.inf, durations)
        self.able = np.isfinite(times).any(axis=0) & ~self._outside
        # The work done in a clock tick: once a unit is there, and over the whole time.
        self._paces = speeds * shares
        self._availability = instance.availability[list(station.models)]
        self.capacities = speeds * self._availability * self.able
        self.times, self.work = times, np.where(self._outside, np.inf, times * speeds)
        self._elapsed, self._charges = times / shares, np.full(times.shape, np.inf)
        for k in np.flatnonzero(self._outside):
            able = np.flatnonzero(durations[:, k] != BARRED)
            ticks = (durations[able, k] - models[k].lead_time).tolist()
            self._charges[able, k] = [float(models[k].running(each)) for each in ticks]
        # The fastest units start first and end last.
        self._idle = np.sort(instance.heads[own]) + np.sort(instance.tails[own])
        self._work_on: dict[bytes, tuple[float, ...]] = {}

    def work_on(self, counts: Ints) -> Work:
        """`forced_ticks` are infinite where some operation cannot be done at all."""
        rows = []
        for present in (counts > 0) & (self.able | self._outside):
            if (key := present.tobytes()) not in self._work_on:
                self._work_on[key] = self._share_out(present)
            rows.append(self._work_on[key])
        return Work(*np.array(rows).T)

    def estimate(self, work: Work, counts: Ints, given: Floats) -> Estimates:
        """`given` is the share of its time that each model spends here."""
        each = _by_unit(given * self.capacities, counts)
        first, idle = each[:, : len(self._idle)], self._idle[: each.shape[1]]
        room = FULLEST * first @ np.maximum(0, self._target - idle)
        out = np.clip((work.inside - room) / (work.free + TINY), LEAST_OUT, 1)
        inside = np.maximum(0, work.inside - out * work.free)
        busy = inside / (each.sum(axis=1) + TINY)
        # A unit that would be no help stays idle.
        totals = inside[:, None] + (first * idle).cumsum(axis=1)
        finish = (totals / (first.cumsum(axis=1) + TINY)).min(axis=1)
        use = np.sqrt(
            np.minimum(1, np.maximum(busy, finish - self._padding) / self._target)
            * np.minimum(1, busy / self._target)
        )
        shares = counts * given
        units = shares.sum(axis=1) + TINY
        waiting = use ** np.sqrt(2 * units + 2) / (np.maximum(1, units) * (1.2 - use))
        waiting *= np.where(work.free > 0, WAITING_LEFT, 1)
        # In a lightly loaded station the fast units get more than their share.
        fastest = ((shares > 0) * self._paces).max(axis=1)
        pace = use * (shares @ self._paces) / units + (1 - use) * fastest
        away = work.forced_ticks + out * work.free_ticks
        delay = (inside / (pace + TINY) * (1 + waiting / 2) + away) / self._jobs
        charges = work.forced_charges + out * work.free_charges
        return Estimates(charges + self._running(shares, busy), finish, delay)

    def _running(self, units: Floats, busy: Floats) -> Floats:
        total = np.zeros(len(busy))
        for k, model in enumerate(self._models):
            if model.running and (rows := np.flatnonzero(units[:, k])).size:
                ticks = np.ceil(busy[rows] * self._availability[k]).tolist()
                total[rows] += units[rows, k] * [float(model.running(int(t))) for t in ticks]
        return total

    def _share_out(self, present: Flags) -> tuple[float, ...]:
        inside = self.work[:, present].min(axis=1, initial=np.inf)
        forced = np.isinf(inside)
        if not (suppliers := self._outside & present).any():
            return (0, 0, 0, 0, 0, np.inf) if forced.any() else (inside.sum(), 0, 0, 0, 0, 0)
        charges = self._charges[:, suppliers].min(axis=1)
        ticks = self._elapsed[:, suppliers].min(axis=1)
        free = np.isfinite(ticks) & ~forced
        outside = (column[rows].sum() for rows in (free, forced) for column in (charges, ticks))
        return inside[~forced].sum(), inside[free].sum(), *outside


class Queues:
    """A station of the solver: one queue, or several that some machines share."""

    def __init__(self, instance: Instance, station: Station) -> None:
        parts = np.zeros(len(station.operations)) if station.parts is None else station.parts
        self.each = [Queue(instance, station, np.flatnonzero(parts == p)) for p in np.unique(parts)]

    def estimate(self, counts: Ints) -> Estimates:
        """The delay is infinite where the machines cannot do every operation."""
        works = [queue.work_on(counts) for queue in self.each]
        triples = zip(self.each, works, self._balance(counts, works), strict=True)
        each = np.array([queue.estimate(work, counts, given) for queue, work, given in triples])
        return Estimates(each[:, 0].sum(axis=0), each[:, 1].max(axis=0), each[:, 2].sum(axis=0))

    def _balance(self, counts: Ints, works: list[Work]) -> Floats:
        """A machine of several queues divides its time so that they come out equally full."""
        given = np.array([queue.able * (counts > 0) for queue in self.each], float)
        if len(self.each) > 1:
            capacities = np.array([queue.capacities * counts for queue in self.each])
            inside = np.array([work.inside + 1 for work in works])
            for _ in range(BALANCING_ROUNDS):
                given *= (inside / ((given * capacities).sum(axis=2) + TINY))[:, :, None]
                total = given.sum(axis=0)
                given /= np.where(total > 0, total, 1)
        return given


def _by_unit(values: Floats, counts: Ints) -> Floats:
    """Each model's value once for each of its units, from the largest down, and then zeros."""
    units = counts.sum(axis=1)
    table = np.zeros((len(counts), max(1, units.max())))
    table[np.arange(table.shape[1]) < units[:, None]] = np.repeat(values.ravel(), counts.ravel())
    return -np.sort(-table, axis=1)
