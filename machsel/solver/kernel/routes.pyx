"""The cheapest way through time for each job, when each tick of a machine has a price.

Time is cut into cells. `bounds/timeline.py` builds the tables, and says why the result is a bound.
"""

import numpy as np

from libc.math cimport INFINITY
from libc.stdint cimport int64_t


cdef struct Step:
    int64_t first_input, last_input, first_choice, last_choice
    # The cells in which it may end, and where its values begin in the table of all steps.
    int64_t low, high, offset


cdef struct Choice:
    # `first` and `last` are the open cells in which it may start.
    int64_t lane, row, ticks, first, last


cdef class Routes:
    cdef int64_t[:, ::1] step_table, choice_table, ready, end
    cdef int64_t[::1] inputs, widths, by
    cdef double[::1] fees, escapes, values, before, after, charges
    cdef double[:, ::1] paid
    cdef Step* steps
    cdef Choice* choices
    cdef int64_t cell

    def __init__(self, steps, inputs, choices, ready, end, widths, fees, escapes, cell):
        self.step_table, self.inputs, self.choice_table = steps, inputs, choices
        self.ready, self.end, self.widths = ready, end, widths
        self.fees, self.escapes, self.cell = fees, escapes, cell
        self.steps = <Step*> &self.step_table[0, 0]
        self.choices = <Choice*> &self.choice_table[0, 0]
        self.values, self.by = np.empty(len(fees)), np.empty(len(steps), np.int64)
        self.before, self.after = np.empty((2, ready.shape[1]))
        self.paid = np.zeros((len(widths), ready.shape[1]))

    def cheapest(self, double[:, ::1] prices, double[::1] charges):
        """The least that all jobs pay, the ticks that they take in each bucket, and their choices."""
        loads, taken = np.zeros((prices.shape[0], prices.shape[1])), np.zeros(len(charges))
        cdef double[:, ::1] load_view = loads
        cdef double[::1] taken_view = taken
        cdef int64_t index, last = self.by.shape[0] - 1
        cdef double least
        self.charges = charges
        with nogil:
            self.add_up(prices)
            for index in range(last + 1):
                self.fill(index)
                self.by[index] = -1
            self.by[last] = self.steps[last].high
            least = self.value(last, self.by[last])
            for index in range(last, -1, -1):
                self.trace(index, load_view, taken_view)
        return least, loads, taken

    cdef void add_up(self, double[:, ::1] prices) noexcept nogil:
        """What each row's open time costs from 0 to each cell."""
        cdef int64_t row, bucket, cell, _
        cdef double total
        for row in range(prices.shape[0]):
            cell, total = 0, 0
            for bucket in range(prices.shape[1]):
                for _ in range(self.widths[row]):
                    cell += 1
                    total += prices[row, bucket] * self.cell
                    self.paid[row, cell] = total

    cdef inline double value(self, int64_t index, int64_t cell) noexcept nogil:
        """The least cost of a step and all before it, if it ends by that cell."""
        cdef Step* step = &self.steps[index]
        if cell < step.low:
            return self.escapes[index]
        return self.values[step.offset + min(cell, step.high) - step.low]

    cdef void fill(self, int64_t index) noexcept nogil:
        cdef Step step = self.steps[index]
        cdef double* values = &self.values[step.offset]
        cdef double* fees = &self.fees[step.offset]
        cdef int64_t cell, first = step.first_choice, last
        cdef double least = self.escapes[index]
        for cell in range(step.high - step.low + 1):
            values[cell] = INFINITY
        while first < step.last_choice:
            last = first + 1
            while last < step.last_choice and self.choices[last].lane == self.choices[first].lane:
                last += 1
            self.try_lane(step, first, last)
            first = last
        for cell in range(step.high - step.low + 1):
            least = min(least, values[cell] + fees[cell])
            values[cell] = least

    cdef void try_lane(self, Step step, int64_t first, int64_t last) noexcept nogil:
        """Choices of one lane share their cells, so the innermost loop runs over plain arrays."""
        cdef int64_t* ready = &self.ready[self.choices[first].lane, 0]
        cdef int64_t* end = &self.end[self.choices[first].lane, 0]
        cdef double* before = &self.before[0]
        cdef double* after = &self.after[0]
        cdef double* values = &self.values[step.offset]
        cdef double* paid
        cdef Choice choice
        cdef int64_t k, cell, whole, place, opens = self.ready.shape[1], closes = -1, ends = -1
        cdef double part, charge, cost
        for k in range(first, last):
            choice = self.choices[k]
            opens, closes = min(opens, choice.first), max(closes, choice.last)
            ends = max(ends, choice.last + choice.ticks // self.cell)
        for cell in range(opens, ends + 1):
            before[cell], after[cell] = 0, INFINITY
        for k in range(step.first_input, step.last_input):
            place = self.inputs[k]
            for cell in range(opens, closes + 1):
                before[cell] += self.value(place, ready[cell])
        for k in range(first, last):
            choice, charge = self.choices[k], self.charges[k]
            paid, whole = &self.paid[choice.row, 0], choice.ticks // self.cell
            part = <double> (choice.ticks % self.cell) / self.cell
            for cell in range(choice.first, choice.last + 1):
                cost = before[cell] + charge + price_of(paid, cell, whole, part)
                after[cell + whole] = min(after[cell + whole], cost)
        for cell in range(opens, ends + 1):
            place = min(max(end[cell], step.low), step.high) - step.low
            values[place] = min(values[place], after[cell])

    cdef void trace(self, int64_t index, double[:, ::1] loads, double[::1] taken) noexcept nogil:
        """Find a step's best choice again, and tell its inputs by when they must end."""
        cdef Step step = self.steps[index]
        cdef Choice choice
        cdef int64_t k, n, cell, whole, best = -1, start = 0, by = min(self.by[index], step.high)
        cdef int64_t* end
        cdef double cost, least = INFINITY, goal = self.value(index, by)
        if by < step.low or goal >= self.escapes[index]:
            return
        while by > step.low and self.value(index, by - 1) == goal:
            by -= 1
        for k in range(step.first_choice, step.last_choice):
            choice = self.choices[k]
            whole = choice.ticks // self.cell
            end = &self.end[choice.lane, whole]
            cell = last_within(end, choice.first, choice.last, by)
            while cell >= choice.first and max(end[cell], step.low) == by:
                cost = self.charges[k] + price_of(
                    &self.paid[choice.row, 0],
                    cell,
                    whole,
                    <double> (choice.ticks % self.cell) / self.cell,
                )
                for n in range(step.first_input, step.last_input):
                    cost += self.value(self.inputs[n], self.ready[choice.lane, cell])
                if cost < least:
                    least, best, start = cost, k, cell
                cell -= 1
        if best >= 0:
            taken[best] = 1
            self.occupy(self.choices[best], start * self.cell, loads)
            for n in range(step.first_input, step.last_input):
                self.by[self.inputs[n]] = self.ready[self.choices[best].lane, start]

    cdef void occupy(self, Choice choice, int64_t tick, double[:, ::1] loads) noexcept nogil:
        cdef int64_t width = self.widths[choice.row] * self.cell, end = tick + choice.ticks, edge
        while width and tick < end:
            edge = min(end, (tick // width + 1) * width)
            loads[choice.row, tick // width] += edge - tick
            tick = edge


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
