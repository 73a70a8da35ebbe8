"""What each operation of a schedule waits for, if every unit keeps its order of work."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from machsel.solver.changeovers import FIRST
from machsel.solver.instance import Instance, Ints, Schedule


class Precedence(NamedTuple):
    """Operation i has the arcs `first[i]` up to `first[i + 1]`: it starts no sooner than `gap`
    ticks after `before` ends, nor before `opening`, which is its unit's first changeover.

    `order` has every operation after all that it waits for. The gap of an arc that is `queued`
    is a changeover, in the unit's open ticks; any other is a wait, in the shop's.
    """

    order: Ints
    first: Ints
    before: Ints
    gap: Ints
    opening: Ints
    queued: NDArray[np.bool_]


def precedence(instance: Instance, schedule: Schedule) -> Precedence:
    index, job_first = np.arange(instance.size, dtype=np.int64), instance.job_first
    parts, needing = np.array(instance.links, np.int64).reshape(-1, 2).T
    later_steps = index[index != job_first[instance.job_of]]
    in_job = np.concatenate((later_steps - 1, job_first[parts + 1] - 1))
    # Work of no length and a supplier's neither wait for their machine nor hold it.
    outside = np.array([model.outside for model in instance.models], bool)
    holding = (schedule.length > 0) & ~outside[schedule.model]
    on_unit = _unit_before(schedule, holding)
    changeover = _changeovers(instance, on_unit) * holding
    queued = index[on_unit != FIRST]
    after = np.concatenate((later_steps, job_first[needing], queued))
    arcs = np.argsort(after, kind="stable")
    # Steps of zero length can start together with the next one, or with their assembly.
    depth = np.zeros(len(instance.release), np.int64)
    np.maximum.at(depth, needing, np.arange(1, len(needing) + 1))
    return Precedence(
        order=np.lexsort((depth[instance.job_of], schedule.start)).astype(np.int64),
        first=np.searchsorted(after[arcs], np.arange(instance.size + 1)).astype(np.int64),
        before=np.concatenate((in_job, on_unit[queued]))[arcs],
        gap=np.concatenate((instance.wait[in_job], changeover[queued]))[arcs],
        opening=np.where(on_unit == FIRST, changeover, 0),
        queued=arcs >= len(in_job),
    )


def _unit_before(schedule: Schedule, holding: NDArray[np.bool_]) -> Ints:
    queue = np.lexsort((schedule.start, schedule.unit, schedule.model))
    queue = queue[holding[queue]]
    same = (np.diff(schedule.model[queue]) == 0) & (np.diff(schedule.unit[queue]) == 0)
    before = np.full(len(schedule.start), FIRST, np.int64)
    before[queue[1:][same]] = queue[:-1][same]
    return before


def _changeovers(instance: Instance, on_unit: Ints) -> Ints:
    ticks = np.zeros(instance.size, np.int64)
    for station in instance.stations:
        if station.changeovers:
            own, before = station.operations, on_unit[station.operations]
            rows = np.where(before == FIRST, FIRST, np.searchsorted(own, before))
            ticks[own] = station.changeovers(rows, np.arange(len(own)))
    return ticks
