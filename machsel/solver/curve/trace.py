"""The ways in: `trace_curve` and `soonest_within`."""

import math
import threading
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import partial

from machsel.model.check import check_plan
from machsel.model.easier import by_deadline, by_finish, by_lateness, undated
from machsel.model.exact import ZERO
from machsel.model.orders import completions, worst_lateness
from machsel.model.plan import Plan
from machsel.model.pricing import priced
from machsel.model.problem import Problem
from machsel.shelf import Shelf, with_bound
from machsel.solver.board import Board
from machsel.solver.convert import Converter
from machsel.solver.curve.frontier import Point, thinned
from machsel.solver.curve.scale import scale_of
from machsel.solver.curve.sweep import Sweep
from machsel.solver.outcome import SolverError
from machsel.solver.settings import Settings
from machsel.solver.watch import watch
from machsel.text import money_bound, tr

# Turning points into checked plans takes about this long for each operation of each point. It
# may take this share of the time limit, and the curve is thinned to fit.
SECONDS_PER_ROW = 10e-6
CHECKING_SHARE = 0.15
FEWEST_POINTS, MOST_POINTS = 12, 400


@dataclass(frozen=True, slots=True)
class Curve:
    """Plans from the soonest to the cheapest; each ends later than the last and costs less.

    A point's status and lower bound are for its own makespan as a hard deadline. With due dates
    its `lateness` stands in for that: all dates are hard, and so much later. `complete` says that
    the staircase is proven to have no other step.
    """

    points: tuple[Plan, ...]
    complete: bool = False


@dataclass(frozen=True, slots=True)
class CurveProgress:
    """`steps` are the makespan, or worst lateness, and the cost of each plan, soonest first."""

    elapsed: float
    steps: tuple[tuple[Decimal, Decimal], ...]


def trace_curve(
    problem: Problem,
    settings: Settings | None = None,
    on_progress: Callable[[CurveProgress], None] | None = None,
    stop: threading.Event | None = None,
    shelf: Shelf | None = None,
) -> Curve:
    """The least cost for every finish. Late fees play no part, and nor does a lone deadline."""
    shelf = shelf or Shelf()
    run = _Run(problem, settings, None, shelf)
    run.search(on_progress, stop)
    frontier, scale = run.sweep.frontier, run.scale
    # Thinning spares the answers that were given before, and the one to the problem's own dates.
    asked = [point.mark for point in run.known]
    asked += [] if run.own is None else [run.own]
    wanted = {*thinned(frontier.points, run.most_points), *map(frontier.cheapest_by, asked)}
    points = tuple(map(run.shelve, run.staircase(p for p in frontier.points if p in wanted)))
    if best := shelf.best(problem):
        # As the newest entry, it outlasts the points on a full shelf.
        shelf.add(problem, best)
    # Where dates lie between ticks, a plan of the same mark may be a little less late.
    complete = run.sweep.agenda.complete and all(
        point in wanted and run.finish(point) == scale.soonest_finish(point.mark)
        for point in frontier.points
    )
    return Curve(points, complete)


def soonest_within(
    problem: Problem,
    budget: Decimal,
    settings: Settings | None = None,
    on_progress: Callable[[CurveProgress], None] | None = None,
    stop: threading.Event | None = None,
    shelf: Shelf | None = None,
) -> Plan:
    """The plan that ends soonest for at most `budget` in total, late fees aside.

    Its objective is the makespan, and its lower bound holds for plans within the budget. With due
    dates it is the least late, and claims only its `lateness` and `lateness_bound`.
    """
    run = _Run(problem, settings, budget, shelf or Shelf())
    run.search(on_progress, stop)
    frontier, converter, scale = run.sweep.frontier, run.converter, run.scale
    coins = math.floor(Fraction(budget) / converter.coin)
    bound = frontier.soonest_for(coins)
    if point := next((p for p in run.staircase(frontier.points) if p.cost <= coins), None):
        plan = replace(run.shelve(point), status="feasible", objective="makespan", lower_bound=ZERO)
        soonest = scale.soonest_finish(bound)
        if problem.has_due_dates:
            return replace(plan, lateness_bound=soonest)
        return with_bound(plan, soonest)
    if bound > scale.horizon:
        least = converter.money(frontier.bound(scale.horizon))
        reason = tr("No plan costs less than {cost}.", cost=money_bound(least, problem.currency))
        return Plan("infeasible", objective="makespan", reason=reason)
    reason = tr("No plan within the budget was found, though one may exist.")
    return Plan("unknown", objective="makespan", reason=reason)


class _Run:
    def __init__(
        self, problem: Problem, settings: Settings | None, budget: Decimal | None, shelf: Shelf
    ) -> None:
        began = time.monotonic()
        self._settings = replace(settings or Settings(), method="auto", objective="cost")
        hard = by_lateness(problem, ZERO) if problem.has_due_dates else by_deadline(problem, None)
        self.converter = converter = Converter(hard)
        self.scale = scale_of(converter)
        # The dates only set the jobs' leads. Each turn brings a deadline of its own.
        instance = replace(converter.instance, deadline=converter.instance.horizon, limit=None)
        seconds = self._settings.seconds
        self._per_point = SECONDS_PER_ROW * max(1, converter.instance.size)
        affordable = seconds * CHECKING_SHARE / self._per_point
        self.most_points = (
            1 if budget is not None else int(min(max(affordable, FEWEST_POINTS), MOST_POINTS))
        )
        self._board = Board(instance, seconds, self._settings.iterations, began)
        coins = None if budget is None else math.floor(Fraction(budget) / converter.coin)
        own = ZERO if problem.has_due_dates else problem.deadline
        self.own = None if own is None else self.scale.mark_by(own)
        self.sweep = Sweep(self._board, self.scale, coins, self.own)
        self._shelf = shelf
        self._finishes: dict[Point, Decimal] = {}
        self.known = self._take_from_shelf()

    def search(
        self, on_progress: Callable[[CurveProgress], None] | None, stop: threading.Event | None
    ) -> None:
        board, converter, frontier = self._board, self.converter, self.sweep.frontier

        def report() -> None:
            points = frontier.points
            checking = self._per_point * min(len(points), self.most_points)
            board.seconds = max(self._settings.seconds / 2, self._settings.seconds - checking)
            if on_progress:
                shown = self.staircase(points)
                steps = tuple((self.finish(p), converter.money(p.cost)) for p in shown)
                on_progress(CurveProgress(board.elapsed, steps))

        if board.instance.size:
            threads, seed = self._settings.thread_count, self._settings.seed
            watch(board, partial(self.sweep.run, threads, seed), report, stop)
        else:
            frontier.add(converter.schedule(()), 0)

    def finish(self, point: Point) -> Decimal:
        known = self._finishes.get(point)
        return self.scale.finish(point.schedule) if known is None else known

    def staircase(self, points: Iterable[Point]) -> list[Point]:
        """Of these and the known points, those that none beats on its real finish and its cost."""
        self._finishes = finishes = {point: self.finish(point) for point in (*self.known, *points)}
        steps: list[Point] = []
        for point in sorted(finishes, key=lambda point: (finishes[point], point.cost)):
            if not steps or point.cost < steps[-1].cost:
                steps.append(point)
        return steps

    def shelve(self, point: Point) -> Plan:
        """The point as a checked plan, for the problem `by_finish` its own."""
        converter, finish = self.converter, self.finish(point)
        problem = by_finish(converter.problem, finish)
        plan = self.known.get(point) or self._checked(problem, point)
        bound = self.sweep.frontier.bound(self.scale.mark_by(finish))
        plan = with_bound(
            replace(plan, status="feasible", lower_bound=None), converter.money(bound)
        )
        self._shelf.add(problem, plan)
        return replace(plan, lateness=finish) if problem.has_due_dates else plan

    def _checked(self, problem: Problem, point: Point) -> Plan:
        rows, cost = self.converter.rows(point.schedule), self.converter.money(point.cost)
        options, seed = self.converter.shift_options(point.schedule), self._settings.seed
        plan = priced(problem, Plan("feasible", schedule=rows, seed=seed, shift_options=options))
        if faults := check_plan(problem, plan):
            raise SolverError(f"the plan failed its check: {faults[0]}")
        if plan.value != cost:
            raise SolverError(f"a plan worth {plan.value} was counted as {cost}")
        return plan

    def _take_from_shelf(self) -> dict[Point, Plan]:
        converter, frontier, known = self.converter, self.sweep.frontier, {}
        problem, scale = converter.problem, self.scale
        for finish, plan in self._shelf.bounds_by_finish(problem):
            ticks = scale.mark_within(finish) if finish.is_finite() else scale.horizon
            if plan.status == "infeasible":
                frontier.note_impossible(ticks)
            elif plan.lower_bound:
                frontier.note_bound(ticks, converter.bound(plan.lower_bound))
        soonest: Decimal | None = None
        for plan in self._shelf.plans(undated(problem)):
            real = plan.makespan
            if problem.has_due_dates:
                real = worst_lateness(problem, completions(problem, plan.schedule))
            if real is not None and (soonest is None or real < soonest):
                soonest, schedule = real, converter.schedule(plan.schedule, plan.shift_options)
                point = frontier.add(schedule, converter.instance.cost(schedule))
                # Another program's plan may have starts between our ticks.
                if self.finish(point) == soonest:
                    known[point] = plan
        return known
