"""One station's mixes of machines that can hold its work, from the cheapest up."""

import heapq
import math
from collections.abc import Iterator
from enum import IntEnum
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np

from machsel.solver.bounds.catalog import reward_bounds
from machsel.solver.bounds.dual import MARGIN
from machsel.solver.bounds.pools import Pools
from machsel.solver.bounds.running import CostFloor
from machsel.solver.bounds.workload import Mix, Workload

_REWARD_ROUNDS = 120
# In the unit of `Shop.effort`.
_MODEL_EFFORT = 150
_BOX_EFFORT = 40


class Option(NamedTuple):
    """Stands for plans that use no more than `mix` at the station and cost `cost` or more there."""

    cost: int
    mix: Mix


class _Stage(IntEnum):
    PASSED = 0
    SCREENED = 1
    BOX = 2


class _Entry(NamedTuple):
    """All mixes from `low` to `high`. The later of two equals goes first, so the search dives."""

    cost: int
    stage: _Stage
    age: int
    low: Mix
    high: Mix


class Mixes:
    """A best-first search that can stop anywhere: a plan's mix is in `passed` or `rest`."""

    def __init__(self, workload: Workload) -> None:
        models = workload.work.models
        self.workload = workload
        self.passed: list[Option] = []
        self.effort = workload.effort
        self._models, self._pools = models, Pools(models)
        self._all = tuple(model.units for model in models)
        self._heap: list[_Entry] = []
        self._age = 0
        if not workload.holds(self._all):
            return
        self._floor = CostFloor(workload, models)
        self._runs = any(model.running for model in models)
        self._least_running = self._floor(self._all, self._all, 0) if self._runs else 0
        # In whole numbers, so that the boxes' keys are exact: work rounds down, capacity up.
        scale = 2**40 / workload.speeds.max()
        self._work = int(workload.least_capacity() * scale * (1 - MARGIN))
        rooms = zip(workload.speeds, workload.room.tolist(), strict=True)
        self._gives = [math.ceil(speed * scale) * room for speed, room in rooms]
        for k, base in self._pools.base.items():
            self._gives[k] = max(0, self._gives[k] - self._gives[base])
        self._by_value = sorted(
            (k for k, gives in enumerate(self._gives) if gives),
            key=lambda k: (models[k].price << 256) // self._gives[k],
        )
        self._price_step = math.gcd(*(model.price for model in models)) or 1
        floor = self._floor(self._pools.in_hand, self._all, 0) if self._runs else 0
        self._push_box(floor, self._pools.in_hand, self._all)

    @property
    def rest(self) -> Option | None:
        """Stands for every mix that is still to be looked at."""
        return Option(self._heap[0].cost, self._all) if self._heap else None

    @property
    def least(self) -> int | None:
        """None if no mix can hold the work."""
        first = self.passed[0] if self.passed else self.rest
        return first.cost if first else None

    def cheapest(self) -> Mix:
        """The first mix that passed, or else a sound one near the next in line."""
        if self.passed:
            return self.passed[0].mix
        if self._heap and self._heap[0].stage != _Stage.BOX:
            return self._heap[0].low
        mix = self._repaired if self._heap else self._all
        return self._pools.trimmed(mix, self.workload.room.tolist())

    @cached_property
    def _repaired(self) -> Mix:
        prices = np.array([float(model.price) for model in self._models])
        start = self._fill(self._heap[0].low, self._heap[0].high)[1]
        mix = self.workload.grown(start, self._all, prices)
        least = self._pools.in_hand
        for k in np.argsort(-prices, kind="stable").tolist():
            if mix[k] > least[k] and self.workload.holds(less := _with(mix, k, mix[k] - 1)):
                mix = less
        return mix

    def lift(self, effort: int) -> Iterator[None]:
        """Bound all remaining mixes at once, for a catalog too large to go through."""
        workload, models = self.workload, self._models
        floor = self._floor(self._pools.in_hand, self._all, workload.rounds)
        bounds = reward_bounds(workload, models, self._floor.tick_costs, self._heap[0].cost)
        each = workload.table.size // 2 + _MODEL_EFFORT * len(models)
        for bound in islice(bounds, min(_REWARD_ROUNDS, effort // each)):
            floor = max(floor, bound)
            self.effort += each
            yield
        if not self._runs:
            floor += -floor % self._price_step
        self._heap = sorted(entry._replace(cost=max(entry.cost, floor)) for entry in self._heap)

    def step(self) -> None:
        """Take the cheapest entry one stage further."""
        cost, stage, _, low, high = heapq.heappop(self._heap)
        if stage == _Stage.PASSED:
            self.passed.append(Option(cost, low))
        elif stage == _Stage.SCREENED:
            self.effort += 4 * self.workload.effort
            if self.workload.holds(low, self.workload.rounds):
                self._push(self._priced(cost, low, self.workload.rounds), _Stage.PASSED, low, low)
        else:
            self.effort += self.workload.effort // 30
            if self.workload.covers(high):
                self._split(cost, low, high)

    @property
    def screened(self) -> bool:
        """Whether the cheapest mix so far has passed the quick tests."""
        return bool(self.passed) or not self._heap or self._heap[0].stage != _Stage.BOX

    def _split(self, cost: int, low: Mix, high: Mix) -> None:
        _, mix, partial = self._fill(low, high)
        if partial is not None:
            self._push_box(cost, low, _with(high, partial, mix[partial] - 1))
            self._push_box(cost, _with(low, partial, mix[partial]), high)
            return
        # Any less than this mix has too little capacity. Each other has more of some model.
        for k, count in enumerate(mix):
            if count < high[k]:
                self._push_box(cost, _with(low, k, count + 1), high)
                high = _with(high, k, count)
        if self._pools.narrowed(mix, mix) is None:
            return
        mix = self._pools.settle(mix)
        self.effort += self.workload.effort // (1 if self._runs else 3)
        if self.workload.holds(mix):
            one_model = sum(map(bool, mix)) == 1
            stage = _Stage.PASSED if one_model else _Stage.SCREENED
            self._push(self._priced(cost, mix, 0), stage, mix, mix)

    def _priced(self, cost: int, mix: Mix, rounds: int) -> int:
        return max(cost, self._price(mix) + (self._floor(mix, mix, rounds) if self._runs else 0))

    def _price(self, mix: Mix) -> int:
        return sum(model.price_of(n) for model, n in zip(self._models, mix, strict=True))

    def _fill(self, low: Mix, high: Mix) -> tuple[int | None, Mix, int | None]:
        """Buy the missing capacity where it is cheapest.

        Gives the price if part of a unit could be bought (None if the box has too little), the
        mix in whole units, and the model whose last unit is needed only in part.
        """
        price, mix = self._price(low), list(low)
        missing = self._work - sum(n * gives for n, gives in zip(low, self._gives, strict=True))
        for k in self._by_value:
            if missing <= 0:
                break
            gives, each = self._gives[k], self._models[k].price
            count = min(high[k] - low[k], -(-missing // gives))
            mix[k] += count
            if count * gives > missing:
                return price - (-each * missing // gives), tuple(mix), k
            price, missing = price + count * each, missing - count * gives
        return (price if missing <= 0 else None), tuple(mix), None

    def _push_box(self, cost: int, low: Mix, high: Mix) -> None:
        self.effort += _BOX_EFFORT + 2 * len(low) + 8 * len(self._pools.shared)
        most = self._pools.narrowed(low, high)
        if most is not None and (price := self._fill(low, most)[0]) is not None:
            price += -price % self._price_step
            self._push(max(cost, price + self._least_running), _Stage.BOX, low, most)

    def _push(self, cost: int, stage: _Stage, low: Mix, high: Mix) -> None:
        self._age -= 1
        heapq.heappush(self._heap, _Entry(cost, stage, self._age, low, high))


def _with(mix: Mix, index: int, count: int) -> Mix:
    return (*mix[:index], count, *mix[index + 1 :])
