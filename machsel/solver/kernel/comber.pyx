"""Annealing that combs through the whole schedule, forwards and back, and offers each step a move.

A tabu move mends one critical path and then updates every head and tail. A pass costs as much as
some eight of those, and works on all paths at once, so that slack builds up wherever it can be had.
"""

cimport cython
from cpython.mem cimport PyMem_Calloc, PyMem_Free
from libc.math cimport INFINITY, pow
from libc.stdint cimport uint64_t
from libc.string cimport memcpy

from machsel.solver.kernel.chance cimport random_bits
from machsel.solver.kernel.comb cimport (
    BACKWARDS, CLOCK, FORWARDS, Comb, Gauge, Node, follow, lift, on_calendar, postpone, put,
    waits_for_unit,
)
from machsel.solver.kernel.comb_aims cimport Aim, Score, aim_jobs, judge, set_end
from machsel.solver.kernel.comb_moves cimport Pick, Rates, try_overtaking, try_unit
from machsel.solver.kernel.graph cimport Graph, is_queued, is_supplier
from machsel.solver.kernel.inlining cimport likely
from machsel.solver.kernel.shop cimport Shop, tick
from machsel.solver.kernel.sorting cimport sort_by_key

import numpy as np

cdef enum:
    DRAWS = 1024
    ROUNDS_PER_SORT = 2

# Far before any moment, and yet exact as a double.
cdef tick NEVER = -(<tick>1 << 52)
# With these, `longer` follows the logarithm of a sum of exponentials of paths over the softness.
cdef double SOFT_REACH = 5.55, SOFT_BONUS = 0.693
# What a move may add to a path, in heats. The tail is thinner than an exponential's.
cdef const double[::1] ALLOWANCES = np.log1p(-1.5 * np.log((np.arange(DRAWS) + 0.5) / DRAWS)) / 1.5


@cython.final
cdef class Comber:
    cdef Graph graph
    cdef Shop shop
    cdef Comb comb
    cdef Aim aim
    cdef Rates rates
    cdef int[::1] order, spare, behind, ahead, best_order, best_unit
    cdef tick[::1] key
    cdef uint64_t chance
    cdef int rounds
    cdef double heat, cooling, softness
    # The running costs that the moves have added.
    cdef double coins
    cdef Score best

    def __init__(self, Graph graph, uint64_t seed):
        cdef int job, count = graph.finish.shape[0]
        self.graph, self.shop, self.chance = graph, graph.shop, seed
        self.order, self.spare, self.best_order, self.best_unit = np.zeros((4, graph.size), np.intc)
        self.behind, self.ahead = np.zeros((2, self.shop.most_units), np.intc)
        self.key = np.full(count, NEVER, np.int64)
        cdef Node* nodes = <Node*>PyMem_Calloc(count, sizeof(Node))
        if not nodes:
            raise MemoryError
        self.comb = Comb(
            nodes, &self.order[0], &self.spare[0], &self.behind[0], &self.ahead[0], FORWARDS,
            graph.size, 0, 0,
        )
        set_end(&nodes[graph.size], BACKWARDS, NEVER, 0)
        for job in range(self.shop.jobs):
            set_end(&nodes[graph.size + 1 + job], FORWARDS, self.shop.release[job], 0)

    def __dealloc__(self):
        PyMem_Free(self.comb.nodes)

    def aim_at_target(self, tick target, double thrift, double tick_price):
        """As `Tabu.start`."""
        self.aim = Aim(False, target, 0, tick_price, 0)
        self.rates = Rates(thrift, 1 / tick_price if tick_price else 0, 0)

    def aim_at_fees(self, double usual_slope, double overdue_price):
        self.aim = Aim(True, 0, 0, usual_slope, overdue_price)
        pays = self.graph.pays_running or self.graph.supplier_count
        self.rates = Rates(0, pays / usual_slope, 0)

    def start(self, double hot, double cold, int rounds, double softness):
        """Begin from the graph's solution, and cool over so many rounds.

        Heat is in usual operations. With about `softness` heats of slack, a path hardly counts.
        """
        self.cooling, self.softness = pow(cold / hot, 1.0 / max(1, rounds)), softness
        self.coins, self.best, self.rounds = 0, Score(True, INFINITY), 0
        self.aim.soonest = self.graph.makespan
        with nogil:
            self._set_heat(hot * usual_length(self.graph))
            self._read_graph()

    def run(self, int rounds):
        """Back and forth so many times, or fewer if there is no more to gain."""
        cdef int done = 0
        with nogil:
            while done < rounds and (self.best.value or self.rates.ticks_per_coin):
                aim_jobs(self.graph, self.comb.nodes, &self.aim, self.rates.ease)
                if self.rounds % ROUNDS_PER_SORT == 0:
                    self._sort()
                self._pass()
                self._pass()
                self._keep_if_best()
                self._set_heat(self.heat * self.cooling)
                done, self.rounds = done + 1, self.rounds + 1
        return done

    def finish(self):
        """Give the graph the best schedule that a round has ended with."""
        with nogil:
            if self.best.value < INFINITY:
                memcpy(&self.graph.order[0], &self.best_order[0], self.graph.size * sizeof(int))
                memcpy(&self.graph.unit[0], &self.best_unit[0], self.shop.operations * sizeof(int))
            self.graph.rebuild()

    cdef inline void _set_heat(self, double heat) noexcept nogil:
        self.heat, self.rates.ease = heat, heat * self.softness
        self.comb.sharpness = 1 / (SOFT_REACH * self.rates.ease)
        self.comb.bonus = SOFT_BONUS * self.rates.ease

    cdef void _read_graph(self) noexcept nogil:
        """As if a pass forwards had just ended."""
        cdef int rank, index
        cdef Node* node
        self.comb.side = FORWARDS
        self.behind[:] = self.graph.size
        for rank in range(self.graph.size):
            self.order[rank] = index = self.graph.order[rank]
            node = &self.comb.nodes[index]
            node.by_job[FORWARDS] = self.shop.job_prev[index]
            node.by_job[BACKWARDS] = self.shop.job_next[index]
            node.by_unit[FORWARDS] = self.graph.unit_prev[index]
            node.by_unit[BACKWARDS] = self.graph.unit_next[index]
            node.unit = self.graph.unit[index] if index < self.shop.operations else -1
            node.length, node.end[BACKWARDS] = self.graph.length[index], self.graph.rest[index]
            node.calendar = self.graph.calendar[index] if node.length else CLOCK
            follow(self.graph, &self.comb, index, FORWARDS, Gauge(False, self.aim.at_fees, 1))
            if waits_for_unit(self.graph, node):
                self.behind[node.unit] = index

    cdef void _sort(self) noexcept nogil:
        """By the middle of each node's slack, so that a pass meets all units at about one time."""
        cdef int rank
        cdef Node* node
        for rank in range(self.graph.size):
            node = &self.comb.nodes[self.order[rank]]
            self.key[self.order[rank]] = max(
                node.end[FORWARDS] - node.end[BACKWARDS],
                self.key[node.by_job[FORWARDS]],
                self.key[node.by_unit[FORWARDS]],
            )
        sort_by_key(&self.order[0], self.graph.size, &self.key[0], &self.spare[0])

    cdef void _pass(self) noexcept nogil:
        """The other way than the last."""
        cdef int size = self.graph.size, rank, index
        for rank in range((size + 1) // 2):
            index = self.order[rank]
            self.order[rank], self.order[size - 1 - rank] = self.order[size - 1 - rank], index
            self.comb.nodes[self.order[rank]].rank = rank
            self.comb.nodes[index].rank = size - 1 - rank
        for index in range(self.graph.units):
            self.ahead[index], self.behind[index] = self.behind[index], size
        self.comb.side = 1 - self.comb.side
        if self.aim.at_fees and self.graph.plain:
            comb_through(self, self.graph, Gauge(True, True, 1))
        elif self.aim.at_fees:
            comb_through(self, self.graph, Gauge(False, True, 1))
        elif likely(self.graph.plain):
            comb_through(self, self.graph, Gauge(True, False, 1))
        else:
            comb_through(self, self.graph, Gauge(False, False, 1))

    cdef void _keep_if_best(self) noexcept nogil:
        """Any schedule that keeps the hard dates beats any that does not."""
        cdef Score score = judge(self.graph, self.comb.nodes, &self.aim)
        cdef int op
        score.value += self.coins
        if score.misses_a_date < self.best.misses_a_date or (
            score.misses_a_date == self.best.misses_a_date and score.value < self.best.value
        ):
            self.best = score
            memcpy(&self.best_order[0], &self.order[0], self.graph.size * sizeof(int))
            for op in range(self.shop.operations):
                self.best_unit[op] = self.comb.nodes[op].unit


cdef double usual_length(Graph graph) noexcept nogil:
    """Of the operations that hold a unit, in the shop's open ticks."""
    cdef int op, count = 0
    cdef double total = 0, pace
    for op in range(graph.shop.operations):
        if is_queued(graph, op):
            pace = on_calendar(graph, Gauge(False, False, 1), graph.calendar[op]).pace
            total, count = total + graph.length[op] * pace, count + 1
    return total / count if count else 1


cdef inline void comb_through(Comber comber, Graph graph, Gauge gauge) noexcept nogil:
    # Copies spare a compiler the fear that a store to a node changes them.
    cdef Comb comb = comber.comb
    cdef Rates rates = comber.rates
    cdef uint64_t chance = comber.chance, bits
    cdef int rank, op, home, first, others, unit
    cdef bint outside
    cdef Pick pick
    for rank in range(graph.size):
        op = comb.order[rank]
        follow(graph, &comb, op, comb.side, gauge)
        home = comb.nodes[op].unit
        if home < 0 or not comb.nodes[op].length:
            continue
        outside = not gauge.plain and is_supplier(graph, home)
        if not outside:
            comb.behind[home], comb.ahead[home] = op, comb.nodes[op].by_unit[1 - comb.side]
        # One draw serves for the allowance, the kind of move and the unit.
        bits = random_bits(&chance)
        pick = Pick(-1, 0, False, 0, comber.heat * ALLOWANCES[bits % DRAWS])
        first = graph.station_first[graph.shop.station_of[op]]
        others = graph.station_first[graph.shop.station_of[op] + 1] - first - 1
        if others and (outside or bits & DRAWS):
            unit = first + <int>(((bits >> 32) * others) >> 32)
            try_unit(graph, &comb, &rates, op, unit + (unit >= home), &pick, gauge)
        else:
            try_overtaking(graph, &comb, &rates, op, &pick, gauge)
        if pick.unit >= 0:
            make(graph, &comb, op, pick, gauge)
            comber.coins += pick.coins
    comber.chance = chance


cdef inline void make(Graph graph, Comb* comb, int op, Pick pick, Gauge gauge) noexcept nogil:
    cdef int home = comb.nodes[op].unit, rank = comb.nodes[op].rank
    lift(comb, op)
    put(graph, comb, op, pick.unit, pick.passed)
    follow(graph, comb, op, comb.side, gauge)
    if pick.swap:
        lift(comb, pick.passed)
        put(graph, comb, pick.passed, home, comb.none)
        follow(graph, comb, pick.passed, 1 - comb.side, gauge)
    if pick.passed != comb.none:
        postpone(graph, comb, pick.passed, rank, gauge)
    follow(graph, comb, op, 1 - comb.side, gauge)
