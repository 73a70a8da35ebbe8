"""How two plans differ in the capacity they take, what they cost and when they end, in words."""

from collections import Counter
from typing import NamedTuple, TypeVar

from machsel.analysis.capacity import on_extra_shifts, purchases, suppliers
from machsel.analysis.orders import margin_text
from machsel.model.exact import EXACT, ZERO
from machsel.model.orders import completions, worst_lateness
from machsel.model.plan import Plan
from machsel.model.pricing import unit_loads
from machsel.model.problem import Problem
from machsel.text import money, number, time_span, tr


class Unbought(NamedTuple):
    """Capacity that is not a purchase: a lease, a unit's extra shifts or a supplier."""

    words: str

    def __str__(self) -> str:
        return self.words


# A model to buy is known by its name.
Item = TypeVar("Item", bound=str | Unbought)


def bought(problem: Problem, plan: Plan) -> Counter[str]:
    """How many new units of each model the plan buys or leases, in catalog order."""
    loads = unit_loads(problem, plan)
    return Counter({each.machine.name: each.count for each in purchases(loads)})


def taken(problem: Problem, plan: Plan) -> Counter[str | Unbought]:
    """All the capacity that the plan adds: purchases, leases, extra shifts and suppliers."""
    loads = unit_loads(problem, plan)
    items: Counter[str | Unbought] = Counter()
    for each in purchases(loads):
        name = each.machine.name
        items[Unbought(tr("{machine} (leased)", machine=name)) if each.leased else name] = (
            each.count
        )
    for load in on_extra_shifts(loads):
        words = tr("{pattern} on {machine}", pattern=load.option, machine=load.machine.name)
        items[Unbought(words)] += 1
    for load in suppliers(loads):
        items[Unbought(tr("work sent to {supplier}", supplier=load.machine.name))] = 1
    return items


def machines_text(counts: Counter[Item], most: int | None = None) -> str:
    """Semicolons part the names, since a name may well hold a comma. `most` are named."""
    named = [f"{name}" if n == 1 else f"{number(n)} × {name}" for name, n in counts.items()]
    if most is not None and len(named) > most + 1:
        named[most:] = [tr("and {count} more", count=number(len(named) - most))]
    return "; ".join(named)


def change_sentence(before: Counter[Item], after: Counter[Item], most: int | None = None) -> str:
    """What comes and goes on the way from one plan's `taken`, or `bought`, to another's."""
    added, dropped = machines_text(after - before, most), machines_text(before - after, most)
    all_bought = not any(isinstance(item, Unbought) for item in (after - before or after))
    if added and dropped and all_bought:
        return tr("Buys {added} in place of {dropped}.", added=added, dropped=dropped)
    if added and dropped:
        return tr("Takes {added} in place of {dropped}.", added=added, dropped=dropped)
    if added:
        return tr("Adds {added}.", added=added)
    if dropped:
        return tr("Drops {dropped}.", dropped=dropped)
    if all_bought:
        return tr("Buys the same machines.")
    return tr("Takes the same machines, shifts and suppliers.")


def trade_sentence(problem: Problem, before: Plan, after: Plan) -> str:
    """The money and the working time that `after` gains or loses. Both must have been found."""
    assert before.cost and after.cost and before.makespan is not None and after.makespan is not None
    extra = EXACT.subtract(after.cost.total, before.cost.total)
    later = problem.hours().between(before.makespan, after.makespan)
    amount = money(extra.copy_abs(), problem.currency)
    time = time_span(later.copy_abs(), problem.time_unit)
    if extra > 0:
        cost = tr("Costs {amount} more.", amount=amount)
    else:
        cost = tr("Saves {amount}.", amount=amount) if extra else tr("Costs the same.")
    if problem.has_due_dates:
        finish = _lateness_change(problem, before, after)
    elif not later and after.makespan != before.makespan:
        finish = tr("Takes the same working time.")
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
