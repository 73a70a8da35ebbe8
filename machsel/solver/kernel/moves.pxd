cimport cython

from machsel.solver.kernel.choice cimport Choice, memory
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


cdef inline void forbid_undoing(
    Graph graph, Choice choice, int op, int home, int vacated, int tenure
) noexcept nogil:
    """Any part of the move that has just taken `op` from behind `vacated` on unit `home`."""
    cdef int other = op
    cdef long long until = choice.clock + tenure
    if graph.unit[op] != home:
        # Going back to a unit is freed sooner: balancing loads needs it.
        memory(choice, op, ~home)[0] = until - tenure * 3 // 10
    elif vacated == graph.size or graph.rank[vacated] < graph.rank[op]:
        while graph.unit_prev[other] != vacated:
            other = graph.unit_prev[other]
            memory(choice, op, other)[0] = until
    else:
        while other != vacated:
            other = graph.unit_next[other]
            memory(choice, other, op)[0] = until
