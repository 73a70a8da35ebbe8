"""Each station's load and slack in a plan, and which station is the bottleneck."""

from dataclasses import replace
from decimal import Decimal

import numpy as np

from machsel.analysis.graph import arcs, changeover_times, operation_of, unit_hours
from machsel.analysis.why.result import StationReason
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.hours import Hours
from machsel.model.orders import completions
from machsel.solver.bounds.makespan import Finish
from machsel.solver.convert import Converter
from machsel.solver.curve.scale import Scale
from machsel.solver.instance import Fleet, Instance, Model, Schedule, Station

_NEVER = Decimal("Infinity")


def measure_stations(
    converter: Converter, scale: Scale, schedule: Schedule, fleet: Fleet
) -> list[StationReason]:
    """The shop's stations that have work, without their sentences."""
    instance, dated, time = converter.instance, converter.has_due_dates, converter.time
    names = [step.station for job in converter.problem.jobs for step in job.operations]
    work: dict[str, list[int]] = {name: [] for name in converter.problem.stations}
    units = list(zip(schedule.model.tolist(), schedule.unit.tolist(), strict=True))
    serves: dict[tuple[int, int], set[str]] = {}
    for index, (name, unit) in enumerate(zip(names, units, strict=True)):
        work[name].append(index)
        serves.setdefault(unit, set()).add(name)
    work = {name: operations for name, operations in work.items() if operations}
    bounds, longest_job = _bounds(instance, fleet, work)
    ends = _bounds(replace(instance, lead=0 * instance.lead), fleet, work)[0] if dated else bounds
    finish, slacks = last_tick(instance, schedule), _slacks(converter, scale, schedule)
    reasons = []
    for name, operations in work.items():
        inside = [index for index in operations if not instance.models[units[index][0]].outside]
        used, bound = {units[index] for index in inside}, bounds[name]
        busy = [schedule.loads[unit] for unit in used]
        room = [open_ticks(instance, instance.models[model], finish) for model, _ in used]
        others = {other for unit in used for other in serves[unit]} - {name}
        slack, whole = min(map(slacks.__getitem__, operations)), max(1, sum(room))
        reasons.append(
            StationReason(
                station=name,
                units=len(used),
                load=sum(busy) / whole,
                idle=sum(map(time, room), ZERO) - time(sum(busy)),
                slack=None if slack == _NEVER else plain(slack),
                finish_bound=time(ends[name]),
                bottleneck=bound == max(bounds.values()) > longest_job,
                lateness_bound=scale.soonest_finish(scale.least_mark(bound)) if dated else None,
                shared_with=tuple(other for other in work if other in others),
                own_load=int(schedule.length[inside].sum()) / whole if others else None,
                sent_out=len(operations) - len(inside),
            )
        )
    return reasons


def open_ticks(instance: Instance, model: Model, finish: int) -> int:
    """How long a unit is open, from its delivery until the finish."""
    if not instance.hours:
        return max(0, finish - model.ready)
    first, last = instance.hours[model.hours].worked([model.ready, finish]).tolist()
    return max(0, int(last - first))


def last_tick(instance: Instance, schedule: Schedule) -> int:
    """When all is complete. With due dates, the schedule's makespan is another thing."""
    return int(instance.completions(schedule.end).max(initial=0))


def _bounds(
    instance: Instance, fleet: Fleet, work: dict[str, list[int]]
) -> tuple[dict[str, int], int]:
    """A bound on the makespan from each of the shop's stations, and one from the jobs alone."""
    finish, bounds = Finish(instance, fleet), dict[str, int]()
    longest_job = finish.chains.longest
    for index, joined in enumerate(instance.stations):
        names = [name for name, own in work.items() if instance.station_of[own[0]] == index]
        together, alone = finish.at(joined, longest_job)[0], {}
        for name in names if len(names) > 1 else ():
            rows = np.searchsorted(joined.operations, work[name])
            part = Station(joined.models, joined.operations[rows], joined.durations[rows])
            alone[name] = finish.at(part, longest_job)[0]
        # Where no station is as tight by itself, it is their sharing of machines that holds back.
        explained = max(alone.values(), default=-1) >= together
        bounds |= alone if explained else dict.fromkeys(names, together)
    return bounds, longest_job


def _slacks(converter: Converter, scale: Scale, schedule: Schedule) -> list[Decimal]:
    """How much later each operation may end, before a date or the worst lateness is passed."""
    problem, rows, shop = converter.problem, converter.rows(schedule), converter.problem.hours()
    hours = unit_hours(problem, rows, converter.shift_options(schedule))
    changeovers, done = changeover_times(problem, rows), completions(problem, rows)
    waits = [problem.wait(operation_of(problem, row)) for row in rows]
    worst, latest = scale.finish(schedule), [_NEVER] * len(rows)
    for index, row in enumerate(rows):
        job = problem.job_by_name[row.job]
        if row.step == len(job.operations) and (date := problem.date_of(job)) is not None:
            limit = (
                shop.moved(date, max(ZERO, worst)) if converter.has_due_dates else max(date, worst)
            )
            hard = problem.hard_date_of(job)
            limit = min(max(limit, done[job.name]), _NEVER if hard is None else hard)
            latest[index] = _before(shop, converter.time(converter.ticks(limit)), waits[index])
    # Each arc comes after all those that lead to its tail.
    for tail, head, kind in reversed(list(arcs(problem, rows))):
        own, row = hours[head], rows[head]
        start = _before(own, latest[head], own.between(row.start, row.end))
        gap = (own, changeovers[head]) if kind == "machine" else (shop, waits[tail])
        latest[tail] = min(latest[tail], _before(gap[0], start, gap[1]))
    ends = zip(rows, latest, strict=True)
    return [may if may == _NEVER else shop.between(row.end, may) for row, may in ends]


def _before(hours: Hours, moment: Decimal, work: Decimal) -> Decimal:
    """The last moment from which so much open time has passed by that one."""
    if moment == _NEVER or not work:
        return moment
    return hours.last_moment(EXACT.subtract(hours.worked(moment), work))
