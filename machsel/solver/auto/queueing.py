"""What queueing theory expects of a station with a given mix of machines. None of it is a proof."""

import math
from typing import NamedTuple

import numpy as np

from machsel.solver.instance import BARRED, Instance, Ints, Station, relative_speeds

Counts = tuple[int, ...]
# Beside a supplier, the machines are filled to this share of their time and the rest goes out.
FULLEST = 0.85
# Even where they have room, this share goes out, which leaves that share of the waiting.
LEAST_OUT, WAITING_LEFT = 0.03, 0.8
BALANCING_ROUNDS = 8


class Estimate(NamedTuple):
    """Running costs and charges; the soonest end; and what the station adds to the makespan."""

    running: float
    finish: float
    delay: float


class _Outside(NamedTuple):
    charges: float = 0
    ticks: float = 0


class _Work(NamedTuple):
    """`inside` is at speed 1, and `free` of it may go out instead. The rest `must` go out."""

    inside: float
    free: float = 0
    may: _Outside = _Outside()
    must: _Outside = _Outside()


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
        self._paces = (speeds * shares).tolist()
        self._availability = instance.availability[list(station.models)]
        self.capacities = (speeds * self._availability * self.able).tolist()
        self.work = np.where(self._outside, np.inf, times * speeds)
        self._elapsed, self._charges = times / shares, np.full(times.shape, np.inf)
        for k in np.flatnonzero(self._outside):
            able = np.flatnonzero(durations[:, k] != BARRED)
            ticks = (durations[able, k] - models[k].lead_time).tolist()
            self._charges[able, k] = [float(models[k].running(each)) for each in ticks]
        # The fastest units start first and end last.
        self._idle = (np.sort(instance.heads[own]) + np.sort(instance.tails[own])).tolist()
        self._work_on: dict[tuple[bool, ...], _Work | None] = {}

    def work_on(self, present: tuple[bool, ...]) -> _Work | None:
        """None if these models cannot do every operation."""
        if present not in self._work_on:
            self._work_on[present] = self._share_out(present)
        return self._work_on[present]

    def estimate(self, work: _Work, counts: Counts, given: dict[int, float]) -> Estimate:
        """`given` has the share of its time that each model's units spend here."""
        (charges, away), inside, waits = work.must, work.inside, 1.0
        capacities = sorted(
            (self.capacities[k] * share for k, share in given.items() for _ in range(counts[k])),
            reverse=True,
        )
        if work.free:
            pairs = zip(capacities, self._idle, strict=False)
            room = FULLEST * sum(each * max(0, self._target - idle) for each, idle in pairs)
            out = min(1.0, max(LEAST_OUT, (inside - room) / work.free))
            charges, away = charges + out * work.may.charges, away + out * work.may.ticks
            inside, waits = max(0, inside - out * work.free), WAITING_LEFT
        if not capacities:
            return Estimate(charges, 0, away / self._jobs)
        busy = inside / sum(capacities)
        # A unit that would be no help stays idle.
        finish, total, capacity = math.inf, inside, 0.0
        for each, idle in zip(capacities, self._idle, strict=False):
            total, capacity = total + each * idle, capacity + each
            finish = min(finish, total / capacity)
        units = pace = 0.0
        for k, share in given.items():
            units, pace = units + counts[k] * share, pace + counts[k] * share * self._paces[k]
            if running := self._models[k].running:
                charges += counts[k] * share * running(math.ceil(busy * self._availability[k]))
        use = (
            min(1.0, max(busy, finish - self._padding) / self._target) ** 0.5
            * min(1.0, busy / self._target) ** 0.5
        )
        waiting = waits * use ** math.sqrt(2 * units + 2) / (max(1, units) * (1.2 - use))
        # In a lightly loaded station the fast units get more than their share.
        pace = use * pace / units + (1 - use) * max(self._paces[k] for k in given)
        return Estimate(charges, finish, (inside / pace * (1 + waiting / 2) + away) / self._jobs)

    def _share_out(self, present: tuple[bool, ...]) -> _Work | None:
        inside = self.work[:, present].min(axis=1, initial=np.inf)
        must = np.isinf(inside)
        if not (suppliers := self._outside & present).any():
            return None if must.any() else _Work(float(inside.sum()))
        charges = self._charges[:, suppliers].min(axis=1)
        ticks = self._elapsed[:, suppliers].min(axis=1)
        if np.isinf(ticks[must]).any():
            return None
        may = np.isfinite(ticks) & ~must
        outside = (_Outside(float(charges[s].sum()), float(ticks[s].sum())) for s in (may, must))
        return _Work(float(inside[~must].sum()), float(inside[may].sum()), *outside)


class Queues:
    """A station of the solver: one queue, or several that some machines share."""

    def __init__(self, instance: Instance, station: Station) -> None:
        parts = np.zeros(len(station.operations)) if station.parts is None else station.parts
        self.each = [Queue(instance, station, np.flatnonzero(parts == p)) for p in np.unique(parts)]

    def estimate(self, counts: Counts) -> Estimate | None:
        """None if the machines cannot do every operation."""
        present = tuple(count > 0 for count in counts)
        works = [work for queue in self.each if (work := queue.work_on(present))]
        if len(works) < len(self.each):
            return None
        triples = zip(self.each, works, self._balance(counts, works), strict=True)
        running, finish, delay = zip(
            *(queue.estimate(work, counts, given) for queue, work, given in triples), strict=True
        )
        return Estimate(sum(running), max(finish), sum(delay))

    def _balance(self, counts: Counts, works: list[_Work]) -> list[dict[int, float]]:
        """A machine of several queues divides its time so that they come out equally full."""
        present = [k for k, count in enumerate(counts) if count]
        given = [{k: 1.0 for k in present if queue.able[k]} for queue in self.each]
        shared = [k for k in present if sum(k in shares for shares in given) > 1]
        for _ in range(BALANCING_ROUNDS * bool(shared)):
            for queue, work, shares in zip(self.each, works, given, strict=True):
                capacity = sum(counts[k] * queue.capacities[k] * s for k, s in shares.items())
                for k in shares.keys() & shared:
                    shares[k] *= (work.inside + 1) / capacity
            for k in shared:
                total = sum(shares.get(k, 0) for shares in given)
                for shares in given:
                    if k in shares:
                        shares[k] = max(1e-3, shares[k] / total)
        return given
