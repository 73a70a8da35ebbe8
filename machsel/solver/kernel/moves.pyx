"""The neighbourhood: finds the best allowed move from heads and tails, without trying any.

Within a unit, a critical operation goes to an end of its block, or an end goes inside (Zhang's
N7). On another unit it takes the best slot that cannot close a cycle (Mastrolilli, Gambardella).
"""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int64_t, uint64_t

from machsel.solver.kernel.chance cimport random_below
from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.shop cimport curve_value, duration, tick

import numpy as np

cdef enum:
    # On long critical paths, a sample of the moves is better use of the time than all of them.
    LEAST_WORK = 1500
    SAVING_SAMPLE = 24

KNOB = np.array([3,1,0.5,0.7,0.12,4,1.6,0.05,2]+[0]*10,float)


@cython.final
cdef class Moves:
    def __init__(self, Graph graph, uint64_t seed):
        self.graph, self.shop, self.chance = graph, graph.shop, seed
        self.knob = KNOB
        self.path, self.block_low, self.block_high, self.shuffled = np.zeros(
            (4, graph.size), np.intc
        )
        self.blame = np.zeros(self.shop.stations)
        bits = 13 if graph.size < 1000 else 15
        self.tabu_until, self.hash_shift = np.zeros(1 << bits, np.int64), 64 - bits

    cdef bint find_shortening(self) noexcept nogil:
        """Choose among the moves of one critical path's operations."""
        cdef int index, pick, place
        self._reset()
        self.trace_critical_path()
        for index in range(self.path_length):
            pick = index + random_below(&self.chance, self.path_length - index)
            place = self.shuffled[pick]
            self.shuffled[pick] = self.shuffled[index]
            self._try_other_units(self.path[place], False)
            self._try_later(place)
            self._try_earlier(place)
            if self.work > LEAST_WORK + self.graph.size and self.ties:
                break
        if not self.ties:
            self.best = self.fallback
        return self.ties or self.fallbacks

    cdef bint find_saving(self, tick target) noexcept nogil:
        """Choose among the moves of a few operations to units that run them for less."""
        cdef int _
        self.allowance = max(self.graph.makespan, target)
        self._reset()
        for _ in range(SAVING_SAMPLE):
            self._try_other_units(random_below(&self.chance, self.graph.size), True)
        return self.ties

    cdef void apply(self, int tenure) noexcept nogil:
        """Make the chosen move, and forbid undoing any part of it for `tenure` moves."""
        cdef int op = self.best.op, other = op
        self.clock += 1
        if self.best.unit != self.graph.unit[op]:
            self._memory(op, self.graph.size + self.graph.unit[op])[0] = self.clock + <int>(tenure * self.knob[3])
        elif self.best.later:
            while other != self.best.after:
                other = self.graph.unit_next[other]
                self._memory(op, other)[0] = self.clock + tenure
        else:
            while self.graph.unit_prev[other] != self.best.after:
                other = self.graph.unit_prev[other]
                self._memory(other, op)[0] = self.clock + tenure
        self.graph.move(op, self.best.unit, self.best.after)

    cdef inline void _reset(self) noexcept nogil:
        self.best.score = INFINITY
        self.ties = self.fallbacks = self.work = 0

    cdef void trace_critical_path(self) noexcept nogil:
        cdef int index, op = 0, ends = 0, count = 0, low = 0, by_job, by_unit
        cdef tick start
        cdef bint same_block
        for index in range(self.shop.job_last.shape[0]):
            if self.graph.finish[self.shop.job_last[index]] == self.graph.makespan:
                ends += 1
                if random_below(&self.chance, ends) == 0:
                    op = self.shop.job_last[index]
        self.longest_block = 0
        while op < self.graph.size:
            self.path[count], self.shuffled[count], self.block_low[count] = op, count, low
            self.blame[self.shop.station_of[op]] += self.graph.length[op]
            count += 1
            start = self.graph.finish[op] - self.graph.length[op]
            by_job, by_unit = self.shop.job_prev[op], self.graph.unit_prev[op]
            same_block = by_unit != self.graph.size and self.graph.finish[by_unit] == start
            if same_block and by_job != by_unit and self.graph.finish[by_job] == start:
                same_block = random_below(&self.chance, 2)
            if not same_block:
                for index in range(low, count):
                    self.block_high[index] = count - 1
                self.longest_block = max(self.longest_block, count - low)
                low = count
            op = by_unit if same_block else by_job
        self.path_length = count

    cdef inline void _try_later(self, int place) noexcept nogil:
        """Slide the operation towards its block's end, growing the estimate step by step."""
        cdef int op = self.path[place], successor = self.shop.job_next[op], index, other
        cdef int last = self.block_low[place]
        cdef tick ready = self.graph.finish[self.shop.job_prev[op]]
        cdef tick tail = self.graph.rest[successor]
        cdef tick time = self.graph.finish[self.graph.unit_prev[op]], longest = 0, end, estimate
        cdef bint tabu = False
        for index in range(place - 1, last - 1, -1):
            other = self.path[index]
            if successor != self.graph.size and may_precede(self.graph, successor, other):
                break
            self.work += 1
            time = max(time, self.graph.finish[self.shop.job_prev[other]])
            time += self.graph.length[other]
            end = max(time, ready) + self.graph.length[op]
            longest = max(longest, time + self.graph.rest[self.shop.job_next[other]], end + tail)
            if longest > self.best.score:
                break
            tabu |= self._memory(other, op)[0] > self.clock
            if index == last or place == self.block_high[place]:
                estimate = max(longest, end + self.graph.rest[self.graph.unit_next[other]])
                self._consider(
                    Move(op, self.graph.unit[op], other, True, estimate),
                    tabu and estimate >= self.aspiration,
                )

    cdef inline void _try_earlier(self, int place) noexcept nogil:
        """The mirror image of `_try_later`."""
        cdef int op = self.path[place], predecessor = self.shop.job_prev[op], index, other, after
        cdef int first = self.block_high[place]
        cdef tick ready = self.graph.finish[predecessor]
        cdef tick tail = self.graph.rest[self.shop.job_next[op]]
        cdef tick time = self.graph.rest[self.graph.unit_next[op]], longest = 0, rest, estimate
        cdef bint tabu = False
        for index in range(place + 1, first + 1):
            other = self.path[index]
            if predecessor < self.graph.size and may_precede(self.graph, other, predecessor):
                break
            self.work += 1
            time = max(time, self.graph.rest[self.shop.job_next[other]])
            time += self.graph.length[other]
            rest = max(time, tail) + self.graph.length[op]
            longest = max(
                longest, time + self.graph.finish[self.shop.job_prev[other]], rest + ready
            )
            if longest > self.best.score:
                break
            tabu |= self._memory(op, other)[0] > self.clock
            if index == first or place == self.block_low[place]:
                after = self.graph.unit_prev[other]
                estimate = max(longest, rest + self.graph.finish[after])
                self._consider(
                    Move(op, self.graph.unit[op], after, False, estimate),
                    tabu and estimate >= self.aspiration,
                )

    cdef inline void _try_other_units(self, int op, bint saving) noexcept nogil:
        cdef int station = self.shop.station_of[op], home = self.graph.unit[op], unit, model, after
        cdef tick length, estimate, busy, old_length = self.graph.length[op]
        cdef tick chain = (
            self.graph.finish[self.shop.job_prev[op]] + self.graph.rest[self.shop.job_next[op]]
        )
        # What is left of the critical path once the operation's neighbours close up.
        cdef tick floor = (
            self.graph.finish[self.graph.unit_prev[op]] + self.graph.rest[self.graph.unit_next[op]]
        )
        cdef tick bypass = floor
        cdef double extra, refund = 0, score
        model = self.graph.unit_model[home]
        cdef double old_work = old_length * self.shop.speed[model]
        if saving:
            floor = self.allowance
        if self.shop.has_running_costs:
            busy = self.graph.busy[home]
            refund = curve_value(self.shop, model, busy)
            refund -= curve_value(self.shop, model, busy - old_length)
        for unit in range(self.graph.station_first[station], self.graph.station_first[station + 1]):
            model = self.graph.unit_model[unit]
            length = duration(self.shop, op, model)
            if unit == home or length < 0:
                continue
            self.work += 1
            extra = 0
            if self.shop.has_running_costs:
                busy = self.graph.busy[unit]
                extra = curve_value(self.shop, model, busy + length) - refund
                extra = (extra - curve_value(self.shop, model, busy)) * self.ticks_per_coin
            if not saving:
                extra += self.thrift * (length * self.shop.speed[model] - old_work)
            elif extra >= 0:
                continue
            estimate = chain + length
            if estimate + self.knob[2] * max(0, floor - estimate) + extra > self.best.score:
                continue
            after = self.graph.size
            if length:
                estimate = self._best_slot(op, unit, &after) + length
            score = estimate + (1 if saving else self.knob[2]) * max(0, floor - estimate) + extra
            self._consider(
                Move(op, unit, after, False, score),
                self._memory(op, self.graph.size + unit)[0] > self.clock
                and (saving or max(estimate, bypass) >= self.aspiration),
            )

    cdef inline tick _best_slot(self, int op, int unit, int* after) noexcept nogil:
        """The least head plus tail that `op` can have on another unit, and where."""
        cdef tick ready = self.graph.finish[self.shop.job_prev[op]]
        cdef tick tail = self.graph.rest[self.shop.job_next[op]], head = ready, best = -1, through
        cdef int first = self.graph.queue_first[unit], end = self.graph.queue_first[unit + 1]
        cdef int index = first, count = end - first, half, before, other
        # Skip what ends before the job is ready: it cannot be in the way.
        while count > 0:
            half = count >> 1
            if self.graph.finish[self.graph.queue[index + half]] <= ready:
                index, count = index + half + 1, count - half - 1
            else:
                count = half
        before = self.graph.queue[index - 1] if index > first else self.graph.size
        self.work += 4
        while True:
            other = self.graph.queue[index] if index < end else self.graph.size
            through = head + max(tail, self.graph.rest[other])
            if best < 0 or through < best:
                best, after[0] = through, before
            # From here on the operations may depend on `op`, and would not lengthen its tail.
            if self.graph.rest[other] <= tail:
                return best
            head, before = self.graph.finish[other], other
            index += 1
            self.work += 1

    cdef inline void _consider(self, Move move, bint tabu) noexcept nogil:
        """Keep the best allowed move, and a random tabu one in case none is allowed."""
        if tabu:
            if not self.ties:
                self.fallbacks += 1
                if random_below(&self.chance, self.fallbacks) == 0:
                    self.fallback = move
        elif move.score < self.best.score:
            self.best, self.ties = move, 1
        elif move.score == self.best.score:
            self.ties += 1
            if random_below(&self.chance, self.ties) == 0:
                self.best = move

    cdef inline int64_t* _memory(self, int first, int second) noexcept nogil:
        """Until when `first` may not pass ahead of operation `second`, or go to that unit.

        A hash table, so that memory stays linear. A collision only forbids one move too many.
        """
        cdef uint64_t key = (<uint64_t>first << 20) + second
        return &self.tabu_until[(key * 0x9E3779B97F4A7C15ULL) >> self.hash_shift]


cdef inline bint may_precede(Graph graph, int first, int second) noexcept nogil:
    """False only if no path can lead from `first` to `second`."""
    return first == second or (
        graph.rest[first] - graph.length[first] >= graph.rest[second]
        and graph.finish[first] <= graph.finish[second] - graph.length[second]
        and graph.rank[first] < graph.rank[second]
    )
