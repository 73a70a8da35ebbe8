"""The tabu search on one fleet. It both assigns and sequences."""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int64_t, uint64_t
from libc.string cimport memcpy

from machsel.solver.kernel.chance cimport random_below, random_share
from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.moves cimport Moves
from machsel.solver.kernel.placer cimport Placer
from machsel.solver.kernel.shop cimport Shop, curve_value, tick

import numpy as np


@cython.final
cdef class Tabu:
    cdef Graph graph
    cdef Shop shop
    cdef Moves moves
    cdef Placer placer
    cdef int[::1] best_unit, best_order
    cdef bint weigh_costs, strict
    cdef tick target
    cdef double tick_price, tenure_scale
    cdef double best_score
    cdef readonly double best_cost
    cdef readonly tick best_makespan
    cdef readonly int64_t since_best

    def __init__(self, Graph graph, Placer placer, uint64_t seed):
        self.placer = placer
        self.graph, self.shop, self.moves = graph, graph.shop, Moves(graph, seed)
        self.best_unit, self.best_order = np.zeros((2, graph.size), np.intc)

    def start(self, tick target, double thrift, double tick_price, bint strict):
        """Begin from the graph's solution, and seek a makespan of `target`.

        With a `tick_price`, seek the least cost instead, trading time for running costs at that
        rate. If `strict`, the target is a hard deadline; otherwise the penalty applies.
        """
        self.strict = strict
        self.target, self.tick_price, self.weigh_costs = target, tick_price, tick_price > 0
        self.moves.thrift = thrift
        self.moves.ticks_per_coin = 1 / tick_price if self.weigh_costs else 0
        self.moves.clock += 1_000  # Lets every tabu expire.
        self.moves.blame[:] = 0
        self._draw_tenure()
        self.best_score = INFINITY
        self._keep_if_best()

    def run(self, int64_t iterations):
        """Go on searching. Makes fewer moves than asked only if there is no more to gain."""
        cdef int64_t done = 0
        cdef int tenure
        with nogil:
            while done < iterations and self._choose():
                if self.moves.clock % 512 == 0:
                    self._draw_tenure()
                tenure = <int>(self.moves.knob[0] + self.tenure_scale * self.moves.longest_block)
                self.moves.apply(tenure + random_below(&self.moves.chance, 1 + tenure))
                self.since_best += 1
                self._keep_if_best()
                done += 1
        return done

    def pack(self, int rounds, bint reassign, int jobs=0):
        """Move some whole jobs at random, then pack to the right and to the left, `rounds` times.

        Where each machine has hundreds of operations, this gains more than single moves do.
        """
        cdef int turn, job
        cdef double thrift = self.moves.knob[8] * random_share(&self.moves.chance), shift
        cdef bint backwards = random_below(&self.moves.chance, 2) and jobs > 0
        with nogil:
            if jobs:
                self.placer.set_priorities(backwards)
                for turn in range(jobs):
                    job = random_below(&self.moves.chance, self.shop.job_last.shape[0])
                    shift = (random_share(&self.moves.chance) - 0.5) * self.graph.makespan
                    self.placer.shift_job(self.shop.job_last[job], <tick>shift)
                self.placer.place_all(backwards, reassign, thrift)
            for turn in range(2 * rounds - backwards):
                backwards = not backwards
                self.placer.set_priorities(backwards)
                self.placer.place_all(backwards, reassign, thrift)
                self._keep_if_best()
            self.moves.trace_critical_path()
            if self.graph.makespan > self.best_makespan * (1 + self.moves.knob[7] * random_share(&self.moves.chance)):
                self._restore_best()

    def restore_best(self):
        self._restore_best()

    def blame(self):
        """Each station's time on the critical paths met since `start`."""
        return np.array(self.moves.blame)

    cdef void _draw_tenure(self) noexcept nogil:
        self.tenure_scale = self.moves.knob[6] * self.moves.knob[4] ** random_share(&self.moves.chance)

    cdef void _restore_best(self) noexcept nogil:
        memcpy(&self.graph.unit[0], &self.best_unit[0], self.graph.size * sizeof(int))
        memcpy(&self.graph.order[0], &self.best_order[0], self.graph.size * sizeof(int))
        self.graph.rebuild()

    cdef bint _choose(self) noexcept nogil:
        cdef bint on_time = self.graph.makespan <= self.target
        if not (self.weigh_costs and self.shop.has_running_costs):
            return not on_time and self.moves.find_shortening()
        # Spend slack on savings even past the deadline: the search then wins the time back.
        if on_time and self.moves.find_saving(self.target):
            return True
        if not on_time and random_below(&self.moves.chance, <int>self.moves.knob[5]) == 0:
            if self.moves.find_saving(self.target) and self.moves.best.score < self.graph.makespan:
                return True
        return self.moves.find_shortening() or self.moves.find_saving(self.target)

    cdef void _keep_if_best(self) noexcept nogil:
        cdef tick makespan = self.graph.makespan
        cdef double score = makespan, cost = 0
        if self.weigh_costs:
            score = cost = self.graph.fleet_cost()
            if self.strict:
                score += self.tick_price * max(0, makespan - self.target)
            else:
                score += curve_value(self.shop, self.shop.models, makespan)
        cdef bint better = score < self.best_score or (
            score == self.best_score and makespan < self.best_makespan
        )
        # Under a hard deadline, any schedule that meets it beats any that does not.
        if self.weigh_costs and self.strict and self.best_score < INFINITY:
            if (makespan <= self.target) != (self.best_makespan <= self.target):
                better = makespan <= self.target
        if better:
            self.best_score, self.best_cost, self.best_makespan = score, cost, makespan
            self.since_best = 0
            self.moves.aspiration = makespan
            memcpy(&self.best_unit[0], &self.graph.unit[0], self.graph.size * sizeof(int))
            memcpy(&self.best_order[0], &self.graph.order[0], self.graph.size * sizeof(int))
