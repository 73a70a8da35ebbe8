"""Tabu moves for the least sum of fees, on the critical paths of late jobs.

Estimates make a short list, whose moves are then tried. The graph's heads stay right throughout,
but its tails and makespan need a `rebuild` afterwards.
"""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport uint64_t
from libc.string cimport memcpy

from machsel.solver.kernel.chance cimport random_below
from machsel.solver.kernel.choice cimport NO_PARTNER, Choice, Move, is_tabu
from machsel.solver.kernel.critical cimport held_by
from machsel.solver.kernel.graph cimport Graph, is_queued, is_supplier, list_able_units
from machsel.solver.kernel.hours cimport worked
from machsel.solver.kernel.job_tails cimport (
    JobTails, add_path, begin_overtaking, change_if_ahead, change_if_put, lift, may_lead_to
)
from machsel.solver.kernel.moves cimport forbid_undoing
from machsel.solver.kernel.shop cimport changeover, duration, fee, tick
from machsel.solver.kernel.transfers cimport first_ending_after, running_change

import numpy as np

cdef enum:
    # An operation passes so many others at most.
    LONGEST_SLIDE = 12
    # On another unit, so many places are estimated.
    SLOTS = 3
    LEAST_TENURE = 4
    MOST_TENURE = 9


cdef struct Step:
    # Where a moved operation came from, and the first and the last rank that changed.
    int op, home, vacated, first, last


@cython.final
cdef class FeeMoves:
    def __init__(self, Graph graph, uint64_t seed):
        self.graph, self.tails, self.choice = graph, JobTails(graph), Choice(graph.size, seed)
        self.block = np.zeros(graph.size, np.intc)
        self.finish, self.open_finish = np.zeros((2, graph.size), np.int64)

    cdef void begin(self, double overdue_price, double usual_length) noexcept nogil:
        self.overdue_price = overdue_price
        self.pays_running = self.graph.pays_running or self.graph.supplier_count
        self.choice.clock += MOST_TENURE  # Lets every tabu expire.
        self.tails.watch(overdue_price, usual_length, &self.choice.chance)
        self.least = self.score = price(self, self.graph)

    cdef bint step(self) noexcept nogil:
        """Make the best move that is allowed, if any. False if no watched job is late."""
        cdef int lane = self.tails.draw_late_job(&self.choice.chance)
        if lane >= 0:
            self.choice.clock += 1
            list_moves(self, self.graph, lane)
            make_best(self, self.graph)
        return lane >= 0


cdef void make_best(FeeMoves moves, Graph graph) noexcept nogil:
    """Try the listed moves for as long as the next may beat the best so far."""
    cdef int index = 0, best = -1, tenure
    cdef double score, least = INFINITY
    cdef Step step
    save_heads(moves, graph)
    while may_beat(moves, index, least):
        step = make(graph, moves.shortlist[index].move)
        score = price(moves, graph)
        if score < least and (score < moves.least or not moves.shortlist[index].tabu):
            least, best = score, index
            if not may_beat(moves, index + 1, least):
                break
        take_back(moves, graph, step)
        index += 1
    if best < 0:
        return
    if best != index:
        step = make(graph, moves.shortlist[best].move)
    tenure = MOST_TENURE - random_below(&moves.choice.chance, MOST_TENURE - LEAST_TENURE + 1)
    forbid_undoing(graph, moves.choice, step.op, step.home, step.vacated, tenure)
    moves.tails.update(step.first, step.last)
    moves.score, moves.least = least, min(least, moves.least)


cdef inline Step make(Graph graph, Move move) noexcept nogil:
    cdef Step step = Step(move.op, graph.unit[move.op], graph.unit_prev[move.op], 0, 0)
    step.first, step.last = graph.relink(move.op, move.unit, move.after)
    graph.follow_heads(step.first)
    return step


cdef inline void save_heads(FeeMoves moves, Graph graph) noexcept nogil:
    memcpy(&moves.finish[0], &graph.finish[0], graph.size * sizeof(tick))
    if graph.timed:
        memcpy(&moves.open_finish[0], &graph.open_finish[0], graph.size * sizeof(tick))


cdef inline void take_back(FeeMoves moves, Graph graph, Step step) noexcept nogil:
    graph.relink(step.op, step.home, step.vacated)
    memcpy(&graph.finish[0], &moves.finish[0], graph.size * sizeof(tick))
    if graph.timed:
        memcpy(&graph.open_finish[0], &moves.open_finish[0], graph.size * sizeof(tick))


cdef inline bint may_beat(FeeMoves moves, int index, double score) noexcept nogil:
    return index < moves.listed and moves.score + moves.shortlist[index].move.score < score


cdef inline double price(FeeMoves moves, Graph graph) noexcept nogil:
    cdef int job
    cdef double score = graph.fleet_cost() if moves.pays_running else 0
    for job in range(graph.shop.jobs):
        score += fee(graph.shop, job, graph.finish[graph.shop.job_last[job]], moves.overdue_price)
    return score


cdef void list_moves(FeeMoves moves, Graph graph, int lane) noexcept nogil:
    """Each operation on a job's critical path may go anywhere in its block, or to another unit."""
    cdef int node = graph.shop.job_last[moves.tails.jobs[lane]], before, count = 0, place
    moves.listed = 0
    while node < graph.size:
        before = held_by(graph, node, &moves.choice.chance)
        if node < graph.shop.operations:
            list_transfers(moves, graph, node, lane)
            moves.block[count] = node
            count += 1
            if before != graph.unit_prev[node] or before == graph.size:
                for place in range(1, count):
                    list_later(moves, graph, place, lane)
                # Passing one neighbour is that one's move to later.
                for place in range(count - 2):
                    list_earlier(moves, graph, place, count, lane)
                count = 0
        node = before


cdef inline void list_later(FeeMoves moves, Graph graph, int place, int lane) noexcept nogil:
    cdef int op = moves.block[place], successor = graph.shop.job_next[op], index, other, beyond
    cdef int before = graph.unit_prev[op]
    cdef const float* end = &moves.tails.end[0]
    cdef float time = end[before], own_end, change
    cdef bint tabu = False
    lift(moves.tails, op)
    for index in range(place - 1, max(-1, place - 1 - LONGEST_SLIDE), -1):
        other = moves.block[index]
        if successor < graph.size and may_lead_to(moves.tails, successor, other, lane):
            return
        time = max(time + changeover(graph.shop, before, other), end[graph.shop.job_prev[other]])
        time, before = time + moves.tails.length[other], other
        add_path(moves.tails, time, graph.shop.job_next[other])
        tabu |= is_tabu(moves.choice, other, op)
        beyond = graph.unit_next[other]
        own_end = max(time + changeover(graph.shop, other, op), end[graph.shop.job_prev[op]])
        own_end += moves.tails.length[op]
        change = change_if_put(moves.tails, op, own_end, changeover(graph.shop, op, beyond), beyond)
        offer(moves, op, graph.unit[op], other, tabu, change)


cdef inline void list_earlier(
    FeeMoves moves, Graph graph, int place, int count, int lane
) noexcept nogil:
    cdef int op = moves.block[place], predecessor = graph.shop.job_prev[op], index, other, beyond
    cdef int after = graph.unit_next[op]
    cdef const float* end = &moves.tails.end[0]
    cdef float own_end, change
    cdef bint tabu = False
    begin_overtaking(moves.tails, op)
    for index in range(place + 1, min(count, place + 1 + LONGEST_SLIDE)):
        other = moves.block[index]
        if predecessor < graph.size and may_lead_to(moves.tails, other, predecessor, lane):
            return
        beyond = graph.unit_prev[other]
        own_end = max(end[beyond] + changeover(graph.shop, beyond, op), end[predecessor])
        change = change_if_ahead(
            moves.tails, op, own_end + moves.tails.length[op], changeover(graph.shop, op, other),
            other, changeover(graph.shop, other, after),
        )
        tabu, after = tabu | is_tabu(moves.choice, op, other), other
        if index > place + 1:
            offer(moves, op, graph.unit[op], beyond, tabu, change)


cdef inline void list_transfers(FeeMoves moves, Graph graph, int op, int lane) noexcept nogil:
    """To each other unit, in the first few places that the job is ready for."""
    cdef int home = graph.unit[op], count = list_able_units(graph, op, home)
    cdef int before = graph.unit_prev[op], after = graph.unit_next[op], index
    if not count:
        return
    lift(moves.tails, op)
    add_path(moves.tails, moves.tails.end[before] + changeover(graph.shop, before, after), after)
    for index in range(count):
        list_slots(moves, graph, op, graph.able[index], lane)


cdef inline void list_slots(FeeMoves moves, Graph graph, int op, int unit, int lane) noexcept nogil:
    cdef int model = graph.unit_model[unit], successor = graph.shop.job_next[op], place
    cdef int before = graph.size, after, end = graph.queue_first[unit + 1]
    cdef tick ticks = duration(graph.shop, op, model)
    cdef float ready = moves.tails.end[graph.shop.job_prev[op]], length = ticks, own_end, change
    cdef double extra = 0
    cdef bint tabu = is_tabu(moves.choice, op, ~unit)
    if moves.pays_running:
        extra = running_change(graph, graph.unit[op], -graph.length[op])
        extra += running_change(graph, unit, ticks)
    if graph.timed:
        length *= graph.shop.hours[graph.shop.calendar[model]].dilation / graph.shop.hours.dilation
        ready = max(ready, worked(graph.shop.hours, graph.shop.ready[model]))
    if not ticks or is_supplier(graph, unit):
        extra += change_if_put(moves.tails, op, ready + length, 0, graph.size)
        offer(moves, op, unit, graph.size, tabu, extra)
        return
    # What ends later than the job is ready cannot lead to it.
    place = first_ending_after(graph, unit, &graph.finish[0], graph.finish[graph.shop.job_prev[op]])
    if place > graph.queue_first[unit]:
        before = graph.queue[place - 1]
    for place in range(place, min(place + SLOTS, end + 1)):
        after = graph.queue[place] if place < end else graph.size
        own_end = length + max(ready, moves.tails.end[before] + changeover(graph.shop, before, op))
        change = change_if_put(moves.tails, op, own_end, changeover(graph.shop, op, after), after)
        offer(moves, op, unit, before, tabu, extra + change)
        before = after
        if after == graph.size or (
            successor < graph.size and may_lead_to(moves.tails, successor, after, lane)
        ):
            return


cdef inline void offer(
    FeeMoves moves, int op, int unit, int after, bint tabu, double change
) noexcept nogil:
    """A tabu move is listed only if it may beat the best schedule."""
    cdef int place = moves.listed
    if place == LONGEST_LIST and change >= moves.shortlist[place - 1].move.score:
        return
    if tabu and moves.score + change >= moves.least:
        return
    while place and change < moves.shortlist[place - 1].move.score:
        moves.shortlist[place] = moves.shortlist[place - 1]
        place -= 1
    moves.shortlist[place] = Candidate(Move(op, unit, after, NO_PARTNER, change), tabu)
    moves.listed = min(moves.listed + 1, LONGEST_LIST)
