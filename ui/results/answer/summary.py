"""A plan as the texts that the answer panel shows. No Qt: build it on any thread."""

from dataclasses import dataclass, field

from machsel.analysis import answer
from machsel.analysis.orders import missed_orders
from machsel.model.orders import Order
from machsel.model.plan import Assignment, Cost, Plan
from machsel.model.pricing import UnitLoad, unit_loads
from machsel.model.problem import Problem
from machsel.text import money, number, time_span, tr, trn


@dataclass(frozen=True, slots=True)
class Row:
    """`share` is drawn as a bar, from 0 to 1, in the accent colour if the row is `strong`."""

    name: str
    value: str
    tip: tuple[str, ...] = ()
    share: float | None = None
    strong: bool = False


@dataclass(frozen=True, slots=True)
class Missed:
    """The least late schedule, and the orders whose hard dates it misses."""

    problem: Problem
    schedule: tuple[Assignment, ...]
    orders: list[Order]


@dataclass(frozen=True, slots=True)
class Summary:
    headline: str = ""
    proof: str = ""
    proven: bool = False
    finish: str = ""
    idle: str = ""
    present_value: str = ""
    missed: Missed | None = None
    purchases: list[Row] = field(default_factory=list)
    costs: list[Row] = field(default_factory=list)
    loads: list[Row] = field(default_factory=list)


def summarise(problem: Problem, plan: Plan) -> Summary:
    loads = unit_loads(problem, plan)
    missed = missed_orders(problem, plan)
    return Summary(
        headline=answer.headline(problem, plan, loads),
        proof=answer.proof_sentence(problem, plan),
        proven=plan.status == "optimal",
        # With no plan, the reason gives the soonest finish.
        finish=answer.finish_sentence(problem, plan) if plan.found else "",
        idle=answer.idle_sentence(problem, loads) if plan.found else "",
        present_value=answer.present_value_sentence(problem, plan),
        missed=Missed(problem, plan.least_late, missed) if missed else None,
        purchases=[_purchase(problem, purchase) for purchase in answer.purchases(loads)],
        costs=_costs(problem, plan.cost) if plan.cost else [],
        loads=[_load(problem, plan, load) for load in loads],
    )


def _purchase(problem: Problem, purchase: answer.Purchase) -> Row:
    machine = purchase.machine
    price = money(machine.cost, problem.currency)
    return Row(
        tr("{count} × {machine}", count=number(purchase.count), machine=machine.name),
        money(purchase.total, problem.currency),
        (machine.name, machine.station, tr("{price} each", price=price)),
    )


def _costs(problem: Problem, cost: Cost) -> list[Row]:
    """Nothing when the machines' price is the whole cost."""
    if cost.total == cost.machines:
        return []
    parts = answer.cost_parts(problem, cost)
    rows = [Row(name, money(amount, problem.currency)) for name, amount in parts if amount]
    return [*rows, Row(tr("Total"), money(cost.total, problem.currency), strong=True)]


def _load(problem: Problem, plan: Plan, load: UnitLoad) -> Row:
    name = answer.unit_label(load.machine, load.unit)
    share = float(load.busy / plan.makespan) if plan.makespan else 0
    work = trn(
        "Busy for {time} with {n} operation",
        "Busy for {time} with {n} operations",
        load.operations,
        time=time_span(load.busy, problem.time_unit),
    )
    return Row(
        name if load.owned else tr("{machine} (new)", machine=name),
        tr("{percent}%", percent=number(100 * share, 0)),
        (name, load.machine.station, work),
        share,
        strong=not load.owned,
    )
