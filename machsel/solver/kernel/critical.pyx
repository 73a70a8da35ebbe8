"""One critical path of a graph, cut into blocks."""

cimport cython
from libc.stdint cimport uint64_t

from machsel.solver.kernel.chance cimport random_below
from machsel.solver.kernel.graph cimport Graph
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
        cdef int index, op = 0, ends = 0, count = 0, last = 0, by_job, by_unit
        cdef tick start
        cdef bint same_block
        for index in range(self.graph.shop.job_last.shape[0]):
            if self.graph.finish[self.graph.shop.job_last[index]] == self.graph.makespan:
                ends += 1
                if random_below(chance, ends) == 0:
                    op = self.graph.shop.job_last[index]
        self.longest_block = 0
        while op < self.graph.size:
            self.ops[count], self.block_last[count] = op, last
            self.blame[self.graph.shop.station_of[op]] += self.graph.length[op]
            count += 1
            start = self.graph.finish[op] - self.graph.length[op]
            by_job, by_unit = self.graph.shop.job_prev[op], self.graph.unit_prev[op]
            same_block = by_unit != self.graph.size and self.graph.finish[by_unit] == start
            if same_block and by_job != by_unit and self.graph.finish[by_job] == start:
                same_block = random_below(chance, 2)
            if not same_block:
                for index in range(last, count):
                    self.block_first[index] = count - 1
                self.longest_block = max(self.longest_block, count - last)
                last = count
            op = by_unit if same_block else by_job
        self.length = count
