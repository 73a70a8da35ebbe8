"""What each station could buy, as tables with a row for each station, padded to the widest."""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from machsel.solver.bounds.dual import MARGIN, Flags, Floats
from machsel.solver.bounds.mixes import Mixes
from machsel.solver.bounds.pools import Pools
from machsel.solver.bounds.workload import NEVER, Workload, least_work
from machsel.solver.instance import Instance, Ints

_CANDIDATES = 3_000
_LISTED = 150
_MOST_UNITS = 12


class _Listing(NamedTuple):
    """The mixes that may hold the work, with their prices. Any other costs `rest` or more."""

    mixes: Ints
    prices: Floats
    rest: float


class Market:
    """A station's options are its listed mixes from the cheapest up, and last "any dearer one"."""

    def __init__(self, instance: Instance, stations: dict[int, Mixes]) -> None:
        listings = [_listing(mixes) for mixes in stations.values()]
        count, self.none = len(listings), len(instance.models)
        width = max(listing.mixes.shape[1] for listing in listings)
        height = max(1, *(len(listing.mixes) for listing in listings))
        self.models = np.full((count, width), self.none)
        self.widths = np.array([listing.mixes.shape[1] for listing in listings], np.int64)
        self.mixes = np.zeros((count, height, width))
        self.prices = np.full((count, height + 1), math.inf)
        # For the dearer mixes: the units in hand and for sale, their price, and what they replace.
        self.held, self.more, self.each = np.zeros((3, count, width))
        self.replaces = np.full((count, width), self.none)
        for row, (index, (mixes, prices, rest)) in enumerate(zip(stations, listings, strict=True)):
            own = instance.stations[index].models
            models = [instance.models[k] for k in own]
            pools, columns = Pools(models), slice(len(own))
            self.models[row, columns], self.mixes[row, : len(mixes), columns] = own, mixes
            self.prices[row, : len(mixes)], self.prices[row, -1] = prices, rest
            self.held[row, columns] = pools.in_hand
            self.more[row, columns] = np.subtract([m.units for m in models], pools.in_hand)
            self.each[row, columns] = [float(model.price) for model in models]
            for k, base in pools.base.items():
                self.replaces[row, k] = own[base]


def _listing(station: Mixes) -> _Listing:
    workload = station.workload
    models = workload.work.models
    pools = Pools(models)
    groups = [
        *pools.shared,
        *([k] for k in range(len(models)) if all(k not in p for p in pools.shared)),
    ]
    each = np.array([float(model.price) for model in models])
    # A unit in hand that takes an option gives no price back.
    each[list(pools.base.values())] = 0
    mixes, prices, rest = np.array([pools.in_hand]), np.zeros(1), math.inf
    for group in groups:
        added, beyond = _additions(pools, group, models[group[0]].units, each)
        sums = (prices[:, None] + added @ each).ravel()
        if len(sums) > _CANDIDATES:
            beyond = min(beyond, np.partition(sums, _CANDIDATES)[_CANDIDATES])
        rest = min(rest, beyond)
        kept = np.flatnonzero(sums < rest)
        mixes, prices = mixes[kept // len(added)] + added[kept % len(added)], sums[kept]
    order = prices.argsort(kind="stable")
    order = order[_may_hold(workload, mixes[order])]
    if not any(model.running for model in models):
        # What the search for mixes has been through, it has tested far better.
        tested = float(station.rest.cost) * (1 - MARGIN) if station.rest else math.inf
        passed = {option.mix for option in station.passed}
        order = order[[prices[n] >= tested or tuple(mixes[n]) in passed for n in order.tolist()]]
        rest = max(rest, float(station.least or 0))
    if len(order) > _LISTED:
        rest, order = min(rest, prices[order[_LISTED]]), order[:_LISTED]
    return _Listing(mixes[order], prices[order], rest)


def _additions(pools: Pools, group: Sequence[int], units: int, each: Floats) -> tuple[Ints, float]:
    """The ways to add a few units of one pool, and the least price of more than those."""
    members = [k for k in group if len(group) == 1 or not pools.in_hand[k]]
    spare = units - pools.in_hand[members[0]]
    most = min(spare, _CANDIDATES if len(members) == 1 else _MOST_UNITS)
    while math.comb(most + len(members), most) > _CANDIDATES // 10:
        most //= 2
    ways = itertools.combinations_with_replacement([*members, len(each)], most)
    added = np.array(
        [np.bincount(np.array(way, int), minlength=len(each) + 1)[:-1] for way in ways]
    )
    if (base := pools.base.get(members[0])) is not None:
        added[:, base] = -added.sum(axis=1)
    return added, math.inf if most == spare else (most + 1) * each[members].min()


def _may_hold(workload: Workload, mixes: Ints) -> Flags:
    """The plainest tests of `Workload.holds`, for many mixes at once."""
    needs = np.unique(workload.table < NEVER, axis=1)[:, :_LISTED]
    holds = (mixes @ needs.astype(float) > 0).all(axis=1)
    work = least_work(workload.table, workload.speeds)[0] * (1 - MARGIN)
    outside = mixes @ workload.work.outside > 0
    if workload.work.outside.any():
        inside = np.where(workload.work.outside[:, None], NEVER, workload.table)
        alone = least_work(inside, workload.speeds)[0] * (1 - MARGIN)
        holds &= outside | (mixes @ (workload.speeds * workload.room) >= alone)
    holds &= mixes @ (workload.speeds * workload.room) >= work
    for models, part in workload.parts:
        holds &= _may_hold(part, mixes[:, models])
    return np.asarray(holds)
