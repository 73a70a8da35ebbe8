"""An answer: which machine does each operation and when, what that costs, and how good it is."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, NamedTuple

Status = Literal["optimal", "feasible", "infeasible", "unknown"]
Method = Literal["auto", "climb", "hiker", "exact"]
Objective = Literal["cost", "makespan"]


class Assignment(NamedTuple):
    """One row of a schedule. `step` and `unit` count from 1."""

    job: str
    step: int
    machine: str
    unit: int
    start: Decimal
    end: Decimal


class ShiftChoice(NamedTuple):
    """A unit works one of its machine's `shift_options`."""

    machine: str
    unit: int
    pattern: str


@dataclass(frozen=True, slots=True)
class Cost:
    """Present values."""

    machines: Decimal
    running: Decimal
    penalty: Decimal
    total: Decimal
    shifts: Decimal = Decimal(0)


# What decided a step of `climb` or `hiker`:
#   cheapest_set    the start of the walk
#   longest_block   the longest block of the critical path whose station had a machine left
#   critical_time   no such block; the station with the most critical time
#   any_station     no critical station had a machine left
#   smallest_sum    a descent; the station with the least critical time
Rule = Literal["cheapest_set", "longest_block", "critical_time", "any_station", "smallest_sum"]


@dataclass(frozen=True, slots=True)
class WalkStep:
    """A change to the working set, and the schedule found on the changed set.

    `amount` is the length of the block, or the sum, on the previous step's critical path, and
    `operations` are its `(job, step)` pairs. `valid` is False when a hard date is missed.
    Only a project with due dates has a `worst_lateness`; below 0, it is slack.
    """

    step: int
    action: Literal["start", "add", "remove"]
    rule: Rule
    makespan: Decimal
    cost: Decimal
    valid: bool
    machine: str = ""
    unit: int = 0
    station: str = ""
    amount: Decimal | None = None
    operations: tuple[tuple[str, int], ...] = ()
    schedule: Sequence[Assignment] = field(default=(), compare=False, repr=False)
    worst_lateness: Decimal | None = None


@dataclass(frozen=True, slots=True)
class Plan:
    """`infeasible` and `unknown` plans have a `reason`, and no schedule, cost or makespan.

    `lower_bound` bounds the objective. A search that found no plan for a project with due dates
    gives the `least_late` schedule that it saw; `soonest_finish` is its best makespan.

    With due dates, a point of the curve and the answer to a budget have their worst `lateness`.
    No plan within that budget has one below `lateness_bound`.
    """

    status: Status
    method: Method = "auto"
    objective: Objective = "cost"
    cost: Cost | None = None
    lower_bound: Decimal | None = None
    makespan: Decimal | None = None
    schedule: tuple[Assignment, ...] = field(default=(), repr=False)
    reason: str = ""
    soonest_finish: Decimal | None = None
    walk: tuple[WalkStep, ...] = field(default=(), repr=False)
    seed: int | None = None
    iterations: int | None = field(default=None, compare=False)
    least_late: tuple[Assignment, ...] = field(default=(), compare=False, repr=False)
    lateness: Decimal | None = None
    lateness_bound: Decimal | None = None
    # For `schedule`, or else for `least_late`.
    shift_options: tuple[ShiftChoice, ...] = ()

    @property
    def patterns(self) -> dict[tuple[str, int], str]:
        """The shift options, by machine and unit."""
        return {(choice.machine, choice.unit): choice.pattern for choice in self.shift_options}

    @property
    def found(self) -> bool:
        return self.status in ("optimal", "feasible")

    @property
    def value(self) -> Decimal | None:
        """What was minimised: the total cost or the makespan."""
        if self.objective == "makespan":
            return self.makespan
        return self.cost.total if self.cost else None
