"""Whether a station's work fits on a mix, in every stretch of time between some edges.

Each model's ticks have a weight. However an operation is placed, some weighted work of it lies in
the stretch, and all that cannot be more than the units' weighted room. Any weights give a true test.
"""

import numpy as np

from libc.math cimport INFINITY

from machsel.solver.kernel.sequencing cimport MOST_SEQUENCED, sequence
from machsel.solver.kernel.windows cimport Span, Task, Way

# Room is counted generously, by more than rounding can take away.
cdef double GENEROUS = 1 + 1e-10
cdef int WEIGHINGS = 24
cdef int64_t FAMILIES = 64


cdef class Crowding:
    def __init__(self, windows, operations, first_row, columns, family, entering, edges):
        """`entering` has the least changeover into each family, and `family` is -1 for none."""
        self.windows, self.operations, self.first_row = windows, operations, first_row
        self.columns, self.family, self.entering = columns, family, entering
        self.edges, self.width, rows = min(edges, EDGES), columns.shape[1], np.diff(first_row).max()
        self.opened, self.closed = np.zeros((2, self.width, EDGES), np.int64)
        self.after, self.before = np.zeros((2, rows, EDGES))
        self.moments, self.lightest = np.zeros(rows, np.int64), np.zeros(rows)
        self.loads, self.trial = np.zeros((2, self.width))

    cdef void look_at(self, int64_t station, int64_t* counts, double* weights) noexcept nogil:
        self.station, self.counts, self.weights = station, counts, weights
        self.own = &self.operations[self.first_row[station]]
        self.rows = self.first_row[station + 1] - self.first_row[station]
        self.models = <Column*> &self.columns[station, 0, 0]

    cdef void weigh(self) noexcept nogil:
        """Seek the weights under which the work fills most of the room."""
        cdef Task* task
        cdef Column model
        cdef int64_t row, k, column, best, used = 0
        cdef tick opens = self.windows.windows[self.own[0]].opens, closes = 0
        cdef double least, work, room, step = 0.2, fullest = 0
        for column in range(self.width):
            self.trial[column] = self.weights[column]
            used += self.weights[column] > 0
        for row in range(self.rows):
            opens = min(opens, self.windows.windows[self.own[row]].opens)
            closes = max(closes, self.windows.windows[self.own[row]].closes)
        for _ in range(WEIGHINGS if used > 1 else 0):
            self.loads[:] = 0
            work = room = 0
            for row in range(self.rows):
                least, best = INFINITY, -1
                task = &self.windows.tasks[self.own[row]]
                for k in range(task.first_way, task.last_way):
                    column = self.windows.ways[k].column
                    if self.counts[column] and self.windows.spans[k].last >= 0:
                        if self.trial[column] * self.windows.ways[k].ticks < least:
                            least, best = self.trial[column] * self.windows.ways[k].ticks, k
                if best < 0:
                    return
                self.loads[self.windows.ways[best].column] += self.windows.ways[best].ticks
                work += least
            for column in range(self.width):
                if self.trial[column]:
                    model = self.models[column]
                    least = self.windows.to_open(model.calendar, closes)
                    least -= max(self.windows.to_open(model.calendar, opens), model.ready)
                    least = 1 + self.counts[column] * max(0.0, least)
                    self.loads[column] /= least
                    room += least * self.trial[column]
            if not work:
                return
            for column in range(self.width):
                if work / room > fullest:
                    self.weights[column] = self.trial[column]
                if self.loads[column] > work / room:
                    self.trial[column] *= 1 + step
                else:
                    self.trial[column] /= 1 + step
            fullest, step = max(fullest, work / room), step * 0.83
            self.windows.work += 10 * self.rows

    cdef bint holds(self) noexcept nogil:
        cdef int64_t row, a, b
        cdef double most_changeovers = 0
        self.starts = self.pick_edges(self.begins, False)
        self.ends = self.pick_edges(self.finishes, True)
        self.find_room()
        self.heaviest = 0
        for row in range(self.rows):
            if not self.take_room(row):
                return False
        for row in range(FAMILIES):
            most_changeovers += self.entering[self.station, row]
        for a in range(self.starts):
            for b in range(self.ends):
                if self.length[a][b] and self.spare[a][b] < 4 * most_changeovers:
                    self.spare[a][b] -= self.changeovers(a, b)
                if self.spare[a][b] < 0:
                    return False
        return True

    cdef bint narrow(self) noexcept nogil:
        """For a mix that is certain: `holds`, and what follows for the operations."""
        cdef int64_t column, a, b, best, units = 0
        for column in range(self.width):
            units += self.counts[column]
            if self.counts[column] == 1 and not self.models[column].outside:
                if not sequence(self.windows, self.own, self.rows, column):
                    return False
        if units == 1 and self.rows <= MOST_SEQUENCED and self.family[self.own[0]] < 0:
            return True
        if not self.holds():
            return False
        # Only the fullest stretch at each edge is worth the time.
        for b in range(self.ends):
            best = 0
            for a in range(self.starts):
                if self.spare[a][b] < min(self.spare[best][b], self.length[a][b]):
                    best = a
            self.keep_out(best, b)
        for a in range(self.starts):
            best = self.ends - 1
            for b in range(self.ends):
                if self.spare[a][b] < min(self.spare[a][best], self.length[a][b]):
                    best = b
            self.keep_out(a, best)
        return True

    cdef int64_t pick_edges(self, tick* edges, bint ending) noexcept nogil:
        """Some of the moments at which windows open, or close: all the outermost, and a spread."""
        cdef tick* moments = &self.moments[0]
        cdef int64_t row, place, count = 0, gap = self.rows // 3 + 1
        cdef tick moment
        for row in range(self.rows):
            if ending:
                moments[row] = -self.windows.windows[self.own[row]].closes
            else:
                moments[row] = self.windows.windows[self.own[row]].opens
        # Shell's sort.
        while gap:
            for row in range(gap, self.rows):
                moment, place = moments[row], row
                while place >= gap and moments[place - gap] > moment:
                    moments[place] = moments[place - gap]
                    place -= gap
                moments[place] = moment
            gap = 0 if gap == 1 else gap // 4 + 1 if gap > 4 else 1
        row = 0
        while row < self.rows and count < self.edges:
            if not count or moments[row] > edges[count - 1]:
                edges[count] = moments[row]
                count += 1
            gap = (self.rows - row) // (self.edges - count + 1)
            row += 1 if 3 * count <= self.edges else max(1, gap)
        if ending:
            for place in range((count + 1) // 2):
                edges[place], edges[count - 1 - place] = -edges[count - 1 - place], -edges[place]
        self.windows.work += 20 * self.rows
        return count

    cdef void find_room(self) noexcept nogil:
        cdef int64_t column, a, b
        cdef Column model
        cdef double each, length
        for a in range(self.starts):
            for b in range(self.ends):
                self.spare[a][b] = 0
                self.length[a][b] = max(0, self.finishes[b] - self.begins[a])
        for column in range(self.width):
            if not self.weights[column]:
                continue
            model, each = self.models[column], self.counts[column] * self.weights[column] * GENEROUS
            for b in range(self.ends):
                self.closed[column, b] = self.windows.to_open(model.calendar, self.finishes[b])
            for a in range(self.starts):
                self.opened[column, a] = self.windows.to_open(model.calendar, self.begins[a])
                for b in range(self.ends):
                    length = max(0, self.closed[column, b] - self.opened[column, a])
                    self.length[a][b] = min(self.length[a][b], length)
                    length = min(length, max(0, self.closed[column, b] - model.ready))
                    self.spare[a][b] += each * length
            self.windows.work += 2 * self.starts * self.ends

    cdef bint take_room(self, int64_t row) noexcept nogil:
        """Take what an operation needs at least from each stretch. False if it has no way."""
        cdef double* after = &self.after[row, 0]
        cdef double* before = &self.before[row, 0]
        cdef double weight, most, lightest = INFINITY
        cdef int64_t k, a, b, first = 0, starts = self.starts, ends = self.ends
        cdef Task* task = &self.windows.tasks[self.own[row]]
        cdef Way way
        cdef Span span
        for a in range(starts):
            after[a] = INFINITY
        for b in range(ends):
            before[b] = INFINITY
        for k in range(task.first_way, task.last_way):
            way, span = self.windows.ways[k], self.windows.spans[k]
            if span.last < 0 or not self.counts[way.column]:
                continue
            weight = self.weights[way.column] if way.ticks else 0
            lightest, self.heaviest = min(lightest, weight), max(self.heaviest, weight * way.ticks)
            for a in range(starts):
                most = way.ticks - max(0, self.opened[way.column, a] - span.first)
                after[a] = min(after[a], weight * max(0.0, most))
            for b in range(ends):
                most = way.ticks - max(0, span.last - self.closed[way.column, b])
                before[b] = min(before[b], weight * max(0.0, most))
            self.windows.work += starts + ends
        self.lightest[row] = lightest
        if lightest == INFINITY:
            return False
        while first < ends and not before[first]:
            first += 1
        for a in range(starts):
            most = after[a]
            if not most:
                break
            for b in range(first, ends):
                self.spare[a][b] -= min(min(most, before[b]), lightest * self.length[a][b])
            self.windows.work += 4 + (ends - first) // 2
        return True

    cdef double changeovers(self, int64_t a, int64_t b) noexcept nogil:
        """Each family with an operation wholly inside is entered there, but one for each unit."""
        cdef uint64_t seen = 0
        cdef int64_t row, column, family, units = 0
        cdef double total = 0, longest = 0, weight = INFINITY
        for row in range(self.rows):
            family = self.family[self.own[row]]
            if family >= 0 and self.lightest[row] and not seen >> family & 1:
                if self.windows.windows[self.own[row]].opens >= self.begins[a]:
                    if self.windows.windows[self.own[row]].closes <= self.finishes[b]:
                        seen |= (<uint64_t> 1) << family
                        total += self.entering[self.station, family]
                        longest = max(longest, self.entering[self.station, family])
        for column in range(self.width):
            if self.weights[column]:
                units, weight = units + self.counts[column], min(weight, self.weights[column])
        self.windows.work += 2 * self.rows
        total = total / GENEROUS - units * longest
        return total * weight if total > 0 else 0

    cdef void keep_out(self, int64_t a, int64_t b) noexcept nogil:
        """No operation can put more into a stretch than the others leave."""
        cdef int64_t row, k, index
        cdef double room, weight
        cdef tick allowed, opens, closes
        cdef Way way
        cdef Span span
        if self.spare[a][b] >= self.heaviest:
            return
        for row in range(self.rows):
            index, room = self.own[row], min(self.after[row, a], self.before[row, b])
            room = (self.spare[a][b] + min(room, self.lightest[row] * self.length[a][b])) * GENEROUS
            for k in range(self.windows.tasks[index].first_way, self.windows.tasks[index].last_way):
                way, span = self.windows.ways[k], self.windows.spans[k]
                weight = self.weights[way.column]
                if span.last < 0 or weight * way.ticks <= room:
                    continue
                allowed = <tick> (room / weight)
                opens, closes = self.opened[way.column, a], self.closed[way.column, b]
                if min(span.first + way.ticks, closes) - max(span.first, opens) > allowed:
                    self.windows.narrow(index, k, closes - allowed, span.last)
                if min(span.last, closes) - max(span.last - way.ticks, opens) > allowed:
                    self.windows.narrow(index, k, span.first, opens + allowed)
        self.windows.work += 10 * self.rows
