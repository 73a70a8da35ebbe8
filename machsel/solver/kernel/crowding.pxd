from libc.stdint cimport int64_t, uint64_t

from machsel.solver.kernel.windows cimport Windows, tick

cdef enum:
    EDGES = 32


cdef struct Column:
    # A model at its station. `ready` is in open ticks.
    int64_t calendar, ready, outside


cdef class Crowding:
    cdef Windows windows
    cdef int64_t[::1] operations, first_row, family
    cdef int64_t[:, :, ::1] columns
    cdef double[:, ::1] entering
    # Of the station and the mix under test.
    cdef int64_t station, rows, width, edges, starts, ends
    cdef int64_t* own
    cdef Column* models
    cdef int64_t* counts
    cdef double* weights
    # The moments at which stretches begin and end, and those in each model's open ticks.
    cdef tick[EDGES] begins, finishes
    cdef tick[:, ::1] opened, closed
    cdef tick[::1] moments
    # For each operation: the least weighted work after each beginning and before each end.
    cdef double[:, ::1] after, before
    cdef double[::1] lightest, loads, trial
    # For each stretch: the fewest open ticks that a model has, and the weighted room to spare.
    cdef double[EDGES][EDGES] length, spare
    cdef double heaviest

    cdef void look_at(self, int64_t station, int64_t* counts, double* weights) noexcept nogil
    cdef void weigh(self) noexcept nogil
    cdef bint holds(self) noexcept nogil
    cdef bint narrow(self) noexcept nogil
    cdef int64_t pick_edges(self, tick* edges, bint ending) noexcept nogil
    cdef void find_room(self) noexcept nogil
    cdef bint take_room(self, int64_t row) noexcept nogil
    cdef double changeovers(self, int64_t a, int64_t b) noexcept nogil
    cdef void keep_out(self, int64_t a, int64_t b) noexcept nogil
