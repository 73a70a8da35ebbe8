"""What follows if a plan may pay only so much in late fees."""

from bisect import bisect_right
from dataclasses import replace
from functools import cached_property

import numpy as np

from machsel.solver.bounds.chains import Chains
from machsel.solver.bounds.dual import MARGIN, Floats
from machsel.solver.bounds.workload import Workload
from machsel.solver.instance import NO_DATE, Instance, Ints, TickCurve

# The moments at which a station's backlog is looked at, and how many fees that may take in all.
_MOMENTS = 96
_LOOKUPS = 80_000
_HALVINGS = 20


def least_fees(instance: Instance, soonest: list[int]) -> int:
    """What is due even if each job is complete at its soonest."""
    return sum(curve(max(soonest[job] for job in jobs)) for jobs, curve in instance.fees)


def fees_at_least(curve: TickCurve, ticks: Ints) -> Floats:
    """The curve at many ticks. Where those are uneven, it is taken at the last whole period."""
    ticks = curve.hours.worked(ticks) if curve.hours else ticks
    first = np.array([0, *(min(piece.first, NO_DATE) for piece in curve.pieces)])
    value, slope = np.array([(0, 0), *(piece[1:] for piece in curve.pieces)], float).T
    index = first.searchsorted(ticks, "right") - 1
    periods = (ticks - first[index]) // curve.period
    return np.asarray((value[index] + slope[index] * periods * curve.period) * (1 - MARGIN))


def last_within(curve: TickCurve, most: int, far: int) -> int:
    """The last tick up to `far` at which the curve is at most that."""
    if curve.hours:
        worked = last_within(replace(curve, hours=None), most, int(curve.hours.worked(far)))
        return min(far, int(curve.hours.resumes(worked)))
    return max(0, bisect_right(range(far + 1), most, key=curve) - 1)


def within_fees(instance: Instance, most: int | None, chains: Chains | None = None) -> Instance:
    """Its deadline holds each job to its hard dates, and to fees of at most `most` in all."""
    work = instance.horizon - int(instance.lead.max(initial=0))
    dates = np.full(len(instance.release), work)
    if instance.limit is not None:
        dates = np.minimum(dates, instance.limit)
    if most is not None:
        soonest = (chains or Chains(instance)).soonest.tolist()
        spare = most - least_fees(instance, soonest)
        for jobs, curve in instance.fees:
            own = spare + curve(max(soonest[job] for job in jobs))
            dates[list(jobs)] = np.minimum(dates[list(jobs)], last_within(curve, own, work))
    return instance.dated(dates)


class Backlog:
    """Work that a station cannot have done by some moment keeps its orders' fees running."""

    def __init__(self, instance: Instance, chains: Chains) -> None:
        self._instance, self._heads = instance, chains.heads
        self._curves = {jobs[0]: curve for jobs, curve in instance.fees if len(jobs) == 1 and curve}
        self._soonest = chains.soonest.tolist()
        self._least_fees = least_fees(instance, self._soonest)
        self._tables: dict[int, tuple[Ints, Ints, Floats, Floats]] = {}

    def least_rate(self, station: int, workload: Workload, most: int) -> float:
        """What the speeds of the station's units must add up to, for fees of at most `most`."""
        if station not in self._tables:
            self._tables[station] = self._table(station)
        rows, order_of, elapsed, rises = self._tables[station]
        each = (workload.table[:, rows] * workload.speeds[:, None]).min(axis=0)
        work = np.bincount(order_of, each, rises.shape[1])
        work, rises = work[work > 0], rises[:, work > 0]
        # At each moment, the orders that are left undone are the cheapest for their work.
        prices = rises / work
        cheapest = prices.argsort(axis=1)
        prices, sizes = np.take_along_axis(prices, cheapest, axis=1), work[cheapest]
        before = sizes.cumsum(axis=1) - sizes
        total, spare = work.sum() * (1 - MARGIN), most - self._least_fees
        units = [self._instance.models[k].units for k in self._instance.stations[station].models]
        low, high = 0.0, 2 * float(workload.speeds @ units)
        for _ in range(_HALVINGS):
            rate = (low + high) / 2
            undone = np.clip((total - rate * elapsed)[:, None] - before, 0, sizes)
            too_slow = float((undone * prices).sum()) * (1 - MARGIN) > spare
            low, high = (rate, high) if too_slow else (low, rate)
        return low

    def _table(self, index: int) -> tuple[Ints, Ints, Floats, Floats]:
        """The station's rows that count, each one's order, and some moments since work can begin.

        The last is what each order's fee has risen by since the moment before, if it is undone.
        """
        instance, station = self._instance, self._instance.stations[index]
        payers, rests = (column[station.operations] for column in self._payers)
        rows = np.flatnonzero(payers >= 0)
        orders, order_of = np.unique(payers[rows], return_inverse=True)
        tails = np.full(len(orders), instance.horizon)
        np.minimum.at(tails, order_of, rests[rows])
        curves: list[TickCurve] = [self._curves[job] for job in orders.tolist()]
        opens = int(self._heads[station.operations[rows]].min(initial=instance.horizon))
        closes = opens + int(station.durations[rows].max(axis=1, initial=0).sum())
        dues = np.array([min(c.pieces[0].first, instance.horizon) for c in curves], np.int64)
        first = max(opens, int((dues - tails).min(initial=closes)))
        # Closer together early on, as only the slowest mix still has work at the end.
        shares = np.linspace(0, 1, min(_MOMENTS, 2 + _LOOKUPS // instance.size)) ** 2
        moments = np.unique(first + ((closes - first) * shares).astype(np.int64))
        rises = np.zeros((len(moments), len(orders)))
        for column, (job, curve) in enumerate(zip(orders.tolist(), curves, strict=True)):
            soonest = self._soonest[job]
            due = fees_at_least(curve, moments + 1 + tails[column]) - float(curve(soonest))
            rises[:, column] = np.diff(np.maximum.accumulate(np.maximum(0, due)), prepend=0)
        return rows, order_of, (moments - opens).astype(float), rises

    @cached_property
    def _payers(self) -> tuple[Ints, Ints]:
        """For each operation: a job with a fee that needs it, or -1, and the least time after."""
        instance = self._instance
        total = np.concatenate(([0], np.cumsum(instance.shortest + instance.wait)))
        opens, closes = total[instance.job_first[:-1]], total[instance.job_first[1:]]
        payer, rest = np.full(len(opens), -1), np.zeros(len(opens), np.int64)
        payer[list(self._curves)] = list(self._curves)
        for part, job in reversed(instance.links):
            if payer[part] < 0:
                payer[part], rest[part] = payer[job], rest[job] + closes[job] - opens[job]
        return payer[instance.job_of], (closes + rest)[instance.job_of] - total[1:] + instance.wait
