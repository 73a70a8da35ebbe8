"""Turns what the board holds into a checked plan."""

from decimal import Decimal

from machsel.model.check import check_plan
from machsel.model.orders import completions, makespan_of
from machsel.model.plan import Plan
from machsel.model.pricing import priced
from machsel.shelf import with_bound
from machsel.solver.board import Board
from machsel.solver.convert import Converter
from machsel.solver.instance import Schedule
from machsel.solver.settings import Settings
from machsel.text import time_span, tr


class SolverError(RuntimeError):
    """The solver contradicted itself. That is our fault, and no plan is given out."""


def checked_plan(converter: Converter, settings: Settings, schedule: Schedule, bound: int) -> Plan:
    problem, value = converter.problem, converter.instance.value(schedule)
    plan = Plan(
        status="optimal" if value == bound else "feasible",
        method=settings.method,
        objective=settings.objective,
        lower_bound=converter.value(bound),
        schedule=converter.rows(schedule),
        seed=settings.seed,
        shift_options=converter.shift_options(schedule),
    )
    plan = priced(problem, plan)
    if faults := check_plan(problem, plan):
        raise SolverError(f"the plan failed its check: {faults[0]}")
    if value is None or value < bound or converter.value(value) != plan.value:
        raise SolverError(f"a plan worth {plan.value} was counted as {value}, bound {bound}")
    return plan


def final_plan(
    converter: Converter, settings: Settings, board: Board, best: Plan | None, reason: str
) -> Plan:
    """`reason` is a proof in words that no plan exists, if one is known."""
    if best is not None:
        bound = converter.value(board.bound)
        if board.infeasible or bound > (best.value or 0):
            raise SolverError(f"a plan worth {best.value} was found, though that was ruled out")
        return with_bound(best, bound)
    soonest = None if board.soonest is None else converter.time(board.soonest)
    least_late = converter.rows(board.closest) if board.closest else ()
    if converter.has_due_dates:
        done = completions(converter.problem, least_late)
        soonest = makespan_of(done) if done else None
        reason = reason or _dates_missed(board.infeasible)
    return Plan(
        status="infeasible" if board.infeasible else "unknown",
        method=settings.method,
        objective=settings.objective,
        lower_bound=None if board.infeasible else converter.value(board.bound),
        reason=reason or _why_no_plan(converter, board.infeasible, soonest),
        soonest_finish=soonest,
        seed=settings.seed,
        least_late=least_late,
        shift_options=converter.shift_options(board.closest) if board.closest else (),
    )


def _dates_missed(proven: bool) -> str:
    if proven:
        return tr("No order of the work keeps the due dates, even with every machine.")
    return tr("No plan that keeps the due dates was found, though one may exist.")


def _why_no_plan(converter: Converter, proven: bool, soonest: Decimal | None) -> str:
    problem = converter.problem
    if soonest is None or problem.deadline is None:
        if proven:
            return tr("No order of the work meets the deadline, even with every machine.")
        return tr("The search ended before it had a schedule.")
    times = {
        "soonest": time_span(soonest, problem.time_unit),
        "late": time_span(soonest - problem.deadline, problem.time_unit),
    }
    if proven:
        return tr(
            "No order of the work meets the deadline, even with every machine: the jobs get in "
            "each other's way. The soonest finish found is {soonest}, which is {late} too late.",
            **times,
        )
    return tr(
        "No plan that meets the deadline was found, though one may exist. "
        "The soonest finish found is {soonest}, which is {late} too late.",
        **times,
    )
