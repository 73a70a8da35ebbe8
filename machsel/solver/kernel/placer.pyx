"""Builds whole schedules by placing operations one at a time, each as early as it fits."""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport INT64_MIN

from machsel.solver.kernel.graph cimport (
    Graph, is_queued, is_supplier, is_timed, list_able_units, open_before_reference, start_of
)
from machsel.solver.kernel.hours cimport reaches, resumes, worked
from machsel.solver.kernel.inlining cimport likely
from machsel.solver.kernel.shop cimport Shop, changeover, charge, duration, fee, tick
from machsel.solver.kernel.sorting cimport sort_again, sort_by_key

import numpy as np

cdef enum:
    # This gap ends every list. It is over before anything is ready.
    NO_GAP = 0
    # Older gaps are rarely of use, and searching them all would take quadratic time.
    GAPS_SEARCHED = 100


@cython.final
cdef class Placer:
    def __init__(self, Graph graph):
        self.graph, self.shop = graph, graph.shop
        nodes = self.shop.size + 1 + 2 * self.shop.jobs
        self.key, self.end, self.gap_start, self.gap_end = np.zeros((4, nodes), np.int64)
        self.gap_before, self.gap_left, self.gap_right = np.zeros((3, nodes), np.intc)
        self.end[self.shop.size + 1 : nodes - self.shop.jobs] = self.shop.release
        self.gap_end[NO_GAP] = INT64_MIN
        self.free_from = np.zeros(self.shop.most_units, np.int64)
        self.latest_gap, self.last = np.zeros((2, self.shop.most_units), np.intc)

    def fill(self, const tick[::1] priority, const tick[::1] model, const tick[::1] unit,
             double thrift):
        """Schedule everything in order of `priority`, which must not fall along a job.

        An operation keeps its `model` and `unit` if the fleet has them; a unit of -1 has none.
        """
        cdef Graph graph = self.graph
        cdef int op
        cdef bint placed
        cdef tick least = np.min(priority)
        with nogil:
            for op in range(graph.size):
                graph.order[op], self.key[op] = self.shop.order[op], least
            for op in range(self.shop.operations):
                graph.unit[op], self.key[op] = -1, priority[op]
                if 0 <= unit[op] < graph.model_units[model[op]]:
                    graph.unit[op] = graph.model_first[model[op]] + unit[op]
            # A jump into a gap would part an operation from its family.
            self.keeps_order = self.shop.has_changeovers
            placed = self.place_all(False, False, thrift)
            self.keeps_order = False
        if not placed:
            raise ValueError("the fleet cannot do some operation")

    cdef void set_priorities(self, bint backwards) noexcept nogil:
        """Prepare to pack the present schedule to the right, or to the left, closing its gaps."""
        cdef int op
        for op in range(self.graph.size):
            self.key[op] = self.graph.finish[op] if backwards else -self.graph.rest[op]

    cdef void shift_job(self, int job, double share) noexcept nogil:
        """Change the priority of a whole job, by a share of the time that it has."""
        cdef int node = self.shop.job_last[job]
        cdef tick time = 2 * self.shop.window[job] if self.shop.has_dates else self.graph.makespan
        while node < self.graph.size:
            self.key[node] += <tick>(share * time)
            node = self.shop.job_prev[node]

    cdef bint place_all(self, bint backwards, bint reassign, double thrift) noexcept nogil:
        """Place in the order of `key`, or from the end of that order with time running back."""
        cdef int size = self.graph.size, index, op
        begin(self, backwards)
        sort_by_key(&self.graph.order[0], size, &self.key[0], &self.graph.spare[0])
        for index in range(size):
            op = self.graph.order[size - 1 - index if backwards else index]
            if reassign:
                self.graph.unit[op] = -1
            if not place_any(self, op, thrift):
                return False
        sort_by_key(&self.graph.order[0], size, &self.key[0], &self.graph.spare[0])
        self.graph.rebuild()
        return True

    cdef double place_again(self, int first, double overdue_price, double limit) noexcept nogil:
        """The fees and charges after a small change of `key`, or of units from rank `first` on.

        If they are within `limit`, the graph has the new order and needs a `rebuild`. If not, or if
        nothing has changed, its paths are as they were.
        """
        cdef int* order = &self.graph.order[0]
        cdef int size = self.graph.size, sinks = size + 1 + self.shop.jobs, index, op, model
        cdef tick end
        cdef double fees = 0
        cdef bint changed = False
        begin(self, False)
        first = min(first, sort_again(order, size, &self.key[0]))
        if first == size:
            return INFINITY
        for index in range(size):
            op = order[index]
            if index >= first:
                place_any(self, op, 0.5)
                changed |= self.end[op] != self.graph.finish[op]
            else:
                self.end[op] = self.graph.finish[op]
                self.key[op] = start_of(self.graph, op)
                if is_queued(self.graph, op):
                    end = self.graph.open_finish[op]
                    occupy(self, self.graph.unit[op], op, NO_GAP, end - self.graph.length[op], end)
            if self.graph.supplier_count and op < self.shop.operations:
                model = self.graph.unit_model[self.graph.unit[op]]
                if self.shop.outside[model]:
                    fees += charge(self.shop, model, duration(self.shop, op, model))
            if self.shop.job_next[op] >= sinks:
                fees += fee(self.shop, self.shop.job_next[op] - sinks, self.end[op], overdue_price)
                if fees > limit:
                    return fees
        if not (changed or self.graph.pays_running or self.graph.supplier_count):
            return INFINITY
        sort_again(order, size, &self.key[0])
        return fees


cdef inline void begin(Placer placer, bint backwards) noexcept nogil:
    """Empty the units, and put each assembly behind its parts."""
    cdef int index, op, size = placer.graph.size, sinks = size + 1 + placer.shop.jobs
    placer.gaps, placer.backwards = NO_GAP + 1, backwards
    for index in range(placer.graph.units):
        placer.free_from[index], placer.latest_gap[index], placer.last[index] = 0, NO_GAP, size
    for index in range(sinks, sinks + placer.shop.jobs * backwards):
        placer.end[index] = placer.graph.rest[index]
    for index in range(size * placer.shop.has_links):
        op = placer.graph.order[index]
        if placer.shop.job_prev[op] < size:
            placer.key[op] = max(placer.key[op], placer.key[placer.shop.job_prev[op]])
        if placer.shop.link_prev[op] < size:
            placer.key[op] = max(placer.key[op], placer.key[placer.shop.link_prev[op]])


cdef inline bint place_any(Placer placer, int node, double thrift) noexcept nogil:
    if placer.graph.plain:
        return place_node(placer, node, thrift, True)
    return place_node(placer, node, thrift, False)


cdef inline bint place_node(Placer placer, int node, double thrift, bint plain) noexcept nogil:
    """Its key becomes its start."""
    cdef int before = placer.shop.job_next[node] if placer.backwards else placer.shop.job_prev[node]
    cdef tick ready = placer.end[before]
    if likely(node < placer.shop.operations):
        return place(placer, node, ready, thrift, plain)
    cdef bint timed = is_timed(placer.graph, plain) and placer.graph.length[node] > 0
    before = placer.shop.link_next[node] if placer.backwards else placer.shop.link_prev[node]
    ready = max(ready, placer.end[before])
    if timed:
        ready = to_open(placer, 0, ready)
    settle(placer, node, 0, ready, placer.graph.length[node], timed)
    return True


cdef inline void settle(
    Placer placer, int node, int calendar, tick start, tick length, bint timed
) noexcept nogil:
    """If `timed`, the start is in open ticks."""
    placer.end[node] = to_clock(placer, calendar, start + length) if timed else start + length
    if placer.backwards:
        placer.key[node] = -placer.end[node]
    else:
        placer.key[node] = resumes(&placer.shop.hours[calendar], start) if timed else start


cdef inline tick to_open(Placer placer, int calendar, tick moment) noexcept nogil:
    """Backwards, both kinds of ticks run back from the graph's reference."""
    if placer.backwards:
        return open_before_reference(placer.graph, calendar, moment)
    return worked(&placer.shop.hours[calendar], moment)


cdef inline tick to_clock(Placer placer, int calendar, tick ticks) noexcept nogil:
    if placer.backwards:
        ticks = placer.graph.open_reference[calendar] - ticks
        return placer.graph.reference - resumes(&placer.shop.hours[calendar], ticks)
    return reaches(&placer.shop.hours[calendar], ticks)


cdef inline tick ready_on(Placer placer, int model, tick ready, bint timed) noexcept nogil:
    return max(ready, placer.shop.ready[model]) if timed and not placer.backwards else ready


cdef inline bint place(Placer placer, int op, tick ready, double thrift, bint plain) noexcept nogil:
    """Take the unit that ends soonest. `thrift` also charges for the capacity used up."""
    cdef int first = placer.graph.unit[op], index, count
    cdef int unit, model, calendar, left, gap = NO_GAP, best_unit = -1, best_gap = NO_GAP
    cdef tick length, start, end, best_start = 0
    cdef double score, best_score = INFINITY
    cdef bint queues, timed = is_timed(placer.graph, plain)
    if first >= 0:
        model = placer.graph.unit_model[first]
        length, calendar = duration(placer.shop, op, model), placer.shop.calendar[model]
        if length > 0 and (plain or not is_supplier(placer.graph, first)):
            if timed:
                ready = to_open(placer, calendar, ready_on(placer, model, ready, True))
            start = earliest(placer, first, op, ready, length, &gap, plain)
            settle(placer, op, calendar, start, length, timed)
            occupy(placer, first, op, gap, start, start + length)
            return True
        placer.graph.able[0], count = first, length >= 0
    else:
        count = list_able_units(placer.graph, op, -1)
    for index in range(count):
        unit = placer.graph.able[index]
        model = placer.graph.unit_model[unit]
        length, calendar = duration(placer.shop, op, model), placer.shop.calendar[model]
        score, queues = length * (1 + thrift * placer.shop.speed[model]), length > 0
        if not plain and is_supplier(placer.graph, unit):
            score += placer.ticks_per_coin * charge(placer.shop, model, length)
            queues = False
        if ready + score >= best_score:
            continue
        start = ready_on(placer, model, ready, timed)
        if timed and length:
            start = to_open(placer, calendar, start)
        if queues:
            start = earliest(placer, unit, op, start, length, &gap, plain)
        if not plain and placer.shop.has_changeovers and queues:
            left = placer.last[unit] if gap == NO_GAP else placer.gap_left[gap]
            score += between(placer, left, op) * thrift * placer.shop.speed[model]
        end = to_clock(placer, calendar, start + length) if timed and length else start + length
        if timed and placer.backwards and placer.shop.ready[model]:
            # Going back, nothing stops at a delivery, so work before it is made dear.
            score += 2 * max(0, placer.shop.ready[model] - (placer.graph.reference - end))
        score += end - length
        if score < best_score:
            best_unit, best_gap, best_start, best_score = unit, gap, start, score
    if best_unit < 0:
        return False
    model, placer.graph.unit[op] = placer.graph.unit_model[best_unit], best_unit
    length = duration(placer.shop, op, model)
    settle(placer, op, placer.shop.calendar[model], best_start, length, timed and length > 0)
    if length and (plain or not is_supplier(placer.graph, best_unit)):
        occupy(placer, best_unit, op, best_gap, best_start, best_start + length)
    return True


cdef inline tick earliest(
    Placer placer, int unit, int op, tick ready, tick length, int* found, bint plain
) noexcept nogil:
    cdef tick start = placer.free_from[unit]
    cdef int gap = placer.latest_gap[unit], best = NO_GAP, left = GAPS_SEARCHED
    cdef bint fits
    if not plain and placer.shop.has_changeovers:
        found[0] = NO_GAP
        return earliest_with_changeovers(placer, unit, op, ready, length, found)
    while placer.gap_end[gap] >= ready + length and left:
        fits = placer.gap_end[gap] - placer.gap_start[gap] >= length
        best += (gap - best) & -fits
        gap, left = placer.gap_before[gap], left - 1
    found[0] = best
    return max(ready, placer.gap_start[best] if best != NO_GAP else start)


cdef inline tick earliest_with_changeovers(
    Placer placer, int unit, int op, tick ready, tick length, int* found
) noexcept nogil:
    cdef tick start = max(ready, placer.free_from[unit] + between(placer, placer.last[unit], op))
    cdef tick opens
    cdef int gap = placer.latest_gap[unit], searched = 0
    if placer.keeps_order and placer.graph.unit[op] >= 0:
        return start
    while gap != NO_GAP and placer.gap_end[gap] >= ready + length and searched < GAPS_SEARCHED:
        opens = max(ready, placer.gap_start[gap] + between(placer, placer.gap_left[gap], op))
        if opens + length + between(placer, op, placer.gap_right[gap]) <= placer.gap_end[gap]:
            start, found[0] = opens, gap
        gap = placer.gap_before[gap]
        searched += 1
    return start


cdef inline tick between(Placer placer, int earlier, int later) noexcept nogil:
    """Between two operations in the order of placing."""
    if placer.backwards:
        return changeover(placer.shop, later, earlier)
    return changeover(placer.shop, earlier, later)


cdef inline void occupy(
    Placer placer, int unit, int op, int gap, tick start, tick end
) noexcept nogil:
    cdef int left
    cdef tick opens
    if gap == NO_GAP:
        left, opens = placer.last[unit], placer.free_from[unit]
        add_gap(placer, &placer.latest_gap[unit], left, op, opens, start)
        placer.free_from[unit], placer.last[unit] = end, op
    else:
        left, opens = placer.gap_left[gap], placer.gap_start[gap]
        add_gap(placer, &placer.gap_before[gap], left, op, opens, start)
        placer.gap_start[gap], placer.gap_left[gap] = end, op


cdef inline void add_gap(
    Placer placer, int* link, int left, int right, tick start, tick end
) noexcept nogil:
    """An empty one is written too, and not counted: that is quicker than a branch."""
    cdef int gap = placer.gaps, before = link[0]
    cdef bint counts = start < end
    placer.gap_start[gap], placer.gap_end[gap], placer.gap_before[gap] = start, end, before
    placer.gap_left[gap], placer.gap_right[gap] = left, right
    link[0], placer.gaps = before + ((gap - before) & -counts), gap + counts
