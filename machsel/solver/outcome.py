"""Turns what the board holds into a checked plan."""

from decimal import Decimal

from machsel.model.check import check_plan
from machsel.model.plan import Plan, WalkStep
from machsel.model.pricing import price, unit_loads
from machsel.solver.board import Board
from machsel.solver.convert import Converter
from machsel.solver.instance import Schedule
from machsel.solver.settings import Settings
from machsel.text import time_span, tr


class SolverError(RuntimeError):
    """The solver contradicted itself. That is our fault, and no plan is given out."""


def checked_plan(
    converter: Converter,
    settings: Settings,
    schedule: Schedule,
    bound: int,
    walk: tuple[WalkStep, ...] = (),
    iterations: int | None = None,
) -> Plan:
    problem, rows = converter.problem, converter.rows(schedule)
    value, makespan = converter.instance.value(schedule), converter.time(schedule.makespan)
    plan = Plan(
        status="optimal" if value == bound else "feasible",
        method=settings.method,
        objective=settings.objective,
        cost=price(problem, unit_loads(problem, rows), makespan, settings.objective),
        lower_bound=converter.value(bound),
        makespan=makespan,
        schedule=rows,
        walk=walk,
        seed=settings.seed,
        iterations=iterations,
    )
    if faults := check_plan(problem, plan):
        raise SolverError(f"the plan failed its check: {faults[0]}")
    if value is None or value < bound or converter.value(value) != plan.value:
        raise SolverError(f"a plan worth {plan.value} was counted as {value}, bound {bound}")
    return plan


def final_plan(
    converter: Converter, settings: Settings, board: Board, walk: tuple[WalkStep, ...], reason: str
) -> Plan:
    """`reason` is a proof in words that no plan exists, if one is known."""
    if board.best is not None:
        if board.infeasible:
            raise SolverError("a plan was found for a problem that was proven to have none")
        return checked_plan(converter, settings, board.best, board.bound, walk, board.iterations)
    soonest = None if board.soonest is None else converter.time(board.soonest)
    return Plan(
        status="infeasible" if board.infeasible else "unknown",
        method=settings.method,
        objective=settings.objective,
        lower_bound=None if board.infeasible else converter.value(board.bound),
        reason=reason or _why_no_plan(converter, board.infeasible, soonest),
        soonest_finish=soonest,
        walk=walk,
        seed=settings.seed,
        iterations=board.iterations,
    )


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
