"""A search that shows that no fleet within a budget can keep the dates, or finds the cheapest that may.

It settles one station after another. To refute a fleet, or one that is partly open, it goes on to
split the operations' windows and models, first those whose splits have failed most.
"""

import numpy as np

from libc.math cimport sqrt
from libc.stdint cimport int64_t
from libc.string cimport memcpy

from machsel.solver.kernel.purse cimport Purse
from machsel.solver.kernel.windows cimport Window, Windows, tick

# A partly open fleet gets this share of the work that its cheaper neighbour took, if that comes to
# so much for each operation.
cdef double SHARE = 0.1, LEAST_WORK = 3000
# An attempt starts again after so many failures, and then after ever more.
cdef int64_t FIRST_FAILS = 20
cdef double MORE_FAILS = 1.3
# The weight of the latest split in a rating.
cdef double FRESH = 0.1

cdef enum:
    # The kinds of split. A window's goes by how wide it is, and lies below BY_MODEL.
    BY_MODEL = 7
    KINDS = 8
    BY_OPTION = 8
    MOST_SPLITS = 60


cdef struct Fork:
    # What is split, and where. `side` is the one taken first, and `work` what was done before.
    int64_t kind, index, value, side, work


cdef class Refuter:
    cdef Windows windows
    cdef Purse purse
    cdef int64_t[:, ::1] saved, fork_table
    cdef int64_t[::1] root
    cdef Fork* forks
    cdef int64_t depth, refuted, patience
    # An attempt on the operations: the depth at which it began or -1, when it ends, and its restarts.
    cdef int64_t base, until, fails, most_fails
    # Whether it is on a whole fleet.
    cdef bint whole
    # The work that the other side of the last fork between options took.
    cdef int64_t earned
    # The last split, which is yet to be rated.
    cdef double* rating
    cdef double[:, :, ::1] ratings
    cdef double[::1] usual, lengths
    # The cheapest fleet that was not refuted, as an option for each station.
    cdef int64_t[::1] best
    cdef bint found
    # Whether that fleet's operations were all split to the end, so that patience cannot help.
    cdef readonly bint stuck

    def __init__(self, windows, purse, lengths):
        self.windows, self.purse, self.lengths = windows, purse, lengths
        self.root = np.array(self.windows.state)
        deepest = self.purse.stations + MOST_SPLITS + 1
        self.saved = np.empty((deepest, len(self.root)), np.int64)
        self.fork_table = np.zeros((deepest, 5), np.int64)
        self.forks = <Fork*> &self.fork_table[0, 0]
        self.ratings, self.usual = np.ones((len(lengths), KINDS, 2)), np.ones(MOST_SPLITS + 2)
        self.best = np.zeros(self.purse.stations, np.int64)

    @property
    def cheapest(self):
        return list(self.best) if self.found else None

    def begin(self, int64_t[::1] counts, int64_t budget, int64_t refuted, int64_t patience):
        """Fleets that cost less than `refuted` need no second look. Others get that much work."""
        cdef int64_t index
        self.windows.state[:] = self.root
        self.windows.forget()
        self.purse.budget, self.refuted, self.patience = budget, refuted, patience
        self.depth, self.base, self.earned, self.rating, self.found = 0, -1, 0, NULL, False
        for index in range(self.windows.size):
            self.windows.touch(index)
        for index in range(self.purse.stations):
            self.windows.high[index], self.windows.crowded[index] = -1, True
            self.purse.limit(index, 0, counts[index] - 1)

    def run(self, int64_t work):
        """True once the search has ended."""
        cdef bint going = True
        work += self.windows.work
        with nogil:
            while going and self.windows.work < work:
                going = self.visit() or self.back_up()
        return not going

    cdef bint visit(self) noexcept nogil:
        """Look at the present node, and move on to a child. False if it has none."""
        cdef bint sound
        cdef int64_t station
        self.windows.shrunk = 0
        sound = self.purse.deduce()
        self.rate(sound)
        if not sound:
            return False
        if self.base >= 0:
            return self.go_on()
        station = self.most_torn()
        self.whole = station < 0
        if self.whole:
            if self.purse.spent() < self.refuted:
                return False
            self.attempt(self.patience)
        elif self.earned * SHARE > LEAST_WORK * self.windows.size:
            self.attempt(<int64_t> (self.earned * SHARE))
        else:
            self.fork(BY_OPTION, station, self.windows.low[station], 0)
        self.earned = 0
        return True

    cdef void attempt(self, int64_t work) noexcept nogil:
        self.base, self.until = self.depth, self.windows.work + work
        self.fails, self.most_fails = 0, FIRST_FAILS
        self.purse.reweigh()

    cdef bint go_on(self) noexcept nogil:
        """Within an attempt: split further, start again from what is certain, or give up."""
        cdef int64_t station
        cdef bint stuck = False
        if self.windows.work < self.until:
            if self.fails < self.most_fails and self.depth - self.base < MOST_SPLITS:
                if self.split():
                    return True
                stuck = True
            else:
                self.most_fails = max(self.most_fails, <int64_t> (self.fails * MORE_FAILS))
                self.fails = 0
                self.return_to(self.base)
                return True
        self.return_to(self.base)
        self.base = -1
        if not self.whole:
            return True
        for station in range(self.purse.stations):
            self.best[station] = self.windows.low[station]
        self.found, self.stuck, self.purse.budget = True, stuck, self.purse.spent() - 1
        return False

    cdef bint back_up(self) noexcept nogil:
        """Take the other side of the last fork. False if there is none."""
        cdef Fork* fork
        self.fails += 1
        if self.depth == self.base:
            self.base = -1
        if not self.depth:
            return False
        self.return_to(self.depth - 1)
        fork = &self.forks[self.depth]
        if fork.kind == BY_OPTION:
            self.earned = self.windows.work - fork.work
        self.take(fork, 1 - fork.side)
        return True

    cdef void return_to(self, int64_t depth) noexcept nogil:
        if depth < self.depth:
            memcpy(&self.windows.state[0], &self.saved[depth, 0], self.root.shape[0] * sizeof(tick))
            self.windows.forget()
            self.depth = depth

    cdef void fork(self, int64_t kind, int64_t index, int64_t value, int64_t side) noexcept nogil:
        cdef size_t size = self.root.shape[0] * sizeof(tick)
        memcpy(&self.saved[self.depth, 0], &self.windows.state[0], size)
        self.forks[self.depth] = Fork(kind, index, value, side, self.windows.work)
        self.windows.work += 100 + self.root.shape[0] // 3
        self.depth += 1
        self.take(&self.forks[self.depth - 1], side)

    cdef void take(self, Fork* fork, int64_t side) noexcept nogil:
        """Side 0 is the cheapest option, the one way, or an end by `value`. Side 1 is the rest."""
        cdef int64_t k, index = fork.index
        if fork.kind == BY_OPTION:
            k = self.windows.high[index] if side else fork.value
            self.purse.limit(index, fork.value + side, k)
            self.windows.crowded[index] = True
            return
        self.rating = &self.ratings[index, fork.kind, side]
        if fork.kind == BY_MODEL:
            for k in range(self.windows.tasks[index].first_way, self.windows.tasks[index].last_way):
                if (k == fork.value) == side:
                    self.windows.narrow(index, k, 0, -1)
        elif side:
            self.windows.windows[index].ends = fork.value + 1
        else:
            self.windows.windows[index].closes = fork.value
        self.windows.touch(index)

    cdef void rate(self, bint sound) noexcept nogil:
        """A split is good if it fails or shrinks much, against others at its depth."""
        cdef double worth = 1 + 1 / (1 + 0.3 * self.windows.shrunk) if sound else 0
        cdef double* usual
        if self.rating:
            usual = &self.usual[self.depth - self.base]
            usual[0] += (worth - usual[0]) / 50
            self.rating[0] += FRESH * (worth / (usual[0] + 0.01) - self.rating[0])
            self.rating = NULL

    cdef bint split(self) noexcept nogil:
        """Fork where the ratings are best. False if nothing is left to split."""
        cdef int64_t index, kind, k, ways, fastest, best = -1, best_kind = 0, value = 0
        cdef double score, width, least = 0
        cdef Window* window
        for index in range(self.windows.size):
            window = &self.windows.windows[index]
            width, kind = (window.closes - window.ends) / self.lengths[index], 0
            if window.closes > window.ends:
                while width > 0.25 and kind < BY_MODEL - 1:
                    width, kind = width / 2, kind + 1
                # Narrow windows go first, but those that are nearly shut go last.
                score = self.score(index, kind) + 0.05 * kind + (kind == 0)
                if best < 0 or score < least:
                    least, best, best_kind = score, index, kind
                    value = (window.ends + window.closes) // 2
            score = self.score(index, BY_MODEL) + 0.05 * kind - 0.3
            if best >= 0 and score >= least:
                continue
            ways, fastest = 0, -1
            for k in range(self.windows.tasks[index].first_way, self.windows.tasks[index].last_way):
                if self.windows.spans[k].last >= 0:
                    ways += 1
                    if fastest < 0 or self.windows.ways[k].ticks < self.windows.ways[fastest].ticks:
                        fastest = k
            if ways > 1:
                least, best, best_kind, value = score, index, BY_MODEL, fastest
        self.windows.work += 8 * self.windows.size
        if best >= 0:
            k = self.ratings[best, best_kind, 1] < self.ratings[best, best_kind, 0]
            self.fork(best_kind, best, value, k)
        return best >= 0

    cdef inline double score(self, int64_t index, int64_t kind) noexcept nogil:
        return self.ratings[index, kind, 0] + self.ratings[index, kind, 1]

    cdef int64_t most_torn(self) noexcept nogil:
        """The open station whose cheapest option would take most slack from the jobs, or -1."""
        cdef int64_t index, k, row, station, best = -1
        cdef int64_t* mix
        cdef int64_t* rows
        cdef int64_t* extra
        cdef double kept, fastest, doubt, most = -1
        cdef Window* window
        for station in range(self.purse.stations):
            if self.windows.low[station] == self.windows.high[station]:
                continue
            mix, doubt = &self.purse.mixes[station, self.windows.low[station], 0], 0
            rows = &self.purse.crowding.first_row[station]
            for row in range(rows[0], rows[1]):
                index = self.purse.crowding.operations[row]
                window = &self.windows.windows[index]
                kept = fastest = window.closes - window.opens
                for k in range(self.windows.tasks[index].first_way, self.windows.tasks[index].last_way):
                    if self.windows.spans[k].last >= 0:
                        fastest = min(fastest, self.windows.ways[k].ticks)
                        if mix[self.windows.ways[k].column]:
                            kept = min(kept, self.windows.ways[k].ticks)
                doubt += (kept - 0.9 * fastest) / (window.closes - window.opens + 1)
            # A dear upgrade leaves less to spend on the others.
            extra = &self.purse.extra[station, self.windows.low[station]]
            doubt *= sqrt(1.0 + extra[1] - extra[0])
            if doubt > most:
                most, best = doubt, station
        self.windows.work += 6 * self.windows.size
        return best
