"""The `exact` method: CP-SAT on the whole problem, from a quickly found plan."""

from functools import cache, partial

from machsel.solver import cpsat
from machsel.solver.auto.proof import MOVES_PER_EFFORT
from machsel.solver.auto.search import Auto
from machsel.solver.board import Board
from machsel.solver.scheduler import Scheduler

# The warm start ends at this share of the budget, or after this many moves for each operation.
WARM_SHARE = 0.1
WARM_MOVES = 500


def solve_exactly(board: Board, crew: list[Scheduler], auto: Auto, seed: int) -> None:
    moves = WARM_MOVES * board.instance.size
    fits = cache(partial(cpsat.fits, board.instance))

    def is_warm() -> bool:
        """A model too large to build has no answer to give. A cheaper plan may make it smaller."""
        return (board.spent > WARM_SHARE or board.iterations > moves) and fits(board.value)

    auto.run(crew, is_warm)
    limit = board.iteration_limit
    effort = None if limit is None else limit / MOVES_PER_EFFORT
    if not board.done:
        seconds = board.seconds - board.elapsed
        cpsat.prove(board, workers=len(crew), seed=seed, seconds=seconds, effort=effort)
