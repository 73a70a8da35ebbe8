"""A bound from prices on capacity, which sees all stations, dates, fees and suppliers at once.

Each tick of each model has a price, and each use of a model a toll. The jobs take their cheapest
routes as if alone, and each station buys the mix that earns it most. What the jobs pay, plus the
machines' prices, less their earnings, is a lower bound whatever the prices are.
"""

import math
from collections.abc import Iterator

import numpy as np

from machsel.solver.bounds.chains import Chains
from machsel.solver.bounds.dates import Dates
from machsel.solver.bounds.dual import MARGIN, Floats
from machsel.solver.bounds.market import Market
from machsel.solver.bounds.mixes import Mixes
from machsel.solver.bounds.timeline import Timeline
from machsel.solver.instance import Instance

# The tries of a choice in one round, and the rounds, for a solve of ordinary length.
_WORK = 2_500_000
_ROUNDS = 320
_MOST_OPERATIONS = 10_000
# Steps shrink from the first to the last, as shares of a price at which a unit breaks even.
_FIRST_STEP, _LAST_STEP = 0.6, 0.02
_TOLL_STEP = 5
_MOMENTUM = 0.8
# Options this close to a station's best share in the step, which steadies it.
_CLOSE = 0.05


def suits_prices(instance: Instance) -> bool:
    """Where the search over fleets sees the whole problem, its whole units are worth more."""
    special = any(model.outside or model.ready for model in instance.models)
    rich = special or bool(instance.hours or instance.fees or instance.links)
    return rich and 0 < instance.size <= _MOST_OPERATIONS


def price_bounds(
    instance: Instance, chains: Chains, stations: dict[int, Mixes], cost: int, length: float
) -> Iterator[int]:
    """A bound from each round. `stations` must have the mixes of every plan.

    `cost` is roughly what a plan costs, and `length` is 1 for a solve of ordinary length.
    """
    dates = Dates(instance, chains, cost)
    if (dates.latest < chains.ends).any():
        return
    workloads = [mixes.workload for mixes in stations.values()]
    work = min(_WORK * math.sqrt(length), 10_000 * instance.size)
    line = Timeline(instance, chains, dates, workloads, int(work))
    yield 0
    market = Market(instance, stations)
    yield 0
    scale = _break_even(instance, stations, line, cost)[:, None]
    toll_scale = _TOLL_STEP * scale[line.model, 0] * (line.ticks + 1)
    prices, tolls = scale / 2 * (line.lengths > 0), np.zeros(len(line.model))
    width = np.maximum(1, line.lengths.max(axis=1, keepdims=True))
    drift, toll_drift, noise = 0 * prices, 0 * tolls, np.ones_like(scale)
    rounds = int(min(_ROUNDS, 10 * instance.size) * math.sqrt(length))
    for step in np.geomspace(_FIRST_STEP, _LAST_STEP, rounds):
        paid, loads, taken = line.routes.cheapest(prices, line.charge + tolls)
        lengths = line.paid_lengths(prices)
        each = (prices * lengths).sum(axis=1)
        once = np.bincount(line.model, tolls, len(prices)).astype(float)
        bought = market.buy(each, once, _CLOSE * step * cost / len(stations))
        # A route's price is a difference of running totals, each of which is rounded.
        doubt = instance.size * float(prices.sum(axis=1) @ line.widths) * line.cell
        value = paid - MARGIN * (paid + doubt) + bought.loss
        if not math.isfinite(value):
            return
        yield dates.least + math.ceil(value)
        excess = (loads - bought.units[:, None] * lengths) / width
        drift += (1 - _MOMENTUM) * (excess - drift)
        toll_drift += (1 - _MOMENTUM) * (taken - bought.has[line.model] - toll_drift)
        noise += ((excess**2).mean(axis=1, keepdims=True) - noise) / 20
        prices = np.maximum(0, prices + step * scale * drift / np.sqrt(noise + 0.01))
        tolls = np.maximum(0, tolls + step * toll_scale * toll_drift)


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
