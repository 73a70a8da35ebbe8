"""A plan that is on time with longer operations keeps its room just where delays arise."""

from dataclasses import replace
from decimal import Decimal, localcontext

from machsel.analysis.risk.variation import Variation
from machsel.model.easier import by_lateness
from machsel.model.exact import EXACT, ZERO
from machsel.model.problem import Job, Operation, Problem

# Padding counts in thousandths of an operation's time.
WHOLE = 1000


def widest_variation(problem: Problem, variation: Variation) -> float:
    stations = {operation.station for job in problem.jobs for operation in job.operations}
    return max(map(variation.at, stations), default=0)


def padded(problem: Problem, variation: Variation, padding: int) -> Problem:
    """With all dates hard, and `padding` where times vary most; elsewhere, less in proportion."""
    widest = widest_variation(problem, variation) or 1
    shares = {
        station: Decimal(round(padding * variation.at(station) / widest)) / WHOLE
        for station in problem.stations
    }

    def longer(time: Decimal | None, share: Decimal) -> Decimal | None:
        return time and time * (1 + share)

    def pad(job: Job, operation: Operation) -> Operation:
        share = shares[operation.station]
        run = max(time or ZERO for time in (operation.time, *operation.times.values()))
        # Rounded up to the time step, a short operation would get far more than its share.
        if 2 * share * (operation.setup + job.quantity * run) < problem.time_step:
            return operation
        return replace(
            operation,
            time=longer(operation.time, share),
            setup=operation.setup * (1 + share),
            times={name: longer(time, share) for name, time in operation.times.items()},
        )

    with localcontext(EXACT):
        jobs = tuple(
            replace(job, operations=tuple(pad(job, operation) for operation in job.operations))
            for job in problem.jobs
        )
        machines = tuple(
            replace(machine, lead_time=machine.lead_time * (1 + shares[machine.station]))
            for machine in problem.machines
        )
    return by_lateness(replace(problem, jobs=jobs, machines=machines), ZERO)
