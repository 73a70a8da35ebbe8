"""One critical path of a graph, cut into blocks."""

cimport cython
from libc.stdint cimport uint64_t

from machsel.solver.kernel.chance cimport random_below
from machsel.solver.kernel.graph cimport Graph, job_tail, occupied
from machsel.solver.kernel.shop cimport tick

import numpy as np


@cython.final
cdef class CriticalPath:
    def __init__(self, Graph graph):
        self.graph = graph
        self.ops, self.block_last, self.block_first = np.zeros((3, graph.size), np.intc)
        self.blame = np.zeros(graph.shop.stations)

    cdef void trace(self, uint64_t* chance) noexcept nogil:
        """Where several paths are critical, take one at random."""
        cdef int index, op = 0, ends = 0, count = 0, last = 0, by_job, before
        cdef bint same_block
        cdef tick end
        for index in range(self.graph.shop.jobs):
            by_job = self.graph.shop.job_last[index]
            end = self.graph.finish[by_job] + job_tail(self.graph, by_job, True)
            if end == self.graph.makespan:
                ends += 1
                if random_below(chance, ends) == 0:
                    op = by_job
        self.longest_block = 0
        while op < self.graph.size:
            before = held_by(self.graph, op, chance)
            if op >= self.graph.shop.operations:
                op = before
                continue
            self.ops[count], self.block_last[count] = op, last
            self.blame[self.graph.shop.station_of[op]] += occupied(self.graph, op)
            count += 1
            same_block = before == self.graph.unit_prev[op] and before != self.graph.size
            if not same_block:
                for index in range(last, count):
                    self.block_first[index] = count - 1
                self.longest_block = max(self.longest_block, count - last)
                last = count
            op = before
        self.length = count
