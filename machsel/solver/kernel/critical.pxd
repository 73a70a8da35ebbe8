cimport cython
from libc.stdint cimport uint64_t

from machsel.solver.kernel.chance cimport random_below
from machsel.solver.kernel.graph cimport Graph, hours_of
from machsel.solver.kernel.hours cimport worked
from machsel.solver.kernel.shop cimport tick


@cython.final
cdef class CriticalPath:
    cdef Graph graph
    # The operations from the last back, and for each the places where its block ends and begins.
    cdef int[::1] ops, block_last, block_first
    cdef int length, longest_block
    # Each station's time on all the paths traced.
    cdef double[::1] blame

    cdef void trace(self, uint64_t* chance) noexcept nogil


cdef inline int held_by(Graph graph, int node, uint64_t* chance) noexcept nogil:
    """The node that one had to wait for; of two, either. From `size` on, it stands for none."""
    cdef int by_job = graph.shop.job_prev[node], by_unit = graph.unit_prev[node]
    cdef tick start = graph.finish[node] - graph.length[node]
    cdef tick ready = graph.finish[by_job], free = graph.finish[by_unit]
    if graph.timed and graph.length[node]:
        start = graph.open_finish[node] - graph.length[node]
        ready, free = worked(hours_of(graph, node), ready), graph.open_finish[by_unit]
    # Only a unit's first operation can wait for its delivery.
    if ready != start:
        return by_unit
    if by_unit == graph.size or by_unit == by_job or free + graph.setup[node] != start:
        return by_job
    return by_unit if random_below(chance, 2) else by_job
