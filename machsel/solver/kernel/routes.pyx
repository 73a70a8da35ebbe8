"""The cheapest way through time for each job, when each tick of a machine has a price.

Time is cut into cells. `bounds/timeline.py` builds the tables, and says why the result is a bound.
"""

import numpy as np

from libc.math cimport INFINITY
from libc.stdint cimport int64_t


cdef class Routes:
    def __init__(self, steps, inputs, choices, ready, end, widths, fees, escapes, cell, buckets):
        self.step_table, self.inputs, self.choice_table = steps, inputs, choices
        self.ready, self.end, self.widths = ready, end, widths
        self.fees, self.escapes, self.cell = fees, escapes, cell
        # On this lane, an open cell is a cell of the clock.
        self.clock = len(ready) - 2
        self.steps = <Step*> &self.step_table[0, 0]
        self.choices = <Choice*> &self.choice_table[0, 0]
        self.values, self.by = np.empty(len(fees)), np.empty(len(steps), np.int64)
        self.before, self.after = np.empty((2, ready.shape[1]))
        self.paid = np.zeros((len(widths), ready.shape[1]))
        self.charges, self.taken = np.zeros((2, len(choices)))
        self.loads = np.zeros((len(widths), buckets))

    cdef double cheapest(self, double[:, ::1] prices) noexcept nogil:
        """The least that all jobs pay."""
        cdef int64_t index, last = self.by.shape[0] - 1
        self.add_up(prices)
        for index in range(last + 1):
            self.fill(index)
            self.by[index] = -1
        self.by[last] = self.steps[last].high
        self.loads[:, :] = 0
        self.taken[:] = 0
        for index in range(last, -1, -1):
            self.trace(index)
        self.work += 150 * last + 40 * self.taken.shape[0]
        return self.value(last, self.steps[last].high)

    cdef void add_up(self, double[:, ::1] prices) noexcept nogil:
        """What each row's open time costs from 0 to each cell."""
        cdef int64_t row, bucket, cell, width
        cdef double total, each
        cdef double* paid
        for row in range(prices.shape[0]):
            paid, width = &self.paid[row, 0], self.widths[row]
            for bucket in range(prices.shape[1]):
                total, each = paid[0], prices[row, bucket] * self.cell
                for cell in range(1, width + 1):
                    paid[cell] = total + each * cell
                paid += width
            self.work += width * prices.shape[1]

    cdef inline double value(self, int64_t index, int64_t cell) noexcept nogil:
        """The least cost of a step and all before it, if it ends by that cell."""
        cdef Step* step = &self.steps[index]
        if cell < step.low:
            return self.escapes[index]
        return self.values[step.offset + min(cell, step.high) - step.low]

    cdef void fill(self, int64_t index) noexcept nogil:
        cdef Step* step = &self.steps[index]
        cdef double* values = &self.values[step.offset]
        cdef double* fees = &self.fees[step.offset]
        cdef int64_t cell, first = step.first_choice, last, cells = step.high - step.low + 1
        cdef double least = self.escapes[index]
        for cell in range(cells):
            values[cell] = INFINITY
        while first < step.last_choice:
            last = first + 1
            while last < step.last_choice and self.choices[last].lane == self.choices[first].lane:
                last += 1
            self.try_lane(step, first, last)
            first = last
        # Fees never fall, so most steps can be seen to have none.
        if fees[cells - 1]:
            for cell in range(cells):
                values[cell] += fees[cell]
        keep_least(values, cells, least)
        self.work += 2 * cells

    cdef void try_lane(self, Step* step, int64_t first, int64_t last) noexcept nogil:
        """Choices of one lane share their cells, so the innermost loop runs over plain arrays."""
        cdef int64_t lane = self.choices[first].lane
        cdef int64_t* end = &self.end[lane, 0]
        cdef double* before = &self.before[0]
        cdef double* after = &self.after[0]
        cdef double* values = &self.values[step.offset]
        cdef double* paid
        cdef Choice choice
        cdef int64_t k, cell, place, opens = self.ready.shape[1], closes = -1, ends = -1
        cdef int64_t low = step.low, high = step.high
        cdef double part, charge, cost
        for k in range(first, last):
            if self.charges[k] < INFINITY:
                choice = self.choices[k]
                opens, closes = min(opens, choice.first), max(closes, choice.last)
                ends = max(ends, choice.last + choice.whole)
        if closes < 0:
            return
        self.gather(step, lane, opens, closes)
        for cell in range(opens, ends + 1):
            after[cell] = INFINITY
        for k in range(first, last):
            choice, charge = self.choices[k], self.charges[k]
            if charge < INFINITY:
                paid, part = &self.paid[choice.row, 0], part_of(&choice, self.cell)
                for cell in range(choice.first, choice.last + 1):
                    cost = before[cell] + charge + price_of(paid, cell, choice.whole, part)
                    after[cell + choice.whole] = min(after[cell + choice.whole], cost)
                self.work += choice.last - choice.first
        if lane == self.clock and ends <= high:
            for cell in range(opens, min(low, ends + 1)):
                values[0] = min(values[0], after[cell])
            for cell in range(max(opens, low), ends + 1):
                values[cell - low] = min(values[cell - low], after[cell])
            self.work += ends - opens
        else:
            for cell in range(opens, ends + 1):
                place = min(max(end[cell], low), high) - low
                values[place] = min(values[place], after[cell])
            self.work += 4 * (ends - opens)

    cdef void gather(self, Step* step, int64_t lane, int64_t opens, int64_t closes) noexcept nogil:
        """What the step's inputs cost, if they are in time for each open cell."""
        cdef int64_t* ready = &self.ready[lane, 0]
        cdef double* before = &self.before[0]
        cdef double* values
        cdef Step source
        cdef int64_t k, cell, first, last
        for cell in range(opens, closes + 1):
            before[cell] = 0
        for k in range(step.first_input, step.last_input):
            source = self.steps[self.inputs[k]]
            values, first, last = &self.values[source.offset], opens, closes
            while first <= last and ready[first] < source.low:
                before[first] += self.escapes[self.inputs[k]]
                first += 1
            while first <= last and ready[last] > source.high:
                before[last] += values[source.high - source.low]
                last -= 1
            if lane == self.clock:
                for cell in range(first, last + 1):
                    before[cell] += values[cell - source.low]
            else:
                for cell in range(first, last + 1):
                    before[cell] += values[ready[cell] - source.low]

    cdef void trace(self, int64_t index) noexcept nogil:
        """Find a step's best choice again, and tell its inputs by when they must end."""
        cdef Step* step = &self.steps[index]
        cdef Choice* choice
        cdef int64_t k, n, cell, best = -1, start = 0, by = min(self.by[index], step.high)
        cdef int64_t* end
        cdef double cost, least = INFINITY, goal = self.value(index, by)
        if by < step.low or goal >= self.escapes[index]:
            return
        while by > step.low and self.values[step.offset + by - 1 - step.low] == goal:
            by -= 1
        for k in range(step.first_choice, step.last_choice):
            if self.charges[k] == INFINITY:
                continue
            choice = &self.choices[k]
            end = &self.end[choice.lane, choice.whole]
            if choice.lane == self.clock:
                cell = min(choice.last, by - choice.whole)
            else:
                cell = last_within(end, choice.first, choice.last, by)
            while cell >= choice.first and max(end[cell], step.low) == by:
                cost = self.charges[k] + price_of(
                    &self.paid[choice.row, 0], cell, choice.whole, part_of(choice, self.cell)
                )
                for n in range(step.first_input, step.last_input):
                    cost += self.value(self.inputs[n], self.ready[choice.lane, cell])
                if cost < least:
                    least, best, start = cost, k, cell
                cell -= 1
        if best >= 0:
            self.taken[best] = 1
            self.occupy(&self.choices[best], start * self.cell)
            for n in range(step.first_input, step.last_input):
                self.by[self.inputs[n]] = self.ready[self.choices[best].lane, start]

    cdef void occupy(self, Choice* choice, int64_t tick) noexcept nogil:
        cdef int64_t width = self.widths[choice.row] * self.cell, end = tick + choice.ticks, edge
        cdef int64_t bucket = tick // width if width else 0
        while width and tick < end:
            edge = min(end, (bucket + 1) * width)
            self.loads[choice.row, bucket] += edge - tick
            tick, bucket = edge, bucket + 1


cdef inline void keep_least(double* values, int64_t count, double least) noexcept nogil:
    """The least so far at each place. In pairs, as each comparison must wait for the last."""
    cdef int64_t place = 0
    cdef double pair
    while place + 1 < count:
        pair = min(values[place], values[place + 1])
        values[place] = min(least, values[place])
        least = min(least, pair)
        values[place + 1] = least
        place += 2
    values[count - 1] = min(least, values[count - 1])


cdef inline double part_of(Choice* choice, int64_t cell) noexcept nogil:
    return <double> (choice.ticks - choice.whole * cell) / cell


cdef inline double price_of(double* paid, int64_t cell, int64_t whole, double part) noexcept nogil:
    return paid[cell + whole] * (1 - part) + paid[cell + whole + 1] * part - paid[cell]


cdef inline int64_t last_within(
    int64_t* table, int64_t low, int64_t high, int64_t most
) noexcept nogil:
    """The last place from `low` to `high` that holds no more than `most`, or the one before."""
    cdef int64_t middle
    while low <= high:
        middle = (low + high) // 2
        if table[middle] <= most:
            low = middle + 1
        else:
            high = middle - 1
    return high
