"""The operations, their ways and their stations, as tables for the compiled search over fleets."""

from collections.abc import Sequence

import numpy as np

from machsel.solver.bounds.chains import Chains, hours_of
from machsel.solver.bounds.workload import NEVER, Workload
from machsel.solver.instance import Instance, Ints
from machsel.solver.kernel.crowding import Crowding
from machsel.solver.kernel.windows import Windows

# As in the kernel: the calendar of what never closes, and the families that a station tells apart.
_CLOCK = -1
_FAMILIES = 64
# A station is tested from so many moments at which windows open to as many at which they close.
_EDGES = 20


def windows_of(
    instance: Instance, chains: Chains, workloads: Sequence[Workload], deadline: int
) -> Windows:
    """There is a workload for each station that has operations."""
    size, first, lengths = instance.size, instance.job_first, np.diff(instance.job_first)
    links = [(part, job) for part, job in instance.links if lengths[part] and lengths[job]]
    parts, jobs = np.array(links, np.int64).reshape(-1, 2).T
    inner = np.flatnonzero(np.diff(instance.job_of) == 0)
    before, after = np.append(inner, first[parts + 1] - 1), np.append(inner + 1, first[jobs])
    in_order = dict.fromkeys([*parts.tolist(), *instance.working.tolist()])
    order = np.concatenate([np.arange(first[job], first[job + 1]) for job in in_order])
    station = np.zeros(size, np.int64)
    for row, workload in enumerate(workloads):
        station[workload.work.operations] = row
    ways = np.concatenate([_ways(instance, workload) for workload in workloads])
    ways = ways[ways[:, 0].argsort(kind="stable")]
    ranges = [edge for keys in (ways[:, 0], after, before) for edge in _ranges(keys, size)]
    steps = np.arange(size) - first[instance.job_of]
    opens, closes = chains.heads, deadline - chains.tails(deadline, instance.lead)
    return Windows(
        np.stack((*ranges, station, instance.wait, steps), axis=1),
        np.ascontiguousarray(ways[:, 1:4]),
        order,
        before[after.argsort(kind="stable")],
        after[before.argsort(kind="stable")],
        np.stack((opens, closes, opens, closes), axis=1),
        np.stack((ways[:, 4], np.full(len(ways), deadline)), axis=1),
        len(workloads),
        instance.hours,
    )


def crowding_of(instance: Instance, workloads: Sequence[Workload], windows: Windows) -> Crowding:
    works = [workload.work for workload in workloads]
    columns = np.zeros((len(works), max(len(work.models) for work in works), 3), np.int64)
    family, entering = np.full(instance.size, -1), np.zeros((len(works), _FAMILIES))
    for row, work in enumerate(works):
        for k, model in enumerate(work.models):
            ready = int(hours_of(instance, model).worked(model.ready)) if model.ready else 0
            columns[row, k] = model.hours if instance.hours else _CLOCK, ready, model.outside
        if changeovers := instance.stations[work.models[0].station].changeovers:
            own, ticks = changeovers.family[:-1], changeovers.entering
            family[work.operations] = np.where(own < _FAMILIES, own, -1)
            for each in np.unique(own[own < _FAMILIES]).tolist():
                entering[row, each] = ticks[own == each].min()
    operations = np.concatenate([work.operations for work in works])
    first_row = np.cumsum([0, *(len(work.operations) for work in works)])
    return Crowding(windows, operations, first_row, columns, family, entering, _EDGES)


def _ways(instance: Instance, workload: Workload) -> Ints:
    """Rows of an operation, a model's column, its calendar, its ticks and the first open tick."""
    work = workload.work
    column, row = np.nonzero(workload.durations < NEVER)
    ticks = workload.durations[column, row].astype(np.int64)
    hours, ready, opened = np.array(
        [(m.hours, m.ready, int(hours_of(instance, m).worked(m.ready))) for m in work.models]
    )[column].T
    timed = (ticks > 0) & bool(instance.hours)
    calendar, first = np.where(timed, hours, _CLOCK), np.where(timed, opened, ready)
    return np.stack((work.operations[row], column, calendar, ticks, first), axis=1)


def _ranges(keys: Ints, count: int) -> tuple[Ints, Ints]:
    """Where each key's entries begin and end, once they are sorted."""
    sizes = np.bincount(keys, minlength=count)
    return sizes.cumsum() - sizes, sizes.cumsum()
