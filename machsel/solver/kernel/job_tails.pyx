"""Keeps the rows of job_tails.pxd up to date."""

cimport cython
from libc.stdint cimport INT64_MAX, uint64_t
from libc.stdlib cimport llabs

from machsel.solver.kernel.chance cimport random_below, random_share
from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.hours cimport worked
from machsel.solver.kernel.lanes cimport Lanes, at, each, larger, plus, put
from machsel.solver.kernel.shop cimport Shop, fee, has_curve, tick
from machsel.solver.kernel.sorting cimport sort_by_key

import numpy as np

from machsel.solver.instance import NO_DATE

# A large shop watches fewer jobs, so that its rows hold no more than this.
MOST_CELLS = 1_000_000
cdef tick UNDATED = NO_DATE
cdef float NO_PATH = -1e30
# The share by which sums along one path may differ.
cdef float ROUNDING = 2e-6


@cython.final
cdef class JobTails:
    def __init__(self, Graph graph):
        cdef int job
        nodes, self.graph = graph.finish.shape[0], graph
        self.jobs, self.spare = np.tile(np.arange(graph.shop.jobs, dtype=np.intc), (2, 1))
        self.distance = np.zeros(graph.shop.jobs, np.int64)
        dated = np.count_nonzero(np.less(graph.shop.due, NO_DATE))
        self.watched = min(dated, MOST_LANES, max(4, MOST_CELLS // nodes))
        self.width = max(4, (self.watched + 3) // 4 * 4)
        self.end, self.length = np.zeros((2, nodes), np.float32)
        for job in range(graph.shop.jobs):
            self.end[graph.size + 1 + job] = in_shop_time(graph, graph.shop.release[job])
        self.rows = np.full(nodes * self.width, NO_PATH, np.float32)

    cdef void watch(
        self, double overdue_price, double usual_length, uint64_t* chance
    ) noexcept nogil:
        """Give the lanes to the jobs that end nearest to a late one, and work everything out."""
        cdef int job, lane, lates = 0, sinks = self.graph.size + 1 + self.graph.shop.jobs
        cdef tick done, centre = 0
        for lane in range(self.watched):
            row(self, sinks + self.jobs[lane])[lane] = NO_PATH
        for job in range(self.graph.shop.jobs):
            if done_at(self.graph, job) > self.graph.shop.due[job]:
                lates += 1
                if random_below(chance, lates) == 0:
                    centre = done_at(self.graph, job)
        for job in range(self.graph.shop.jobs):
            self.distance[job] = llabs(done_at(self.graph, job) - centre)
            if self.graph.shop.due[job] >= UNDATED:
                self.distance[job] = INT64_MAX
        sort_by_key(&self.jobs[0], self.graph.shop.jobs, &self.distance[0], &self.spare[0])
        for lane in range(self.watched):
            job = self.jobs[lane]
            self.date[lane] = in_shop_time(self.graph, self.graph.shop.due[job])
            done = max(done_at(self.graph, job), self.graph.shop.due[job] + 1 + <tick>usual_length)
            self.slope[lane] = fee(self.graph.shop, job, done, overdue_price) / max(
                1.0, in_shop_time(self.graph, done) - self.date[lane]
            )
            row(self, sinks + job)[lane] = -self.date[lane]
        self.update(0, self.graph.size - 1)

    cdef void update(self, int first, int last) noexcept nogil:
        """After a move between these ranks, once the graph's heads are right."""
        cdef int node, lane
        cdef float late
        if self.graph.timed:
            measure_on_clock(self, self.graph, first)
            last = self.graph.size - 1
        else:
            for node in range(self.graph.size):
                self.end[node], self.length[node] = self.graph.finish[node], self.graph.length[node]
        follow_back(self, self.graph, last)
        self.fees = 0
        for lane in range(self.watched):
            node = self.graph.shop.job_last[self.jobs[lane]]
            late = self.end[node] - self.date[lane]
            self.late[lane], self.critical[lane] = max(0, late), late - ROUNDING * self.end[node]
            self.fees += self.slope[lane] * self.late[lane]

    cdef int draw_late_job(self, uint64_t* chance) noexcept nogil:
        """Its lane, or -1. The dearer a job, the likelier."""
        cdef int lane, found = -1
        cdef float left = self.fees * random_share(chance)
        for lane in range(self.watched):
            if done_at(self.graph, self.jobs[lane]) > self.graph.shop.due[self.jobs[lane]]:
                found, left = lane, left - self.slope[lane] * self.late[lane]
                if left < 0:
                    break
        return found


cdef inline tick done_at(Graph graph, int job) noexcept nogil:
    return graph.finish[graph.shop.job_last[job]]


cdef inline float in_shop_time(Graph graph, tick moment) noexcept nogil:
    return worked(graph.shop.hours, moment) if graph.timed else moment


cdef void measure_on_clock(JobTails tails, Graph graph, int first) noexcept nogil:
    cdef int index, node
    cdef float start
    for index in range(first, graph.size):
        node = graph.order[index]
        start = tails.end[graph.unit_prev[node]] + graph.setup[node]
        start = max(start, tails.end[graph.shop.job_prev[node]])
        tails.end[node] = in_shop_time(graph, graph.finish[node])
        tails.length[node] = max(0, tails.end[node] - start)


cdef void follow_back(JobTails tails, Graph graph, int last) noexcept nogil:
    cdef const int* order = &graph.order[0]
    cdef const int* job_next = &graph.shop.job_next[0]
    cdef const int* unit_next = &graph.unit_next[0]
    cdef const float* lengths = &tails.length[0]
    cdef const tick* setups = &graph.setup[0]
    cdef float* rows = &tails.rows[0]
    cdef Py_ssize_t index, node, lane, by_job, by_unit, width = tails.width
    cdef Lanes length, setup, tail
    for index in range(last, -1, -1):
        node = order[index]
        length, setup = each(lengths[node]), each(setups[unit_next[node]])
        by_job, by_unit = job_next[node] * width, unit_next[node] * width
        for lane in range(0, width, 4):
            tail = larger(at(rows + by_job + lane), plus(setup, at(rows + by_unit + lane)))
            put(rows + node * width + lane, plus(length, tail))
