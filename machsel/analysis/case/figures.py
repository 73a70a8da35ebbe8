"""A plan's money as it is paid, what it gets, and how its orders stand."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal, localcontext

from machsel.analysis.capacity import purchases, suppliers
from machsel.analysis.case.result import Item, Late, Money, Option, Way
from machsel.analysis.case.ways import stranded
from machsel.analysis.orders import latest_first
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.orders import Completions, completions, orders, overdue
from machsel.model.plan import Plan
from machsel.model.pricing import UnitLoad, late_fees, price, unit_loads
from machsel.model.problem import Problem


def option_of(way: Way, problem: Problem, plan: Plan | None) -> Option:
    if plan is None:
        return Option(way)
    done = completions(problem, plan.schedule or plan.least_late)
    dated = latest_first(order for order in orders(problem, done) if order.date is not None)
    hard = {order.job.name for order in overdue(problem, done)}
    late = tuple(Late(o.job.name, o.lateness or ZERO, o.job.name in hard) for o in dated if o.late)
    if not plan.found:
        return Option(way, plan, orders=len(dated), late=late, stranded=stranded(problem))
    loads = unit_loads(problem, plan)
    return Option(way, plan, _money(problem, loads, done), _items(loads), len(dated), late)


def _money(problem: Problem, loads: list[UnitLoad], done: Completions) -> Money:
    def once(amounts: Iterable[Decimal]) -> Decimal:
        return plain(sum(amounts, ZERO))

    def each_book(amounts: Iterable[Decimal]) -> Decimal:
        return plain(problem.investment.repeats * once(amounts))

    new = [load.machine for load in loads if not load.owned]
    with localcontext(EXACT):
        return Money(
            outlay=once(machine.cost for machine in new),
            upkeep=once(machine.yearly_cost for machine in new),
            running=each_book(load.running_cost for load in loads if not load.machine.outside),
            suppliers=each_book(load.running_cost for load in suppliers(loads)),
            shifts=each_book(load.shift_cost for load in loads),
            fees=each_book([late_fees(problem, done)]),
            resale=once(machine.resale for machine in new),
            total=price(problem, loads, done).total,
        )


def _items(loads: list[UnitLoad]) -> tuple[Item, ...]:
    shifts = Counter((load.machine.name, load.option) for load in loads if load.option)
    return (
        *(Item("lease" if p.leased else "buy", p.machine.name, p.count) for p in purchases(loads)),
        *(Item("shift", name, count, pattern) for (name, pattern), count in shifts.items()),
        *(Item("supplier", load.machine.name, 1) for load in suppliers(loads)),
    )
