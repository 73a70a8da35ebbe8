"""A solve rests once it is on time. This goes on, for a sooner finish on the same machines."""

import threading
import time
from collections import Counter
from dataclasses import replace

from machsel.model.plan import Plan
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
) -> Plan | None:
    """None if no sooner finish is found, and else not yet priced. Idle owned units may get work."""
    instance = converter.instance
    schedule = converter.schedule(plan.schedule, plan.shift_options)
    used = schedule.fleet(len(instance.models))
    in_pool = Counter[int]()
    for model, count in zip(instance.models, used, strict=True):
        in_pool[model.pool] += count
    # An owned unit that works a shift option is not there for its own shifts as well.
    fleet = tuple(
        max(count, model.owned - (in_pool[model.pool] - count))
        for model, count in zip(instance.models, used, strict=True)
    )
    board = Board(instance, seconds, settings.iterations, time.monotonic())
    (scheduler,) = hire(board, 1, settings.seed)

    def search() -> None:
        scheduler.carry(fleet, schedule, (), THRIFT)
        scheduler.aim(0)
        scheduler.pack(PACKING_ROUNDS)
        scheduler.search(MOVES_PER_OPERATION * instance.size)

    watch(board, search, None, stop)
    best = scheduler.best()
    if best.makespan >= schedule.makespan:
        return None
    return replace(plan, schedule=converter.rows(best), shift_options=converter.shift_options(best))
