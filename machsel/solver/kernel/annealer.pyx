"""The search on one fleet for the least sum of fees: simulated annealing over priorities.

Each move is judged by placing the work again, from the first priority that it changes. That breaks
much that fitted together, so in a leap the move is judged only after tabu moves have mended it.
"""

cimport cython
from libc.float cimport DBL_MAX
from libc.math cimport INFINITY, log, pow
from libc.stdint cimport int64_t, uint64_t
from libc.string cimport memcpy

from machsel.solver.kernel.chance cimport random_below, random_share
from machsel.solver.kernel.critical cimport held_by
from machsel.solver.kernel.fee_moves cimport FeeMoves
from machsel.solver.kernel.graph cimport Graph, occupied, sent_out, start_of
from machsel.solver.kernel.placer cimport Placer
from machsel.solver.kernel.proposals cimport propose, take_back
from machsel.solver.kernel.shop cimport Shop, fee, tick
from machsel.solver.kernel.sorting cimport sort_by_key

import numpy as np

cdef enum:
    # Packing both ways takes about as long as so many moves.
    PACKING_MOVES = 10
    # While work is sent out, one move in this many takes some of it back.
    TAKE_BACK_ODDS = 8
    # What a leap takes besides its tabu moves.
    LEAP_MOVES = 3
    # They end after so many with no gain, or so many in all.
    PATIENCE = 8
    FIRST_PATIENCE = 50
    LONGEST_LEAP = 400
    BLAMED_PATHS = 40

# The share of the time that goes to packing grows with the operations, between these sizes.
cdef double SMALL = 300, LARGE = 2000, LEAST_PACKING = 0.02, MOST_PACKING = 0.8


@cython.final
cdef class Annealer:
    cdef Graph graph
    cdef Shop shop
    cdef Placer placer
    cdef FeeMoves moves
    cdef bint mended
    # The share of the time that goes to leaps, and the moves that they are owed.
    cdef double tabu_share, tabu_credit
    cdef uint64_t chance
    cdef double heat, cold, cooling, overdue_price, usual_length, packing_odds, best_score
    cdef bint pays_running
    # The schedule that the walk is at: its costs, its late jobs, its order and its units.
    cdef double fees, fleet_cost
    cdef int lates, overdue, best_overdue
    cdef int[::1] late, order, unit, path
    cdef tick[::1] key
    cdef double[::1] blames
    cdef readonly double best_cost, best_fees
    cdef readonly int64_t since_best

    def __init__(self, Graph graph, Placer placer, uint64_t seed, double tabu_share=0):
        self.graph, self.shop, self.placer, self.chance = graph, graph.shop, placer, seed
        self.late, self.order, self.unit, self.path = np.zeros((4, graph.size), np.intc)
        self.moves, self.tabu_share = FeeMoves(graph, ~seed), tabu_share
        self.key = np.zeros(graph.size, np.int64)
        self.blames = np.zeros(self.shop.stations)
        share = np.interp(self.shop.operations, (SMALL, LARGE), (LEAST_PACKING, MOST_PACKING))
        self.packing_odds = share / (share + PACKING_MOVES * (1 - share))

    def start(self, double hot, double cold, int64_t iterations, double overdue_price):
        """Begin from the graph's solution, and cool over so many iterations. Heat is in coins."""
        self.heat, self.cold, self.overdue_price = hot, cold, overdue_price
        self.cooling = pow(cold / hot, 1.0 / max(1, iterations))
        self.usual_length = np.mean(self.graph.length[: self.shop.operations])
        self.blames[:] = 0
        self.tabu_credit, self.mended = self.tabu_share, False
        self.pays_running = self.graph.pays_running or self.graph.supplier_count
        self.best_score, self.best_overdue = INFINITY, 1
        self._arrive()

    def run(self, int64_t iterations):
        """Go on searching. Does less than asked only if there is no more to gain."""
        cdef int64_t done = 0
        cdef int moves
        cdef bint reassign
        with nogil:
            while done < iterations and (self.lates or self.graph.pays_running or self.graph.charges):
                if self.lates and self.tabu_credit > 0:
                    moves = self._try_a_leap(min(iterations, LONGEST_LEAP))
                    self.tabu_credit -= moves
                elif random_share(&self.chance) < self.packing_odds:
                    reassign = random_below(&self.chance, 4) > 0
                    self._try_packing(reassign, random_below(&self.chance, 3))
                    moves = PACKING_MOVES
                else:
                    self._try_a_move()
                    moves = 1
                self.heat = max(self.cold, self.heat * pow(self.cooling, moves))
                if self.lates:
                    self.tabu_credit += self.tabu_share * moves
                self.since_best += moves
                done += moves
        return min(done, iterations)

    def pack(self, int rounds, bint reassign, int jobs=0):
        """As `Tabu.pack`."""
        cdef int _
        with nogil:
            for _ in range(rounds):
                self._try_packing(reassign, jobs)

    def restore_best(self):
        self.graph.restore()
        self._arrive()
        self._go_back_in_order()

    def adopt(self, bint anyway):
        """Go on from what another search has made of the graph, if that is best or `anyway`."""
        if anyway:
            self.best_score, self.best_overdue = INFINITY, 1
        self._arrive()
        self.restore_best()

    def blame(self):
        """Each station's time on the critical paths met since `start`."""
        for _ in range(min(4 * self.lates, BLAMED_PATHS)):
            self._critical_operation()
        return np.array(self.blames)

    cdef int _propose(self) noexcept nogil:
        """Give the placer changed priorities. Returns the first rank whose unit may change."""
        cdef tick* key = &self.placer.key[0]
        cdef bint critical = self.lates and random_below(&self.chance, 2)
        cdef int op = random_below(&self.chance, self.shop.operations)
        if critical:
            op = self._critical_operation()
        memcpy(key, &self.key[0], self.graph.size * sizeof(tick))
        if self.graph.charges and random_below(&self.chance, TAKE_BACK_ODDS) == 0:
            return take_back(self.graph, key, sent_out(self.graph, &self.chance), &self.chance)
        return propose(self.graph, key, op, critical, self.usual_length, &self.chance)

    cdef void _try_a_move(self) noexcept nogil:
        cdef double limit = self._threshold(), room, fees
        cdef int first = self._propose()
        # Prices seldom change with a move, but a unit's running cost does.
        room = limit
        if self.pays_running and not self.graph.pays_running:
            room -= self.fleet_cost - self.graph.charges
        fees = self.placer.place_again(first, self.overdue_price, room)
        if fees <= room:
            self.graph.rebuild()
            if not self.pays_running or fees + self._machine_cost() <= limit:
                self._arrive()
                return
        self._go_back(fees <= room)

    cdef void _try_packing(self, bint reassign, int jobs) noexcept nogil:
        """To the right, each job goes up to its date, or a late one part of the way there."""
        cdef int job, sinks = self.graph.size + 1 + self.shop.jobs
        cdef double limit = self._threshold(), thrift = 2 * random_share(&self.chance), share
        self._aim_jobs(sinks)
        self.placer.set_priorities(True)
        self.placer.place_all(True, reassign, thrift)
        self.placer.set_priorities(False)
        for job in range(self.shop.jobs):
            self.graph.rest[sinks + job] = self.shop.lead[job]
        while jobs:
            share, jobs = random_share(&self.chance) - 0.5, jobs - 1
            job = random_below(&self.chance, self.shop.jobs)
            if self.lates and share < 0:
                job = self.late[random_below(&self.chance, self.lates)]
            self.placer.shift_job(job, share)
        self.placer.place_all(False, reassign, thrift)
        self._count()
        if self._score() <= limit:
            self._arrive()
        else:
            self._go_back(True)

    cdef int _try_a_leap(self, int most_moves) noexcept nogil:
        """The first after `start` only mends the start. Returns what it counts as, in moves."""
        cdef int idle = 0, made = 0, patience = PATIENCE if self.mended else FIRST_PATIENCE
        cdef double limit = self._score(), least = INFINITY
        if self.mended:
            limit = self._threshold()
            if self.placer.place_again(self._propose(), self.overdue_price, DBL_MAX) == INFINITY:
                self._go_back(False)
                return 1
            self.graph.rebuild()
        self.mended = True
        self.moves.begin(self.overdue_price, self.usual_length)
        while True:
            if self.moves.score < least:
                least, idle = self.moves.score, 0
                if least <= limit:
                    self._arrive()
            if idle >= patience or made >= most_moves or not self.moves.step():
                break
            made, idle = made + 1, idle + 1
        self._go_back_in_order()
        return LEAP_MOVES + made

    cdef tick _aim_jobs(self, int sinks) noexcept nogil:
        cdef int job
        cdef tick done, last = 0
        cdef double pull = random_share(&self.chance)
        for job in range(self.shop.jobs):
            last = max(last, self.graph.finish[self.shop.job_last[job]])
        for job in range(self.shop.jobs):
            done = self.graph.finish[self.shop.job_last[job]]
            if done > self.shop.limit[job]:
                done = self.shop.limit[job]
            elif done > self.shop.due[job]:
                done -= <tick>((done - self.shop.due[job]) * pull * random_share(&self.chance))
            else:
                done = min(last, self.shop.due[job])
            self.graph.rest[sinks + job] = last - done
        self.graph.refer_to(last)
        return last

    cdef int _critical_operation(self) noexcept nogil:
        """One that holds a late job up; if possible, one that waited for its unit."""
        cdef int before, count = 0, found = 0, blocked = 0
        cdef int node = self.shop.job_last[self.late[random_below(&self.chance, self.lates)]]
        while node < self.graph.size:
            before = held_by(self.graph, node, &self.chance)
            if node < self.shop.operations:
                self.blames[self.shop.station_of[node]] += occupied(self.graph, node)
                count += 1
                if before == self.graph.unit_prev[node] and before != self.graph.size:
                    self.path[blocked] = node
                    blocked += 1
                elif random_below(&self.chance, count) == 0:
                    found = node
            node = before
        if blocked and random_below(&self.chance, 8):
            return self.path[random_below(&self.chance, blocked)]
        return found

    cdef inline double _threshold(self) noexcept nogil:
        return self._score() - self.heat * log(1 - random_share(&self.chance))

    cdef inline double _machine_cost(self) noexcept nogil:
        return self.graph.fleet_cost() - self.graph.charges

    cdef inline double _score(self) noexcept nogil:
        return self.fees + (self.fleet_cost if self.pays_running else 0)

    cdef void _go_back(self, bint rebuild) noexcept nogil:
        """Unless told to `rebuild`, the graph's paths must still be those of the walk."""
        memcpy(&self.graph.order[0], &self.order[0], self.graph.size * sizeof(int))
        memcpy(&self.graph.unit[0], &self.unit[0], self.graph.size * sizeof(int))
        if rebuild:
            self.graph.rebuild()
            self._count()

    cdef void _go_back_in_order(self) noexcept nogil:
        """Tabu moves leave the order topological, but the placer needs it by time."""
        sort_by_key(&self.order[0], self.graph.size, &self.key[0], &self.graph.spare[0])
        self._go_back(True)

    cdef void _count(self) noexcept nogil:
        cdef int job
        cdef tick done
        cdef double cost
        self.fees, self.lates, self.overdue = 0, 0, 0
        for job in range(self.shop.jobs):
            done = self.graph.finish[self.shop.job_last[job]]
            cost = fee(self.shop, job, done, self.overdue_price)
            self.fees += cost
            self.overdue += done > self.shop.limit[job]
            self.late[self.lates] = job
            self.lates += cost > 0
        self.fleet_cost = self.graph.fleet_cost()

    cdef void _arrive(self) noexcept nogil:
        """Make the graph's schedule the walk's own."""
        cdef int node
        for node in range(self.graph.size):
            self.key[node] = 2 * start_of(self.graph, node)
        memcpy(&self.order[0], &self.graph.order[0], self.graph.size * sizeof(int))
        memcpy(&self.unit[0], &self.graph.unit[0], self.graph.size * sizeof(int))
        self._count()
        cdef bint better = self._score() < self.best_score
        # Any schedule that keeps the hard dates beats any that does not.
        if (self.overdue > 0) != (self.best_overdue > 0):
            better = self.overdue == 0
        if better:
            self.best_score, self.best_cost, self.since_best = self._score(), self.fleet_cost, 0
            self.best_fees, self.best_overdue = self.fees, self.overdue
            self.graph.remember()
