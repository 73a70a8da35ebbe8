"""Tests many partly chosen fleets at once. A slow mix at one station squeezes all the others.

A node is a row with one state of `Options` for each station.
"""

import numpy as np

from machsel.solver.bounds.dual import MARGIN, Flags, Floats
from machsel.solver.bounds.options import Options
from machsel.solver.bounds.sequencing import later_heads
from machsel.solver.bounds.workload import Workload
from machsel.solver.instance import Instance, Ints

# Exchange rates between money and time, as multiples of the rate of a typical upgrade.
_RATES = (0, 1)
_PASSES = 8
# Sequencing is slow, and finds little while more stations than this are undecided.
_MOST_OPEN = 4
# The effort of a pass over a station, however few the nodes.
_STATION_EFFORT = 400


class Choices:
    def __init__(self, instance: Instance, stations: list[Options], deadline: int) -> None:
        self.stations = stations
        self.effort = 0
        # Sequencing adds up times in doubles, which must stay whole.
        self._may_sequence = instance.horizon * (len(instance.release) + 4) < 2**50
        self._instance = instance
        self._rates = _typical_rate(stations) * np.array(_RATES)
        self._ticks = []
        for station in stations:
            jobs = instance.job_of[station.operations]
            visits = np.bincount(jobs)[jobs]
            self._ticks.append(np.array([station.priced_ticks(r, visits) for r in self._rates]))
        # Heads and tails are differences of sums over all jobs, whose rounding this allows for.
        self._noise = MARGIN * instance.horizon
        self._deadline = deadline
        # What heads and tails hold beside the job's own work: releases, parts, waits and leads.
        work = np.concatenate(([0], np.cumsum(instance.shortest)))
        opens, closes = (work[instance.job_first[k:][instance.job_of]] for k in (0, 1))
        self._idle = instance.heads - (work[:-1] - opens), instance.tails - (closes - work[1:])
        self._first_state = np.cumsum([0, *(2 * len(s.options) for s in stations)])[:-1]
        self._option_counts = np.array([len(station.options) for station in stations])
        self._extra = np.concatenate([np.repeat(station.extra, 2) for station in stations])
        self._doubt = np.concatenate(
            [_doubt(s, t) for s, t in zip(stations, self._ticks, strict=True)]
        )

    def extra(self, nodes: Ints) -> Ints:
        """What each node costs at least, above the cheapest options."""
        return np.asarray(self._extra[nodes + self._first_state].sum(axis=-1))

    def expand(self, nodes: Ints, budget: int) -> tuple[Ints | None, Ints]:
        """A node whose cheapest fleet passes every test, if any, and the nodes to look at next."""
        extra = self.extra(nodes)
        heads, tails = self._heads_and_tails(nodes, budget - extra)
        fails = self._failing(nodes, heads, tails)
        doubt = self._doubt[nodes + self._first_state]
        undecided = (doubt > 0).sum(axis=1)
        rows = np.flatnonzero(~fails.any(axis=1) & (undecided <= _MOST_OPEN))
        if len(rows) and self._may_sequence:
            heads[rows], tails[rows] = self._sequence(nodes[rows], heads[rows], tails[rows])
            fails[rows] = self._failing(nodes[rows], heads[rows], tails[rows])
        passed = None
        rows = np.flatnonzero(~fails.any(axis=1) & (undecided == 0))
        for row in rows[extra[rows].argsort(kind="stable")]:
            fails[row] = self._failing_thoroughly(nodes[row], heads[row], tails[row])
            if not fails[row].any():
                passed, budget = nodes[row], int(extra[row]) - 1
                break
        sound = ~fails.any(axis=1)
        upgraded = (nodes + 2 * fails)[~sound & ~(fails & (nodes % 2 == 1)).any(axis=1)]
        rows = np.flatnonzero(sound & (undecided > 0))
        split = doubt[rows].argmax(axis=1)[:, None] == np.arange(nodes.shape[1])
        children = np.vstack((nodes[rows] + 2 * split, upgraded, nodes[rows] + split))
        children = children[(children >> 1 < self._option_counts).all(axis=1)]
        return passed, children[self.extra(children) <= budget]

    def _failing_thoroughly(self, node: Ints, heads: Floats, tails: Floats) -> Flags:
        fails = np.zeros(len(node), bool)
        for k, station in enumerate(self.stations):
            own, mix = station.operations, station.options[node[k] >> 1].mix
            if sum(mix) > 1:
                spans = heads[own].astype(np.int64), tails[own].astype(np.int64)
                workload = Workload(station.work, *spans, self._deadline)
                self.effort += workload.effort
                if not workload.holds(mix, workload.rounds):
                    fails[k] = True
                    break
        return fails

    def _failing(self, nodes: Ints, heads: Floats, tails: Floats) -> Flags:
        """For each node, the stations whose cheapest option is ruled out."""
        fails = np.empty(nodes.shape, bool)
        for k, station in enumerate(self.stations):
            own, option = station.operations, nodes[:, k] >> 1
            fails[:, k] = ~station.hold(option, heads[:, own], tails[:, own], self._deadline)
        self.effort += heads.size + _STATION_EFFORT * len(self.stations)
        return fails

    def _sequence(self, nodes: Ints, heads: Floats, tails: Floats) -> tuple[Floats, Floats]:
        """Let the order that single machines force lengthen heads and tails, job by job."""
        instance, deadline = self._instance, self._deadline
        ticks = np.empty_like(heads)
        for k, station in enumerate(self.stations):
            ticks[:, station.operations] = self._ticks[k][0, nodes[:, k]]
        ends = ticks.cumsum(axis=1)
        # A gap that is too long to bridge keeps one job's times from reaching the next job.
        ends -= instance.job_of * (2.0 * deadline + 2)
        starts = ends - ticks
        moving = np.ones(len(nodes), bool)
        for _ in range(_PASSES):
            before = (heads + tails).sum(axis=1)
            for k, station in enumerate(self.stations):
                rows = np.flatnonzero(moving & station.alone[nodes[:, k]])
                if len(rows):
                    own = rows[:, None], station.operations
                    both = np.vstack((heads[own], tails[own]))
                    both = later_heads(
                        both,
                        np.tile(ticks[own], (2, 1)),
                        np.roll(both, len(rows), axis=0),
                        deadline,
                    )
                    heads[own], tails[own] = np.split(np.minimum(both, deadline + 1), 2)
                    self.effort += _STATION_EFFORT + both.size * both.shape[1] // 8
            heads = np.maximum.accumulate(heads - starts, axis=1) + starts
            tails = np.maximum.accumulate((tails + ends)[:, ::-1], axis=1)[:, ::-1] - ends
            moving = (heads + tails).sum(axis=1) > before
            moving &= (heads + ticks + tails).max(axis=1) <= deadline
            if not moving.any():
                break
        return heads, tails

    def _heads_and_tails(self, nodes: Ints, spare: Ints) -> tuple[Floats, Floats]:
        """Upgrades can shorten a stretch of a job only as far as the spare money goes."""
        instance = self._instance
        sums = np.zeros((len(self._rates), len(nodes), instance.size + 1))
        for k, station in enumerate(self.stations):
            sums[:, :, station.operations + 1] = self._ticks[k][:, nodes[:, k]]
        sums.cumsum(axis=2, out=sums)
        credit = (self._rates[:, None] * spare * (1 + MARGIN) + self._noise)[:, :, None]
        starts = sums[:, :, instance.job_first[:-1]] + credit
        ends = sums[:, :, instance.job_first[1:]] - credit
        heads = (sums[:, :, :-1] - starts.take(instance.job_of, axis=2)).max(axis=0)
        tails = (ends.take(instance.job_of, axis=2) - sums[:, :, 1:]).max(axis=0)
        return np.ceil(heads) + self._idle[0], np.ceil(tails) + self._idle[1]


def _typical_rate(stations: list[Options]) -> float:
    """The ticks per coin that a station's best upgrade saves on an operation."""
    rates = np.concatenate(
        [
            ((s.ticks[0] - s.ticks) / np.where(s.extra, s.extra, np.inf)[:, None]).max(axis=0)
            for s in stations
        ]
    )
    return float(np.median(rates[rates > 0])) if rates.any() else 0.0


def _doubt(station: Options, priced: Floats) -> Floats:
    """For each state, how much longer jobs would get if the station kept its cheapest option."""
    doubt = (np.repeat(station.ticks, 2, axis=0) - priced[0]).sum(axis=1)
    doubt[::2] += station.alone[1::2] & ~station.alone[::2]
    return np.asarray(doubt)
