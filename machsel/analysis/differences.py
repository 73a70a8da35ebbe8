"""How two plans differ in what they buy, cost and when they end, in words."""

from collections import Counter

from machsel.analysis.answer import purchases
from machsel.analysis.orders import margin_text
from machsel.model.exact import EXACT, ZERO
from machsel.model.orders import completions, worst_lateness
from machsel.model.plan import Plan
from machsel.model.pricing import unit_loads
from machsel.model.problem import Problem
from machsel.text import money, number, time_span, tr


def bought(problem: Problem, plan: Plan) -> Counter[str]:
    """How many new units of each model the plan needs, in catalog order."""
    loads = unit_loads(problem, plan)
    return Counter({each.machine.name: each.count for each in purchases(loads)})


def machines_text(counts: Counter[str]) -> str:
    """Semicolons part the names, since a name may well hold a comma."""
    return "; ".join(name if n == 1 else f"{number(n)} × {name}" for name, n in counts.items())


def change_sentence(before: Counter[str], after: Counter[str]) -> str:
    """What is bought and dropped on the way from one list of purchases to another."""
    added, dropped = machines_text(after - before), machines_text(before - after)
    if added and dropped:
        return tr("Buys {added} in place of {dropped}.", added=added, dropped=dropped)
    if added:
        return tr("Adds {added}.", added=added)
    if dropped:
        return tr("Drops {dropped}.", dropped=dropped)
    return tr("Buys the same machines.")


def trade_sentence(problem: Problem, before: Plan, after: Plan) -> str:
    """The money and the working time that `after` gains or loses. Both must have been found."""
    assert before.cost and after.cost and before.makespan is not None and after.makespan is not None
    extra = EXACT.subtract(after.cost.total, before.cost.total)
    later = EXACT.subtract(after.makespan, before.makespan)
    amount = money(extra.copy_abs(), problem.currency)
    time = time_span(later.copy_abs(), problem.time_unit)
    if extra > 0:
        cost = tr("Costs {amount} more.", amount=amount)
    else:
        cost = tr("Saves {amount}.", amount=amount) if extra else tr("Costs the same.")
    if problem.has_due_dates:
        finish = _lateness_change(problem, before, after)
    elif not later:
        finish = tr("Ends at the same time.")
    elif problem.calendar and later > 0:
        finish = tr("Takes {time} more working time.", time=time)
    elif problem.calendar:
        finish = tr("Takes {time} less working time.", time=time)
    elif later > 0:
        finish = tr("Ends {time} later.", time=time)
    else:
        finish = tr("Ends {time} sooner.", time=time)
    return f"{cost} {finish}"


def _lateness_change(problem: Problem, before: Plan, after: Plan) -> str:
    was, now = (
        worst_lateness(problem, completions(problem, plan.schedule)) or ZERO
        for plan in (before, after)
    )
    if was == now:
        return tr("The worst lateness is the same.")
    time = margin_text(problem, EXACT.subtract(now, was).copy_abs())
    if max(was, now) <= 0:
        if now < was:
            return tr("The least slack grows by {time}.", time=time)
        return tr("The least slack shrinks by {time}.", time=time)
    if now > was:
        return tr("The worst lateness grows by {time}.", time=time)
    return tr("The worst lateness shrinks by {time}.", time=time)
