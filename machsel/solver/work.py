"""A problem's work in whole time steps: durations, changeovers and waits; and its assemblies."""

import math
from decimal import Decimal
from fractions import Fraction
from functools import cache, partial
from graphlib import TopologicalSorter

import numpy as np

from machsel.model.changeovers import Changeover
from machsel.model.exact import ceil_div
from machsel.model.problem import Job, Machine, Operation, Problem
from machsel.solver.changeovers import changeovers_of
from machsel.solver.instance import BARRED, Ints, Station
from machsel.solver.offers import Offer


def whole_steps(problem: Problem, time: Decimal) -> int:
    return math.ceil(Fraction(time) / Fraction(problem.time_step)) if time else 0


def waits_of(problem: Problem) -> Ints:
    waits = (operation.wait for job in problem.jobs for operation in job.operations)
    return np.array([whole_steps(problem, wait) for wait in waits], np.int64)


def links_of(problem: Problem) -> tuple[tuple[int, int], ...]:
    index = {job.name: number for number, job in enumerate(problem.jobs)}
    parts = {index[j.name]: sorted({index[n] for n in j.after}) for j in problem.jobs if j.after}
    order = TopologicalSorter(parts).static_order()
    return tuple((part, job) for job in order for part in parts.get(job, ()))


def joined_stations(problem: Problem) -> list[tuple[str, ...]]:
    """Stations that share a machine compete for its time, so the solver takes them as one."""
    groups = {name: frozenset([name]) for name in problem.stations}
    for machine in problem.machines:
        if machine.also and machine.available:
            joined = frozenset().union(*(groups[name] for name in machine.speeds))
            groups.update(dict.fromkeys(joined, joined))
    members: dict[frozenset[str], list[str]] = {}
    for name, group in groups.items():
        members.setdefault(group, []).append(name)
    return [tuple(names) for names in members.values()]


def stations_of(
    problem: Problem, groups: list[tuple[str, ...]], offers: list[Offer]
) -> tuple[Station, ...]:
    place = {name: index for index, names in enumerate(groups) for name in names}
    work: list[list[tuple[int, Job, Operation]]] = [[] for _ in groups]
    operations = ((job, operation) for job in problem.jobs for operation in job.operations)
    for index, (job, operation) in enumerate(operations):
        work[place[operation.station]].append((index, job, operation))
    models: list[list[int]] = [[] for _ in groups]
    for index, offer in enumerate(offers):
        models[place[offer.machine.station]].append(index)
    changeovers: list[list[Changeover]] = [[] for _ in groups]
    for row in problem.changeovers:
        changeovers[place[row.station]].append(row)
    steps = partial(whole_steps, problem)
    return tuple(
        Station(
            models=tuple(own),
            operations=np.array([index for index, _, _ in rows], np.int64),
            durations=_durations(problem, rows, [offers[model].machine for model in own]),
            changeovers=changeovers_of(changes, [row[2] for row in rows], steps)
            if changes
            else None,
            parts=np.array([names.index(row[2].station) for row in rows], np.int64),
        )
        for names, own, rows, changes in zip(groups, models, work, changeovers, strict=True)
    )


def _durations(
    problem: Problem, work: list[tuple[int, Job, Operation]], columns: list[Machine]
) -> Ints:
    """`Problem.duration` in whole steps. The plan checker holds the two together."""
    ratio = cache(Decimal.as_integer_ratio)
    machines = list({machine.name: machine for machine in columns}.values())
    column = {machine.name: k for k, machine in enumerate(machines)}
    # The time that a step holds, on each machine.
    worth = [
        Fraction(problem.time_step) * Fraction(problem.efficiency_of(m)) / 100 for m in machines
    ]
    paces = [each.as_integer_ratio() for each in worth]
    speeds = {
        station: [
            (k, *ratio(there), *paces[k])
            for k, machine in enumerate(machines)
            if machine.available and (there := machine.speed_at(station))
        ]
        for station in {operation.station for _, _, operation in work}
    }
    table = np.empty((len(work), len(machines)), np.int64)
    for index, (_, job, operation) in enumerate(work):
        setup, per_setup = ratio(operation.setup)
        pieces, per_pieces = ratio(job.quantity)
        # With a time per piece of t / u, the work is (fixed * u + run * t) / (scale * u).
        fixed, run, scale = setup * per_pieces, pieces * per_setup, per_setup * per_pieces
        row = [BARRED] * len(machines)
        if operation.time is not None:
            time, per_time = ratio(operation.time)
            for k, speed, per_speed, step, per_step in speeds[operation.station]:
                u = per_time * speed
                row[k] = ceil_div((fixed * u + run * time * per_speed) * per_step, scale * u * step)
        for name, typed in operation.times.items():
            if typed is None and name in column:
                row[column[name]] = BARRED
            elif typed is not None and name in column and machines[column[name]].available:
                (t, u), (step, per_step) = ratio(typed), paces[column[name]]
                row[column[name]] = ceil_div((fixed * u + run * t) * per_step, scale * u * step)
        table[index] = row
    lead = np.array([whole_steps(problem, machine.lead_time) for machine in machines], np.int64)
    table += lead * (table != BARRED)
    return np.ascontiguousarray(table[:, [column[machine.name] for machine in columns]])


def longest_work(stations: tuple[Station, ...]) -> int:
    """Every operation in turn on its slowest machine, after the longest changeover."""
    return sum(
        int(station.durations.max(axis=1, initial=0).sum())
        + len(station.operations) * (station.changeovers.longest if station.changeovers else 0)
        for station in stations
    )


def into_ticks(station: Station, per_step: int) -> None:
    station.durations[station.durations != BARRED] *= per_step
    if changeovers := station.changeovers:
        changeovers.between[:] *= per_step
        changeovers.within[:] *= per_step
