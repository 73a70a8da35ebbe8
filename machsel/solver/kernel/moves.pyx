"""Finds the best allowed move from heads and tails, without trying any, and makes it."""

cimport cython
from libc.math cimport INFINITY

from machsel.solver.kernel.chance cimport random_below
from machsel.solver.kernel.choice cimport NO_PARTNER, Choice, Move, memory
from machsel.solver.kernel.critical cimport CriticalPath
from machsel.solver.kernel.graph cimport Graph, sent_out
from machsel.solver.kernel.shop cimport tick
from machsel.solver.kernel.slides cimport try_earlier, try_later
from machsel.solver.kernel.transfers cimport try_savings, try_transfers

import numpy as np

cdef enum:
    # On long critical paths, a sample of the moves is better use of the time than all of them.
    LEAST_WORK = 1500
    SAVING_SAMPLE = 24


@cython.final
cdef class Moves:
    def __init__(self, Graph graph, Choice choice):
        self.graph, self.choice, self.path = graph, choice, CriticalPath(graph)
        self.places = np.zeros(graph.size, np.intc)

    cdef bint find_shortening(self) noexcept nogil:
        """Choose among the moves of one critical path's operations."""
        cdef int index, pick, place
        self._reset()
        self.path.trace(&self.choice.chance)
        for index in range(self.path.length):
            self.places[index] = index
        for index in range(self.path.length):
            pick = index + random_below(&self.choice.chance, self.path.length - index)
            place, self.places[pick] = self.places[pick], self.places[index]
            if self.graph.timed:
                try_all(self.graph, self.path, self.choice, place, True)
            else:
                try_all(self.graph, self.path, self.choice, place, False)
            if self.choice.work > LEAST_WORK + self.graph.size and self.choice.ties:
                break
        if not self.choice.ties:
            self.choice.best = self.choice.fallback
        return self.choice.ties or self.choice.fallbacks

    cdef bint find_saving(self, tick target) noexcept nogil:
        """Choose among the moves of a few operations to units that run them for less."""
        cdef int index, op
        self._reset()
        for index in range(SAVING_SAMPLE):
            if self.graph.supplier_count and (index % 2 or not self.graph.pays_running):
                op = sent_out(self.graph, &self.choice.chance)
            else:
                op = random_below(&self.choice.chance, self.graph.shop.operations)
            try_savings(self.graph, self.choice, op, max(self.graph.makespan, target))
        return self.choice.ties

    cdef void apply(self, int tenure) noexcept nogil:
        """Make the chosen move, and forbid undoing any part of it for about `tenure` moves."""
        cdef Move move = self.choice.best
        cdef int op = move.op, other = op
        cdef int home = self.graph.unit[op], vacated = self.graph.unit_prev[op]
        self.choice.clock += 1
        # Going back to a unit is freed sooner: balancing loads needs it.
        cdef long long until = self.choice.clock + tenure, sooner = until - tenure * 3 // 10
        if move.unit != home:
            memory(self.choice, op, ~home)[0] = sooner
        elif move.after != self.graph.size and self.graph.rank[move.after] > self.graph.rank[op]:
            while other != move.after:
                other = self.graph.unit_next[other]
                memory(self.choice, op, other)[0] = until
        else:
            while self.graph.unit_prev[other] != move.after:
                other = self.graph.unit_prev[other]
                memory(self.choice, other, op)[0] = until
        self.graph.move(op, move.unit, move.after)
        if move.partner != NO_PARTNER:
            memory(self.choice, move.partner, ~move.unit)[0] = sooner
            self.graph.move(move.partner, home, vacated)

    cdef inline void _reset(self) noexcept nogil:
        self.choice.best.score = INFINITY
        self.choice.ties = self.choice.fallbacks = self.choice.work = 0


cdef inline void try_all(
    Graph graph, CriticalPath path, Choice choice, int place, bint timed
) noexcept nogil:
    try_transfers(graph, choice, path.ops[place], timed)
    try_later(graph, path, choice, place, timed)
    try_earlier(graph, path, choice, place, timed)
