cimport cython
from libc.stdint cimport uint64_t

from machsel.solver.kernel.graph cimport Graph


@cython.final
cdef class CriticalPath:
    cdef Graph graph
    # The operations from the last back, and for each the places where its block ends and begins.
    cdef int[::1] ops, block_last, block_first
    cdef int length, longest_block
    # Each station's time on all the paths traced.
    cdef double[::1] blame

    cdef void trace(self, uint64_t* chance) noexcept nogil
