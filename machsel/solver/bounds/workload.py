"""Can a mix of machines hold one station's work by a deadline?

Every test weighs the models: with a weight for each tick of each, an operation takes at least its
least weighted duration, and the units cannot give more than their weighted room.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from machsel.solver.bounds.chains import hours_of
from machsel.solver.bounds.dual import MARGIN, Floats, maximise
from machsel.solver.instance import BARRED, Instance, Ints, Model, Station

# How many units of each of one station's models.
Mix = tuple[int, ...]
# Stands for "barred" in a table of durations. Unlike infinity, it can be weighed by 0.
NEVER = 1e100
_WINDOW_EDGES = 32
# The share of the operations that must be confined to some models for a test of their own.
_LARGE_PART = 0.15


def duration_table(durations: Ints) -> Floats:
    """A station's durations with a row for each model."""
    return np.ascontiguousarray(np.where(durations == BARRED, NEVER, durations).T)


def speeds(table: Floats) -> Floats:
    """Weights under which an operation is about the same work on every model that can do it."""
    usable = (table < NEVER) & (table > 0)
    times = np.where(usable, table, 0)
    weights = np.ones(len(table))
    for _ in range(1 if usable.all() else 4):
        work = weights @ times / np.maximum(usable.sum(axis=0), 1)
        weights = (usable @ work + MARGIN) / (times.sum(axis=1) + MARGIN)
    return weights


def least_work(
    table: Floats, weights: Floats, charges: Floats | None = None
) -> tuple[float, Floats]:
    """The weighted work with each operation on its lightest model, and those models' loads."""
    weighted = table * weights[:, None]
    weighted[table >= NEVER] = np.inf
    choice = (weighted if charges is None else weighted + charges).argmin(axis=0)
    chosen = choice, np.arange(table.shape[1])
    loads = np.bincount(choice, table[chosen], len(table)).astype(float)
    return float(loads @ weights + (0 if charges is None else charges[chosen].sum())), loads


def confined(table: Floats, least: float = 0) -> Iterator[tuple[Ints, Ints]]:
    """Sets of models, each with the operations that can go nowhere else; the crowded first."""
    allowed = table < NEVER
    limited = allowed.T[~allowed[allowed.any(axis=1)].all(axis=0)]
    sets = Counter(row.tobytes() for row in limited if row.any())
    for key in sorted(sets, key=lambda key: -sets[key] / sum(key)):
        if sets[key] >= least:
            inside = np.frombuffer(key, bool)
            yield np.flatnonzero(inside), np.flatnonzero(~allowed[~inside].any(axis=0))


class Work:
    """Some operations of a station, and their `durations` with a row for each of the `models`.

    `changeovers` is `Station.least_changeovers`, if the operations are all of the station's.
    Models that are open at the same times form a lane. Suppliers are in none: they have no queue.
    """

    def __init__(
        self,
        instance: Instance,
        models: Sequence[Model],
        operations: Ints,
        durations: Floats,
        changeovers: Ints | None = None,
    ) -> None:
        self.instance, self.models, self.operations = instance, models, operations
        self.durations, self.changeovers = durations, changeovers
        self.outside = np.array([model.outside for model in models], bool)
        lanes: dict[tuple[int, int], list[int]] = {}
        for k, model in enumerate(models):
            if not model.outside:
                lanes.setdefault((model.hours, model.ready), []).append(k)
        self.lanes = [np.array(lane) for lane in lanes.values()]

    @classmethod
    def at(cls, instance: Instance, station: Station) -> "Work":
        models = [instance.models[index] for index in station.models]
        table = duration_table(station.durations)
        return cls(instance, models, station.operations, table, station.least_changeovers)

    def part(self, models: Ints, columns: Ints) -> "Work":
        table, own = self.durations[np.ix_(models, columns)], self.operations[columns]
        changeovers = self.changeovers if len(own) == len(self.operations) else None
        return Work(
            self.instance, [self.models[k] for k in models.tolist()], own, table, changeovers
        )

    @cached_property
    def parts(self) -> list[tuple[Ints, Ints, "Work"]]:
        """Large groups of operations with models of their own, as at joined stations."""
        large = confined(self.durations, max(2, _LARGE_PART * len(self.operations)))
        return [(models, columns, self.part(models, columns)) for models, columns in large]

    def open_between(self, k: int, first: Ints, last: Ints) -> Ints:
        """A model's open ticks in each window. Below 0 if that closes before the model is there."""
        model = self.models[k]
        first = np.maximum(first, model.ready) if model.ready else first
        if not self.instance.hours:
            return last - first
        worked = hours_of(self.instance, model).worked
        return np.where(first > last, -1, worked(last) - worked(first))

    @cached_property
    def charges(self) -> Floats | None:
        """What suppliers ask for each operation."""
        if not self.outside.any():
            return None
        charges = np.zeros(self.durations.shape)
        for k in np.flatnonzero(self.outside).tolist():
            model, able = self.models[k], self.durations[k] < NEVER
            ticks = self.durations[k, able].astype(np.int64) - model.lead_time
            charges[k, able] = [float(model.running(each)) for each in ticks.tolist()]
        return charges * (1 - MARGIN)


class Workload:
    """Work in which each operation must lie between its head and its tail.

    `durations` bars the models on which it does not fit. `table` is the time that it takes from a
    unit, which at a supplier is none. `room` has the most ticks that a unit of each model can give.
    """

    def __init__(self, work: Work, heads: Ints, tails: Ints, deadline: int) -> None:
        self.work = work
        # What the speeds of a mix's units must add up to, for reasons other than the deadline.
        self.least_rate = 0.0
        self._heads, self._tails, self._deadline = heads, tails, deadline
        self.durations = work.durations.copy()
        for lane in [*work.lanes, *np.flatnonzero(work.outside)[:, None]]:
            fits = work.durations[lane] <= work.open_between(lane[0], heads, deadline - tails)
            self.durations[lane] = np.where(fits, work.durations[lane], NEVER)
        self.table = self.durations
        if work.outside.any():
            self.table = np.where(work.outside[:, None] & (self.table < NEVER), 0, self.table)
        # Each unit in use has a first and a last operation of its own, so a lane's n-th has no more
        # room than the n-th earliest head and the n-th shortest tail leave.
        firsts, lasts = np.sort(heads), deadline - np.sort(tails)
        self.room, self._rooms = np.zeros(len(self.table), np.int64), []
        for lane in work.lanes:
            rooms = np.maximum(work.open_between(lane[0], firsts, lasts), 0)
            self.room[lane] = rooms[0]
            self._rooms.append(np.concatenate(([0], np.cumsum(rooms, dtype=float))))
        self.speeds = speeds(self.table)
        # The rounds that a thorough test may take, and its usual cost in the unit of `Shop.effort`.
        affordable = max(400_000 // self.table.size, min(30, 8_000_000 // self.table.size))
        self.rounds = min(12 * len(self.table), 60, affordable)
        self.effort = 2_000 + self.table.size

    def covers(self, mix: Mix) -> bool:
        """Whether every operation has a model in the mix."""
        return bool(self.table[np.array(mix) > 0].min(axis=0, initial=NEVER).max() < NEVER)

    def holds(self, mix: Mix, rounds: int = 0) -> bool:
        """False proves that the mix is too small. `rounds` are spent on better weights."""
        if not self.covers(mix):
            return False
        counts, used = np.array(mix), np.flatnonzero(mix)
        table, weights, rates = self.table[used], self.speeds[used], counts * self.speeds
        if rates.sum() < self.least_rate:
            return False
        changing, changeovers = 0.0, self.work.changeovers
        if changeovers is not None and not self.work.outside[used].any():
            changing = float(changeovers.take(counts.sum(), mode="clip"))

        def excess(weights: Floats) -> tuple[float, Floats]:
            work, loads = least_work(table, weights)
            loads[weights.argmin()] += changing
            work += changing * weights.min()
            rooms = self._share_rooms(counts, used, weights)
            return work * (1 - MARGIN) - float(rooms @ weights), loads - rooms

        if excess(weights)[0] > 0:
            return False
        work = (table * weights[:, None]).min(axis=0)
        return (
            self._windows_hold(work, rates)
            and self._long_operations_fit(table, counts[used], self.room[used], work)
            and all(part.holds(tuple(counts[models])) for models, part in self.parts)
            and (len(used) == 1 or not rounds or maximise(excess, weights, rounds, 0) <= 0)
        )

    @cached_property
    def parts(self) -> list[tuple[Ints, "Workload"]]:
        return [
            (models, Workload(part, self._heads[own], self._tails[own], self._deadline))
            for models, own, part in self.work.parts
        ]

    def least_capacity(self) -> float:
        """What the speeds of a mix's units times their `room` must add up to."""
        work, lost = least_work(self.table, self.speeds)[0] * (1 - MARGIN), 0.0
        if len(self._rooms) == 1:
            room, rooms = int(self.room.max()), self._rooms[0]
            units = min(int(work / self.speeds.max() / max(room, 1)), len(rooms) - 1)
            lost = max(0, units * float(room) * (1 - MARGIN) - rooms[units])
        return max(float(work + lost * self.speeds.min()), self.least_rate * int(self.room.min()))

    def grown(self, mix: Mix, most: Mix, prices: Floats) -> Mix:
        """A mix with units added until it holds, those that give most for their price first."""
        counts, limit = np.array(mix), np.array(most)
        allowed, stride = self.table < NEVER, 1.0
        while (counts < limit).any() and not self.holds(tuple(counts)):
            uncovered = ~allowed[counts > 0].any(axis=0)
            use = allowed[:, uncovered].sum(axis=1) if uncovered.any() else self.speeds * self.room
            k = np.where(counts < limit, use / (prices + 1), -1).argmax()
            counts[k] = min(limit[k], counts[k] + (1 if uncovered.any() else int(stride)))
            stride *= 1.2
        return tuple(counts.tolist())

    def _share_rooms(self, counts: Ints, used: Ints, weights: Floats) -> Floats:
        """The ticks of each model in use, when each lane's heaviest units get the most room."""
        rooms, weight = np.zeros(len(counts)), np.zeros(len(counts))
        weight[used] = weights
        for lane, total in zip(self.work.lanes, self._rooms, strict=True):
            order = lane[(-weight[lane]).argsort(kind="stable")]
            ends = counts[order].cumsum()
            rooms[order] = total.take(ends, mode="clip") - total.take(
                ends - counts[order], mode="clip"
            )
        return rooms[used]

    def _windows_hold(self, work: Floats, rates: Floats) -> bool:
        """The work that can neither start before a window nor end after it must fit in it."""
        cell, shape, lengths = self._windows
        inside = np.bincount(cell, work, lengths.shape[1]).reshape(shape)
        inside = inside[::-1, ::-1].cumsum(axis=0).cumsum(axis=1)[::-1, ::-1]
        capacity = np.array([rates[lane].sum() for lane in self.work.lanes]) @ lengths
        return bool((inside.ravel() * (1 - MARGIN) <= capacity).all())

    @cached_property
    def _windows(self) -> tuple[Ints, tuple[int, int], Floats]:
        """Each operation's cell in a grid of windows, its shape, and each lane's ticks in them."""
        stride = -(-len(self._heads) // _WINDOW_EDGES)
        heads, tails = np.sort(self._heads)[::stride], np.sort(self._tails)[::stride]
        row = heads.searchsorted(self._heads, "right") - 1
        column = tails.searchsorted(self._tails, "right") - 1
        lengths = np.zeros((len(self.work.lanes), len(heads) * len(tails)))
        for own, lane in zip(lengths, self.work.lanes, strict=True):
            own[:] = self.work.open_between(lane[0], heads[:, None], self._deadline - tails).ravel()
        return row * len(tails) + column, (len(heads), len(tails)), np.maximum(lengths, 0)

    def _long_operations_fit(self, table: Floats, counts: Ints, room: Ints, work: Floats) -> bool:
        """Of the n longest operations, a unit holds no more than of the shortest among them."""
        longest = np.argsort(-work, kind="stable")[: 4 * int(counts.sum()) + 1]
        longest = longest[work[longest] > 0]
        shortest = np.minimum.accumulate(table[:, longest], axis=1)
        return bool((counts @ (room[:, None] // shortest) > np.arange(len(longest))).all())
