"""The ways in: `trace_curve` and `soonest_within`."""

import math
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import partial

from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.solver.board import Board
from machsel.solver.convert import Converter
from machsel.solver.curve.frontier import Point, thinned
from machsel.solver.curve.sweep import Sweep
from machsel.solver.outcome import checked_plan
from machsel.solver.settings import Settings
from machsel.solver.watch import watch
from machsel.text import money, tr

# Turning points into checked plans takes about this long for each operation of each point. It
# may take this share of the time limit, and the curve is thinned to fit.
SECONDS_PER_ROW = 10e-6
CHECKING_SHARE = 0.15
FEWEST_POINTS, MOST_POINTS = 12, 400


@dataclass(frozen=True, slots=True)
class Curve:
    """Plans from the soonest to the cheapest; each ends later than the last and costs less.

    A point's status and lower bound are for its own makespan as a hard deadline. `complete` says
    that the staircase is proven to have no other step.
    """

    points: tuple[Plan, ...]
    complete: bool = False


@dataclass(frozen=True, slots=True)
class CurveProgress:
    """`steps` are the makespan and the cost of each plan found so far, soonest first."""

    elapsed: float
    steps: tuple[tuple[Decimal, Decimal], ...]


def trace_curve(
    problem: Problem,
    settings: Settings | None = None,
    on_progress: Callable[[CurveProgress], None] | None = None,
    stop: threading.Event | None = None,
) -> Curve:
    """The least cost for every finish. The problem's deadline and late penalty play no part."""
    run = _Run(problem, settings, None)
    run.search(on_progress, stop)
    found = run.sweep.frontier.points
    points = thinned(found, run.most_points)
    if problem.deadline is not None:
        # The answer to the problem's own deadline is the one that will be looked for.
        own = run.sweep.frontier.cheapest_by(run.converter.ticks(problem.deadline))
        points = [point for point in found if point is own or point in points]
    return Curve(
        tuple(map(run.plan, points)), run.sweep.agenda.complete and len(points) == len(found)
    )


def soonest_within(
    problem: Problem,
    budget: Decimal,
    settings: Settings | None = None,
    on_progress: Callable[[CurveProgress], None] | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """The plan that ends soonest for at most `budget` in prices and running costs.

    Its objective is the makespan, and its lower bound holds for plans within the budget.
    """
    run = _Run(problem, settings, budget)
    run.search(on_progress, stop)
    frontier, converter = run.sweep.frontier, run.converter
    coins = math.floor(Fraction(budget) / converter.coin)
    bound = frontier.soonest_for(coins)
    if point := next((point for point in frontier.points if point.cost <= coins), None):
        return replace(
            run.plan(point),
            status="optimal" if bound == point.makespan else "feasible",
            objective="makespan",
            lower_bound=converter.time(bound),
        )
    if bound > converter.instance.horizon:
        least = converter.money(frontier.bound(converter.instance.horizon))
        reason = tr("No plan costs less than {cost}.", cost=money(least, problem.currency))
        return Plan("infeasible", objective="makespan", reason=reason)
    reason = tr("No plan within the budget was found, though one may exist.")
    return Plan("unknown", objective="makespan", reason=reason)


class _Run:
    def __init__(self, problem: Problem, settings: Settings | None, budget: Decimal | None) -> None:
        began = time.monotonic()
        self._settings = replace(settings or Settings(), method="auto", objective="cost")
        self.converter = converter = Converter(replace(problem, deadline=None, late_penalty=None))
        seconds = self._settings.seconds
        self._per_point = SECONDS_PER_ROW * max(1, converter.instance.size)
        affordable = seconds * CHECKING_SHARE / self._per_point
        self.most_points = (
            1 if budget is not None else int(min(max(affordable, FEWEST_POINTS), MOST_POINTS))
        )
        self._board = Board(converter.instance, seconds, self._settings.iterations, began)
        coins = None if budget is None else math.floor(Fraction(budget) / converter.coin)
        self.sweep = Sweep(self._board, coins)

    def search(
        self, on_progress: Callable[[CurveProgress], None] | None, stop: threading.Event | None
    ) -> None:
        board, converter, frontier = self._board, self.converter, self.sweep.frontier

        def report() -> None:
            points = frontier.points
            checking = self._per_point * min(len(points), self.most_points)
            board.seconds = max(self._settings.seconds / 2, self._settings.seconds - checking)
            if on_progress:
                steps = tuple((converter.time(p.makespan), converter.money(p.cost)) for p in points)
                on_progress(CurveProgress(board.elapsed, steps))

        if board.instance.size:
            threads, seed = self._settings.thread_count, self._settings.seed
            watch(board, partial(self.sweep.run, threads, seed), report, stop)
        else:
            frontier.add(converter.schedule(()), 0)

    def plan(self, point: Point) -> Plan:
        bound = self.sweep.frontier.bound(point.makespan)
        return checked_plan(self.converter, self._settings, point.schedule, bound)
