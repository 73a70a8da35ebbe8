"""The schedules that no other beats on both finish and cost, and what is proven about them."""

import threading
from bisect import bisect_right
from typing import NamedTuple

from machsel.solver.curve.scale import Scale
from machsel.solver.instance import Schedule


class Point(NamedTuple):
    mark: int
    cost: int
    schedule: Schedule


class Frontier:
    """Shared by all threads. `points`, soonest first, is replaced and never changed.

    Its deadlines are marks of the `scale`.
    """

    def __init__(self, soonest_possible: int, scale: Scale) -> None:
        self.scale = scale
        self.points: tuple[Point, ...] = ()
        self.soonest_possible = soonest_possible
        self._padding = scale.padding
        self._bounds: dict[int, int] = {}
        self._lock = threading.Lock()

    def add(self, schedule: Schedule, cost: int) -> Point:
        point = Point(self.scale.mark(schedule), cost, schedule)
        with self._lock:
            rival = self.cheapest_by(point.mark)
            if rival is None or cost < rival.cost:
                sooner = [p for p in self.points if p.mark < point.mark]
                cheaper = [p for p in self.points if p.cost < cost]
                self.points = (*sooner, point, *cheaper)
        return point

    def cheapest_by(self, deadline: int) -> Point | None:
        points = self.points
        index = bisect_right(points, deadline, key=lambda point: point.mark)
        return points[index - 1] if index else None

    def span(self, mark: int) -> int:
        """As `Instance.span`, for that deadline: the scale on which finishes are compared."""
        return max(0, mark - self._padding) + 1

    def stretched(self, mark: float, factor: float) -> float:
        """The mark with that many times the span."""
        return self._padding + (mark - self._padding) * factor

    def note_bound(self, deadline: int, bound: int) -> None:
        with self._lock:
            self._bounds = {**self._bounds, deadline: max(bound, self._bounds.get(deadline, 0))}

    def note_impossible(self, deadline: int) -> None:
        with self._lock:
            self.soonest_possible = max(self.soonest_possible, deadline + 1)

    def bound(self, deadline: int) -> int:
        """No plan that ends by the deadline costs less. A later deadline's bound holds too."""
        return max((b for later, b in self._bounds.items() if later >= deadline), default=0)

    def soonest_for(self, budget: int) -> int:
        """No plan within the budget ends sooner."""
        too_soon = (deadline for deadline, bound in self._bounds.items() if bound > budget)
        return max(self.soonest_possible, max(too_soon, default=-1) + 1)

    def is_settled(self, deadline: int) -> bool:
        """Whether the cheapest plan for the deadline is proven, or that there is none."""
        point = self.cheapest_by(deadline)
        return point.cost <= self.bound(deadline) if point else deadline < self.soonest_possible


class ClockFrontier(Frontier):
    """Walks steer by the makespan. Where marks are something else, they get this twin."""

    def __init__(self, real: Frontier) -> None:
        super().__init__(0, Scale(real.scale.converter))
        self._real = real
        self._twins: dict[Point, Point] = {}

    def add(self, schedule: Schedule, cost: int) -> Point:
        self._real.add(schedule, cost)
        return super().add(schedule, cost)

    def twin_of(self, point: Point) -> Point:
        """Takes in all that the real frontier has gained, too."""
        adopt, known, twins = self.scale.converter.instance.adopt, self._twins, {}
        for each in (*self._real.points, point):
            twins[each] = known.get(each) or super().add(adopt(each.schedule), each.cost)
        self._twins = twins
        return twins[point]


def thinned(points: tuple[Point, ...], most: int) -> list[Point]:
    """At most so many points: both ends, and between them none that saves very little."""
    kept, saving = list(points), 0.0005
    while len(kept) > max(2, most):
        kept = [points[0]]
        for point in points[1:-1]:
            if point.cost * (1 + saving) < kept[-1].cost:
                kept.append(point)
        kept.append(points[-1])
        saving *= 1.2
    return kept
