"""What a schedule uses and what it costs."""

from dataclasses import dataclass, replace
from decimal import Decimal, localcontext

from machsel.model.exact import EXACT, ZERO, plain, rounded_up
from machsel.model.orders import Completions, completions, makespan_of, orders
from machsel.model.plan import Assignment, Cost, Objective, Plan
from machsel.model.problem import Machine, Problem


@dataclass(frozen=True, slots=True)
class UnitLoad:
    """One unit that does at least one operation. `busy` is set-up and run time.

    `option` is the pattern that the plan chose for it, if any. A supplier charges for each of its
    `pieces` of work. Money is as it is paid: the price once, and the rest for one order book.
    """

    machine: Machine
    unit: int
    busy: Decimal
    operations: int
    option: str = ""
    pieces: tuple[Decimal, ...] = ()

    @property
    def owned(self) -> bool:
        return self.unit <= self.machine.owned

    @property
    def pattern(self) -> str:
        """What it works; "" is the shop's shifts."""
        return self.option or self.machine.shifts

    @property
    def price(self) -> Decimal:
        return ZERO if self.owned else self.machine.cost

    @property
    def running_cost(self) -> Decimal:
        curve = self.machine.running_cost
        with localcontext(EXACT):
            return sum(map(curve, self.pieces or [self.busy]), ZERO) if curve else ZERO

    @property
    def shift_cost(self) -> Decimal:
        return self.machine.shift_options.get(self.option, ZERO)


def unit_loads(problem: Problem, plan: Plan) -> list[UnitLoad]:
    """The units that get work, in catalog order."""
    rows: dict[tuple[str, int], list[Assignment]] = {}
    for row in plan.schedule:
        rows.setdefault((row.machine, row.unit), []).append(row)
    options, loads = plan.patterns, []
    with localcontext(EXACT):
        for (name, unit), own in rows.items():
            machine, option = problem.machine_by_name[name], options.get((name, unit), "")
            between = problem.hours(option or machine.shifts).between
            lead = rounded_up(machine.lead_time, problem.time_step)
            times = [between(row.start, row.end) - lead for row in own]
            pieces = tuple(times) if machine.outside else ()
            loads.append(UnitLoad(machine, unit, plain(sum(times, ZERO)), len(own), option, pieces))
    position = {machine.name: index for index, machine in enumerate(problem.machines)}
    return sorted(loads, key=lambda load: (position[load.machine.name], load.unit))


def price(
    problem: Problem, loads: list[UnitLoad], done: Completions, objective: Objective = "cost"
) -> Cost:
    """The full cost, as present values. The makespan objective ignores dates, and so all fees."""
    with localcontext(EXACT):
        machines = sum((problem.price(load.machine) for load in loads if not load.owned), ZERO)
        running, shifts, penalty = (
            problem.investment.weight * each
            for each in (
                sum((load.running_cost for load in loads), ZERO),
                sum((load.shift_cost for load in loads), ZERO),
                late_fees(problem, done) if objective == "cost" else ZERO,
            )
        )
        total = machines + running + shifts + penalty
    return Cost(*map(plain, (machines, running, penalty, total, shifts)))


def late_fees(problem: Problem, done: Completions) -> Decimal:
    """The deadline's penalty and every job's, for one order book."""
    fees = [order.fee for order in orders(problem, done)] if problem.has_due_dates else []
    if problem.late_penalty and problem.deadline is not None:
        late = problem.hours().between(problem.deadline, makespan_of(done))
        fees.append(problem.late_penalty(late))
    with localcontext(EXACT):
        return sum(fees, ZERO)


def priced(problem: Problem, plan: Plan) -> Plan:
    """The plan with the cost and the makespan of its schedule."""
    done = completions(problem, plan.schedule)
    cost = price(problem, unit_loads(problem, plan), done, plan.objective)
    return replace(plan, cost=cost, makespan=makespan_of(done))
