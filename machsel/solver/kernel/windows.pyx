"""When each operation can still run, on each model that is left to it, and what follows for its job.

`bounds/network.py` builds the tables.
"""

import numpy as np

from cpython.mem cimport PyMem_Free, PyMem_Malloc

from machsel.solver.kernel.hours cimport Ramp, Stretch

from machsel.solver.kernel.ramps import tables_of


cdef class Windows:
    def __init__(self, tasks, ways, order, before, after, windows, spans, stations, calendars):
        cdef int64_t[:, ::1] task_table = tasks, way_table = ways
        cdef int64_t index
        self.tasks, self.ways = <Task*> &task_table[0, 0], <Way*> &way_table[0, 0]
        self.size, self.order, self.before, self.after = len(tasks), order, before, after
        ranges = np.zeros(2 * stations, np.int64)
        self.state = np.concatenate((windows.ravel(), spans.ravel(), ranges))
        self.windows, self.spans = <Window*> &self.state[0], <Span*> &self.state[windows.size]
        self.low = &self.state[windows.size + spans.size]
        self.high = self.low + <int64_t> stations
        self.stale, self.crowded = np.zeros(self.size, np.uint8), np.zeros(stations, np.uint8)
        self.shop, self.horizon = 0 if calendars else CLOCK, max(1, windows.max())
        self.hours = <Hours*> PyMem_Malloc((len(calendars) + 1) * sizeof(Hours))
        if not self.hours:
            raise MemoryError
        ramps = [tables_of(hours, self.horizon) for hours in calendars]
        for index, (to_open, to_clock) in enumerate(ramps):
            self.hours[index].to_open = ramp_of(to_open)
            self.hours[index].to_clock = ramp_of(to_clock)
        self.tables = tasks, ways, ramps

    def __dealloc__(self):
        PyMem_Free(self.hours)

    cdef bint settle(self) noexcept nogil:
        """Carry all changes along the jobs. False if some operation has no way left."""
        cdef int64_t place, index
        cdef bint forward = True
        while self.waiting:
            for place in range(self.size):
                index = self.order[place if forward else self.size - 1 - place]
                if self.stale[index] and not self.revise(index):
                    return False
            self.work += self.size
            forward = not forward
        return True

    cdef bint revise(self, int64_t index) noexcept nogil:
        """Fit an operation's ways to its window, and the window to them."""
        cdef Window* window = &self.windows[index]
        cdef Window found = Window(window.closes, -1, window.closes + 1, -1)
        cdef Way way
        cdef Span span
        cdef int64_t k
        cdef tick first, last
        for k in range(self.tasks[index].first_way, self.tasks[index].last_way):
            if self.spans[k].last < 0:
                continue
            way = self.ways[k]
            first = self.to_open(way.calendar, window.ends - 1) + 1 - way.ticks
            first = max(first, self.to_open(way.calendar, window.opens))
            last = self.to_open(way.calendar, window.starts) + way.ticks
            self.narrow(index, k, first, min(last, self.to_open(way.calendar, window.closes)))
            span = self.spans[k]
            if span.last >= 0:
                found.opens = min(found.opens, self.to_start(way.calendar, span.first))
                found.starts = max(found.starts, self.to_start(way.calendar, span.last - way.ticks))
                found.ends = min(found.ends, self.to_end(way.calendar, span.first + way.ticks))
                found.closes = max(found.closes, self.to_end(way.calendar, span.last))
            self.work += 8 if way.calendar == CLOCK else 40
        self.stale[index] = False
        self.waiting -= 1
        if found.closes < 0:
            return False
        window[0] = found
        self.pass_on(index)
        self.work += 20
        return True

    cdef void pass_on(self, int64_t index) noexcept nogil:
        cdef Task* task = &self.tasks[index]
        cdef Window* other
        cdef int64_t k
        cdef tick wait, moment = self.windows[index].ends
        if task.wait:
            moment = self.to_end(self.shop, self.to_open(self.shop, moment) + task.wait)
        for k in range(task.first_out, task.last_out):
            other = &self.windows[self.after[k]]
            if moment > other.opens:
                self.shrunk += min(1.0, (moment - other.opens) / (other.closes - other.opens + 1.0))
                other.opens = moment
                self.touch(self.after[k])
        for k in range(task.first_in, task.last_in):
            other, wait = &self.windows[self.before[k]], self.tasks[self.before[k]].wait
            moment = self.windows[index].starts
            if wait:
                moment = self.to_start(self.shop, self.to_open(self.shop, moment) - wait)
            if moment < other.closes:
                self.shrunk += min(1.0, (other.closes - moment) / (other.closes - other.opens + 1.0))
                other.closes = moment
                self.touch(self.before[k])

    cdef void forget(self) noexcept nogil:
        """Nothing is left to look at, as in a node that has been put back."""
        self.stale[:] = False
        self.crowded[:] = False
        self.waiting = 0


cdef Ramp ramp_of(table):
    cdef const int64_t[:, ::1] stretches = table.stretches
    cdef const int[::1] buckets = table.buckets
    cdef const Stretch* first = <const Stretch*> &stretches[0, 0]
    return Ramp(first, &buckets[0], table.reach, table.shift, stretches.shape[0] - 1)
