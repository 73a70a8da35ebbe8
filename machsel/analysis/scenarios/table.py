"""Outcomes side by side, in words. Each is compared with the first."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from machsel.analysis import differences
from machsel.analysis.answer import proof_sentence
from machsel.analysis.dates import deadline_text, end_text
from machsel.analysis.orders import orders_of, rounded_lateness
from machsel.analysis.scenarios.changes import change_phrases
from machsel.analysis.scenarios.outcomes import Outcome
from machsel.model.exact import EXACT
from machsel.model.orders import Order
from machsel.model.plan import Cost
from machsel.model.pricing import unit_loads
from machsel.model.problem import Problem
from machsel.text import money, number, time_span, tr, trn

_NONE = "–"


class Cell(NamedTuple):
    """The text of a cell that `differs` begins with a sign that says so."""

    text: str
    differs: bool = False


class Row(NamedTuple):
    title: str
    cells: list[Cell]


def side_by_side(base: Problem, outcomes: Sequence[Outcome]) -> list[Row]:
    def amounts(title: str, values: Sequence[Decimal | None]) -> Row:
        return Row(title, [_amount(each, values[0], base.currency) for each in values])

    def words(title: str, values: Sequence[str]) -> Row:
        return Row(title, [_words(each, values[0]) for each in values])

    changes = ["\n".join(change_phrases(base, each.scenario)) or _NONE for each in outcomes]
    costs = [each.plan.cost if each.plan else None for each in outcomes]
    rows = [
        Row(tr("Changes"), list(map(Cell, changes))),
        Row(tr("Result"), [Cell(_state(each)) for each in outcomes]),
        amounts(tr("Total cost"), [each.total for each in outcomes]),
    ]
    penalty = tr("of it, late fees") if base.has_due_dates else tr("of it, late penalty")
    for title, values in (
        (
            tr("of it, required machines"),
            [None if e.total is None else e.required_cost for e in outcomes],
        ),
        (tr("of it, running cost"), [cost.running if cost else None for cost in costs]),
        (penalty, [cost.penalty if cost else None for cost in costs]),
    ):
        if any(values):
            rows.append(amounts(title, values))
    if base.has_due_dates:
        books = list(map(dated_orders, outcomes))
        rows.append(words(tr("Orders on time"), list(map(_on_time, books))))
        rows.append(words(tr("Worst lateness"), [_worst(base, book) for book in books]))
    rows.append(words(tr("Finish"), list(map(_finish, outcomes))))
    deadlines = [deadline_text(each.problem) if each.problem else "" for each in outcomes]
    if any(deadlines) or not base.has_due_dates:
        rows.append(words(tr("Deadline"), deadlines))
    fleets = list(map(bought, outcomes))
    for name in base.machine_by_name:
        if any(fleet and fleet[name] for fleet in fleets):
            counts = [None if fleet is None else Decimal(fleet[name]) for fleet in fleets]
            rows.append(
                Row(tr("Buy {name}", name=name), [_amount(n, counts[0], "") for n in counts])
            )
    idle = [sum(idle_required(each).values()) for each in outcomes]
    if any(idle):
        cells = [Cell(f"▲ {n}", True) if n else Cell(_NONE) for n in idle]
        rows.append(Row(tr("Paid for, but given no work"), cells))
    return rows


def bought(outcome: Outcome) -> Counter[str] | None:
    """Units to buy, the required ones included. None without a plan."""
    if outcome.problem is None or outcome.plan is None or not outcome.plan.found:
        return None
    return differences.bought(outcome.problem, outcome.plan) + Counter(outcome.scenario.require)


def dated_orders(outcome: Outcome) -> list[Order]:
    """The orders that have a date, the latest first. Empty without a plan."""
    if outcome.problem is None or outcome.plan is None:
        return []
    return [o for o in orders_of(outcome.problem, outcome.plan.schedule) if o.date is not None]


def idle_required(outcome: Outcome) -> dict[str, int]:
    """Required units that the plan does without. Units that were owned before get work first."""
    if outcome.problem is None or outcome.plan is None or not outcome.plan.found:
        return {}
    loads = unit_loads(outcome.problem, outcome.plan)
    used, models = Counter(load.machine.name for load in loads), outcome.problem.machine_by_name
    idle = {m: min(n, models[m].owned - used[m]) for m, n in outcome.scenario.require.items()}
    return {name: count for name, count in idle.items() if count > 0}


def notes(outcome: Outcome) -> list[str]:
    """What the table has no room for."""
    problem, plan = outcome.problem, outcome.plan
    sentences = [f"{fault}." if str(fault)[-1] != "?" else str(fault) for fault in outcome.faults]
    sentences = sentences[:3]
    if outcome.out_of_date:
        sentences.append(tr("The project has changed since this was solved. Solve it again."))
    elif problem and plan:
        if plan.cost:
            cost = Cost(
                EXACT.add(plan.cost.machines, outcome.required_cost),
                plan.cost.running,
                plan.cost.penalty,
                EXACT.add(plan.cost.total, outcome.required_cost),
            )
            plan = replace(plan, cost=cost, lower_bound=outcome.lower_bound)
        sentences.append(proof_sentence(problem, plan))
    for name, count in idle_required(outcome).items():
        sentences.append(
            trn(
                "{n} required {name} is paid for but gets no work.",
                "{n} required units of {name} are paid for but get no work.",
                count,
                name=name,
            )
        )
    if outcome.scenario.shifts and problem and problem.has_due_dates:
        sentences.append(tr("The orders keep their dates. Wages are not counted."))
    elif outcome.scenario.shifts:
        sentences.append(tr("The deadline keeps its date. Wages are not counted."))
    return sentences


def legend() -> str:
    return tr("Against the first column: ▲ more, ▼ less, ≠ different.")


def _state(outcome: Outcome) -> str:
    if outcome.faults:
        return tr("Cannot be solved")
    if outcome.out_of_date:
        return tr("Out of date")
    if outcome.plan is None:
        return tr("Not solved yet")
    return {
        "optimal": tr("Proven cheapest"),
        "feasible": tr("Not proven cheapest"),
        "infeasible": tr("Proven impossible"),
        "unknown": tr("No plan found"),
    }[outcome.plan.status]


def _finish(outcome: Outcome) -> str:
    if outcome.problem and outcome.plan and outcome.plan.makespan is not None:
        return end_text(outcome.problem, outcome.plan.makespan)
    return ""


def _on_time(book: list[Order]) -> str:
    count = sum(not order.late for order in book)
    return tr("{count} of {all}", count=number(count), all=number(len(book))) if book else ""


def _worst(problem: Problem, book: list[Order]) -> str:
    if not book or (lateness := book[0].lateness) is None:
        return ""
    return time_span(rounded_lateness(problem, lateness), problem.time_unit)


def _words(value: str, first: str) -> Cell:
    return Cell(f"≠ {value}", True) if value and first and value != first else Cell(value or _NONE)


def _amount(value: Decimal | None, first: Decimal | None, currency: str) -> Cell:
    if value is None:
        return Cell(_NONE)
    if first is None or value == first:
        return Cell(money(value, currency))
    mark, sign = ("▲", "+") if value > first else ("▼", "−")
    gap = money(EXACT.subtract(value, first).copy_abs())
    return Cell(f"{mark} {money(value, currency)} ({sign}{gap})", True)
