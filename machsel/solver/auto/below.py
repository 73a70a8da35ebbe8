"""A patient way up from the fleet behind the bound.

The walk comes down from fleets that are on time, and judges each neighbour in a moment. A much
cheaper fleet may need another order of work altogether, which only a long search finds.
"""

import math
from collections.abc import Callable, Iterator

from machsel.solver.auto.forecast import Forecast
from machsel.solver.auto.trials import Trial, Trials
from machsel.solver.instance import Fleet
from machsel.solver.scheduler import Scheduler

# A step seeks to make up at least this share of the lateness.
LEAST_STEP = 0.3


def from_below(
    scheduler: Scheduler, trials: Trials, forecast: Forecast, cheapest: Callable[[], Fleet]
) -> Iterator[Trial]:
    """Each ascent stays cheaper than the best plan, and the next begins where it cannot go on."""
    board, instance, random = scheduler.board, scheduler.instance, scheduler.random
    while True:
        trials.start_afresh(trials.mixes_of(cheapest()), random.random())
        trial, least = trials.exhaust(), math.inf
        yield trial
        while trial.finish > instance.deadline:
            if not instance.strict and trials.score(trial) >= least:
                break
            least = trials.score(trial)
            budget = math.inf if board.value is None else board.value - trial.cost
            if not (mixes := forecast.stronger(trial, random.uniform(LEAST_STEP, 1), budget)):
                break
            trials.start_from(trial, mixes, packing=1)
            yield (trial := trials.exhaust())
