"""After the cost: on the best plan's machines, the most slack and then the least waiting."""

import threading
from collections.abc import Callable
from functools import partial

import numpy as np

from machsel.solver.auto.opening import VERY_LARGE
from machsel.solver.board import Board
from machsel.solver.instance import Instance
from machsel.solver.polish.slack import is_small, seek_slack, slack_instance, with_leeway
from machsel.solver.polish.waiting import seek_least_waiting
from machsel.solver.settings import Settings
from machsel.solver.watch import watch

# The share of the budget that is kept for this grows with the operations.
SIZES, SHARES = (300, 2000), (0.04, 0.1)
# After an early proof it may take this long, or a second for so many operations.
LEAST_SECONDS, OPERATIONS_A_SECOND = 1.2, 500
MOVES_AN_OPERATION = 3000


def reserve(instance: Instance) -> float:
    """The least makespan is its own slack, and keeps all its time."""
    if instance.objective != "cost" or instance.size >= VERY_LARGE:
        return 0
    return float(np.interp(instance.size, SIZES, SHARES))


def polish(
    main: Board, settings: Settings, report: Callable[[], None] | None, stop: threading.Event | None
) -> None:
    """Each gain goes to the board of the search that has ended."""
    instance = main.instance
    until = main.elapsed + max(LEAST_SECONDS, instance.size / OPERATIONS_A_SECOND)
    last_move = main.iterations + MOVES_AN_OPERATION * instance.size

    def run(on: Instance, search: Callable[[Board, Board, Settings], None], share: float) -> None:
        seconds, moves = main.seconds - main.elapsed, None
        if main.iteration_limit is None:
            seconds = share * min(seconds, until - main.elapsed)
        else:
            moves = int(share * (min(last_move, main.iteration_limit) - main.iterations))
        if seconds > 0 and (moves is None or moves > 0) and not (stop and stop.is_set()):
            board = Board(on, seconds, moves)
            watch(board, partial(search, board, main, settings), report, stop)
            main.count(board.iterations)

    if main.best is None or not 0 < instance.size < VERY_LARGE:
        return
    soonest = main.best.makespan
    # A plan that pays fees has no slack, and the search has made those least.
    if instance.objective == "cost" and not instance.fees_for(main.best.end):
        run(slack_instance(instance, main.best), seek_slack, 0.85 if is_small(instance) else 0.3)
    latest = main.best.makespan
    if instance.objective == "cost":
        latest = max(latest, with_leeway(instance, min(soonest, latest)))
    run(instance, partial(seek_least_waiting, latest), 1)
