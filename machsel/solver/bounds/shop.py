"""The least that all stations' machines can cost if the work ends by one deadline."""

from collections.abc import Iterator

from machsel.solver.bounds.mixes import Mixes, in_hand
from machsel.solver.bounds.workload import Mix, Workload, duration_table
from machsel.solver.instance import Fleet, Instance

# Steps of the searches for mixes, shared among the stations.
_QUICK_STEPS = 800
_STEPS = 6_000


class Shop:
    """`cost` leaves out the penalty, and is None once no fleet can meet the deadline."""

    def __init__(self, instance: Instance, deadline: int) -> None:
        self._instance = instance
        self.deadline = deadline
        self.mixes: dict[int, Mixes] = {}
        self.cost: int | None = 0
        self._chosen: dict[int, Mix] = {}

    @property
    def fleet(self) -> Fleet:
        fleet = list(in_hand(self._instance.models))
        for index, mixes in self.mixes.items():
            mix = self._chosen.get(index) or mixes.cheapest()
            for model, count in zip(self._instance.stations[index].models, mix, strict=True):
                fleet[model] = count
        return tuple(fleet)

    def screen(self) -> Iterator[None]:
        """Each station alone, by the quick tests."""
        instance = self._instance
        heads, tails = instance.heads_and_tails(instance.shortest)
        steps = 8 + _QUICK_STEPS // max(4, len(instance.stations))
        for index, station in enumerate(instance.stations):
            operations = station.operations
            if len(operations):
                table = duration_table(station.durations)
                workload = Workload(table, heads[operations], tails[operations], self.deadline)
                mixes = Mixes(workload, [instance.models[model] for model in station.models])
                while not mixes.screened and mixes.steps < steps:
                    mixes.step()
                self.mixes[index] = mixes
                yield
        self._add_up()

    def settle(self) -> Iterator[None]:
        """Each station alone, by the thorough tests."""
        steps = 20 + _STEPS // max(4, len(self.mixes))
        for mixes in self.mixes.values():
            while not mixes.passed and mixes.rest and mixes.steps < steps:
                mixes.step()
                yield
            if not mixes.passed and mixes.rest:
                mixes.lift()
        self._add_up()

    def combine(self) -> Iterator[None]:
        """All stations together."""
        yield

    def _add_up(self) -> None:
        costs = [mixes.least for mixes in self.mixes.values()]
        self.cost = None if None in costs else sum(cost or 0 for cost in costs)
