"""A plan laid out for reading in a terminal."""

from collections.abc import Iterable
from typing import Any

from machsel.analysis import answer, costs
from machsel.analysis.dates import end_text
from machsel.analysis.listings import Listing, cost_listing, listings, load_listing
from machsel.analysis.orders import (
    missed_orders,
    order_headings,
    order_text,
    orders_of,
    standing_text,
)
from machsel.model.orders import Order
from machsel.model.plan import Cost, Plan, WalkStep
from machsel.model.pricing import UnitLoad, unit_loads
from machsel.model.problem import Problem
from machsel.text import money, number, tr

from .console import show, show_json, table

# A hiker can take thousands of steps; --json has them all.
MOST_WALK_STEPS = 60
MOST_ORDERS = 30


def show_assumptions(problem: Problem) -> None:
    """Below every answer."""
    if problem.assumptions:
        show(["", answer.assumptions_heading(), *(f"  - {each}" for each in problem.assumptions)])


def show_answer(problem: Problem, lines: Iterable[str]) -> None:
    show(lines)
    show_assumptions(problem)


def show_answer_json(problem: Problem, data: dict[str, Any]) -> None:
    """The import's assumptions come before any that the answer has of its own."""
    if problem.assumptions:
        data = {**data, "assumptions": [*problem.assumptions, *data.get("assumptions", ())]}
    show_json(data)


def describe(problem: Problem, plan: Plan, proof: str = "") -> list[str]:
    """The details come first and the answer last, where a terminal leaves it in view."""
    loads = unit_loads(problem, plan)
    summary = [
        answer.headline(problem, plan, loads),
        answer.finish_sentence(problem, plan) if _adds_to_headline(problem, plan) else "",
        proof or answer.proof_sentence(problem, plan),
    ]
    missed = missed_orders(problem, plan)
    sections = [[problem.name] if problem.name else [], _walk(problem, plan)]
    if missed:
        sections.append(_orders(problem, tr("Orders that miss their dates"), missed))
        summary.append(what_to_do(plan))
    if plan.cost:
        book = orders_of(problem, plan.schedule) if problem.has_due_dates else []
        sections += [
            _orders(problem, tr("Late orders"), [order for order in book if order.late]),
            _loads(problem, plan, loads),
            *(_listing(listing) for listing in listings(problem, loads)),
            _cost(problem, plan.cost, costs.cost_parts(problem, plan, loads)),
        ]
    sections.append([sentence for sentence in summary if sentence])
    return [line for section in sections if section for line in ("", *section)][1:]


def what_to_do(plan: Plan) -> str:
    """For a search whose best schedule misses hard dates."""
    longer = tr("A longer search may find one.") + " " if plan.status == "unknown" else ""
    return longer + tr(
        "To get a plan, move the missed dates to those orders' completions, or allow lateness "
        'with a "late_penalty". The window does either in one click.'
    )


def _orders(problem: Problem, title: str, orders: list[Order]) -> list[str]:
    if not orders:
        return []
    texts = [order_text(problem, order) for order in orders[:MOST_ORDERS]]
    used = [column for column in zip(order_headings(), *texts, strict=True) if any(column[1:])]
    lines = [title, *table(zip(*used, strict=True))]
    if len(orders) > MOST_ORDERS:
        lines.append("  " + tr("and {count} more", count=number(len(orders) - MOST_ORDERS)))
    return lines


def _adds_to_headline(problem: Problem, plan: Plan) -> bool:
    if problem.has_due_dates:
        return True
    # With no plan, the reason gives the soonest finish.
    return plan.found and plan.objective == "cost" and problem.deadline is not None


def _listing(listing: Listing) -> list[str]:
    right = set(range(listing.names, len(listing.header)))
    return [listing.title, *table([listing.header, *listing.rows], right=right)]


def _cost(problem: Problem, cost: Cost, parts: list[costs.CostPart]) -> list[str]:
    if costs.only_prices(parts):
        return []
    note = costs.present_value_sentence(problem, parts)
    return [*_listing(cost_listing(problem, cost, parts)), *([f"  {note}"] if note else [])]


def _loads(problem: Problem, plan: Plan, loads: list[UnitLoad]) -> list[str]:
    listing, idle = load_listing(problem, plan, loads), answer.idle_sentence(problem, loads)
    return [*(_listing(listing) if listing.rows else []), *([f"  {idle}"] if idle else [])]


def _standing(problem: Problem, step: WalkStep) -> str:
    if step.worst_lateness is not None:
        return standing_text(problem, step.worst_lateness)
    return tr("late") if problem.deadline is not None and step.makespan > problem.deadline else ""


def _walk(problem: Problem, plan: Plan) -> list[str]:
    if not plan.walk:
        return []
    rows = [(tr("Step"), tr("Finish"), "", tr("Cost"), tr("Change"))]
    for step in plan.walk[:MOST_WALK_STEPS]:
        rows.append(
            (
                number(step.step),
                end_text(problem, step.makespan),
                _standing(problem, step),
                money(step.cost, problem.currency),
                answer.walk_sentence(problem, step),
            )
        )
    lines = [tr("The walk"), *table(rows, right={0, 1, 3})]
    if len(plan.walk) > MOST_WALK_STEPS:
        lines.append("  " + tr("And so on: --json lists all {n} steps.", n=number(len(plan.walk))))
    return lines
