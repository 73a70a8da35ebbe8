cimport cython

from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.shop cimport Shop, tick


@cython.final
cdef class Placer:
    cdef Graph graph
    cdef Shop shop
    cdef tick[::1] key, end, free_from
    # Each unit's idle stretches, as a list from the latest back.
    cdef tick[::1] gap_start, gap_end
    cdef int[::1] gap_before, latest_gap
    cdef int gaps

    cdef void set_priorities(self, bint backwards) noexcept nogil
    cdef void shift_job(self, int last, tick shift) noexcept nogil
    cdef bint place_all(self, bint backwards, bint reassign, double thrift) noexcept nogil
    cdef bint _place(self, int op, tick ready, double thrift) noexcept nogil
    cdef tick _earliest(self, int unit, tick ready, tick length, int* found) noexcept nogil
    cdef void _occupy(self, int unit, int gap, tick start, tick end) noexcept nogil
    cdef void _add_gap(self, int* link, tick start, tick end) noexcept nogil
