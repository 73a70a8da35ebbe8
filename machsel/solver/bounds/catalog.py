"""A bound for a station whose catalog is too large to go through mix by mix.

Each operation offers a reward. Each model buys the units, and fills them with the operations, that
earn it most. The rewards less those earnings are a lower bound, whatever the rewards are. Unlike
a price per tick, this sees that a model costs a whole unit even if it suits only a few operations.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from machsel.solver.bounds.dual import MARGIN, Floats
from machsel.solver.bounds.workload import NEVER, Workload
from machsel.solver.instance import Model

# Rounds without a better bound before the steps get shorter.
_PATIENCE = 5


def reward_bounds(
    workload: Workload, models: Sequence[Model], tick_costs: Floats, guess: int
) -> Iterator[int]:
    """Endless bounds on the station's cost. Running a model costs at least its `tick_costs`."""
    allowed = workload.table < NEVER
    ticks = np.where(allowed, workload.table, 0)
    running = ticks * tick_costs[:, None] * (1 - MARGIN)
    work = workload.table * workload.speeds[:, None]
    if workload.work.charges is not None:
        running += workload.work.charges
    work = work.min(axis=0, where=allowed & ~workload.work.outside[:, None], initial=NEVER)
    work[work == NEVER] = 0
    rewards = (work + 1) * (float(guess + 1) / (work + 1).sum())
    best, stride, waited = 0.0, 0.2, 0
    while True:
        value, undone = rewards.sum() * (1 - MARGIN), np.ones(len(rewards))
        for k, model in enumerate(models):
            gains = (rewards - running[k]) * allowed[k]
            value -= _fill(model, int(workload.room[k]), gains, ticks[k], undone)
        yield math.ceil(value)
        waited = 0 if value > best else waited + 1
        if waited >= _PATIENCE:
            stride, waited = stride * 0.6, 0
        best = max(best, value)
        # Each reward moves by a share of itself, so long and short operations settle alike.
        rewards = rewards * np.exp(stride * np.clip(undone, -2, 1) / 2)


def _fill(model: Model, room: int, gains: Floats, ticks: Floats, undone: Floats) -> float:
    """The most that a model can earn if operations may be split. Its shares leave `undone`."""
    order = np.flatnonzero(gains > 0)
    order = order[(ticks[order] / gains[order]).argsort(kind="stable")]
    if not len(order):
        return 0.0
    gains, ticks = gains[order], ticks[order]
    ends = ticks.cumsum()
    counts = np.arange(max(1, model.owned), model.units + 1)
    whole = ends.searchsorted(counts * float(room), "right")
    rest = counts * float(room) - np.append(0, ends)[whole]
    part = rest / np.append(ticks, np.inf)[whole]
    earned = np.append(0, gains.cumsum())[whole] + part * np.append(gains, 0)[whole]
    profits = earned * (1 + MARGIN) - float(model.price) * (counts - model.owned)
    best = profits.argmax()
    if profits[best] <= 0:
        return 0.0
    undone[order[: whole[best]]] -= 1
    undone[order[whole[best] :][:1]] -= part[best]
    return float(profits[best])
