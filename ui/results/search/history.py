"""What a search had found at each moment, and the stretch of values worth looking at."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from machsel.model.plan import Objective
from machsel.model.problem import Problem

# The picture reaches this share of the best value beyond it, or twice the gap if that is more.
_LEAST_REACH = 0.25


class Moment(NamedTuple):
    seconds: float
    best: Decimal | None
    bound: Decimal | None


@dataclass(slots=True)
class History:
    """`moments` holds only the changes; `seconds` is how long the search has run."""

    problem: Problem
    objective: Objective
    moments: list[Moment] = field(default_factory=list)
    seconds: float = 0

    def record(self, seconds: float, best: Decimal | None, bound: Decimal | None) -> None:
        self.seconds = max(self.seconds, seconds)
        if (best, bound) != (self.moments[-1][1:] if self.moments else (None, None)):
            self.moments.append(Moment(self.seconds, best, bound))

    def at(self, seconds: float) -> Moment | None:
        return next((each for each in reversed(self.moments) if each.seconds <= seconds), None)

    @property
    def bests(self) -> list[Decimal]:
        return [each.best for each in self.moments if each.best is not None]

    def span(self, whole: bool) -> tuple[float, float]:
        """The lowest and highest value to show. Unless `whole`, far-off early ones are left out."""
        bests = [float(best) for best in self.bests]
        bounds = [float(each.bound) for each in self.moments if each.bound is not None]
        low, high = min(bests + bounds, default=0), max(bests + bounds, default=0)
        if whole or not bests:
            return low, high
        best, bound = bests[-1], max(bounds, default=bests[-1])
        reach = max(2 * (best - bound), _LEAST_REACH * best) or min(filter(None, bests), default=0)
        return max(low, bound - reach), min(high, best + reach)
