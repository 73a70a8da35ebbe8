"""A station's mixes of machines: which lie near each other, and how well each should do."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations_with_replacement, product
from random import Random

import numpy as np

from machsel.solver.auto.queueing import Counts, Queue, Queues
from machsel.solver.instance import BARRED, Fleet, Instance

# Of the mixes a few units apart, how many are listed, estimated, and kept on each side in price.
MOST_LISTED = 1000
MOST_EXAMINED = 100
MOST_KEPT = 6
WATCHED_JOBS = 5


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


class StationMixes:
    def __init__(self, instance: Instance, index: int) -> None:
        station = instance.stations[index]
        self.index = index
        self.model_numbers = station.models
        self._models = models = [instance.models[model] for model in station.models]
        self._target = instance.span
        self._latest = instance.deadline if instance.strict else math.inf
        self._queues = Queues(instance, station)
        self._availability = instance.availability[list(station.models)]
        self._capacities = np.max([queue.capacities for queue in self._queues.each], axis=0)
        self._times = np.where(station.durations == BARRED, np.inf, station.durations)
        watched = (
            instance.job_of[station.operations] == np.array([*longest_jobs(instance)])[:, None]
        )
        self._watched = [self._times[rows] for rows in watched]
        self._mixes: dict[Counts, Mix | None] = {}
        self._chains: dict[tuple[bool, ...], tuple[float, ...]] = {}
        # For each column, those that share its units. A pool's owned units are in its first.
        pools: dict[int, list[int]] = {}
        self._pools = [pools.setdefault(model.pool, []) for model in models]
        for column, pool in enumerate(self._pools):
            pool.append(column)
        # Owned units are free, so they are always offered, unless merely starting one costs.
        self._least = [0 if model.running else model.owned for model in models]

    def mix(self, counts: Counts) -> Mix | None:
        """None if the machines cannot do every operation."""
        if counts not in self._mixes:
            self._mixes.setdefault(counts, self._estimate(counts))
        return self._mixes[counts]

    def within(self, fleet: Fleet) -> Mix | None:
        counts = [fleet[model] for model in self.model_numbers]
        for column, least in enumerate(self._least):
            counts[column] += max(0, least - self._taken(counts, column))
        return self.mix(tuple(counts)) if self._fits(counts, range(len(counts))) else None

    def loaded_to(self, use: float) -> Mix | None:
        """A greedy mix, busy for that share of the time. The idler, the more speed counts."""
        counts = list(self._least)
        for queue in self._queues.each:
            self._load(counts, queue, use)
        return self.mix(tuple(counts))

    def neighbours(self, mix: Mix) -> list[Mix]:
        """The promising mixes that drop and add a few units, and could finish in time."""
        if mix.neighbours is None:
            found = (self.mix(counts) for counts in self._nearby(mix))
            usable = [m for m in found if m and (m.finish <= self._latest or m.finish < mix.finish)]
            cheaper = sorted((m for m in usable if m.cost < mix.cost), key=lambda m: -m.cost)
            dearer = sorted((m for m in usable if m.cost >= mix.cost), key=lambda m: m.cost)
            mix.neighbours = _least_outdone(cheaper, usable) + _least_outdone(dearer, usable)
        return mix.neighbours

    def _load(self, counts: list[int], queue: Queue, use: float) -> None:
        """Add units for one queue. Suppliers come last, and only for what nothing else can do."""
        models, speeds, hours = self._models, queue.capacities, math.ceil(use * self._target)
        least = queue.work.min(axis=1)
        short = float(least[least < np.inf].sum()) / hours - float(np.dot(speeds, counts))

        def dearness(k: int) -> float:
            price = models[k].price if counts[k] >= models[k].owned else 0
            price += models[k].running(math.ceil(hours * self._availability[k]))
            return float(price / speeds[k] ** (1.5 - use / 2)) if speeds[k] else math.inf

        for k in sorted(range(len(models)), key=dearness):
            if not (short > 0 and speeds[k]) and not self._fills_a_gap(counts, queue, k):
                continue
            wanted = max(1, math.ceil(short / speeds[k])) if speeds[k] else 1
            more = min(wanted, models[k].units - self._taken(counts, k))
            counts[k] += more
            short -= more * speeds[k]
            # What the pool cannot add, it may get by longer shifts.
            for other in self._pools[k]:
                if short > 0 and (gain := speeds[k] - speeds[other]) > 0:
                    moved = min(counts[other], math.ceil(short / gain))
                    counts[k], counts[other] = counts[k] + moved, counts[other] - moved
                    short -= moved * gain

    def _fills_a_gap(self, counts: list[int], queue: Queue, column: int) -> bool:
        if queue.work_on(tuple(count > 0 for count in counts)):
            return False
        left_out = np.isinf(self._times[:, np.flatnonzero(counts)]).all(axis=1)
        return bool(np.isfinite(self._times[left_out, column]).any())

    def _taken(self, counts: Sequence[int], column: int) -> int:
        return sum(counts[k] for k in self._pools[column])

    def _fits(self, counts: Sequence[int], columns: Iterable[int]) -> bool:
        least, models, pools = self._least, self._models, self._pools
        return all(
            counts[k] >= 0 and least[pools[k][0]] <= self._taken(counts, k) <= models[k].units
            for k in columns
        )

    def _nearby(self, mix: Mix) -> list[Counts]:
        counts, columns = mix.counts, range(len(self._models))
        # A unit that cannot go may still change its shifts.
        present = [k for k in columns if counts[k] > self._least[k] * (len(self._pools[k]) == 1)]
        spare = [k for k in columns if counts[k] < self._models[k].units]
        random = Random(str(counts))
        drops, adds = _handfuls(present, random), _handfuls(spare, random)
        changes: Iterable[tuple[Counts, Counts]] = product(drops, adds)
        if len(drops) * len(adds) > MOST_LISTED:
            changes = ((random.choice(drops), random.choice(adds)) for _ in range(MOST_LISTED))
        candidates = self._changed(counts, changes)
        if len(candidates) > MOST_EXAMINED:
            candidates = self._best_buys(mix, candidates)
        return list(dict.fromkeys(candidates + self._changed(counts, self._switches(present))))

    def _switches(self, present: list[int]) -> Iterator[tuple[Counts, Counts]]:
        """Changes that no sample may miss: of one unit's shifts, and to or from a supplier."""
        for column in present:
            yield from (((column,), (other,)) for other in self._pools[column])
        for column, model in enumerate(self._models):
            if model.outside:
                yield from ((drop, (column,)) for drop in [(), *zip(present)])
                yield from (((column,), add) for add in [(), *zip(range(len(self._models)))])

    def _best_buys(self, mix: Mix, candidates: list[Counts]) -> list[Counts]:
        """Of too many to estimate, those of about this capacity that give most for the money."""
        table = np.array(candidates)
        capacity = table @ self._capacities + 1e-9
        owned = [model.owned for model in self._models]
        price = np.maximum(0, table - owned) @ np.array([float(m.price) for m in self._models])
        change = np.abs(np.log(capacity / (self._capacities @ mix.counts + 1e-9)))
        merit = np.log((price + mix.price / 10 + 1) / capacity) + change / 2
        return [candidates[i] for i in np.argsort(merit, kind="stable")[:MOST_EXAMINED]]

    def _changed(self, counts: Counts, changes: Iterable[tuple[Counts, Counts]]) -> list[Counts]:
        found = {}
        for drop, add in changes:
            changed = list(counts)
            for column in drop:
                changed[column] -= 1
            for column in add:
                changed[column] += 1
            if self._fits(changed, drop + add):
                found[tuple(changed)] = True
        return [each for each in found if each != counts]

    def _estimate(self, counts: Counts) -> Mix | None:
        if not (estimate := self._queues.estimate(counts)):
            return None
        running, finish, delay = estimate
        present = tuple(count > 0 for count in counts)
        if present not in self._chains:
            times = (rows[:, present].min(axis=1).sum() for rows in self._watched)
            self._chains[present] = tuple(map(float, times))
        price = float(sum(m.price_of(n) for m, n in zip(self._models, counts, strict=True) if n))
        chains, variance = self._chains[present], (delay / 4) ** 2 + (self._target / 200) ** 2
        return Mix(counts, price, price + running, finish, chains, delay, delay, variance)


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


def _handfuls(columns: list[int], random: Random) -> list[Counts]:
    """Every choice of up to three units; with many models, of up to two, and a sample at that."""
    handfuls: list[Counts] = [(), *((column,) for column in columns)]
    if len(columns) > 40:
        return handfuls + [tuple(random.choices(columns, k=2)) for _ in range(500)]
    for size in (2, 3) if len(columns) <= 4 else (2,):
        handfuls += combinations_with_replacement(columns, size)
    return handfuls


def _least_outdone(side: list[Mix], rivals: list[Mix]) -> list[Mix]:
    """Those near in cost that few rivals beat on cost, load and delay at once."""

    def rank(place: int) -> int:
        mix = side[place]
        return place + 4 * sum(
            rival.cost < mix.cost and rival.finish <= mix.finish and rival.prior <= mix.prior
            for rival in rivals
        )

    return [side[place] for place in sorted(range(len(side)), key=rank)[:MOST_KEPT]]
