"""Boards that draw on the whole search's budget, and pass every schedule on to the frontier."""

import math
import time

from machsel.solver.board import Board
from machsel.solver.curve.frontier import Frontier
from machsel.solver.instance import Schedule

# A turn paces its trials like a solve of this many seconds.
PACE_SECONDS = 6
# A turn ends after this many moves for each operation, or this share of the whole budget.
TURN_MOVES = 100
TURN_SHARE = 0.02


class Feeder(Board):
    """With the deadline of 0, a search never stops for being on time."""

    wants_all = True

    def __init__(
        self,
        whole: Board,
        frontier: Frontier,
        deadline: int = 0,
        seconds: float = math.inf,
        began: float | None = None,
    ) -> None:
        super().__init__(frontier.scale.question(deadline), seconds, None, began)
        self.whole, self.frontier = whole, frontier

    def offer(self, schedule: Schedule) -> None:
        self.frontier.add(schedule, self.instance.cost(schedule))
        super().offer(schedule)

    def count(self, iterations: int) -> None:
        self.whole.count(iterations)
        super().count(iterations)

    @property
    def done(self) -> bool:
        return self.whole.done or super().done


class Turn(Feeder):
    """A short solve for one deadline."""

    def __init__(self, whole: Board, frontier: Frontier, deadline: int) -> None:
        # Begun in the past, so that turns cool as the whole search does.
        began = time.monotonic() - PACE_SECONDS * 0.6 * whole.spent
        super().__init__(whole, frontier, deadline, PACE_SECONDS, began)
        self._until = whole.spent + TURN_SHARE
        if point := frontier.cheapest_by(deadline):
            self.offer(self.instance.adopt(point.schedule))

    def has_had_enough(self) -> bool:
        return self.iterations > TURN_MOVES * self.instance.size or self.whole.spent > self._until
