"""The soonest finish, or the least worst lateness, that a plan's machines allow at its cost."""

from dataclasses import replace
from functools import partial

import numpy as np

from machsel.solver.auto.population import Population
from machsel.solver.board import Board
from machsel.solver.bounds import makespan_bound
from machsel.solver.crew import hire, together
from machsel.solver.instance import BARRED, Instance, Schedule, Station
from machsel.solver.one_fleet import fleet_of, only_on
from machsel.solver.polish.waiting import waiting
from machsel.solver.scheduler import UNASSIGNED, Scheduler
from machsel.solver.settings import Settings

SMALL = 600
# A large shop that is packed to the last tick cannot move. It may give this much slack back.
LEEWAY = 0.005
# A small shop's search ends after so many children without gain, for each operation.
PATIENCE = 1
# A large shop's ends after so many tries without gain.
TRIES = 500
# A try's tilts end after so many without gain.
TILTS = 8
# Packing wins its last minutes by leaving lots about for days. So in a large shop, a tick of slack
# is not worth more than so many ticks of waiting for every order.
WAITING_FOR_A_TICK = 5


def is_small(instance: Instance) -> bool:
    return instance.size <= SMALL


def with_leeway(instance: Instance, makespan: int) -> int:
    """How late a schedule may end, for the sake of less waiting. Never past the dates."""
    leeway = 0 if is_small(instance) else int(LEEWAY * instance.span)
    return min(instance.deadline, makespan + leeway)


def slack_instance(instance: Instance, schedule: Schedule) -> Instance:
    """No operation may go where it costs more to run."""
    if instance.has_running_costs:
        stations = tuple(_no_dearer(instance, station, schedule) for station in instance.stations)
        instance = replace(instance, stations=stations)
    dates_only = replace(instance, objective="makespan", fees=(), limit=None)
    return only_on(dates_only, fleet_of(instance, schedule))


def seek_slack(board: Board, main: Board, settings: Settings) -> None:
    assert main.best is not None
    start, crew = main.best, hire(board, settings.thread_count, settings.seed)
    board.offer(start)
    if is_small(board.instance):
        board.raise_bound(makespan_bound(board.instance))
        search = partial(_breed, Population(board.instance, start), main)
        together(board, [partial(search, scheduler) for scheduler in crew])
    else:
        found = together(board, [partial(_gather, start, main, scheduler) for scheduler in crew])
        main.settle(min(found, key=partial(_merit, board.instance)))


def _breed(population: Population, main: Board, scheduler: Scheduler) -> None:
    board, idle = scheduler.board, 0
    while not board.done and idle < PATIENCE * board.instance.size:
        before = board.best
        population.breed(scheduler, board.bound)
        idle = idle + 1 if board.best is before else 0
        if board.best and not idle:
            main.offer(board.best)


def _gather(best: Schedule, main: Board, scheduler: Scheduler) -> Schedule:
    """Place the work again with each job's steps near each other, and pack it."""
    board, instance, random = scheduler.board, scheduler.instance, scheduler.random
    first, least, idle = instance.job_first[instance.working], _merit(instance, best), 0
    latest = max(best.makespan, with_leeway(instance, best.makespan))
    steps = np.diff(instance.job_first)[instance.working]
    nowhere = np.full(instance.size, UNASSIGNED, np.int64)
    while not board.done and idle < TRIES:
        middle = np.repeat(np.add.reduceat(best.start, first) // steps, steps)
        priority = best.start + (random.uniform(0.6, 1) * (middle - best.start)).astype(np.int64)
        scheduler.fill(instance.widest_fleet, priority, best.model, nowhere, 2 * random.random())
        scheduler.aim(latest)
        scheduler.tilt(TILTS)
        idle += 1
        for _ in range(random.randint(3, 10)):
            scheduler.aim(0)
            scheduler.pack(1)
            found = scheduler.best()
            if (
                (merit := _merit(instance, found)) < least
                and found.makespan <= latest
                and main.is_matched_by(found)
            ):
                best, least, idle = found, merit, 0
    return best


def _merit(instance: Instance, schedule: Schedule) -> float:
    return (
        schedule.makespan + waiting(instance, schedule) / len(instance.working) / WAITING_FOR_A_TICK
    )


def _no_dearer(instance: Instance, station: Station, schedule: Schedule) -> Station:
    charges = np.zeros(station.durations.shape)
    for column, index in enumerate(station.models):
        if (model := instance.models[index]).running:
            ticks, rows = np.unique(station.durations[:, column], return_inverse=True)
            charges[:, column] = np.array(
                [model.running(t - model.lead_time) for t in ticks.tolist()], float
            )[rows]
    paid = charges[schedule.model[station.operations, None] == np.array(station.models)]
    return replace(station, durations=np.where(charges > paid[:, None], BARRED, station.durations))
