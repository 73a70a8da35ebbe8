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
