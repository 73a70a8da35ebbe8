"""The soonest that the slowest job can be done, however many machines are bought. No Qt."""

from decimal import Decimal, localcontext
from graphlib import TopologicalSorter
from typing import NamedTuple

from machsel.model.exact import EXACT
from machsel.model.problem import Job, Machine, Problem


class LongestJob(NamedTuple):
    job: Job
    finish: Decimal


def longest_job(problem: Problem) -> LongestJob | None:
    """Each job alone in the shop, after its release and its parts, on the fastest machines."""
    on_offer = {
        station: [machine for machine in machines if machine.available]
        for station, machines in problem.stations.items()
    }
    fastest = {station: _fastest(machines, station) for station, machines in on_offer.items()}
    ends: dict[str, Decimal] = {}

    def finish(job: Job) -> Decimal:
        end = max([job.release, *(ends[name] for name in job.after)])
        for operation in job.operations:
            end = min(
                problem.hours(pattern).after(max(end, machine.ready(1)), duration)
                for machine in (on_offer if operation.times else fastest)[operation.station]
                if (duration := problem.duration(job, operation, machine)) is not None
                for pattern in (machine.shifts, *machine.shift_options)
            )
            end = problem.hours().after(end, problem.wait(operation))
        return end

    with localcontext(EXACT):
        for name in TopologicalSorter({job.name: job.after for job in problem.jobs}).static_order():
            ends[name] = finish(problem.job_by_name[name])
    jobs = [LongestJob(job, ends[job.name]) for job in problem.jobs if job.operations]
    return max(jobs, key=lambda each: each.finish, default=None)


def _fastest(machines: list[Machine], station: str) -> list[Machine]:
    """One of each group whose times differ only by their speed."""
    groups = {
        (m.efficiency, m.lead_time, m.ready(1), m.shifts, *m.shift_options): m
        for m in sorted(machines, key=lambda machine: machine.speeds[station])
    }
    return list(groups.values())
