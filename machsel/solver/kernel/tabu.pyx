"""The search on one fleet. It both assigns and sequences, and remembers the best it has seen."""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int64_t, uint64_t

from machsel.solver.kernel.chance cimport random_below, random_share
from machsel.solver.kernel.choice cimport Choice
from machsel.solver.kernel.graph cimport Graph, hours_of
from machsel.solver.kernel.hours cimport worked
from machsel.solver.kernel.level cimport level, overfull_unit
from machsel.solver.kernel.moves cimport Moves
from machsel.solver.kernel.placer cimport Placer
from machsel.solver.kernel.shop cimport Shop, late_cost, tick
from machsel.solver.kernel.tilt cimport tilt

import numpy as np

cdef enum:
    LEAST_TENURE = 3
    MOVES_PER_TENURE_SCALE = 512
    # While late, one move in this many looks for a saving.
    SAVING_ODDS = 4

# Packing wanders on from a makespan up to this much above the best.
cdef double PACKING_DRIFT = 0.05
cdef double WIDEST_SWING = 6


@cython.final
cdef class Tabu:
    cdef Graph graph
    cdef Shop shop
    cdef Placer placer
    cdef Choice choice
    cdef Moves moves
    cdef tick target
    cdef bint strict
    cdef double tick_price, swing, tenure_scale, best_score
    cdef readonly double best_cost
    cdef readonly tick best_makespan
    # The same, but with the nights and weekends around the target spread evenly.
    cdef readonly double best_even_makespan
    cdef readonly int64_t since_best

    def __init__(self, Graph graph, Placer placer, uint64_t seed, double swing=0):
        """With suppliers, each move changes the price of time by the share `swing`."""
        self.graph, self.shop, self.placer, self.swing = graph, graph.shop, placer, swing
        self.choice = Choice(graph.size, seed)
        self.moves = Moves(graph, self.choice)

    def start(self, tick target, double thrift, double tick_price, bint strict):
        """Begin from the graph's solution, and seek a makespan of `target`.

        With a `tick_price`, seek the least cost instead, trading time for running costs at that
        rate. If `strict`, the target is then a hard deadline; otherwise the penalty applies.
        """
        self.target, self.tick_price, self.strict = target, tick_price, strict
        self.choice.thrift = thrift
        self.choice.ticks_per_coin = 1 / tick_price if tick_price else 0
        self.choice.clock += 8 * (self.graph.size + LEAST_TENURE)  # Lets every tabu expire.
        self.moves.path.blame[:] = 0
        self.best_score = INFINITY
        self._draw_tenure_scale()
        self._keep_if_best()

    def run(self, int64_t iterations):
        """Go on searching. Makes fewer moves than asked only if there is no more to gain."""
        cdef int64_t done = 0
        with nogil:
            while done < iterations and self._choose():
                self.moves.apply(self._tenure())
                self.since_best += 1
                self._keep_if_best()
                if self.strict and self.tick_price and self.graph.supplier_count:
                    self._swing()
                done += 1
        return done

    def pack(self, int rounds, bint reassign, int jobs=0):
        """Move some whole jobs at random, then pack to the right and to the left, `rounds` times.

        Where each machine has hundreds of operations, this gains more than single moves do.
        """
        cdef uint64_t* chance = &self.choice.chance
        cdef int _, job
        cdef double thrift = 2 * random_share(chance)
        cdef bint backwards = jobs > 0 and random_below(chance, 2)
        with nogil:
            if jobs:
                self.placer.set_priorities(backwards)
                for _ in range(jobs):
                    job = random_below(chance, self.shop.jobs)
                    self.placer.shift_job(job, random_share(chance) - 0.5)
                self.placer.place_all(backwards, reassign, thrift)
            for _ in range(2 * rounds - backwards):
                backwards = not backwards
                self.placer.set_priorities(backwards)
                self.placer.place_all(backwards, reassign, thrift)
                self._keep_if_best()
            self.moves.path.trace(chance)
        self._limit_drift()

    def tilt(self, int rounds):
        """Move all jobs by their work at one station; then pack."""
        cdef bint backwards = random_below(&self.choice.chance, 2)
        with nogil:
            self.moves.path.trace(&self.choice.chance)
            self.placer.set_priorities(backwards)
            tilt(self.placer, &self.moves.path.blame[0], &self.choice.chance)
            self._pack_from(backwards, rounds, True)
        self._limit_drift()

    def level(self, int rounds):
        """Share an overfull station's work out anew, and pack. False if there is none."""
        cdef int fullest = overfull_unit(self.graph, self.target)
        if fullest >= 0:
            with nogil:
                self.placer.set_priorities(False)
                level(self.graph, fullest, self.target, &self.choice.chance)
                self._pack_from(False, rounds, False)
        return fullest >= 0

    def adopt(self):
        """Go on from what another search has made of the graph."""
        self._keep_if_best()

    def restore_best(self):
        self.graph.restore()

    def blame(self):
        """Each station's time on the critical paths met since `start`."""
        return np.array(self.moves.path.blame)

    cdef void _limit_drift(self) noexcept nogil:
        cdef double drift = PACKING_DRIFT * random_share(&self.choice.chance)
        if self.graph.makespan > self.best_makespan * (1 + drift):
            self.graph.restore()

    cdef void _pack_from(self, bint backwards, int rounds, bint reassign) noexcept nogil:
        """The placer has the priorities for the first pass."""
        cdef double thrift = 2 * random_share(&self.choice.chance)
        cdef int _
        for _ in range(2 * rounds + 1):
            self.placer.place_all(backwards, reassign, thrift)
            self._keep_if_best()
            backwards = not backwards
            self.placer.set_priorities(backwards)

    cdef bint _choose(self) noexcept nogil:
        cdef bint on_time = self.graph.makespan <= self.target
        if not self.tick_price:
            return not on_time and self.moves.find_shortening()
        # Slack is spent on savings even past the target: the search then wins the time back.
        if on_time or random_below(&self.choice.chance, SAVING_ODDS) == 0:
            if self.moves.find_saving(self.target):
                if on_time or self.choice.best.score < self.graph.makespan:
                    return True
        return self.moves.find_shortening() or self.moves.find_saving(self.target)

    cdef void _swing(self) noexcept nogil:
        """Time gets dearer while late and cheaper while not, so work goes out and comes back."""
        cdef double rate = self.choice.ticks_per_coin * self.tick_price
        rate *= 1 + self.swing if self.graph.makespan <= self.target else 1 / (1 + self.swing)
        rate = min(max(rate, 1 / WIDEST_SWING), WIDEST_SWING)
        self.choice.ticks_per_coin = rate / self.tick_price

    cdef double _even_makespan(self) noexcept nogil:
        """A job that ends an hour into the next shift is an hour's work late, and not a night."""
        cdef int job, node
        cdef double late = -INFINITY
        cdef tick ticks
        if not self.graph.timed:
            return self.graph.makespan
        for job in range(self.shop.jobs):
            node = self.shop.job_last[job]
            ticks = worked(hours_of(self.graph, node), self.graph.finish[node])
            ticks -= worked(hours_of(self.graph, node), self.target - self.shop.lead[job])
            late = max(late, ticks * hours_of(self.graph, node).dilation)
        return self.target + (max(1.0, late) if self.graph.makespan > self.target else late)

    cdef int _tenure(self) noexcept nogil:
        """Long blocks have many moves that change nothing, and need a long memory to get past."""
        if self.choice.clock % MOVES_PER_TENURE_SCALE == 0:
            self._draw_tenure_scale()
        cdef int block = self.moves.path.longest_block
        cdef int tenure = LEAST_TENURE + <int>(self.tenure_scale * block * min(3.0, 1 + block / 25.0))
        return tenure + random_below(&self.choice.chance, 1 + tenure)

    cdef void _draw_tenure_scale(self) noexcept nogil:
        """No one scale suits every problem, so it changes now and then."""
        cdef double share = random_share(&self.choice.chance)
        self.tenure_scale = 0.22 + share * share

    cdef void _keep_if_best(self) noexcept nogil:
        cdef tick makespan = self.graph.makespan
        cdef double score = makespan, cost = 0
        if self.tick_price:
            score = cost = self.graph.fleet_cost()
            if self.strict:
                score += self.tick_price * max(0, makespan - self.target)
            else:
                score += late_cost(self.shop, self.shop.models, makespan)
        cdef bint better = score < self.best_score or (
            score == self.best_score and makespan < self.best_makespan
        )
        # Under a hard deadline, any schedule that meets it beats any that does not.
        if self.strict and self.best_score < INFINITY:
            if (makespan <= self.target) != (self.best_makespan <= self.target):
                better = makespan <= self.target
        if better:
            self.best_score, self.best_cost, self.best_makespan = score, cost, makespan
            self.since_best, self.choice.aspiration = 0, makespan
            self.best_even_makespan = self._even_makespan()
            self.graph.remember()
            self.graph.refer_to(max(self.target, makespan - 1))
