"""Finds the best allowed move from heads and tails, without trying any, and makes it."""

cimport cython
from libc.math cimport INFINITY

from machsel.solver.kernel.chance cimport random_below
from machsel.solver.kernel.choice cimport NO_PARTNER, Choice, Move
from machsel.solver.kernel.critical cimport CriticalPath
from machsel.solver.kernel.graph cimport Graph, sent_out
from machsel.solver.kernel.inlining cimport likely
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
            if likely(self.graph.plain):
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
        cdef int home = self.graph.unit[move.op], vacated = self.graph.unit_prev[move.op]
        self.choice.clock += 1
        self.graph.move(move.op, move.unit, move.after)
        forbid_undoing(self.graph, self.choice, move.op, home, vacated, tenure)
        if move.partner != NO_PARTNER:
            self.graph.move(move.partner, home, vacated)
            forbid_undoing(self.graph, self.choice, move.partner, move.unit, vacated, tenure)

    cdef inline void _reset(self) noexcept nogil:
        self.choice.best.score = INFINITY
        self.choice.ties = self.choice.fallbacks = self.choice.work = 0


cdef inline void try_all(
    Graph graph, CriticalPath path, Choice choice, int place, bint plain
) noexcept nogil:
    try_transfers(graph, choice, path.ops[place], plain)
    if place != path.block_last[place]:
        try_later(graph, path, choice, place, plain)
    if place != path.block_first[place]:
        try_earlier(graph, path, choice, place, plain)
