"""The search on one fleet for the least time that lots lie between their steps.

Simulated annealing on the graph. A move takes some steps of a job nearer to the step before them,
or to the one after. It stands only within a given makespan, and if the cost does not rise.
"""

cimport cython
from libc.math cimport log
from libc.stdint cimport int64_t, uint64_t

from machsel.solver.kernel.chance cimport random_below, random_share
from machsel.solver.kernel.graph cimport Graph, is_queued, is_supplier, may_precede, start_of
from machsel.solver.kernel.shop cimport Shop, duration, fee, tick

import numpy as np

cdef enum:
    MOST_STEPS = 16

# The odds that a move takes a further step along, that a step changes its unit, and that it trades.
cdef double GO_ON = 0.9, TRANSFER = 0.5, EXCHANGE = 0.2
# The odds that a step which closes up goes further. Else no job that never waits would make way.
cdef double OVERSHOOT = 0.2
# No saving pays for a tick past a hard date.
cdef double OVERDUE_PRICE = 1e100
# Sums of doubles differ in their last digits with their order.
cdef double ROUNDING = 1e-13


cdef struct Place:
    int op, unit, after


@cython.final
cdef class Tidier:
    cdef Graph graph
    cdef Shop shop
    cdef uint64_t chance
    cdef tick makespan
    cdef double cost, score, usual_length, long_wait
    cdef Place[2 * MOST_STEPS] left
    cdef int moved
    cdef readonly double best_score

    def __init__(self, Graph graph, uint64_t seed, tick makespan, double long_wait):
        """It begins from the graph's solution. A wait of `long_wait` ticks counts twice."""
        self.graph, self.shop, self.chance, self.long_wait = graph, graph.shop, seed, long_wait
        self.makespan, self.cost = makespan, self._cost() * (1 + ROUNDING)
        self.usual_length = np.mean(self.graph.length[: self.shop.operations])
        self.best_score = self.score = self._waiting()
        self.graph.remember()

    def run(self, int64_t iterations, double heat):
        """Heat is in usual operations. Returns the moves made; they end when nothing waits."""
        cdef int64_t done = 0
        with nogil:
            while done < iterations and self.best_score:
                self._try_a_move(heat * self.usual_length)
                done += max(1, self.moved)
        return done

    def restore_best(self):
        self.graph.restore()
        self.score = self.best_score

    cdef void _try_a_move(self, double heat) noexcept nogil:
        cdef int op = random_below(&self.chance, self.shop.operations)
        cdef bint sooner = random_below(&self.chance, 2)
        cdef double score, threshold
        self.moved = 0
        while op < self.graph.size and self.moved < MOST_STEPS:
            if is_queued(self.graph, op) and not self._close_up(self.graph, op, sooner):
                break
            if self.moved and random_share(&self.chance) > GO_ON:
                break
            op = self.shop.job_next[op] if sooner else self.shop.job_prev[op]
        if not self.moved:
            return
        if self.graph.makespan <= self.makespan:
            score = self._waiting()
            threshold = self.score - heat * log(1 - random_share(&self.chance))
            if score <= threshold and self._cost() <= self.cost:
                self.score = score
                if score < self.best_score:
                    self.best_score = score
                    self.graph.remember()
                return
        for op in range(self.moved - 1, -1, -1):
            self.graph.move(self.left[op].op, self.left[op].unit, self.left[op].after)

    cdef bint _close_up(self, Graph graph, int op, bint sooner) noexcept nogil:
        """On another unit, it may send one of that unit's operations back to its own."""
        cdef int own = graph.unit[op], unit = own, other, station = self.shop.station_of[op]
        cdef int neighbour = self.shop.job_prev[op] if sooner else self.shop.job_next[op]
        cdef tick was = start_of(graph, op), goal = was
        if neighbour < graph.size and sooner:
            goal = graph.finish[neighbour]
        elif neighbour < graph.size:
            goal += start_of(graph, neighbour) - graph.finish[op]
        if random_below(&self.chance, 2):
            goal += <tick>((was - goal) * random_share(&self.chance))
        elif random_share(&self.chance) < OVERSHOOT:
            goal += <tick>((1 - 2 * sooner) * self.usual_length * random_share(&self.chance))
        if random_share(&self.chance) < TRANSFER:
            unit = graph.station_first[station]
            unit += random_below(&self.chance, graph.station_first[station + 1] - unit)
        if not self._put(graph, op, unit, goal, sooner):
            return False
        other = graph.unit_next[op] if random_below(&self.chance, 2) else graph.unit_prev[op]
        if unit != own and other != graph.size and random_share(&self.chance) < EXCHANGE:
            self._put(graph, other, own, start_of(graph, other), False)
        return graph.makespan <= self.makespan

    cdef bint _put(self, Graph graph, int op, int unit, tick moment, bint behind) noexcept nogil:
        """Next to what the unit does at that moment. False if that is no move, or no sound one."""
        cdef int index, after = graph.size, before = graph.size
        cdef int job_prev = self.shop.job_prev[op], job_next = self.shop.job_next[op]
        if is_supplier(graph, unit) or duration(self.shop, op, graph.unit_model[unit]) <= 0:
            return False
        for index in range(graph.queue_first[unit], graph.queue_first[unit + 1]):
            if graph.queue[index] != op:
                before = graph.queue[index]
                if (start_of(graph, before) + 1 if behind else graph.finish[before]) > moment:
                    break
                after, before = before, graph.size
        if unit == graph.unit[op] and after == graph.unit_prev[op]:
            return False
        if max(job_next, after) < graph.size and may_precede(graph, job_next, after):
            return False
        if max(before, job_prev) < graph.size and may_precede(graph, before, job_prev):
            return False
        self.left[self.moved] = Place(op, graph.unit[op], graph.unit_prev[op])
        self.moved += 1
        graph.move(op, unit, after)
        return True

    cdef double _waiting(self) noexcept nogil:
        """Long waits count for more, which also gives a job's middle steps a reason to move."""
        cdef int op, before
        cdef double wait, total = 0, squares = 0
        for op in range(self.shop.operations):
            before = self.shop.job_prev[op]
            if before < self.graph.size:
                wait = start_of(self.graph, op) - self.graph.finish[before]
                total += wait
                squares += wait * wait
        return total + squares / self.long_wait

    cdef double _cost(self) noexcept nogil:
        cdef int job
        cdef double cost = self.graph.fleet_cost()
        for job in range(self.shop.jobs):
            cost += fee(self.shop, job, self.graph.finish[self.shop.job_last[job]], OVERDUE_PRICE)
        return cost
