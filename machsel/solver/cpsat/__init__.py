"""Plans and proofs from CP-SAT. OR-Tools is slow to import, so it is loaded on first use."""

import time

from machsel.solver.board import Board
from machsel.solver.cpsat.pools import latest_finish, pool_sizes, within_ceiling
from machsel.solver.instance import Instance

__all__ = ["fits", "prove"]

# Pairs of an operation and a pool or a shift, or of two operations on a unit that has changeovers.
# On larger models CP-SAT finds nothing and is slow to stop.
_MOST_CHOICES = 30_000
# CP-SAT refuses a model unless the ranges of all its variables add up within 64 bits.
_MOST_RANGE = 2**60


def fits(instance: Instance, ceiling: int | None = None) -> bool:
    """Whether the model of the plans worth at most `ceiling` is small enough to build."""
    instance = within_ceiling(instance, ceiling)
    latest = latest_finish(instance, ceiling)
    closings = sum(int(hours.opens.searchsorted(latest)) for hours in instance.hours)
    choices, variables = closings * instance.size, (3 + len(instance.hours)) * instance.size + 1
    for curve in filter(None, [instance.penalty, *(fee.curve for fee in instance.fees)]):
        variables += curve.period * (2 * len(curve.pieces) + 1)
        choices += curve.period - 1
    for station in instance.stations:
        for index in station.models:
            model, pools = instance.models[index], len(pool_sizes(instance, index))
            choices += pools * len(station.operations) + model.units
            if station.changeovers:
                choices += pools * len(station.operations) ** 2 // 2
            variables += model.units * (2 * len(model.running.pieces) + 2)
    return choices <= _MOST_CHOICES and (variables + choices) * latest <= _MOST_RANGE


def prove(
    board: Board, *, workers: int, seed: int, seconds: float, effort: float | None = None
) -> None:
    """Give the board better plans, a higher bound or a proof that no plan exists.

    Returns after `seconds`, when the board is done, or at once if the model does not fit.
    `effort` is a limit in CP-SAT's deterministic seconds, under which one worker repeats exactly.
    """
    until = time.monotonic() + seconds
    if board.done or not fits(board.instance, board.value):
        return
    from machsel.solver.cpsat.attempt import Attempt

    attempt = None
    while attempt is None or attempt.run():
        attempt = Attempt(board, workers, seed, until, effort, attempt)
