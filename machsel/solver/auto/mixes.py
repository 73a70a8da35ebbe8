"""A station's mixes of machines: which lie near each other, and how well each should do."""

import math
from dataclasses import dataclass, field

import numpy as np

from machsel.solver.auto.nearby import Nearby
from machsel.solver.auto.queueing import Queue, Queues
from machsel.solver.instance import BARRED, Fleet, Instance, Ints

Counts = tuple[int, ...]
# The neighbours of a mix on each side in price.
MOST_KEPT = 6
WATCHED_JOBS = 5
# As shares of the time: how far off even the least delay may be. With fees it holds every job up.
DOUBT, DOUBT_WITH_FEES = 0.005, 0.0005


@dataclass(eq=False, slots=True)
class Mix:
    """Estimates, to steer by; none of them is a proof.

    `cost` is the price and the likely running cost. `finish` is the soonest that the load allows.
    `chains` is the time that each of the longest jobs needs here. `delay` is what the station adds
    to the makespan: it starts as `prior`, from queueing theory, and trials correct it.
    """

    counts: Counts
    price: float
    cost: float
    finish: float
    chains: tuple[float, ...]
    prior: float
    delay: float
    variance: float
    neighbours: "list[Mix] | None" = field(default=None, repr=False)
    trims: "list[Mix] | None" = field(default=None, repr=False)


class StationMixes:
    def __init__(self, instance: Instance, index: int) -> None:
        station = instance.stations[index]
        self.index = index
        self.model_numbers = station.models
        self._models = models = [instance.models[model] for model in station.models]
        self._target, self._has_fees = instance.span, bool(instance.fees)
        self._doubt = instance.span * (DOUBT_WITH_FEES if instance.fees else DOUBT)
        self._latest = instance.deadline if instance.strict else math.inf
        self._queues = Queues(instance, station)
        self._availability = instance.availability[list(station.models)]
        capacities = np.max([queue.capacities for queue in self._queues.each], axis=0)
        self._nearby = Nearby(models, capacities)
        times = np.where(station.durations == BARRED, np.inf, station.durations)
        watched = (
            instance.job_of[station.operations] == np.array([*longest_jobs(instance)])[:, None]
        )
        self._watched = [times[rows] for rows in watched]
        self._mixes: dict[Counts, Mix | None] = {}
        # Of all the neighbours met so far. They are near in cost, however many units differ.
        self._best_buys: list[Mix] = []

    def mix(self, counts: Counts) -> Mix | None:
        """None if the machines cannot do every operation."""
        if counts not in self._mixes:
            self._estimate([counts])
        return self._mixes[counts]

    def within(self, fleet: Fleet) -> Mix | None:
        counts = np.array([fleet[model] for model in self.model_numbers])
        counts += np.maximum(0, self._nearby.least - self._nearby.taken(counts))
        return self.mix(tuple(counts.tolist())) if self._nearby.fit(counts) else None

    def loaded_to(self, use: float) -> Mix | None:
        """A greedy mix, busy for that share of the time. The idler, the more speed counts."""
        counts = self._nearby.least.copy()
        for queue in self._queues.each:
            self._load(counts, queue, use)
        return self.mix(tuple(counts.tolist()))

    def neighbours(self, mix: Mix) -> list[Mix]:
        """The promising mixes that drop and add a few units, and could finish in time."""
        if mix.neighbours is None:
            usable = self._usable(self._nearby.around(np.array(mix.counts)), mix)
            known = sorted(self._best_buys, key=lambda each: abs(each.cost - mix.cost))
            usable = [m for m in dict.fromkeys(usable + known[: 2 * MOST_KEPT]) if m is not mix]
            near = _least_outdone(usable, mix.cost)
            fit = [each for each in near if each.finish <= self._latest]
            self._best_buys = _best_buys(self._best_buys + fit)
            mix.neighbours = near + _far_quicker(usable, near) if self._has_fees else near
        return mix.neighbours

    def trims(self, mix: Mix) -> list[Mix]:
        """Those with one item left out or made cheaper, that could finish in time."""
        if mix.trims is None:
            mix.trims = self._usable(self._nearby.trimmed(np.array(mix.counts)), mix)
        return mix.trims

    def beyond(self, mix: Mix, other: Mix) -> list[tuple[int, int]]:
        """The units that the other mix lacks, each as its model and its number."""
        triples = zip(self.model_numbers, mix.counts, other.counts, strict=True)
        return [(model, unit) for model, more, fewer in triples for unit in range(fewer, more)]

    def _usable(self, table: Ints, mix: Mix) -> list[Mix]:
        near = dict.fromkeys(map(tuple, table.tolist()))
        if unknown := [counts for counts in near if counts not in self._mixes]:
            self._estimate(unknown)
        found = (self._mixes[counts] for counts in near)
        return [m for m in found if m and (m.finish <= self._latest or m.finish < mix.finish)]

    def _load(self, counts: Ints, queue: Queue, use: float) -> None:
        """Add units for one queue. Suppliers come last, and only for what nothing else can do."""
        models, speeds, hours = self._models, queue.capacities, math.ceil(use * self._target)
        least = queue.work.min(axis=1)
        short = float(least[least < np.inf].sum()) / hours - float(speeds @ counts)

        def dearness(k: int) -> float:
            price = models[k].price if counts[k] >= models[k].owned else 0
            price += models[k].running(math.ceil(hours * self._availability[k]))
            return float(price / speeds[k] ** (1.5 - use / 2)) if speeds[k] else math.inf

        for k in sorted(range(len(models)), key=dearness):
            left_out = np.isinf(queue.times[:, counts > 0]).all(axis=1)
            if short <= 0 and not left_out.any():
                return
            if not (short > 0 and speeds[k]) and np.isinf(queue.times[left_out, k]).all():
                continue
            wanted = max(1, math.ceil(short / speeds[k])) if speeds[k] else 1
            more = min(wanted, models[k].units - self._nearby.taken(counts)[k])
            counts[k] += more
            short -= more * speeds[k]
            # What the pool cannot add, it may get by longer shifts.
            for other in self._nearby.pool_of(k):
                if short > 0 and (gain := speeds[k] - speeds[other]) > 0:
                    moved = min(counts[other], math.ceil(short / gain))
                    counts[k], counts[other] = counts[k] + moved, counts[other] - moved
                    short -= moved * gain

    def _estimate(self, mixes: list[Counts]) -> None:
        table = np.array(mixes)
        prices = self._nearby.prices(table).tolist()
        estimates = np.transpose(self._queues.estimate(table)).tolist()
        absent = np.where(table > 0, 0, np.inf)[:, None]
        chains = np.transpose([(rows + absent).min(axis=2).sum(axis=1) for rows in self._watched])
        for counts, price, (running, finish, delay), chain in zip(
            mixes, prices, estimates, chains.tolist(), strict=True
        ):
            variance = (delay / 4) ** 2 + self._doubt**2
            mix = Mix(counts, price, price + running, finish, tuple(chain), delay, delay, variance)
            self._mixes.setdefault(counts, mix if delay < math.inf else None)


def station_mixes(instance: Instance) -> list[StationMixes]:
    """For the stations that have work. The least makespan needs none: it uses every machine."""
    working = [index for index, station in enumerate(instance.stations) if station.operations.size]
    return [StationMixes(instance, index) for index in working if instance.objective == "cost"]


def longest_jobs(instance: Instance) -> dict[int, int]:
    """The jobs on the longest chains, each with its chain's ticks beyond its own work."""
    first = instance.job_first[instance.working]
    chains = (instance.heads + instance.shortest + instance.tails)[first]
    idle = chains - np.add.reduceat(instance.shortest, first)
    longest = np.argsort(-chains, kind="stable")[:WATCHED_JOBS]
    return dict(zip(instance.working[longest].tolist(), idle[longest].tolist(), strict=True))


def _best_buys(mixes: list[Mix]) -> list[Mix]:
    """Those that no cheaper one beats on both load and delay."""
    kept: list[Mix] = []
    for mix in sorted(mixes, key=lambda mix: mix.cost):
        if not any(k.prior <= mix.prior and k.finish <= mix.finish for k in reversed(kept)):
            kept.append(mix)
    return kept


def _least_outdone(mixes: list[Mix], cost: float) -> list[Mix]:
    """On each side of a cost, those near it that few rivals beat on cost, load and delay."""
    costs, finishes, priors = np.reshape([(m.cost, m.finish, m.prior) for m in mixes], (-1, 3)).T
    rivals = (costs < costs[:, None]) & (finishes <= finishes[:, None])
    outdone = (rivals & (priors <= priors[:, None])).sum(axis=1)
    nearest, kept = np.argsort(np.abs(costs - cost), kind="stable"), []
    for side in nearest[costs[nearest] < cost], nearest[costs[nearest] >= cost]:
        ranks = np.arange(len(side)) + 4 * outdone[side]
        kept += side[np.argsort(ranks, kind="stable")[:MOST_KEPT]].tolist()
    return [mixes[index] for index in kept]


def _far_quicker(mixes: list[Mix], near: list[Mix]) -> list[Mix]:
    """The quickest, and the cheapest that is halfway to it. High fees may be worth any price."""
    quickest = min(mixes, key=lambda mix: mix.prior, default=None)
    if quickest is None or quickest in near:
        return []
    halfway = (quickest.prior + min(mix.prior for mix in near)) / 2
    cheapest = min((mix for mix in mixes if mix.prior <= halfway), key=lambda mix: mix.cost)
    return [mix for mix in dict.fromkeys((cheapest, quickest)) if mix not in near]
