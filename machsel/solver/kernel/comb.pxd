# A schedule as a pass through it sees it. Ahead of the pass, the tails that the last pass left are
# still right. Behind it, a move changes only the last few heads. So no move costs a whole update.
#
# Each pair has a value for either side. Going backwards, time is negated, and all else is the same.

from libc.math cimport fabs

from machsel.solver.kernel.graph cimport Graph, is_supplier, is_timed
from machsel.solver.kernel.hours cimport reaches, resumes, worked
from machsel.solver.kernel.shop cimport changeover, duration, tick

cdef enum:
    FORWARDS = 0
    BACKWARDS = 1
    # The calendar of what takes no time.
    CLOCK = -1


cdef struct Node:
    # The nodes that come just before it, on each side.
    int[2] by_job
    int[2] by_unit
    # What needs no machine has the unit -1.
    int unit, calendar, rank
    bint tied
    tick length
    # The longest path through its end: on the clock, and in its calendar's open ticks.
    tick[2] end
    tick[2] open_end
    # The same as moves weigh it, and what the job alone allows before the node. See `Gauge`.
    double[2] path
    double[2] job_path
    # If soft: what the pull of the jobs behind it adds to its tail, and the part of that which is
    # lost where it divides between two nodes that hold this one up.
    double pull, division


cdef struct Comb:
    Node* nodes
    int* order
    int* spare
    # On each unit, the last operation that the pass has been through, and the next.
    int* behind
    int* ahead
    int side, none
    # If soft, a path that is up to `1 / sharpness` shorter than another adds up to `bonus` to it.
    double sharpness, bonus


cdef struct Gauge:
    # How paths are measured. As constants, the flags compile each case apart; see `Graph.plain`.
    bint plain, soft
    # The shop's open ticks that one of this calendar's takes, on the whole.
    double pace


cdef inline Gauge on_calendar(Graph graph, Gauge gauge, int calendar) noexcept nogil:
    if is_timed(graph, gauge.plain):
        gauge.pace = 1 if calendar == CLOCK else graph.shop.hours[calendar].dilation
        gauge.pace /= graph.shop.hours.dilation
    return gauge


cdef inline double longer(const Comb* comb, double one, double other, Gauge gauge) noexcept nogil:
    """If soft, close to the logarithm of a sum of exponentials. Then every long path counts."""
    if not gauge.soft:
        return max(one, other)
    cdef double near = 0.5 - 0.5 * comb.sharpness * fabs(one - other)
    # Twice that, or else 0. Compilers make a branch of `max` here.
    near += fabs(near)
    near *= near
    return max(one, other) + comb.bonus * near * near


cdef inline tick change_between(Graph graph, int side, int earlier, int later) noexcept nogil:
    if side == BACKWARDS:
        return changeover(graph.shop, later, earlier)
    return changeover(graph.shop, earlier, later)


cdef inline tick to_open(Graph graph, int side, int calendar, tick moment) noexcept nogil:
    if calendar == CLOCK:
        return moment
    if side == BACKWARDS:
        return -worked(&graph.shop.hours[calendar], -moment)
    return worked(&graph.shop.hours[calendar], moment)


cdef inline tick to_clock(Graph graph, int side, int calendar, tick ticks) noexcept nogil:
    if calendar == CLOCK:
        return ticks
    if side == BACKWARDS:
        return -resumes(&graph.shop.hours[calendar], -ticks)
    return reaches(&graph.shop.hours[calendar], ticks)


cdef inline tick ready_on(
    Graph graph, const Node* by_job, int side, int unit, int calendar, Gauge gauge
) noexcept nogil:
    """In open ticks: after that node of the job, and after the unit's delivery."""
    cdef tick ready = by_job.end[side]
    if not is_timed(graph, gauge.plain):
        return ready
    if side == FORWARDS and unit >= 0:
        ready = max(ready, graph.shop.ready[graph.unit_model[unit]])
    return to_open(graph, side, calendar, ready)


cdef inline double as_path(const Node* by_job, int side, tick ready, Gauge gauge) noexcept nogil:
    if gauge.soft and side == BACKWARDS:
        return ready * gauge.pace + by_job.pull
    return ready * gauge.pace


cdef inline double job_path_on(
    Graph graph, const Comb* comb, int op, int side, int unit, Gauge gauge
) noexcept nogil:
    """What `job_path` would be on another unit, which the gauge is for."""
    cdef const Node* by_job = &comb.nodes[comb.nodes[op].by_job[side]]
    cdef int calendar = graph.shop.calendar[graph.unit_model[unit]]
    return as_path(by_job, side, ready_on(graph, by_job, side, unit, calendar, gauge), gauge)


cdef inline void follow(Graph graph, Comb* comb, int index, int side, Gauge gauge) noexcept nogil:
    """Work a node's paths out from those just before it."""
    cdef Node* node = &comb.nodes[index]
    cdef const Node* by_job = &comb.nodes[node.by_job[side]]
    cdef const Node* by_unit = &comb.nodes[node.by_unit[side]]
    cdef tick end = ready_on(graph, by_job, side, node.unit, node.calendar, gauge), change = 0
    cdef double excess
    gauge = on_calendar(graph, gauge, node.calendar)
    if not gauge.plain and graph.shop.has_changeovers and waits_for_unit(graph, node):
        change = change_between(graph, side, node.by_unit[side], index)
    node.job_path[side] = as_path(by_job, side, end, gauge)
    end = node.length + max(end, by_unit.open_end[side] + change)
    node.end[side] = node.open_end[side] = end
    if is_timed(graph, gauge.plain):
        node.end[side] = to_clock(graph, side, node.calendar, end)
    node.path[side] = end * gauge.pace
    if gauge.soft:
        excess = longer(comb, node.job_path[side], by_unit.path[side] + change * gauge.pace, gauge)
        excess += node.length * gauge.pace - node.path[side]
        if side == FORWARDS:
            node.division = excess
        else:
            node.pull = excess - node.division
            node.path[side] += node.pull


cdef inline bint waits_for_unit(Graph graph, const Node* node) noexcept nogil:
    return node.unit >= 0 and node.length > 0 and not is_supplier(graph, node.unit)


cdef inline bint may_lead_to(const Comb* comb, int op, int target) noexcept nogil:
    """False only if no path leads there along the operation's job. Both must be behind."""
    cdef int side = comb.side, successor = comb.nodes[op].by_job[1 - side]
    cdef const Node* nodes = comb.nodes
    if target > comb.none or successor > comb.none:
        return op == target
    return op == target or (
        nodes[successor].rank <= nodes[target].rank
        and (
            successor == target
            or nodes[successor].end[side] <= nodes[nodes[target].by_job[side]].end[side]
            or nodes[successor].end[side] <= nodes[nodes[target].by_unit[side]].end[side]
        )
    )


cdef inline void lift(Comb* comb, int op) noexcept nogil:
    cdef Node* node = &comb.nodes[op]
    cdef int side = comb.side, before = node.by_unit[side], after = node.by_unit[1 - side]
    comb.nodes[before].by_unit[1 - side], comb.nodes[after].by_unit[side] = after, before
    if comb.behind[node.unit] == op:
        comb.behind[node.unit] = before


cdef inline void put(Graph graph, Comb* comb, int op, int unit, int passed) noexcept nogil:
    """Just before the operation `passed`, or else at the front of the pass."""
    cdef Node* node = &comb.nodes[op]
    cdef int side = comb.side, model = graph.unit_model[unit], before = comb.none, after = comb.none
    graph.busy[node.unit] -= node.length
    node.unit, node.length = unit, duration(graph.shop, op, model)
    node.calendar = graph.shop.calendar[model]
    graph.busy[unit] += node.length
    if passed != comb.none:
        before, after = comb.nodes[passed].by_unit[side], passed
    elif not is_supplier(graph, unit):
        before, after, comb.behind[unit] = comb.behind[unit], comb.ahead[unit], op
    node.by_unit[side], node.by_unit[1 - side] = before, after
    comb.nodes[before].by_unit[1 - side] = comb.nodes[after].by_unit[side] = op


cdef inline void postpone(Graph graph, Comb* comb, int op, int last, Gauge gauge) noexcept nogil:
    """An operation and what depends on it go past the rest, to rank `last`, and get new paths."""
    cdef Node* nodes = comb.nodes
    cdef int side = comb.side, out = nodes[op].rank, held = 1, index, other
    cdef bint tied
    comb.spare[0], nodes[op].tied = op, True
    for index in range(out + 1, last + 1):
        other = comb.order[index]
        tied = nodes[nodes[other].by_job[side]].tied | nodes[nodes[other].by_unit[side]].tied
        # Both lists get it and one keeps it, as a branch would often be guessed wrong.
        comb.spare[held], comb.order[out], nodes[other].rank = other, other, out
        nodes[other].tied, held, out = tied, held + tied, out + 1 - tied
    assert not nodes[nodes[op].by_unit[side]].tied, "the move closes a cycle"
    for index in range(held):
        other = comb.spare[index]
        comb.order[out + index], nodes[other].rank, nodes[other].tied = other, out + index, False
        follow(graph, comb, other, side, gauge)
