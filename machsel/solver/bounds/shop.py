"""The least that all stations' machines can cost if the work ends by one deadline."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property

from machsel.solver.bounds.chains import Chains
from machsel.solver.bounds.choices import Choices
from machsel.solver.bounds.mixes import Mixes
from machsel.solver.bounds.pools import Pools
from machsel.solver.bounds.workload import Mix, Work, Workload
from machsel.solver.instance import Fleet, Instance

# The effort for finding mixes, which the stations share.
_QUICK_EFFORT = 200_000
_SETTLING_EFFORT = 2_000_000
# However large a station is, it gets the effort of so many quick tests.
_LEAST_TESTS = 60
_MOST_OPTIONS = 60
_MOST_OPERATIONS = 30_000
# The compiled searches count work in about nanoseconds.
WORK_PER_EFFORT = 200
_EASY_ROUND, _HARD_ROUND = 20_000_000, 100_000_000
# The work for refuting one fleet: at first for each operation, and at most.
_FIRST_PATIENCE = 5_000
_MOST_PATIENCE, _PATIENCE_PER_PAIR = 300_000_000, 30_000


class Shop:
    """`cost` leaves out the penalty, and is None once no fleet can meet the deadline.

    `effort` counts work without a clock. Some millions take a second.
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
        if self.cost is None:
            return
        choices = Choices(self._instance, self._chains, self.mixes, self.deadline)
        stride, last_effort = 1 + self.cost // 100, 0
        # This search has ruled out every fleet that costs less than `refuted`.
        refuted, patience = 0, _FIRST_PATIENCE * self._instance.size
        most_patience = min(_MOST_PATIENCE, _PATIENCE_PER_PAIR * self._instance.size**2)
        while self.cost is not None and self.cost < ceiling():
            limit = int(min(self.cost + stride, ceiling())) - 1
            yield from self._list_options(limit - (self._least() or 0))
            base = self._least()
            if base is None or base > limit:
                self.cost = base
                continue
            before = choices.work
            for _ in choices.search(limit - base, refuted - base, patience):
                self._search_effort = choices.work // WORK_PER_EFFORT
                yield
            effort = choices.work - before
            if choices.cheapest:
                extra, options = choices.cheapest
                refuted = base + extra
                self.cost = max(self.cost, refuted)
                passed = {k: o.mix for k, o in options.items() if o in self.mixes[k].passed}
                self._chosen |= passed
                if choices.stuck or patience >= most_patience or len(passed) < len(options):
                    return
                patience *= 4
                stride = 1 + stride // 3
            elif choices.complete:
                self.cost = None
            else:
                refuted = limit + 1
                if not self._instance.has_running_costs:
                    refuted += -refuted % self._price_step
                self.cost = refuted
                # Aim for each round to take two or three times as long as the one before.
                if effort < 2 * last_effort or effort < _EASY_ROUND:
                    stride += stride // 3 + 1
                elif effort > 3 * last_effort:
                    stride -= stride // 3
                if effort > _HARD_ROUND:
                    stride = min(stride, 1 + self.cost // 150)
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

    def _least(self) -> int | None:
        costs = [mixes.least for mixes in self.mixes.values()]
        return None if None in costs else sum(cost or 0 for cost in costs)

    def _add_up(self) -> None:
        least = self._least()
        self.cost = None if least is None else max(self.cost or 0, least)
