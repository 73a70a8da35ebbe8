"""How a plan gets its capacity: what it buys, leases, staffs and sends out."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from machsel.analysis.dates import start_text
from machsel.model.exact import EXACT, ZERO, rounded_up
from machsel.model.plan import Plan
from machsel.model.pricing import UnitLoad
from machsel.model.problem import HUNDRED, Machine, Operation, Problem
from machsel.text import time_span, tr

Source = Literal["owned", "bought", "leased", "supplier"]


def source_of(machine: Machine, unit: int | None = None) -> Source:
    """How a unit is had, by default a new one. A lease costs no less a year than at its start."""
    if machine.outside:
        return "supplier"
    if unit is not None and unit <= machine.owned:
        return "owned"
    return "leased" if machine.yearly_cost and machine.yearly_cost >= machine.cost else "bought"


def source_text(machine: Machine, unit: int) -> str:
    names = {"owned": tr("owned"), "bought": tr("to buy"), "leased": tr("to lease")}
    return names.get(source_of(machine, unit), tr("supplier"))


def stations_text(machine: Machine) -> str:
    return ", ".join(machine.speeds)


def shifts_text(pattern: str) -> str:
    return pattern or tr("the shop's own")


def lead_time(problem: Problem, machine: Machine) -> Decimal:
    """As the plan counts it."""
    return rounded_up(machine.lead_time, problem.time_step)


def setup_time(problem: Problem, operation: Operation, machine: Machine) -> Decimal:
    """Efficiency stretches it, like the run."""
    efficiency = problem.efficiency_of(machine)
    if efficiency == HUNDRED or not operation.setup:
        return operation.setup
    return rounded_up(operation.setup * HUNDRED / efficiency, problem.time_step)


def when_open(problem: Problem, machine: Machine, unit: int, pattern: str) -> list[str]:
    """A unit's shifts, delivery and lead time, where they are worth saying."""
    facts = [tr("Shifts: {pattern}", pattern=shifts_text(pattern))] if problem.on_clock else []
    if ready := machine.ready(unit):
        facts.append(tr("Available from: {start}", start=start_text(problem, ready)))
    if lead := lead_time(problem, machine):
        facts.append(tr("Lead time: {time}", time=time_span(lead, problem.time_unit)))
    return facts


@dataclass(frozen=True, slots=True)
class Purchase:
    """`count` new units of one model, bought or leased. `total` is paid once."""

    machine: Machine
    count: int

    @property
    def leased(self) -> bool:
        return source_of(self.machine) == "leased"

    @property
    def total(self) -> Decimal:
        return EXACT.multiply(self.machine.cost, self.count)

    @property
    def yearly(self) -> Decimal:
        return EXACT.multiply(self.machine.yearly_cost, self.count)

    @property
    def resale(self) -> Decimal:
        return EXACT.multiply(self.machine.resale, self.count)


def purchases(loads: Iterable[UnitLoad]) -> list[Purchase]:
    """What to buy or lease, given a schedule's `unit_loads`, in catalog order. Never a supplier."""
    new: dict[str, list[Machine]] = {}
    for load in loads:
        if not load.owned and not load.machine.outside:
            new.setdefault(load.machine.name, []).append(load.machine)
    return [Purchase(units[0], len(units)) for units in new.values()]


def on_extra_shifts(loads: Iterable[UnitLoad]) -> list[UnitLoad]:
    return [load for load in loads if load.option]


def suppliers(loads: Iterable[UnitLoad]) -> list[UnitLoad]:
    return [load for load in loads if load.machine.outside]


def open_time(problem: Problem, plan: Plan, load: UnitLoad) -> Decimal:
    """How long the unit is open, from its delivery until the work ends."""
    since = load.machine.ready(load.unit)
    return max(ZERO, problem.hours(load.pattern).between(since, plan.makespan or ZERO))


def load_share(problem: Problem, plan: Plan, load: UnitLoad) -> Decimal | None:
    """The busy share of the unit's own open time. A supplier has no limit, and so no share."""
    if load.machine.outside:
        return None
    time = open_time(problem, plan, load)
    return load.busy / time if time else ZERO
