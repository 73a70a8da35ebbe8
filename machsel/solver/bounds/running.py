"""The least that one station's machines can cost to buy and run.

Each tick of a model gets a price. The operations pay for the cheapest ticks, and each unit works
the hours that earn it most over its cost. What is paid less what is earned is a lower bound,
whatever the prices and the shape of the curves.
"""

import math
from collections.abc import Sequence

import numpy as np

from machsel.solver.bounds.dual import MARGIN, Floats, maximise
from machsel.solver.bounds.workload import NEVER, Mix, Workload, least_work
from machsel.solver.instance import Model


class CostFloor:
    def __init__(self, workload: Workload, models: Sequence[Model]) -> None:
        self._workload = workload
        table = workload.table
        most = np.minimum(table.sum(axis=1, where=table < NEVER), workload.room)
        # A unit earns most at an end of one of its curve's straight pieces.
        bends = 2 * max(len(model.running.pieces) for model in models)
        loads = []
        for model, limit in zip(models, map(int, most), strict=True):
            ticks = [piece.first - back for piece in model.running.pieces for back in (0, 1)]
            ticks = [tick for tick in ticks if 0 < tick < limit]
            loads.append([0, *ticks, *[limit] * (bends + 1 - len(ticks))])
        costs = [[float(m.running(t)) for t in row] for m, row in zip(models, loads, strict=True)]
        self._loads, self._costs = np.array(loads, float), np.array(costs)
        # No load runs at less per tick than this.
        rates = np.where(self._loads > 0, self._costs / np.maximum(self._loads, 1), np.inf)
        self.tick_costs = np.nan_to_num(rates.min(axis=1), posinf=0)
        self._prices = np.array([float(model.price) for model in models])

    def __call__(self, bought: Mix, most: Mix, rounds: int) -> int:
        """Running costs, plus the price of units beyond `bought`. `most` must cover the work."""
        used = np.flatnonzero(most)
        table, speeds = self._workload.table[used], self._workload.speeds[used]
        counts, charges = np.array(bought)[used], self._workload.work.charges
        charges = None if charges is None else charges[used]
        # The first half of these rows is the units in hand, the second those still for sale.
        units = np.concatenate((counts, np.array(most)[used] - counts))
        loads = np.vstack((self._loads[used],) * 2)
        costs = np.vstack((self._costs[used],) * 2)
        costs[len(used) :, 1:] += self._prices[used, None]
        rows = np.arange(len(units))

        def floor(prices: Floats) -> tuple[float, Floats]:
            paid, demand = least_work(table, prices, charges)
            income = np.concatenate((prices, prices))[:, None] * loads
            profit = income * (1 + MARGIN) - costs
            best = profit.argmax(axis=1)
            supply = (units * loads[rows, best]).reshape(2, -1).sum(axis=0)
            return paid * (1 - MARGIN) - float(units @ profit[rows, best]), demand - supply

        work = least_work(table, speeds)[0]
        price = _clearing_price(loads * np.tile(speeds, 2)[:, None], costs, units, work)
        if not price:
            price = float(costs.max()) / max(work, 1)
        if charges is not None and charges.any():
            capacity = float(units @ (loads[:, -1] * np.tile(speeds, 2)))
            price = _price_outside(table * speeds[:, None], charges, capacity) or price
        # Up to the price at which a unit breaks even, its ticks get dearer and it earns nothing.
        rates = np.where((loads > 0) & (units > 0)[:, None], costs / np.maximum(loads, 1), np.inf)
        break_even = np.nan_to_num(rates.reshape(2, len(used), -1).min(axis=(0, 2)), posinf=0)
        start = np.maximum(price * speeds, break_even)
        return max(0, math.ceil(maximise(floor, start, rounds if len(used) > 1 else 0)))


def _price_outside(work: Floats, charges: Floats, capacity: float) -> float:
    """The price of work at which enough goes to suppliers, the best bargains first."""
    inside = work.min(axis=0, where=work > 0, initial=NEVER)
    asked = charges.min(axis=0, where=charges > 0, initial=np.inf)
    able = inside < NEVER * MARGIN
    prices, inside = (asked / inside)[able], inside[able]
    order = (-prices).argsort()
    prices = prices[order][inside[order].cumsum() > capacity]
    return float(prices.max(where=prices < np.inf, initial=0))


def _clearing_price(output: Floats, costs: Floats, units: Floats, work: float) -> float:
    """The lowest price of work at which the units, each earning what it can, do all of it."""
    rows = np.arange(len(units))
    low, high = np.zeros(len(units), int), np.full(len(units), output.shape[1] - 1)
    price = 0.0
    # The cost is convex in the work, so the chord through two of its points finds a nearer one.
    for _ in range(20):
        span = units @ (output[rows, high] - output[rows, low])
        if span <= 0:
            break
        last, price = price, float(units @ (costs[rows, high] - costs[rows, low]) / span)
        if price == last:
            break
        best = (price * output - costs).argmax(axis=1)
        if units @ output[rows, best] < work:
            low = best
        else:
            high = best
    return max(price, 0.0)
