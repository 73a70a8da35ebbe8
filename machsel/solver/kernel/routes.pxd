from libc.stdint cimport int64_t


cdef struct Step:
    int64_t first_input, last_input, first_choice, last_choice
    # The cells in which it may end, and where its values begin in the table of all steps.
    int64_t low, high, offset


cdef struct Choice:
    # `first` and `last` are the open cells in which it may start. It lasts `whole` cells or more.
    int64_t lane, row, ticks, whole, first, last


cdef class Routes:
    cdef int64_t[:, ::1] step_table, choice_table, ready, end
    cdef int64_t[::1] inputs, widths, by
    cdef double[::1] fees, escapes, values, before, after
    cdef double[:, ::1] paid
    cdef Step* steps
    cdef Choice* choices
    cdef int64_t cell, clock
    # Set before `cheapest`: what each choice costs besides its ticks. Infinity bars it.
    cdef double[::1] charges
    # Set by it: the ticks that the routes take in each bucket, and 1 for each choice taken.
    cdef double[:, ::1] loads
    cdef double[::1] taken
    # The tries of a choice in a cell so far, and other work in that unit.
    cdef readonly int64_t work

    cdef double cheapest(self, double[:, ::1] prices) noexcept nogil
    cdef void add_up(self, double[:, ::1] prices) noexcept nogil
    cdef inline double value(self, int64_t index, int64_t cell) noexcept nogil
    cdef void fill(self, int64_t index) noexcept nogil
    cdef void try_lane(self, Step* step, int64_t first, int64_t last) noexcept nogil
    cdef void gather(self, Step* step, int64_t lane, int64_t opens, int64_t closes) noexcept nogil
    cdef void trace(self, int64_t index) noexcept nogil
    cdef void occupy(self, Choice* choice, int64_t tick) noexcept nogil
