"""A plan as the texts that the answer panel shows. No Qt: build it on any thread."""

from dataclasses import dataclass, field

from machsel.analysis import answer, capacity, costs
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
    total: str = ""
    proof: str = ""
    proven: bool = False
    finish: str = ""
    idle: str = ""
    in_present_values: bool = False
    missed: Missed | None = None
    purchases: list[Row] = field(default_factory=list)
    leases: list[Row] = field(default_factory=list)
    shifts: list[Row] = field(default_factory=list)
    sent_out: list[Row] = field(default_factory=list)
    costs: list[Row] = field(default_factory=list)
    loads: list[Row] = field(default_factory=list)


def summarise(problem: Problem, plan: Plan) -> Summary:
    loads = unit_loads(problem, plan)
    missed = missed_orders(problem, plan)
    new, parts = capacity.purchases(loads), costs.cost_parts(problem, plan, loads)
    headline, total = answer.verdict(problem, plan, loads)
    return Summary(
        headline=headline,
        total=total,
        proof=answer.proof_sentence(problem, plan),
        proven=plan.status == "optimal",
        # With no plan, the reason gives the soonest finish.
        finish=answer.finish_sentence(problem, plan, fees=False) if plan.found else "",
        idle=answer.idle_sentence(problem, loads) if plan.found else "",
        in_present_values=costs.in_present_values(problem, parts),
        missed=Missed(problem, plan.least_late, missed) if missed else None,
        purchases=[_purchase(problem, each) for each in new if not each.leased],
        leases=[_purchase(problem, each) for each in new if each.leased],
        shifts=[_shifts(problem, load) for load in capacity.on_extra_shifts(loads)],
        sent_out=[_sent_out(problem, load) for load in capacity.suppliers(loads)],
        costs=_costs(problem, plan.cost, parts) if plan.cost else [],
        loads=[_load(problem, plan, load) for load in loads if not load.machine.outside],
    )


def _purchase(problem: Problem, purchase: capacity.Purchase) -> Row:
    machine = purchase.machine
    price = tr("{price} each", price=money(machine.cost, problem.currency))
    terms = costs.terms_text(problem, machine) if machine.yearly_cost or machine.resale else price
    return Row(
        tr("{count} × {machine}", count=number(purchase.count), machine=machine.name),
        money(purchase.yearly if purchase.leased else purchase.total, problem.currency),
        tuple(filter(None, (machine.name, machine.vendor, capacity.stations_text(machine), terms))),
    )


def _shifts(problem: Problem, load: UnitLoad) -> Row:
    name = answer.unit_label(load.machine, load.unit)
    tip = name, load.option, costs.paid_text(problem, load.shift_cost, "book")
    return Row(f"{name}: {load.option}", money(load.shift_cost, problem.currency), tip)


def _sent_out(problem: Problem, load: UnitLoad) -> Row:
    machine = load.machine
    count = trn("{n} operation", "{n} operations", load.operations)
    charge = costs.paid_text(problem, load.running_cost, "book")
    tip = machine.name, capacity.stations_text(machine), count, charge
    return Row(f"{machine.name}: {count}", money(load.running_cost, problem.currency), tip)


def _costs(problem: Problem, cost: Cost, parts: list[costs.CostPart]) -> list[Row]:
    """Nothing when the machines' price is the whole cost."""
    if costs.only_prices(parts):
        return []
    rows = [
        Row(name, money(value, problem.currency), (name, costs.paid_text(problem, paid, when)))
        for name, when, paid, value in parts
    ]
    tip = tuple(filter(None, [costs.present_value_sentence(problem, parts)]))
    return [*rows, Row(tr("Total"), money(cost.total, problem.currency), tip, strong=True)]


def _load(problem: Problem, plan: Plan, load: UnitLoad) -> Row:
    name = answer.unit_label(load.machine, load.unit)
    share = float(capacity.load_share(problem, plan, load) or 0)
    work = trn(
        "Busy for {time} with {n} operation",
        "Busy for {time} with {n} operations",
        load.operations,
        time=time_span(load.busy, problem.time_unit),
    )
    return Row(
        name if load.owned else tr("{machine} (new)", machine=name),
        tr("{percent}%", percent=number(100 * share, 0)),
        (
            name,
            capacity.stations_text(load.machine),
            work,
            *capacity.when_open(problem, load.machine, load.unit, load.pattern),
        ),
        share,
        strong=not load.owned,
    )
