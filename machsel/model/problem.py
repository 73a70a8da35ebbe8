"""A shop's question: its jobs, the machines on offer and the dates."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Literal

from machsel.model.calendar import ShopCalendar
from machsel.model.changeovers import Changeover, ChangeoverTimes
from machsel.model.curve import CostCurve
from machsel.model.exact import EXACT, ONE, ZERO, plain, rounded_up
from machsel.model.hours import ALWAYS, Hours
from machsel.model.investment import Investment

TimeUnit = Literal["s", "min", "h", "day"]
ONE_ORDER_BOOK = Investment()
HUNDRED = Decimal(100)


@dataclass(frozen=True, slots=True)
class Machine:
    """A model in the catalog. Its units 1 to `owned` are in the shop already and have no price.

    One that is `outside` is a supplier: a single unit that takes any number of operations at once.
    """

    name: str
    station: str
    cost: Decimal
    speed: Decimal = ONE
    available: int = 1
    owned: int = 0
    running_cost: CostCurve | None = None
    vendor: str = ""
    # Further stations, each with the speed there.
    also: Mapping[str, Decimal] = field(default_factory=dict, hash=False)
    efficiency: Decimal | None = None
    delivery: Decimal = ZERO
    delivery_date: date | None = None
    # The name of its pattern, or "" for the shop's shifts.
    shifts: str = ""
    # Patterns that a unit may work instead, each with its cost for the order book.
    shift_options: Mapping[str, Decimal] = field(default_factory=dict, hash=False)
    outside: bool = False
    lead_time: Decimal = ZERO
    yearly_cost: Decimal = ZERO
    resale: Decimal = ZERO

    @property
    def speeds(self) -> Mapping[str, Decimal]:
        """At each station that it serves, its own first."""
        return {self.station: self.speed} | {**self.also, self.station: self.speed}

    def speed_at(self, station: str) -> Decimal | None:
        return self.speed if station == self.station else self.also.get(station)

    def ready(self, unit: int) -> Decimal:
        """When the unit can start work."""
        return self.delivery if unit > self.owned else ZERO


@dataclass(frozen=True, slots=True)
class Operation:
    """One step of a job. `times` replaces `time / speed` on a named machine; None bars it."""

    station: str
    time: Decimal | None = None
    setup: Decimal = ZERO
    times: Mapping[str, Decimal | None] = field(default_factory=dict)
    name: str = ""
    wait: Decimal = ZERO
    family: str = ""
    number: str = ""


@dataclass(frozen=True, slots=True)
class Job:
    """`after` names the jobs that must be complete first. With no `late_penalty`, `due` is hard."""

    name: str
    operations: tuple[Operation, ...]
    quantity: Decimal = ONE
    release: Decimal = ZERO
    # The date that `release` was worked out from, if any.
    release_date: date | None = None
    due: Decimal | None = None
    due_date: date | None = None
    late_penalty: CostCurve | None = None
    after: tuple[str, ...] = ()
    customer: str = ""
    part: str = ""


@dataclass(frozen=True)
class Problem:
    """A project that has passed validation. All times are in `time_unit`.

    Its moments lie on the axis of its plans: working time or, if it is `on_clock`, clock time.
    """

    machines: tuple[Machine, ...]
    jobs: tuple[Job, ...]
    deadline: Decimal | None = None
    late_penalty: CostCurve | None = None
    name: str = ""
    time_unit: TimeUnit = "h"
    currency: str = ""
    time_step: Decimal = Decimal("0.01")
    calendar: ShopCalendar | None = None
    # The date that `deadline` was worked out from, if any. Read it through `dated_deadline`.
    deadline_date: date | None = None
    # What `load` found in the file beside the problem: its saved plans, not yet checked.
    saved: Mapping[str, object] = field(default_factory=dict, compare=False, repr=False)
    changeovers: tuple[Changeover, ...] = ()
    investment: Investment = ONE_ORDER_BOOK
    # What an import assumed or left out, each with the flag that settles it.
    assumptions: tuple[str, ...] = field(default=(), compare=False)
    efficiency: Decimal = HUNDRED

    @property
    def on_clock(self) -> bool:
        return bool(self.calendar and self.calendar.patterns)

    @property
    def working_day(self) -> int:
        """As `ShopCalendar.working_day`, and 0 without a calendar."""
        return self.calendar.working_day if self.calendar else 0

    def hours(self, pattern: str = "") -> Hours:
        """When a pattern is open, or by default the shop, whose hours waits and lateness count."""
        return self.calendar.hours(pattern) if self.calendar else ALWAYS

    def price(self, machine: Machine) -> Decimal:
        """The present value of having a unit that is not owned."""
        terms = self.investment
        kept = EXACT.fma(-terms.discount, machine.resale, machine.cost)
        return plain(EXACT.fma(terms.annuity, machine.yearly_cost, kept))

    def efficiency_of(self, machine: Machine) -> Decimal:
        return self.efficiency if machine.efficiency is None else machine.efficiency

    @property
    def dated_deadline(self) -> date | None:
        """The deadline as it was given, unless a copy of the problem has got another since."""
        calendar, when = self.calendar, self.deadline_date
        return when if calendar and when and calendar.deadline_time(when) == self.deadline else None

    @cached_property
    def machine_by_name(self) -> Mapping[str, Machine]:
        return {machine.name: machine for machine in self.machines}

    @cached_property
    def job_by_name(self) -> Mapping[str, Job]:
        return {job.name: job for job in self.jobs}

    @cached_property
    def stations(self) -> Mapping[str, tuple[Machine, ...]]:
        """The machines that serve each station, in catalog order."""
        stations: dict[str, list[Machine]] = {}
        for machine in self.machines:
            for station in machine.speeds:
                stations.setdefault(station, []).append(machine)
        return {station: tuple(machines) for station, machines in stations.items()}

    @cached_property
    def operation_count(self) -> int:
        return sum(len(job.operations) for job in self.jobs)

    @cached_property
    def has_due_dates(self) -> bool:
        return any(job.due is not None and job.operations for job in self.jobs)

    @property
    def has_dates(self) -> bool:
        """Whether there is anything to be on time for, as solving for cost needs."""
        return self.deadline is not None or self.has_due_dates

    def date_of(self, job: Job) -> Decimal | None:
        """By when the job is complete if it is on time."""
        return _sooner(job.due, self.deadline)

    def hard_date_of(self, job: Job) -> Decimal | None:
        """By when the job must be complete, whatever is paid."""
        due = None if job.late_penalty else job.due
        return _sooner(due, None if self.late_penalty else self.deadline)

    @cached_property
    def changeover(self) -> ChangeoverTimes:
        """Call it with a station and two families."""
        return ChangeoverTimes(self.changeovers, self.time_step)

    def wait(self, operation: Operation) -> Decimal:
        return rounded_up(operation.wait, self.time_step) if operation.wait else ZERO

    def duration(self, job: Job, operation: Operation, machine: Machine) -> Decimal | None:
        """The open time that it takes: its `work`, and a supplier's lead time."""
        work = self.work(job, operation, machine)
        if work is None or not machine.lead_time:
            return work
        return EXACT.add(work, rounded_up(machine.lead_time, self.time_step))

    def work(self, job: Job, operation: Operation, machine: Machine) -> Decimal | None:
        """Set-up plus run time, rounded up to the time step; None if the machine cannot do it."""
        speed = machine.speed_at(operation.station)
        if speed is None:
            return None
        if machine.name in operation.times:
            per_piece, speed = operation.times[machine.name], ONE
        else:
            per_piece = operation.time
        if per_piece is None:
            return None
        # Multiplied through by the speed, so that the only division is the one that rounds up.
        work = EXACT.fma(job.quantity, per_piece, EXACT.multiply(operation.setup, speed))
        pace = EXACT.multiply(speed, self.efficiency_of(machine).scaleb(-2, EXACT))
        steps, rest = EXACT.divmod(work, EXACT.multiply(self.time_step, pace))
        return EXACT.multiply(EXACT.add(steps, 1) if rest else steps, self.time_step)


def _sooner(one: Decimal | None, other: Decimal | None) -> Decimal | None:
    return other if one is None else one if other is None else min(one, other)
