"""A bound from prices on capacity, which sees all stations, dates, fees and suppliers at once.

Each tick of each model has a price, and each use of a model a toll. The jobs take their cheapest
routes as if alone, and each station buys the mix that earns it most. What the jobs pay, plus the
machines' prices, less their earnings, is a lower bound whatever the prices are.

At the best prices a station is torn between mixes, and in effect buys parts of machines. So the
fleets are divided into lots, each with prices of its own, and the lowest lot is divided further.
"""

import heapq
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np

from machsel.solver.bounds.chains import Chains
from machsel.solver.bounds.dates import Dates
from machsel.solver.bounds.dual import MARGIN, Floats
from machsel.solver.bounds.market import Market
from machsel.solver.bounds.mixes import Mixes
from machsel.solver.bounds.timeline import Timeline
from machsel.solver.instance import Instance
from machsel.solver.kernel.auction import Auction
from machsel.solver.kernel.buyers import Buyers

# The tries of a choice in one round, for a solve of ordinary length.
_WORK = 2_000_000
_MOST_OPERATIONS = 10_000
# The rounds of the first auction and of later ones. Their steps shrink from the first to the last,
# as shares of a price at which a unit breaks even.
_OPENING, _LATER = (0.6, 0.012, 240), (0.2, 0.015, 40)
_ROUNDS_AT_ONCE = 4
# A lot's auction pauses once it is this far above the next lot.
_LEAD = 0.015
# The bound ends at a lot that has had so many more auctions, and is not torn.
_MOST_REPEATS = 6


def suits_prices(instance: Instance) -> bool:
    """Where the search over fleets sees all that costs money, it proves more."""
    spread = bool(instance.fees) or any(model.outside for model in instance.models)
    return spread and 0 < instance.size <= _MOST_OPERATIONS


@dataclass(order=True)
class _Lot:
    """The plans in which each station has an option with a finite floor. See `Auction.open`."""

    floors: Floats = field(compare=False)
    prices: Floats = field(compare=False)
    tolls: Floats = field(compare=False)
    # None until it has had a whole auction.
    blend: Floats | None = field(default=None, compare=False)
    repeats: int = field(default=0, compare=False)
    bound: float = field(init=False)

    def __post_init__(self) -> None:
        self.add_up()

    def add_up(self) -> None:
        self.bound = float(self.floors.min(axis=1).max())


class Prices:
    """`stations` must have the mixes of every plan.

    `cost` is roughly what a plan costs, and `length` is 1 for a solve of ordinary length.
    """

    def __init__(
        self,
        instance: Instance,
        chains: Chains,
        stations: dict[int, Mixes],
        cost: int,
        length: float,
    ) -> None:
        self._instance, self._chains, self._stations = instance, chains, stations
        self._cost, self._length = cost, length
        # In about nanoseconds.
        self.work = 0

    def bounds(self, ceiling: Callable[[], int]) -> Iterator[int]:
        """Ever higher, and at most the `ceiling`, which may fall."""
        instance, stations, cost = self._instance, self._stations, self._cost
        dates = Dates(instance, self._chains, cost)
        if (dates.latest < self._chains.ends).any():
            return
        workloads = [mixes.workload for mixes in stations.values()]
        work = min(_WORK * math.sqrt(self._length), 10_000 * instance.size)
        line = Timeline(instance, self._chains, dates, workloads, int(work))
        yield 0
        market = Market(instance, stations)
        yield 0
        scale = _break_even(instance, stations, line, cost)
        worth = _worth(market, scale * line.lengths.sum(axis=1))
        terms = line.lengths, line.charge, scale, cost / len(stations), MARGIN
        auction = Auction(line.routes, Buyers(market, MARGIN), *terms)
        floors = np.where(market.prices < math.inf, 0.0, math.inf)
        lots = [_Lot(floors, 0.3 * scale[:, None] * (line.lengths > 0), np.zeros(len(line.model)))]
        steps, later = np.geomspace(*_OPENING), np.geomspace(*_LATER)
        while lots:
            lot = heapq.heappop(lots)
            if halves := _halves(lot, worth):
                for half in halves:
                    heapq.heappush(lots, half)
                continue
            rest = lots[0].bound if lots else math.inf
            lot.repeats += lot.blend is not None
            if lot.repeats > _MOST_REPEATS:
                return
            lot.prices, lot.tolls = lot.prices.copy(), lot.tolls.copy()
            lot.blend = np.zeros_like(lot.floors)
            auction.open(lot.prices, lot.tolls, lot.floors, lot.blend)
            for some in np.split(steps * 0.8**lot.repeats, len(steps) // _ROUNDS_AT_ONCE):
                top = ceiling()
                auction.run(some, (top - dates.least) * (1 + MARGIN))
                self.work = auction.work
                lot.add_up()
                least = min(lot.bound, rest)
                yield top if least == math.inf else min(top, dates.least + math.ceil(least))
                if lot.bound == math.inf or lot.bound > rest + _LEAD * (dates.least + rest):
                    lot.blend = None
                    break
            if lot.bound < math.inf:
                heapq.heappush(lots, lot)
            steps = later


def _worth(market: Market, each: Floats) -> Floats:
    """What each option has of each model, in money. The last one counts as the largest."""
    worth = market.mixes * each[market.models][:, None]
    return np.concatenate((worth, worth.max(axis=1, keepdims=True)), axis=1)


def _halves(lot: _Lot, worth: Floats) -> list[_Lot]:
    """Divided between cheaper and dearer options, at the station that is most torn, if any."""
    if lot.blend is None:
        return []
    blend = np.where(lot.floors < math.inf, lot.blend + 1e-9, 0)
    blend /= blend.sum(axis=1, keepdims=True)
    weighted = blend[:, :, None] * worth
    share = blend.cumsum(axis=1)[:, :-1]
    apart = weighted.cumsum(axis=1)[:, :-1] - share[:, :, None] * weighted.sum(axis=1)[:, None]
    torn = np.abs(apart).sum(axis=2) + 3 * np.abs(apart.sum(axis=2))
    torn[(share < 1e-3) | (share > 1 - 1e-3)] = -1
    station, option = np.unravel_index(torn.argmax(), torn.shape)
    if torn[station, option] < 0:
        return []
    halves = []
    for dropped in slice(option + 1, None), slice(option + 1):
        floors = lot.floors.copy()
        floors[station, dropped] = math.inf
        halves.append(_Lot(floors, lot.prices, lot.tolls))
    return halves


def _break_even(
    instance: Instance, stations: dict[int, Mixes], line: Timeline, cost: int
) -> Floats:
    """For each model, a price of a tick at which a typical unit of its station pays for itself."""
    scale = np.zeros(len(instance.models) + 1)
    for index, mixes in stations.items():
        own, speeds = list(instance.stations[index].models), mixes.workload.speeds
        gives = speeds * line.lengths[own].sum(axis=1)
        each = np.array([float(instance.models[k].price) for k in own])
        rate = cost / len(stations) / max(1, gives.max())
        if (sold := each * gives > 0).any():
            rate = np.median(each[sold] / gives[sold])
        # A supplier has no ticks to sell, but its tolls pay for having it.
        scale[own] = rate * speeds
    return scale
