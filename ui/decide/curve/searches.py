"""The tab's background work. The solver is imported on the task's thread."""

import threading
from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from machsel.analysis.price_of_time import Line, best_within, lines
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.solver.settings import Settings

from ...common.tasks import Report

if TYPE_CHECKING:
    from machsel.solver.curve.trace import Curve


def trace(
    problem: Problem, seconds: int, stop: threading.Event, report: Report
) -> tuple["Curve", list[Line]]:
    from machsel.solver.curve.trace import trace_curve

    settings = Settings(time_limit=seconds)
    curve = trace_curve(problem, settings, lambda progress: report(progress.steps), stop)
    return curve, lines(problem, curve.points)


def spend(
    problem: Problem,
    budget: Decimal,
    points: Sequence[Plan],
    seconds: int,
    stop: threading.Event,
    report: Report,
) -> Plan:
    from machsel.solver.curve.trace import soonest_within

    settings = Settings(time_limit=seconds)
    plan = soonest_within(problem, budget, settings, lambda progress: report(progress.steps), stop)
    return best_within(plan, budget, points)
