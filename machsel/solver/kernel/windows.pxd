from libc.stdint cimport int64_t

from machsel.solver.kernel.hours cimport Hours, resumes, worked

ctypedef int64_t tick


cdef struct Task:
    # An operation's ways, and its arcs in the tables of those that enter and that leave.
    int64_t first_way, last_way, first_in, last_in, first_out, last_out, station, wait
    # Its place in its job, from 0.
    int64_t step


cdef struct Way:
    # A model that can do an operation: its column at the station, and its calendar or CLOCK.
    int64_t column, calendar, ticks


cdef struct Window:
    # On the clock: the operation starts from `opens` to `starts`, and ends from `ends` to `closes`.
    tick opens, starts, ends, closes


cdef struct Span:
    # In a way's open ticks: it lies from `first` to `last`, which is below 0 once it is ruled out.
    tick first, last


cdef enum:
    CLOCK = -1


cdef class Windows:
    cdef object tables
    cdef Hours* hours
    cdef int64_t size, shop, horizon
    cdef Task* tasks
    cdef Way* ways
    cdef int64_t[::1] order, before, after
    # All that a search must put back when it returns to a node. The next four point into it.
    cdef int64_t[::1] state
    cdef Window* windows
    cdef Span* spans
    # Each station's cheapest and dearest option.
    cdef int64_t* low
    cdef int64_t* high
    # The operations and the stations that have changed since they were last looked at.
    cdef unsigned char[::1] stale, crowded
    cdef int64_t waiting
    # The shares by which windows have shrunk, summed; and the work done, in about nanoseconds.
    cdef double shrunk
    cdef readonly int64_t work

    cdef bint settle(self) noexcept nogil
    cdef bint revise(self, int64_t index) noexcept nogil
    cdef void pass_on(self, int64_t index) noexcept nogil
    cdef void forget(self) noexcept nogil

    cdef inline void touch(self, int64_t index) noexcept nogil:
        self.waiting += not self.stale[index]
        self.stale[index] = True

    cdef inline void narrow(self, int64_t index, int64_t way, tick first, tick last) noexcept nogil:
        cdef Span* span = &self.spans[way]
        if span.last >= 0 and (first > span.first or last < span.last):
            span.first, span.last = max(first, span.first), min(last, span.last)
            if span.first + self.ways[way].ticks > span.last:
                span.last = -1
            self.touch(index)
            self.crowded[self.tasks[index].station] = True

    cdef inline tick to_open(self, int64_t calendar, tick moment) noexcept nogil:
        return moment if calendar == CLOCK else worked(&self.hours[calendar], moment)

    cdef inline tick to_start(self, int64_t calendar, tick ticks) noexcept nogil:
        """The last moment that has so many open ticks before it."""
        return ticks if calendar == CLOCK else resumes(&self.hours[calendar], ticks)

    cdef inline tick to_end(self, int64_t calendar, tick ticks) noexcept nogil:
        """The first such moment."""
        return self.to_start(calendar, ticks - 1) + 1
