"""How soon the work can end on a given fleet."""

from itertools import islice

import numpy as np

from machsel.solver.bounds.chains import Chains
from machsel.solver.bounds.pools import without_lesser_shifts
from machsel.solver.bounds.workload import Mix, Work, Workload, confined
from machsel.solver.instance import Fleet, Instance, Ints, Station

_SUBSETS = 24
# Table cells that the search for weights may visit in one test.
_EFFORT = 500_000


def makespan_bound(instance: Instance, fleet: Fleet | None = None) -> int:
    """No schedule on the fleet ends sooner. Past the horizon if an operation has no machine."""
    finish = Finish(instance, fleet)
    if not finish.chains.covered:
        return instance.horizon + 1
    bound = finish.chains.longest
    for station in instance.stations:
        bound = finish.at(station, bound)[0]
    return bound


class Finish:
    """Bounds on the makespan of a fleet that has a machine for every operation."""

    def __init__(self, instance: Instance, fleet: Fleet | None = None) -> None:
        self._instance = instance
        self._fleet = without_lesser_shifts(instance, fleet or instance.whole_catalog)
        self.chains = Chains(instance, self._fleet)

    def at(self, station: Station, least: int) -> tuple[int, Ints]:
        """One station's bound, or `least` if that is higher; and the operations behind it."""
        blamed = station.operations
        if not len(blamed):
            return least, blamed
        counts = np.array([self._fleet[model] for model in station.models])
        used = np.flatnonzero(counts)
        whole = Work.at(self._instance, station).part(used, np.arange(len(blamed)))
        sets = islice(
            confined(whole.durations), min(_SUBSETS, 1 + 4 * _EFFORT // whole.durations.size)
        )
        # The whole goes last, so that it is blamed only for what no narrower set explains.
        for models, columns in [*sets, (np.arange(len(used)), np.arange(len(blamed)))]:
            work = whole.part(models, columns)
            bound = self._first_fit(work, tuple(counts[used][models].tolist()), least)
            if bound > least:
                least, blamed = bound, work.operations
        return least, blamed

    def _first_fit(self, work: Work, mix: Mix, low: int) -> int:
        """Bisect: a deadline that fails the test rules out all earlier ones too."""
        heads = self.chains.heads[work.operations]
        for rounds in (0, min(10 * len(mix), 150, _EFFORT // work.durations.size)):
            step, high = 1, None
            while high is None or low < high:
                deadline = low + step - 1 if high is None else (low + high) // 2
                tails = self.chains.tails(deadline)[work.operations]
                if Workload(work, heads, tails, deadline).holds(mix, rounds):
                    high = deadline
                else:
                    low, step = deadline + 1, step * 4
                # The search for weights is too slow to chase the last ticks of a long time.
                if rounds and high is not None and high - low < low >> 14:
                    break
        return low
