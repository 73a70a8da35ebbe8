"""A solve rests once it is on time. This goes on, for a sooner finish on the same machines."""

import threading
import time

from machsel.model.plan import Assignment, Plan
from machsel.model.pricing import unit_loads
from machsel.solver.board import Board
from machsel.solver.convert import Converter
from machsel.solver.crew import hire
from machsel.solver.settings import Settings
from machsel.solver.watch import watch

PACKING_ROUNDS = 4
MOVES_PER_OPERATION = 500
THRIFT = 0


def shorten(
    converter: Converter, plan: Plan, settings: Settings, seconds: float, stop: threading.Event
) -> tuple[Assignment, ...]:
    """The plan's own rows if no sooner finish is found. Idle owned units may get work."""
    problem, instance = converter.problem, converter.instance
    # The kernel numbers a model's units without gaps, and a plan from a file need not.
    used: dict[str, int] = {}
    renumbered = {}
    for load in unit_loads(problem, plan):
        name = load.machine.name
        renumbered[name, load.unit] = used[name] = used.get(name, 0) + 1
    rows = [row._replace(unit=renumbered[row.machine, row.unit]) for row in plan.schedule]
    fleet = tuple(
        max(used.get(machine.name, 0), model.owned)
        for machine, model in zip(problem.machines, instance.models, strict=True)
    )
    schedule = converter.schedule(rows)
    board = Board(instance, seconds, settings.iterations, time.monotonic())
    (scheduler,) = hire(board, 1, settings.seed)

    def search() -> None:
        scheduler.carry(fleet, schedule, (), THRIFT)
        scheduler.aim(0)
        scheduler.pack(PACKING_ROUNDS)
        scheduler.search(MOVES_PER_OPERATION * instance.size)

    watch(board, search, None, stop)
    best = scheduler.best()
    return converter.rows(best) if best.makespan < schedule.makespan else plan.schedule
