"""What the replays showed. Chances and shares run from 0 to 1; lengths are working time.

Moments lie on the plan's axis.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from machsel.analysis.risk.variation import Variation
from machsel.model.exact import ZERO
from machsel.model.orders import completions, makespan_of, worst_lateness
from machsel.model.plan import Plan
from machsel.model.problem import Problem


def late_after(problem: Problem) -> Decimal:
    """The last finish that is on time. With due dates, the worst lateness stands in for it."""
    return ZERO if problem.has_due_dates else problem.deadline or ZERO


def planned_finish(problem: Problem, plan: Plan) -> Decimal:
    done = completions(problem, plan.schedule)
    return (worst_lateness(problem, done) or ZERO) if problem.has_due_dates else makespan_of(done)


class Bar(NamedTuple):
    """The replays that ended after `start` and by `end`. The deadline never cuts a bar."""

    start: Decimal
    end: Decimal
    replays: int


class CriticalStation(NamedTuple):
    """How often a station held the largest part of the critical path, and how often any part."""

    station: str
    leading: float
    on_path: float


class LateOrder(NamedTuple):
    """The share of the replays in which an order missed its date."""

    job: str
    late: float


@dataclass(frozen=True, slots=True)
class Risk:
    """`interval` is the 95% confidence interval of `chance`.

    `quantiles` maps 50, 80 and 95 to the time by which that percentage of the replays had ended.
    `sentences` say the result in words, and `assumptions` what it rests on.

    With due dates, `chance` is that of keeping them all, and `planned`, `quantiles` and `histogram`
    are of the worst lateness. Only then is there `on_time_share`, the expected share of orders on
    time, and `often_late`, each order that was ever late, the most often late first.
    """

    variation: Variation
    replays: int
    seed: int
    chance: float
    interval: tuple[float, float]
    planned: Decimal
    quantiles: Mapping[int, Decimal]
    histogram: tuple[Bar, ...] = field(repr=False)
    critical: tuple[CriticalStation, ...]
    sentences: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    offer: "Offer | None" = None
    on_time_share: float | None = None
    often_late: tuple[LateOrder, ...] = ()


@dataclass(frozen=True, slots=True)
class Offer:
    """The cheapest plan found for `confidence` (in percent), or failing that the safest found.

    `risk` comes from replays that played no part in choosing the plan, and `met` says whether
    they reached the confidence. If not, `needs_time` says that the search was cut short.
    """

    confidence: float
    met: bool
    plan: Plan
    risk: Risk
    sentences: tuple[str, ...] = ()
    needs_time: bool = False

    def differs_from(self, plan: Plan) -> bool:
        return (self.plan.schedule, self.plan.patterns) != (plan.schedule, plan.patterns)


@dataclass(frozen=True, slots=True)
class RiskProgress:
    """`risk` is that of the given plan, once known; the search for a safer one follows it."""

    elapsed: float
    replays: int
    risk: Risk | None = None
