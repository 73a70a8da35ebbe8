# Moves within a unit: a critical operation goes to an end of its block, or an end goes inside
# (Zhang's N7). Each estimate grows from the last as the operation slides one place further.

from machsel.solver.kernel.choice cimport NO_PARTNER, Choice, Move, consider, is_tabu
from machsel.solver.kernel.critical cimport CriticalPath
from machsel.solver.kernel.graph cimport Graph, job_head, job_tail, may_precede
from machsel.solver.kernel.shop cimport tick


cdef inline void try_later(Graph graph, CriticalPath path, Choice choice, int place) noexcept nogil:
    cdef int op = path.ops[place], successor = graph.shop.job_next[op], index, other
    cdef tick head = job_head(graph, op), tail = job_tail(graph, op)
    cdef tick time = graph.finish[graph.unit_prev[op]], longest = 0, end, estimate
    cdef bint tabu = False
    for index in range(place - 1, path.block_last[place] - 1, -1):
        other = path.ops[index]
        if successor != graph.size and may_precede(graph, successor, other):
            return
        choice.work += 1
        time = max(time, job_head(graph, other)) + graph.length[other]
        end = max(time, head) + graph.length[op]
        longest = max(longest, time + job_tail(graph, other), end + tail)
        if longest > choice.best.score:
            return
        tabu |= is_tabu(choice, other, op)
        if index == path.block_last[place] or place == path.block_first[place]:
            estimate = max(longest, end + graph.rest[graph.unit_next[other]])
            consider(
                choice,
                Move(op, graph.unit[op], other, NO_PARTNER, estimate),
                tabu and estimate >= choice.aspiration,
            )


cdef inline void try_earlier(
    Graph graph, CriticalPath path, Choice choice, int place
) noexcept nogil:
    """The mirror image of `try_later`."""
    cdef int op = path.ops[place], predecessor = graph.shop.job_prev[op], index, other
    cdef tick head = job_head(graph, op), tail = job_tail(graph, op)
    cdef tick time = graph.rest[graph.unit_next[op]], longest = 0, rest, estimate
    cdef bint tabu = False
    for index in range(place + 1, path.block_first[place] + 1):
        other = path.ops[index]
        if predecessor < graph.size and may_precede(graph, other, predecessor):
            return
        choice.work += 1
        time = max(time, job_tail(graph, other)) + graph.length[other]
        rest = max(time, tail) + graph.length[op]
        longest = max(longest, time + job_head(graph, other), rest + head)
        if longest > choice.best.score:
            return
        tabu |= is_tabu(choice, op, other)
        if index == path.block_first[place] or place == path.block_last[place]:
            estimate = max(longest, rest + graph.finish[graph.unit_prev[other]])
            consider(
                choice,
                Move(op, graph.unit[op], graph.unit_prev[other], NO_PARTNER, estimate),
                tabu and estimate >= choice.aspiration,
            )
