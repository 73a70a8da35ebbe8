"""The least that all stations' machines can cost if the work ends by one deadline."""

import math
from collections.abc import Callable, Generator, Iterator
from functools import cached_property

import numpy as np

from machsel.solver.bounds.chains import Chains
from machsel.solver.bounds.choices import Choices
from machsel.solver.bounds.mixes import Mixes
from machsel.solver.bounds.options import Options
from machsel.solver.bounds.pools import Pools
from machsel.solver.bounds.workload import Mix, Work, Workload
from machsel.solver.instance import Fleet, Instance, Ints

# The effort for finding mixes, which the stations share.
_QUICK_EFFORT = 200_000
_SETTLING_EFFORT = 2_000_000
# However large a station is, it gets the effort of so many quick tests.
_LEAST_TESTS = 60
_MOST_OPTIONS = 24
_MOST_OPERATIONS = 30_000
_BATCH_CELLS = 30_000
_EASY_ROUND = 300_000


class Shop:
    """`cost` leaves out the penalty, and is None once no fleet can meet the deadline.

    `effort` counts work without a clock. Its unit is one operation tested in one node.
    `least_rate` gives a station's `Workload.least_rate`.
    """

    def __init__(
        self,
        instance: Instance,
        chains: Chains,
        deadline: int,
        least: int = 0,
        least_rate: Callable[[int, Workload], float] | None = None,
    ) -> None:
        self._instance, self._chains, self._least_rate = instance, chains, least_rate
        self.deadline = deadline
        self.mixes: dict[int, Mixes] = {}
        self.cost: int | None = least
        self._search_effort = 0
        self._share = 40_000 + _SETTLING_EFFORT // max(4, len(instance.stations))
        self._chosen: dict[int, Mix] = {}

    @property
    def effort(self) -> int:
        return self._search_effort + sum(mixes.effort for mixes in self.mixes.values())

    @property
    def fleet(self) -> Fleet:
        fleet = list(Pools(self._instance.models).in_hand)
        for index, mixes in self.mixes.items():
            mix = self._chosen.get(index) or mixes.cheapest()
            for model, count in zip(self._instance.stations[index].models, mix, strict=True):
                fleet[model] = count
        return tuple(fleet)

    def screen(self) -> Iterator[None]:
        """Each station alone, by the quick tests."""
        instance = self._instance
        heads, tails = self._chains.heads, self._chains.tails(self.deadline, instance.lead)
        share = _QUICK_EFFORT // max(4, len(instance.stations))
        for index, station in enumerate(instance.stations):
            operations = station.operations
            if len(operations):
                work = Work.at(instance, station)
                workload = Workload(work, heads[operations], tails[operations], self.deadline)
                if self._least_rate:
                    workload.least_rate = self._least_rate(index, workload)
                mixes = Mixes(workload)
                while not mixes.screened and mixes.effort < share + 4 * workload.effort:
                    mixes.step()
                self.mixes[index] = mixes
                yield
        self._add_up()

    def settle(self) -> Iterator[None]:
        """Each station alone, by the thorough tests."""
        for mixes in self.mixes.values():
            share = max(self._share, _LEAST_TESTS * mixes.workload.effort)
            while not mixes.passed and mixes.rest and mixes.effort < share:
                mixes.step()
                yield
            if not mixes.passed and mixes.rest:
                yield from mixes.lift(2 * self._share)
            if mixes.least is None:
                break
        self._add_up()

    def combine(self, ceiling: Callable[[], float]) -> Iterator[None]:
        """All stations together: show that a budget is too small, then try a larger one.

        It is of no use to lift the cost past the `ceiling`.
        """
        if not self.mixes or self._instance.size > _MOST_OPERATIONS:
            return
        stride, last_effort = 1 + (self.cost or 0) // 100, 0
        while self.cost is not None and self.cost < ceiling():
            limit = int(min(self.cost + stride, ceiling())) - 1
            yield from self._list_options(limit - (self._least() or 0))
            base = self._least()
            if base is None or base > limit:
                self.cost = base
                continue
            choices, coin, complete = self._choices(limit - base)
            before = self.effort
            cheapest = yield from self._search(choices, (limit - base) // coin)
            if cheapest is not None:
                self.cost = max(self.cost, base + coin * int(choices.extra(cheapest)))
                for index, station, state in zip(
                    self.mixes, choices.stations, cheapest, strict=True
                ):
                    option = station.options[state >> 1]
                    if option in self.mixes[index].passed:
                        self._chosen[index] = option.mix
                return
            dearest = base + sum(s.options[-1].cost - s.options[0].cost for s in choices.stations)
            self.cost = None if complete and limit >= dearest else limit + 1
            if self.cost is not None and not self._instance.has_running_costs:
                self.cost += -self.cost % self._price_step
            # Aim for each round to take two or three times as long as the one before.
            effort = self.effort - before
            if effort < 2 * last_effort or effort < _EASY_ROUND:
                stride += stride // 3 + 1
            elif effort > 3 * last_effort:
                stride -= stride // 3
            last_effort = effort
            yield

    @cached_property
    def _price_step(self) -> int:
        return math.gcd(*(model.price for model in self._instance.models)) or 1

    def _list_options(self, budget: int) -> Iterator[None]:
        for mixes in self.mixes.values():
            while (rest := mixes.rest) and rest.cost <= (mixes.least or 0) + budget:
                if len(mixes.passed) >= _MOST_OPTIONS or mixes.effort >= 2 * self._share:
                    break
                mixes.step()
                yield

    def _choices(self, budget: int) -> tuple[Choices, int, bool]:
        """The options within a budget, the coin that they count in, and whether that is all."""
        coin, complete, stations = 1 + (budget >> 40), True, []
        for mixes in self.mixes.values():
            listed = mixes.passed + ([mixes.rest] if mixes.rest else [])
            options = [option for option in listed if option.cost - listed[0].cost <= budget]
            complete &= len(options) == len(listed)
            extra = [(option.cost - listed[0].cost) // coin for option in options]
            stations.append(Options(mixes.workload, options, extra))
        return Choices(self._instance, stations, self.deadline), coin, complete

    def _search(self, choices: Choices, budget: int) -> Generator[None, None, Ints | None]:
        """Depth first, a batch of nodes at a time, for the cheapest node that passes."""
        size = self._instance.size
        batch = 1 + _BATCH_CELLS // size
        cheapest, stack = None, np.zeros((1, len(self.mixes)), np.int64)
        while len(stack):
            nodes = stack[-batch:]
            choices.effort = 0
            passed, children = choices.expand(nodes, budget)
            stack = np.vstack((stack[:-batch], children))
            if passed is not None:
                cheapest, budget = passed, int(choices.extra(passed)) - 1
                stack = stack[choices.extra(stack) <= budget]
            self._search_effort += choices.effort
            yield
        return cheapest

    def _least(self) -> int | None:
        costs = [mixes.least for mixes in self.mixes.values()]
        return None if None in costs else sum(cost or 0 for cost in costs)

    def _add_up(self) -> None:
        least = self._least()
        self.cost = None if least is None else max(self.cost or 0, least)
