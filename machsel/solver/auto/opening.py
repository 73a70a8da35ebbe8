"""A very large shop's first plans, where there is time for only a few schedules in all.

With so many jobs, a station that can hold its work at all can be kept busy nearly throughout. So
the cheapest fleet that holds it in a little less than the time there is will mostly do.
"""

from dataclasses import replace
from itertools import islice

from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation
from machsel.solver.instance import Instance
from machsel.solver.scheduler import Scheduler

VERY_LARGE = 30_000
# The shares of the time that are kept in hand, in the order of trying.
MARGINS = (0.003, 0.012, 0.025, 0.04, 0.07, 0.12, 0.2, 0.35)
BOUND_STEPS = 50
# So high that each operation goes to the model that suits it best, even if it must wait there.
THRIFT = 8


def suits_opening(instance: Instance) -> bool:
    return instance.size >= VERY_LARGE and instance.objective == "cost" and instance.strict


def open_with_margins(scheduler: Scheduler) -> None:
    board, instance, tried = scheduler.board, scheduler.instance, set()
    for margin in MARGINS:
        sooner = replace(instance, deadline=instance.deadline - int(margin * instance.span))
        relaxation = Relaxation(sooner)
        for _ in islice(relaxation.refine(Board(sooner)), BOUND_STEPS):
            if board.done:
                return
        if (fleet := relaxation.fleet) in tried:
            continue
        tried.add(fleet)
        scheduler.build(fleet, THRIFT)
        scheduler.aim(instance.deadline)
        scheduler.pack(1, reassign=False)
        board.offer(scheduler.best())
        if scheduler.makespan <= instance.deadline or board.done:
            return
