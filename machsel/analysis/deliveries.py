"""A station that has no machine until after its work is due. That proves that there is no plan."""

from machsel.analysis.dates import start_text
from machsel.model.problem import Machine, Problem
from machsel.text import trn


def _too_late(problem: Problem) -> dict[str, tuple[Machine, int]]:
    """For each such station: the machine that comes first, and how many jobs are due before it."""
    found = {}
    for station, machines in problem.stations.items():
        first = min((m for m in machines if m.available), key=lambda m: m.ready(1), default=None)
        if first and (ready := first.ready(1)):
            jobs = (j for j in problem.jobs if any(o.station == station for o in j.operations))
            dates = map(problem.hard_date_of, jobs)
            if count := sum(date is not None and date < ready for date in dates):
                found[station] = first, count
    return found


def delivered_too_late(problem: Problem) -> tuple[str, ...]:
    """The models on offer at those stations."""
    machines = (machine for station in _too_late(problem) for machine in problem.stations[station])
    return tuple(dict.fromkeys(machine.name for machine in machines if machine.available))


def late_delivery_sentence(problem: Problem) -> str:
    """Of the station that keeps the most jobs waiting. Empty if there is none."""
    if not (stations := _too_late(problem)):
        return ""
    station, (machine, count) = max(stations.items(), key=lambda each: each[1][1])
    return trn(
        'Station "{station}" has no machine until "{machine}" is delivered ({delivery}), and '
        "{n} job that needs it is due before then.",
        'Station "{station}" has no machine until "{machine}" is delivered ({delivery}), and '
        "{n} jobs that need it are due before then.",
        count,
        station=station,
        machine=machine.name,
        delivery=start_text(problem, machine.delivery),
    )
