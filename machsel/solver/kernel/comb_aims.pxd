# What combing seeks: when each job is to end, how hard it pulls, and what a schedule scores.

from libc.math cimport log

from machsel.solver.kernel.comb cimport BACKWARDS, CLOCK, FORWARDS, Node, to_clock, to_open
from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.shop cimport fee, tick

cdef enum:
    # A fee's slope is taken over so many times the softness, on either side of the job's end.
    WIDTH = 2
    # A job whose fee does not rise there still has the usual pull over this.
    WEAKEST = 1000


cdef struct Aim:
    bint at_fees
    # Without fees: the makespan that is sought, and the least so far.
    tick target, soonest
    # In coins: a tick past the target, or of a usual fee; and a tick past a hard date among fees.
    double tick_price, overdue_price


cdef struct Score:
    bint misses_a_date
    double value


cdef inline void aim_jobs(Graph graph, Node* nodes, const Aim* aim, double softness) noexcept nogil:
    """A late job is to end when it does now, and pulls as hard as its fee rises there."""
    cdef Node* sinks = nodes + graph.size + 1 + graph.shop.jobs
    cdef int job
    cdef tick moment = max(aim.target, aim.soonest - 1), last = 0
    cdef tick width = 1 + <tick>(WIDTH * softness)
    cdef double rise
    for job in range(graph.shop.jobs):
        set_end(&sinks[job], BACKWARDS, graph.shop.lead[job] - moment, 0)
        last = max(last, completion(graph, nodes, job))
    for job in range(graph.shop.jobs * aim.at_fees):
        moment = max(completion(graph, nodes, job), min(graph.shop.due[job], last + width))
        rise = fee_after(graph, aim, job, moment, width)
        rise -= fee_after(graph, aim, job, moment, -width)
        rise = 1.0 / WEAKEST + max(0.0, rise) / (2 * width * aim.tick_price)
        set_end(&sinks[job], BACKWARDS, -moment, softness * log(rise))


cdef inline Score judge(Graph graph, const Node* nodes, Aim* aim) noexcept nogil:
    """After a pass forwards. Running costs are left out."""
    cdef int job
    cdef tick done, makespan = 0
    cdef Score score = Score(False, 0)
    for job in range(graph.shop.jobs):
        done = completion(graph, nodes, job)
        makespan = max(makespan, done + graph.shop.lead[job])
        if aim.at_fees:
            score.value += fee(graph.shop, job, done, aim.overdue_price)
            score.misses_a_date |= done > graph.shop.limit[job]
    if aim.at_fees:
        return score
    aim.soonest = min(aim.soonest, makespan)
    return Score(makespan > aim.target, (aim.tick_price or 1) * max(0, makespan - aim.target))


cdef inline void set_end(Node* node, int side, tick moment, double pull) noexcept nogil:
    node.end[side] = node.open_end[side] = moment
    node.path[side], node.pull = moment, pull


cdef inline tick completion(Graph graph, const Node* nodes, int job) noexcept nogil:
    return nodes[graph.shop.job_last[job]].end[FORWARDS]


cdef inline double fee_after(
    Graph graph, const Aim* aim, int job, tick moment, tick ticks
) noexcept nogil:
    """So many of the shop's open ticks after the moment."""
    cdef int calendar = 0 if graph.timed else CLOCK
    ticks += to_open(graph, FORWARDS, calendar, moment)
    return fee(graph.shop, job, to_clock(graph, FORWARDS, calendar, ticks), aim.overdue_price)
