"""When hard dates cannot be kept: the schedule on every machine that misses them by least."""

from dataclasses import replace

from machsel.solver.board import Board
from machsel.solver.crew import hire
from machsel.solver.instance import Schedule, TickCurve

MOST_SECONDS = 2.0
HOT, COLD = 0.3, 0.01
# Rounds of annealing grow from this many moves for each operation, until one gains nothing.
FIRST_MOVES = 2
PATIENCE = 4


def least_late_board(ended: Board) -> Board:
    """Only the hard dates count on it. It has what is left of the limit, up to a point."""
    instance = ended.instance.hard
    free = tuple(replace(m, running=TickCurve()) for m in instance.models)
    seconds = max(0.01, ended.seconds - ended.elapsed)
    if ended.iteration_limit is None:
        seconds = min(seconds, MOST_SECONDS + instance.size / 10_000)
    return Board(replace(instance, models=free), seconds, ended.iteration_limit)


def seek_least_late(board: Board, start: Schedule | None, seed: int) -> None:
    """The sum is made least, so that one overdue order is no excuse for the others."""
    instance, (scheduler,) = board.instance, hire(board, 1, seed)
    # No schedule does better than every job alone on the fastest machines.
    end = instance.heads + instance.shortest
    floor = instance.overrun(instance.schedule(0 * end, 0 * end, end, end))
    scheduler.build(instance.widest_fleet, 0)
    if start:
        board.offer(instance.adopt(start))
    moves, idle = FIRST_MOVES * instance.size + 100, 0
    while True:
        before = board.closest
        scheduler.aim_at_fees(HOT, COLD, moves)
        scheduler.pack(3)
        scheduler.search(moves)
        board.offer(scheduler.best())
        moves, idle = 2 * moves, idle + 1 if board.closest is before else 0
        if board.done or board.best or idle >= PATIENCE:
            return
        if board.closest and instance.overrun(board.closest) <= floor:
            return
