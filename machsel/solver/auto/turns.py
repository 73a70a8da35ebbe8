"""Divides a thread's time among several ways of making a trial. A way that gains gets more."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from machsel.solver.auto.trials import Trial
from machsel.solver.board import Board

# Saving a share of the cost earns so many times that share of the budget, up to a lead of so much.
REWARD, LONGEST_LEAD = 4, 0.03


@dataclass(eq=False)
class Way:
    """`make` gives None if it has nothing to try. It is `owed` a share of the whole budget."""

    make: Callable[[], Trial | None]
    share: float
    owed: float = 0


def take_turn(board: Board, ways: list[Way]) -> tuple[Way, Trial]:
    """By the way that is owed most. One of them must always have something to try."""
    began, before, ranked = board.spent, board.value, sorted(ways, key=lambda way: -way.owed)
    way, trial = next((way, trial) for way in ranked if (trial := way.make()))
    # Those that had nothing to try are asked first again, and their share goes to the rest.
    idle, active = ranked[: ranked.index(way)], ranked[ranked.index(way) :]
    used, total = max(0, board.spent - began), sum(each.share for each in active)
    for each in active:
        each.owed += used * (each.share / total - (each is way))
    if before and board.value is not None and board.value < before and board.best is trial.schedule:
        room = LONGEST_LEAD + min(each.owed for each in ways if each is not way) - way.owed
        way.owed += max(0, min(room, REWARD * (1 - board.value / before)))
    for each in idle:
        each.owed = math.nextafter(max(other.owed for other in active), math.inf)
    return way, trial
