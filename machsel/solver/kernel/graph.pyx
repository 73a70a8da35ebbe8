"""The disjunctive graph of one solution, with its longest paths kept up to date."""

cimport cython
from libc.string cimport memcpy, memmove

from machsel.solver.kernel.hours cimport Hours, reaches, resumes, worked
from machsel.solver.kernel.shop cimport (
    Shop, changeover, charge, curve_value, duration, has_curve, tick
)

import numpy as np


@cython.final
cdef class Graph:
    def __init__(self, Shop shop):
        self.shop, self.size = shop, shop.size
        nodes = shop.size + 1 + 2 * shop.jobs
        self.unit_model, self.queue_first, self.operations, self.suppliers, self.able = np.zeros(
            (5, shop.most_units + 1), np.intc
        )
        self.busy = np.zeros(shop.most_units, np.int64)
        self.station_first = np.zeros(shop.stations + 1, np.intc)
        self.model_first, self.model_units = np.zeros((2, shop.models), np.intc)
        self.unit, self.order, self.rank, self.queue = np.zeros((4, nodes), np.intc)
        self.unit_prev, self.unit_next, self.spare = np.zeros((3, nodes), np.intc)
        self.length, self.setup, self.finish, self.rest = np.zeros((4, nodes), np.int64)
        self.length[: shop.size] = shop.fixed_length
        self.finish[shop.size + 1 : shop.size + 1 + shop.jobs] = shop.release
        self.rest[shop.size + 1 + shop.jobs :] = shop.lead
        self.kept_unit, self.kept_order = np.zeros((2, shop.size), np.intc)
        self.marked = np.zeros(nodes, np.uint8)
        self.timed, self.open_finish, self.open_rest = shop.timed, self.finish, self.rest
        self.calendar = np.zeros(nodes, np.intc)
        self.open_reference = np.zeros(shop.calendars, np.int64)
        if shop.timed:
            self.open_finish, self.open_rest = np.zeros((2, nodes), np.int64)
            self.open_head, self.open_tail, self.ready = np.zeros((3, nodes), np.int64)
            set_reference(self, shop.deadline)

    def set_fleet(self, fleet):
        """Offer these numbers of units. The graph is void until a `Placer` fills it."""
        cdef int index, model, count, units = 0
        if len(fleet) != self.shop.models or min(fleet) < 0 or sum(fleet) > self.shop.most_units:
            raise ValueError("the fleet does not match the catalog")
        cdef int[::1] left = self.shop.pool_units.copy()
        self.supplier_count, self.pays_running = 0, False
        for index in range(self.shop.models):
            model = self.shop.models_by_station[index]
            count = fleet[model]
            left[self.shop.pool[model]] -= count
            if left[self.shop.pool[model]] < 0:
                raise ValueError("the fleet has more units of a machine than there are")
            if count and self.shop.outside[model]:
                self.suppliers[self.supplier_count] = units
                self.supplier_count += 1
            elif count and has_curve(self.shop, model):
                self.pays_running = True
            self.model_first[model], self.model_units[model] = units, count
            self.unit_model[units : units + count] = model
            units += count
            self.station_first[self.shop.model_station[model] + 1] = units
        self.units = units
        self.plain = not (self.timed or self.shop.has_changeovers or self.supplier_count)

    def table(self):
        """Rows of model, unit, start and end. A model's used units are numbered first."""
        cdef tick[:, ::1] table = np.empty((4, self.shop.operations), np.int64)
        cdef int[::1] number = np.empty(self.units, np.intc)
        cdef int op, unit, used = 0
        for unit in range(self.units):
            if unit == self.model_first[self.unit_model[unit]]:
                used = 0
            number[unit] = used
            used += self.operations[unit] > 0
        for op in range(self.shop.operations):
            table[0, op], table[1, op] = self.unit_model[self.unit[op]], number[self.unit[op]]
            table[2, op], table[3, op] = start_of(self, op), self.finish[op]
        return table.base

    def tails(self):
        """The longest path after each operation. On the clock, it is only a ranking."""
        return np.subtract(self.rest, self.length)[: self.shop.operations]

    cdef void rebuild(self) noexcept nogil:
        """Derive everything from `unit` and `order`."""
        cdef int index, op, unit, end
        for unit in range(self.units + 1):
            self.queue_first[unit] = self.operations[unit] = 0
        for unit in range(self.units):
            self.busy[unit] = 0
        self.charges = 0
        for op in range(self.shop.operations):
            self._assign(op)
            self.queue_first[self.unit[op]] += self.length[op] > 0
        memcpy(&self.unit_prev[0], &self.shop.link_prev[0], self.size * sizeof(int))
        memcpy(&self.unit_next[0], &self.shop.link_next[0], self.size * sizeof(int))
        # Each entry starts at its queue's end and is counted down to its beginning.
        for unit in range(self.units):
            self.queue_first[unit + 1] += self.queue_first[unit]
        for index in range(self.size - 1, -1, -1):
            op = self.order[index]
            self.rank[op] = index
            if op < self.shop.operations and self.length[op]:
                self.queue_first[self.unit[op]] -= 1
                self.queue[self.queue_first[self.unit[op]]] = op
        for unit in range(self.units):
            end = 0 if is_supplier(self, unit) else self.queue_first[unit + 1]
            for index in range(self.queue_first[unit] + 1, end):
                self.unit_prev[self.queue[index]] = self.queue[index - 1]
                self.unit_next[self.queue[index - 1]] = self.queue[index]
        if self.shop.has_changeovers:
            for op in range(self.shop.operations):
                self.setup[op] = changeover(self.shop, self.unit_prev[op], op) * is_queued(self, op)
        self._update_paths(0, self.size - 1)

    cdef void move(self, int op, int unit, int after) noexcept nogil:
        """Put `op` on `unit` behind `after`, or first. The caller has ruled out a cycle."""
        cdef int first, last
        first, last = self.relink(op, unit, after)
        self._update_paths(first, last)

    cdef (int, int) relink(self, int op, int unit, int after) noexcept nogil:
        """As `move`, but no path is updated. Gives the first and the last rank that it touches."""
        cdef int first = self.rank[op], last = first
        self._unlink(op)
        self.unit[op] = unit
        self._assign(op)
        self._link(op, after)
        if self.unit_prev[op] != self.size and self.rank[self.unit_prev[op]] > last:
            last = self.rank[self.unit_prev[op]]
            self._shift(op, last, 1, &self.shop.job_prev[0], &self.unit_prev[0])
        elif self.unit_next[op] != self.size and self.rank[self.unit_next[op]] < first:
            first = self.rank[self.unit_next[op]]
            self._shift(op, first, -1, &self.shop.job_next[0], &self.unit_next[0])
        return first, last

    cdef void follow_heads(self, int first) noexcept nogil:
        """Update `finish` from this rank on, but neither `rest` nor the makespan."""
        if self.timed:
            follow_hours(self, first)
        elif self.shop.has_changeovers:
            follow_arcs(self, first, True)
        else:
            follow_arcs(self, first, False)

    cdef void remember(self) noexcept nogil:
        memcpy(&self.kept_unit[0], &self.unit[0], self.size * sizeof(int))
        memcpy(&self.kept_order[0], &self.order[0], self.size * sizeof(int))

    cdef void restore(self) noexcept nogil:
        """Go back to the solution that was last remembered."""
        memcpy(&self.unit[0], &self.kept_unit[0], self.size * sizeof(int))
        memcpy(&self.order[0], &self.kept_order[0], self.size * sizeof(int))
        self.rebuild()

    cdef double fleet_cost(self) noexcept nogil:
        """The prices and running costs of the units that have work, and the suppliers' charges."""
        cdef int unit, model, used = 0
        cdef double total = self.charges
        for unit in range(self.units):
            model = self.unit_model[unit]
            if unit == self.model_first[model]:
                used = 0
            if self.operations[unit]:
                used += 1
                if not self.shop.outside[model]:
                    total += curve_value(self.shop, model, self.busy[unit])
                if used > self.shop.owned[model]:
                    total += self.shop.price[model]
        return total

    cdef void refer_to(self, tick reference) noexcept nogil:
        if self.timed and reference != self.reference:
            set_reference(self, reference)
            follow_hours_back(self, self.size - 1)

    cdef inline void _assign(self, int op) noexcept nogil:
        """Take on all that follows from its unit, but for a place in the queue."""
        cdef int unit = self.unit[op], model = self.unit_model[unit]
        self.length[op] = duration(self.shop, op, model)
        self.busy[unit] += self.length[op]
        self.operations[unit] += 1
        if self.timed:
            self.calendar[op], self.ready[op] = self.shop.calendar[model], self.shop.ready[model]
        if is_supplier(self, unit):
            self.charges += charge(self.shop, model, self.length[op])

    cdef void _unlink(self, int op) noexcept nogil:
        cdef int unit = self.unit[op], index = self.queue_first[unit], later
        self.busy[unit] -= self.length[op]
        self.operations[unit] -= 1
        if self.length[op] == 0:
            return
        if is_supplier(self, unit):
            self.charges -= charge(self.shop, self.unit_model[unit], self.length[op])
        cdef int before = self.unit_prev[op], after = self.unit_next[op]
        self.unit_next[before], self.unit_prev[after] = after, before
        self.setup[after] = changeover(self.shop, before, after)
        self.unit_prev[op] = self.unit_next[op] = self.size
        self.setup[op] = 0
        while self.queue[index] != op:
            index += 1
        later = self.queue_first[self.units] - index - 1
        memmove(&self.queue[index], &self.queue[index + 1], later * sizeof(int))
        for later in range(unit + 1, self.units + 1):
            self.queue_first[later] -= 1

    cdef void _link(self, int op, int after) noexcept nogil:
        cdef int unit = self.unit[op], index = self.queue_first[unit], later
        if self.length[op] == 0:
            return
        if after != self.size:
            while self.queue[index] != after:
                index += 1
            index += 1
        if not is_supplier(self, unit):
            later = self.queue[index] if index < self.queue_first[unit + 1] else self.size
            self.unit_prev[op], self.unit_next[op] = after, later
            self.unit_next[after] = self.unit_prev[later] = op
            self.setup[op] = changeover(self.shop, after, op)
            self.setup[later] = changeover(self.shop, op, later)
        later = self.queue_first[self.units] - index
        memmove(&self.queue[index + 1], &self.queue[index], later * sizeof(int))
        self.queue[index] = op
        for later in range(unit + 1, self.units + 1):
            self.queue_first[later] += 1

    cdef void _shift(
        self, int op, int until, int step, const int* by_job, const int* by_unit
    ) noexcept nogil:
        """Mend the order: `op` and what depends on it go past the rest, as far as rank `until`.

        With a `step` of -1 they go ahead, and the arcs given are those to the next nodes.
        """
        cdef int* order = &self.order[0]
        cdef int* rank = &self.rank[0]
        cdef int* spare = &self.spare[0]
        cdef unsigned char* marked = &self.marked[0]
        cdef int index = rank[op], other, out = index, held = 1, tied
        spare[0], marked[op] = op, True
        while index != until:
            index += step
            other = order[index]
            tied = marked[by_job[other]] | marked[by_unit[other]]
            # Both lists get it and one keeps it, as a branch would often be guessed wrong.
            spare[held], order[out], rank[other], marked[other] = other, other, out, tied
            held, out = held + tied, out + (step & (tied - 1))
        assert not marked[by_unit[op]], "the move closes a cycle"
        for index in range(held):
            other = spare[index]
            order[out], rank[other], marked[other] = other, out, False
            out += step

    cdef void _update_paths(self, int first, int last) noexcept nogil:
        """Only ranks from `first` on can finish differently; only those to `last` have new tails."""
        cdef int index, op, sinks = self.size + 1 + self.shop.jobs
        cdef tick makespan = 0
        self.follow_heads(first)
        if self.timed:
            follow_hours_back(self, last)
        elif self.shop.has_changeovers:
            follow_arcs_back(self, last, True)
        else:
            follow_arcs_back(self, last, False)
        for index in range(self.shop.jobs):
            op = self.shop.job_last[index]
            makespan = max(makespan, self.finish[op] + self.rest[sinks + index])
        self.makespan = makespan


cdef inline void follow_arcs(Graph graph, int first, bint changes) noexcept nogil:
    """Locals spare a compiler the fear that a store changes the arrays' places."""
    cdef const int* order = &graph.order[0]
    cdef const int* job_prev = &graph.shop.job_prev[0]
    cdef const int* unit_prev = &graph.unit_prev[0]
    cdef const tick* length = &graph.length[0]
    cdef tick* finish = &graph.finish[0]
    cdef Py_ssize_t index, op
    cdef tick free
    for index in range(first, graph.size):
        op = order[index]
        free = finish[unit_prev[op]] + (graph.setup[op] if changes else 0)
        finish[op] = length[op] + max(finish[job_prev[op]], free)


cdef inline void follow_arcs_back(Graph graph, int last, bint changes) noexcept nogil:
    cdef const int* order = &graph.order[0]
    cdef const int* job_next = &graph.shop.job_next[0]
    cdef const int* unit_next = &graph.unit_next[0]
    cdef const tick* length = &graph.length[0]
    cdef tick* rest = &graph.rest[0]
    cdef Py_ssize_t index, op
    cdef tick free
    for index in range(last, -1, -1):
        op = order[index]
        free = rest[unit_next[op]] + (graph.setup[unit_next[op]] if changes else 0)
        rest[op] = length[op] + max(rest[job_next[op]], free)


cdef void follow_hours(Graph graph, int first) noexcept nogil:
    cdef int index, op, before
    cdef tick ready, free
    cdef const Hours* hours
    for index in range(first, graph.size):
        op = graph.order[index]
        before, hours = graph.unit_prev[op], hours_of(graph, op)
        ready = max(graph.finish[graph.shop.job_prev[op]], graph.ready[op])
        if graph.length[op] == 0:
            graph.finish[op] = max(ready, graph.finish[before])
            continue
        graph.open_head[op] = ready = worked(hours, ready)
        free = graph.open_finish[before] + graph.setup[op]
        graph.open_finish[op] = graph.length[op] + max(ready, free)
        graph.finish[op] = reaches(hours, graph.open_finish[op])


cdef void follow_hours_back(Graph graph, int last) noexcept nogil:
    cdef int index, op, after, calendar
    cdef tick tail, free
    for index in range(last, -1, -1):
        op = graph.order[index]
        after, calendar = graph.unit_next[op], graph.calendar[op]
        tail = graph.rest[graph.shop.job_next[op]]
        if graph.length[op] == 0:
            graph.rest[op] = max(tail, graph.rest[after])
            continue
        graph.open_tail[op] = tail = open_before_reference(graph, calendar, tail)
        free = graph.open_rest[after] + graph.setup[after]
        graph.open_rest[op] = graph.length[op] + max(tail, free)
        free = graph.open_reference[calendar] - graph.open_rest[op]
        graph.rest[op] = graph.reference - resumes(&graph.shop.hours[calendar], free)


cdef void set_reference(Graph graph, tick reference) noexcept nogil:
    cdef int calendar
    graph.reference = reference
    for calendar in range(graph.shop.calendars):
        graph.open_reference[calendar] = worked(&graph.shop.hours[calendar], reference)
