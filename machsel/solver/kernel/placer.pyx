"""Builds whole schedules by placing operations one at a time, each as early as it fits."""

cimport cython
from libc.math cimport INFINITY

from machsel.solver.kernel.graph cimport (
    Graph, is_queued, is_supplier, open_before_reference, start_of
)
from machsel.solver.kernel.hours cimport reaches, resumes, worked
from machsel.solver.kernel.shop cimport Shop, changeover, charge, duration, fee, tick
from machsel.solver.kernel.sorting cimport sort_again, sort_by_key

import numpy as np

cdef enum:
    NO_GAP = -1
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
        self._begin(backwards)
        sort_by_key(&self.graph.order[0], size, &self.key[0], &self.graph.spare[0])
        for index in range(size):
            op = self.graph.order[size - 1 - index if backwards else index]
            if reassign:
                self.graph.unit[op] = -1
            if not self._place_node(op, thrift):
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
        self._begin(False)
        first = min(first, sort_again(order, size, &self.key[0]))
        if first == size:
            return INFINITY
        for index in range(size):
            op = order[index]
            if index >= first:
                self._place_node(op, 0.5)
                changed |= self.end[op] != self.graph.finish[op]
            else:
                self.end[op] = self.graph.finish[op]
                self.key[op] = start_of(self.graph, op)
                if is_queued(self.graph, op):
                    end = self.graph.open_finish[op]
                    self._occupy(self.graph.unit[op], op, NO_GAP, end - self.graph.length[op], end)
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

    cdef inline void _begin(self, bint backwards) noexcept nogil:
        """Empty the units, and put each assembly behind its parts."""
        cdef int index, op, size = self.graph.size, sinks = size + 1 + self.shop.jobs
        self.gaps, self.backwards = 0, backwards
        for index in range(self.graph.units):
            self.free_from[index], self.latest_gap[index], self.last[index] = 0, NO_GAP, size
        for index in range(sinks, sinks + self.shop.jobs * backwards):
            self.end[index] = self.graph.rest[index]
        for index in range(size * self.shop.has_links):
            op = self.graph.order[index]
            if self.shop.job_prev[op] < size:
                self.key[op] = max(self.key[op], self.key[self.shop.job_prev[op]])
            if self.shop.link_prev[op] < size:
                self.key[op] = max(self.key[op], self.key[self.shop.link_prev[op]])

    cdef inline bint _place_node(self, int node, double thrift) noexcept nogil:
        """Its key becomes its start."""
        cdef int before = self.shop.job_next[node] if self.backwards else self.shop.job_prev[node]
        cdef tick ready = self.end[before]
        cdef bint timed = self.graph.timed
        if node < self.shop.operations:
            if timed:
                return self._place(node, ready, thrift, True)
            return self._place(node, ready, thrift, False)
        before = self.shop.link_next[node] if self.backwards else self.shop.link_prev[node]
        ready, timed = max(ready, self.end[before]), timed and self.graph.length[node] > 0
        if timed:
            ready = self._open(0, ready)
        self._settle(node, 0, ready, self.graph.length[node], timed)
        return True

    cdef inline void _settle(
        self, int node, int calendar, tick start, tick length, bint timed
    ) noexcept nogil:
        """If `timed`, the start is in open ticks."""
        self.end[node] = self._end(calendar, start + length) if timed else start + length
        if self.backwards:
            self.key[node] = -self.end[node]
        else:
            self.key[node] = resumes(&self.shop.hours[calendar], start) if timed else start

    cdef inline tick _open(self, int calendar, tick moment) noexcept nogil:
        """Backwards, both kinds of ticks run back from the graph's reference."""
        if self.backwards:
            return open_before_reference(self.graph, calendar, moment)
        return worked(&self.shop.hours[calendar], moment)

    cdef inline tick _end(self, int calendar, tick ticks) noexcept nogil:
        if self.backwards:
            ticks = self.graph.open_reference[calendar] - ticks
            return self.graph.reference - resumes(&self.shop.hours[calendar], ticks)
        return reaches(&self.shop.hours[calendar], ticks)

    cdef inline tick _ready_on(self, int model, tick ready, bint timed) noexcept nogil:
        return max(ready, self.shop.ready[model]) if timed and not self.backwards else ready

    cdef inline bint _place(self, int op, tick ready, double thrift, bint timed) noexcept nogil:
        """Take the unit that ends soonest. `thrift` also charges for the capacity used up."""
        cdef int first = self.graph.unit[op], last = first + 1
        cdef int unit, model, calendar, left, gap = NO_GAP, best_unit = -1, best_gap = NO_GAP
        cdef tick length, start, end, best_start = 0
        cdef double score, best_score = 0
        cdef bint queues
        if first >= 0:
            model = self.graph.unit_model[first]
            length, calendar = duration(self.shop, op, model), self.shop.calendar[model]
            if length > 0 and not is_supplier(self.graph, first):
                start = self._open(calendar, self._ready_on(model, ready, True)) if timed else ready
                start = self._earliest(first, op, start, length, &gap)
                self._settle(op, calendar, start, length, timed)
                self._occupy(first, op, gap, start, start + length)
                return True
        else:
            first = self.graph.station_first[self.shop.station_of[op]]
            last = self.graph.station_first[self.shop.station_of[op] + 1]
        unit = first
        while unit < last:
            model = self.graph.unit_model[unit]
            length, calendar = duration(self.shop, op, model), self.shop.calendar[model]
            score, queues = length * (1 + thrift * self.shop.speed[model]), length > 0
            if is_supplier(self.graph, unit):
                score += self.ticks_per_coin * charge(self.shop, model, length)
                queues = False
            if length < 0 or (best_unit >= 0 and ready + score >= best_score):
                unit = self.graph.model_first[model] + self.graph.model_units[model]
                continue
            start = self._ready_on(model, ready, timed)
            if timed and length:
                start = self._open(calendar, start)
            if queues:
                start = self._earliest(unit, op, start, length, &gap)
            if self.shop.has_changeovers and queues:
                left = self.last[unit] if gap == NO_GAP else self.gap_left[gap]
                score += self._changeover(left, op) * thrift * self.shop.speed[model]
            end = self._end(calendar, start + length) if timed and length else start + length
            if timed and self.backwards and self.shop.ready[model]:
                # Going back, nothing stops at a delivery, so work before it is made dear.
                score += 2 * max(0, self.shop.ready[model] - (self.graph.reference - end))
            score += end - length
            if best_unit < 0 or score < best_score:
                best_unit, best_gap, best_start, best_score = unit, gap, start, score
            unit += 1
        if best_unit < 0:
            return False
        model, self.graph.unit[op] = self.graph.unit_model[best_unit], best_unit
        length = duration(self.shop, op, model)
        self._settle(op, self.shop.calendar[model], best_start, length, timed and length > 0)
        if length and not is_supplier(self.graph, best_unit):
            self._occupy(best_unit, op, best_gap, best_start, best_start + length)
        return True

    cdef inline tick _earliest(
        self, int unit, int op, tick ready, tick length, int* found
    ) noexcept nogil:
        cdef tick start = max(ready, self.free_from[unit])
        cdef int gap = self.latest_gap[unit], searched = 0
        found[0] = NO_GAP
        if self.shop.has_changeovers:
            return self._earliest_with_changeovers(unit, op, ready, length, found)
        while gap != NO_GAP and self.gap_end[gap] >= ready + length and searched < GAPS_SEARCHED:
            if self.gap_end[gap] - self.gap_start[gap] >= length:
                start, found[0] = max(ready, self.gap_start[gap]), gap
            gap = self.gap_before[gap]
            searched += 1
        return start

    cdef tick _earliest_with_changeovers(
        self, int unit, int op, tick ready, tick length, int* found
    ) noexcept nogil:
        """Kept apart, as one loop for both made a plain shop's packing a quarter slower."""
        cdef tick start = max(ready, self.free_from[unit] + self._changeover(self.last[unit], op))
        cdef tick opens
        cdef int gap = self.latest_gap[unit], searched = 0
        if self.keeps_order and self.graph.unit[op] >= 0:
            return start
        while gap != NO_GAP and self.gap_end[gap] >= ready + length and searched < GAPS_SEARCHED:
            opens = max(ready, self.gap_start[gap] + self._changeover(self.gap_left[gap], op))
            if opens + length + self._changeover(op, self.gap_right[gap]) <= self.gap_end[gap]:
                start, found[0] = opens, gap
            gap = self.gap_before[gap]
            searched += 1
        return start

    cdef inline tick _changeover(self, int earlier, int later) noexcept nogil:
        """Between two operations in the order of placing."""
        if self.backwards:
            return changeover(self.shop, later, earlier)
        return changeover(self.shop, earlier, later)

    cdef inline void _occupy(self, int unit, int op, int gap, tick start, tick end) noexcept nogil:
        if gap == NO_GAP:
            self._add_gap(&self.latest_gap[unit], self.last[unit], op, self.free_from[unit], start)
            self.free_from[unit], self.last[unit] = end, op
        else:
            self._add_gap(&self.gap_before[gap], self.gap_left[gap], op, self.gap_start[gap], start)
            self.gap_start[gap], self.gap_left[gap] = end, op

    cdef inline void _add_gap(
        self, int* link, int left, int right, tick start, tick end
    ) noexcept nogil:
        if start < end:
            self.gap_start[self.gaps], self.gap_end[self.gaps] = start, end
            self.gap_left[self.gaps], self.gap_right[self.gaps] = left, right
            self.gap_before[self.gaps] = link[0]
            link[0] = self.gaps
            self.gaps += 1
