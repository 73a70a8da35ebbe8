"""Each station's load and slack in a plan, and which station is the bottleneck."""

from dataclasses import replace
from decimal import Decimal, localcontext

from machsel.analysis.why.result import StationReason
from machsel.model.exact import EXACT, ZERO, plain
from machsel.solver.bounds.makespan import Finish
from machsel.solver.convert import Converter
from machsel.solver.instance import Fleet, Instance, Schedule
from machsel.solver.precedence import precedence

_NEVER = Decimal("Infinity")


def measure_stations(converter: Converter, schedule: Schedule, fleet: Fleet) -> list[StationReason]:
    """The stations that have work, without their sentences."""
    instance, dated = converter.instance, converter.has_due_dates
    bounds, longest_job = _bounds(instance, fleet)
    ends = _bounds(replace(instance, lead=0 * instance.lead), fleet)[0] if dated else bounds
    finish, slacks = last_tick(instance, schedule), _slacks(converter, schedule)
    reasons = []
    for index, bound in bounds.items():
        station = instance.stations[index]
        busy = [time for (model, _), time in schedule.loads.items() if model in station.models]
        slack = min(map(slacks.__getitem__, station.operations.tolist()))
        reasons.append(
            StationReason(
                station=converter.station_names[index],
                units=len(busy),
                load=sum(busy) / (len(busy) * max(1, finish)),
                idle=len(busy) * converter.time(finish) - converter.time(sum(busy)),
                slack=None if slack == _NEVER else plain(slack),
                finish_bound=converter.time(ends[index]),
                bottleneck=bound == max(bounds.values()) > longest_job,
                lateness_bound=converter.soonest_finish(bound) if dated else None,
            )
        )
    return reasons


def last_tick(instance: Instance, schedule: Schedule) -> int:
    """When all is complete. With due dates, the schedule's makespan is another thing."""
    return int(instance.completions(schedule.end).max(initial=0))


def _bounds(instance: Instance, fleet: Fleet) -> tuple[dict[int, int], int]:
    """A bound on the makespan from each station that has work, and one from the jobs alone."""
    working = {k: station for k, station in enumerate(instance.stations) if len(station.operations)}
    finish = Finish(instance, fleet)
    longest_job = finish.chains.longest
    return {k: finish.at(s, longest_job)[0] for k, s in working.items()}, longest_job


def _slacks(converter: Converter, schedule: Schedule) -> list[Decimal]:
    """How much later each operation may end, before a date or the worst lateness is passed."""
    problem, instance, time = converter.problem, converter.instance, converter.time
    arcs, lengths = precedence(instance, schedule), (schedule.end - schedule.start).tolist()
    first, before, gap = arcs.first.tolist(), arcs.before.tolist(), arcs.gap.tolist()
    latest = [_NEVER] * instance.size
    with localcontext(EXACT):
        allowed = ZERO if converter.has_due_dates else problem.deadline or ZERO
        late = max(ZERO, converter.finish(schedule) - allowed)
        for index in instance.working.tolist():
            job, last = problem.jobs[index], instance.job_first[index + 1] - 1
            if (date := problem.date_of(job)) is not None:
                hard = problem.hard_date_of(job)
                limit = min(date + late, _NEVER if hard is None else hard)
                latest[last] = time(converter.ticks(limit)) - time(instance.wait[last])
        for index in arcs.order[::-1].tolist():
            for arc in range(first[index], first[index + 1]):
                needed = time(lengths[index] + gap[arc])
                latest[before[arc]] = min(latest[before[arc]], latest[index] - needed)
        return [may - time(end) for may, end in zip(latest, schedule.end.tolist(), strict=True)]
