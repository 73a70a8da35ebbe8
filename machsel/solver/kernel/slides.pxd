# Moves within a unit: a critical operation goes to an end of its block, or an end goes inside
# (Zhang's N7). With changeovers a move between two inner places can gain too. Each estimate grows
# from the last as the operation slides one place further.

from machsel.solver.kernel.choice cimport NO_PARTNER, Choice, Move, consider, is_tabu
from machsel.solver.kernel.critical cimport CriticalPath
from machsel.solver.kernel.graph cimport (
    Graph, as_makespan, change, job_head, job_tail, may_precede
)
from machsel.solver.kernel.shop cimport tick


cdef inline bint changes(Graph graph, bint plain) noexcept nogil:
    return not plain and graph.shop.has_changeovers


cdef inline void try_later(
    Graph graph, CriticalPath path, Choice choice, int place, bint plain
) noexcept nogil:
    cdef int op = path.ops[place], successor = graph.shop.job_next[op], index, other, beyond
    cdef int before = graph.unit_prev[op], calendar = graph.calendar[op]
    cdef tick head = job_head(graph, op, plain), tail = job_tail(graph, op, plain)
    cdef tick time = graph.open_finish[before], longest = 0, end, estimate
    cdef int checked = place
    cdef bint tabu = False
    cdef bint anywhere = changes(graph, plain) or place == path.block_first[place]
    for index in range(place - 1, path.block_last[place] - 1, -1):
        other = path.ops[index]
        if successor < graph.size and may_precede(graph, successor, other):
            return
        choice.work += 1
        time += change(graph, before, other, plain)
        time, before = max(time, job_head(graph, other, plain)) + graph.length[other], other
        longest = max(longest, time + job_tail(graph, other, plain))
        estimate = max(longest, max(time, head) + graph.length[op] + tail)
        if as_makespan(graph, calendar, estimate, plain) > choice.best.score:
            return
        if anywhere or index == path.block_last[place]:
            beyond = graph.unit_next[other]
            end = max(time + change(graph, other, op, plain), head) + graph.length[op]
            estimate = change(graph, op, beyond, plain) + graph.open_rest[beyond]
            estimate = end + max(tail, estimate)
            estimate = as_makespan(graph, calendar, max(longest, estimate), plain)
            if estimate > choice.best.score:
                continue
            while checked > index and not tabu:
                checked -= 1
                tabu = is_tabu(choice, path.ops[checked], op)
            consider(
                choice,
                Move(op, graph.unit[op], other, NO_PARTNER, estimate),
                tabu and estimate >= choice.aspiration,
            )


cdef inline void try_earlier(
    Graph graph, CriticalPath path, Choice choice, int place, bint plain
) noexcept nogil:
    """The mirror image of `try_later`."""
    cdef int op = path.ops[place], predecessor = graph.shop.job_prev[op], index, other, beyond
    cdef int after = graph.unit_next[op], calendar = graph.calendar[op]
    cdef tick head = job_head(graph, op, plain), tail = job_tail(graph, op, plain)
    cdef tick time = graph.open_rest[after], longest = 0, rest, estimate
    cdef int checked = place
    cdef bint tabu = False
    cdef bint anywhere = changes(graph, plain) or place == path.block_last[place]
    for index in range(place + 1, path.block_first[place] + 1):
        other = path.ops[index]
        if predecessor < graph.size and may_precede(graph, other, predecessor):
            return
        choice.work += 1
        time += change(graph, other, after, plain)
        time, after = max(time, job_tail(graph, other, plain)) + graph.length[other], other
        longest = max(longest, time + job_head(graph, other, plain))
        estimate = max(longest, max(time, tail) + graph.length[op] + head)
        if as_makespan(graph, calendar, estimate, plain) > choice.best.score:
            return
        if anywhere or index == path.block_first[place]:
            beyond = graph.unit_prev[other]
            rest = max(time + change(graph, op, other, plain), tail) + graph.length[op]
            estimate = graph.open_finish[beyond] + change(graph, beyond, op, plain)
            estimate = rest + max(head, estimate)
            estimate = as_makespan(graph, calendar, max(longest, estimate), plain)
            if estimate > choice.best.score:
                continue
            while checked < index and not tabu:
                checked += 1
                tabu = is_tabu(choice, op, path.ops[checked])
            consider(
                choice,
                Move(op, graph.unit[op], beyond, NO_PARTNER, estimate),
                tabu and estimate >= choice.aspiration,
            )
