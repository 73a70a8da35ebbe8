"""The least time that lots lie between their steps, by a given finish and at no higher cost."""

from functools import partial

import numpy as np

from machsel.solver.board import Board
from machsel.solver.crew import hire, together
from machsel.solver.instance import Instance, Schedule
from machsel.solver.one_fleet import fleet_of
from machsel.solver.scheduler import Scheduler
from machsel.solver.settings import Settings

MOVES_AN_OPERATION = 800
# At the start, in usual operations. It falls evenly to nothing.
HEAT = 0.5
# A wait of this share of the whole plan counts twice.
LONG_WAIT = 0.08


def waiting(instance: Instance, schedule: Schedule) -> float:
    """The ticks between the steps of all jobs. Long waits count for more, as for `Tidier`."""
    gaps = (schedule.start[1:] - schedule.end[:-1])[np.diff(instance.job_of) == 0].astype(float)
    return float(gaps.sum() + (gaps * gaps).sum() / _long_wait(schedule))


def _long_wait(schedule: Schedule) -> float:
    return LONG_WAIT * float(schedule.end.max()) + 1


def seek_least_waiting(latest: int, board: Board, main: Board, settings: Settings) -> None:
    assert main.best is not None
    start, crew = main.best, hire(board, settings.thread_count, settings.seed)
    found = together(board, [partial(_tidy, start, latest, scheduler) for scheduler in crew])
    best = min(found, key=partial(waiting, board.instance))
    if best.makespan <= latest and waiting(board.instance, best) < waiting(board.instance, start):
        main.settle(best)


def _tidy(start: Schedule, latest: int, scheduler: Scheduler) -> Schedule:
    board, instance = scheduler.board, scheduler.instance
    scheduler.carry(fleet_of(instance, start), start, [], 0)
    tidier = scheduler.tidier(latest, _long_wait(start))
    moves, done = MOVES_AN_OPERATION * instance.size, 0
    while tidier.best_score and done < moves and not board.done:
        heat = HEAT * (1 - max(done / moves, board.spent))
        made = tidier.run(min(moves // 20, scheduler.moves_per_call), heat)
        board.count(made)
        done += made
    tidier.restore_best()
    return scheduler.schedule()
