cimport cython

from machsel.solver.kernel.choice cimport Choice
from machsel.solver.kernel.critical cimport CriticalPath
from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.shop cimport tick


@cython.final
cdef class Moves:
    cdef Graph graph
    cdef CriticalPath path
    cdef Choice choice
    cdef int[::1] places

    cdef bint find_shortening(self) noexcept nogil
    cdef bint find_saving(self, tick target) noexcept nogil
    cdef void apply(self, int tenure) noexcept nogil
    cdef void _reset(self) noexcept nogil
