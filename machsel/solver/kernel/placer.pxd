cimport cython

from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.shop cimport Shop, tick


@cython.final
cdef class Placer:
    cdef Graph graph
    cdef Shop shop
    cdef tick[::1] key, end, free_from
    # Each unit's idle stretches, in its open ticks, as a list from the latest back.
    cdef tick[::1] gap_start, gap_end
    cdef int[::1] gap_before, latest_gap
    # The operations on both sides of each gap, and the last one on each unit.
    cdef int[::1] gap_left, gap_right, last
    cdef int gaps
    cdef bint backwards, keeps_order
    # The delay that an operation accepts to save a coin at a supplier.
    cdef public double ticks_per_coin

    cdef void set_priorities(self, bint backwards) noexcept nogil
    cdef void shift_job(self, int job, double share) noexcept nogil
    cdef bint place_all(self, bint backwards, bint reassign, double thrift) noexcept nogil
    cdef double place_again(self, int first, double overdue_price, double limit) noexcept nogil
    cdef void _begin(self, bint backwards) noexcept nogil
    cdef bint _place_node(self, int node, double thrift) noexcept nogil
    cdef bint _place(self, int op, tick ready, double thrift, bint timed) noexcept nogil
    cdef tick _open(self, int calendar, tick moment) noexcept nogil
    cdef tick _ready_on(self, int model, tick ready, bint timed) noexcept nogil
    cdef tick _end(self, int calendar, tick ticks) noexcept nogil
    cdef tick _earliest(self, int unit, int op, tick ready, tick length, int* found) noexcept nogil
    cdef tick _earliest_with_changeovers(
        self, int unit, int op, tick ready, tick length, int* found
    ) noexcept nogil
    cdef void _occupy(self, int unit, int op, int gap, tick start, tick end) noexcept nogil
    cdef void _add_gap(self, int* link, int left, int right, tick start, tick end) noexcept nogil
    cdef tick _changeover(self, int earlier, int later) noexcept nogil
    cdef void _settle(
        self, int node, int calendar, tick start, tick length, bint timed
    ) noexcept nogil
