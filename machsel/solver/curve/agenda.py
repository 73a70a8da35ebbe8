"""Which deadline to work on next."""

import math
import threading
from collections import Counter
from itertools import pairwise
from random import Random

from machsel.solver.curve.frontier import Frontier, Point

# After both ends, this many deadlines come first, spread evenly on a logarithmic scale.
RUNGS = 10
# The shares of turns that seek the soonest finish of all, and the cheapest shop of all.
SOONEST_SHARE = 0.06
CHEAPEST_SHARE = 0.02
# People weigh the finishes near their own dates. Those within these factors count so many times.
NEAR, NEAR_WEIGHT = (0.75, 1.75), 5


class Agenda:
    """With a `budget`, all effort goes to the soonest finish that it pays for.

    `own` is the deadline that the problem itself has, if any.
    """

    def __init__(
        self, frontier: Frontier, horizon: int, budget: int | None, own: int | None
    ) -> None:
        self._own = own
        self._frontier, self._horizon, self._budget = frontier, horizon, budget
        self._visits: Counter[int] = Counter()
        self._ends = [horizon, 0]
        self._rungs = list(range(RUNGS))
        self._lock = threading.Lock()

    @property
    def complete(self) -> bool:
        return not self._open_steps()

    def next(self, random: Random) -> tuple[int, int] | None:
        """A deadline and the turns it has had, 0 for an opening one. None once all is proven."""
        with self._lock:
            frontier, points = self._frontier, self._frontier.points
            if self._ends:
                return self._ends.pop(), 0
            if not (steps := self._open_steps()):
                return None
            if self._rungs and len(points) > 1:
                first, last = points[0].mark, points[-1].mark
                factor = (frontier.span(last) / frontier.span(first)) ** (self._rungs.pop() / RUNGS)
                return int(frontier.stretched(first + 1, factor)), 0
            (deadline,) = random.choices(list(steps), list(steps.values()))
            self._visits[deadline] += 1
            return deadline, self._visits[deadline]

    def corner(self, random: Random) -> Point | None:
        """A point at either end of an unproven step. None until the opening turns are given out."""
        if self._ends or self._rungs or not (steps := self._open_steps()):
            return None
        (deadline,) = random.choices(list(steps), list(steps.values()))
        return self._frontier.cheapest_by(deadline + random.randrange(2))

    def _interest(self, mark: int) -> float:
        if self._own is None:
            return 1
        ratio = self._frontier.span(mark) / self._frontier.span(self._own)
        return NEAR_WEIGHT if NEAR[0] < ratio < NEAR[1] else 1

    def _open_steps(self) -> dict[int, float]:
        """The last deadline of each unproven step, and how much of the picture the step is.

        A plan that improves a step anywhere also meets that deadline, so no other needs trying.
        """
        frontier, points = self._frontier, self._frontier.points
        if not points:
            return {self._horizon: 1}
        ends = [*(point.mark - 1 for point in points), self._horizon]
        if self._budget is not None:
            end = ends[sum(point.cost > self._budget for point in points)]
            return {} if frontier.soonest_for(self._budget) > end else {end: 1}
        # Without a floor, a drop to no cost at all would outweigh every other step.
        floor = points[len(points) // 2].cost / 2 + 1
        sizes = [
            math.sqrt(
                math.log(frontier.span(later.mark) / frontier.span(point.mark))
                * math.log((point.cost + floor) / (later.cost + floor))
                + 1e-6
            )
            * self._interest(later.mark)
            for point, later in pairwise(points)
        ]
        total = sum(sizes) or 1
        weights = zip(ends, [total * SOONEST_SHARE, *sizes, total * CHEAPEST_SHARE], strict=True)
        return {end: weight for end, weight in weights if not frontier.is_settled(end)}
