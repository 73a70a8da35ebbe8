"""All stations' options at once, for `kernel/refuter.pyx`. One slow mix squeezes the others."""

from collections.abc import Iterator

import numpy as np

from machsel.solver.bounds.chains import Chains
from machsel.solver.bounds.dual import Floats
from machsel.solver.bounds.mixes import Mixes, Option
from machsel.solver.bounds.network import crowding_of, windows_of
from machsel.solver.bounds.outdone import Outdone
from machsel.solver.instance import Instance, Ints
from machsel.solver.kernel.purse import Purse
from machsel.solver.kernel.refuter import Refuter

# Exchange rates between money and time, as multiples of the rate of a typical upgrade.
_RATES = (1, 3)
# In about nanoseconds.
_WORK_AT_ONCE = 5_000_000


class Choices:
    """After a search, `cheapest` has the extra cost and the options of the fleet that was left.

    The search was `complete` if its budget paid for any fleet.
    """

    def __init__(
        self, instance: Instance, chains: Chains, stations: dict[int, Mixes], deadline: int
    ) -> None:
        self._stations = stations
        workloads = [mixes.workload for mixes in stations.values()]
        self._windows = windows_of(instance, chains, workloads, deadline)
        visits = instance.job_of * len(instance.stations) + instance.station_of
        _, group, counts = np.unique(visits, return_inverse=True, return_counts=True)
        crowding = crowding_of(instance, workloads, self._windows)
        self._purse = Purse(self._windows, crowding, 1 / counts[group])
        lengths = (instance.shortest + 1).astype(np.float64)
        self._refuter = Refuter(self._windows, self._purse, lengths)
        self._outdone = [Outdone(workload) for workload in workloads]
        self.cheapest: tuple[int, dict[int, Option]] | None = None
        self.complete = False

    @property
    def work(self) -> int:
        return self._windows.work

    @property
    def stuck(self) -> bool:
        """Whether more patience cannot refute the `cheapest`."""
        return self._refuter.stuck

    def search(self, budget: int, refuted: int, patience: int) -> Iterator[None]:
        """Among the fleets from `refuted` to `budget` above each station's cheapest option."""
        listed = [
            outdone.sift(mixes.passed) + ([mixes.rest] if mixes.rest else [])
            for mixes, outdone in zip(self._stations.values(), self._outdone, strict=True)
        ]
        self.complete = sum(options[-1].cost - options[0].cost for options in listed) <= budget
        listed = [[o for o in options if o.cost - options[0].cost <= budget] for options in listed]
        coin = 1 + (budget >> 40)
        extra = self._offer(listed, coin)
        counts = np.array([len(options) for options in listed], np.int64)
        # Costs are rounded down to coins, by less than one at each station.
        refuted = max(0, refuted) // coin - len(listed) * (coin > 1)
        self._refuter.begin(counts, budget // coin, refuted, patience)
        while not self._refuter.run(min(_WORK_AT_ONCE, 500_000 + self.work // 50)):
            yield
        self.cheapest = None
        if (places := self._refuter.cheapest) is not None:
            chosen = (options[place] for options, place in zip(listed, places, strict=True))
            cost = coin * int(extra[np.arange(len(places)), places].sum())
            self.cheapest = cost, dict(zip(self._stations, chosen, strict=True))
        yield

    def _offer(self, listed: list[list[Option]], coin: int) -> Ints:
        shape = len(listed), max(map(len, listed)), max(len(each[0].mix) for each in listed)
        extra, counts = np.zeros(shape[:2], np.int64), np.zeros(shape, np.int64)
        weights, gains = np.zeros(shape), []
        for row, (mixes, options) in enumerate(zip(self._stations.values(), listed, strict=True)):
            workload, own = mixes.workload, np.array([option.mix for option in options])
            cells = row, slice(own.shape[0]), slice(own.shape[1])
            extra[cells[:2]] = [(option.cost - options[0].cost) // coin for option in options]
            counts[cells] = own
            weights[cells] = (own > 0) * workload.speeds * ~workload.work.outside
            gains.append(_gains(workload.durations, own, extra[cells[:2]]))
        useful = np.concatenate(gains)
        useful = useful[useful > 0]
        rates = np.array(_RATES) * (np.median(useful) if len(useful) else 0.0)
        self._purse.offer(extra, counts, weights, rates)
        return extra


def _gains(durations: Floats, mixes: Ints, extra: Ints) -> Floats:
    """The ticks per coin that the station's best upgrade saves on each operation."""
    prices = np.where(mixes > 0, extra[:, None], np.inf).min(axis=0)
    saved = durations[mixes[0] > 0].min(axis=0) - durations
    return np.asarray((saved / np.where(prices, prices, np.inf)[:, None]).max(axis=0))
