"""What follows for the stations' options and the operations' windows, if only so much may be spent.

Each station has a range of options left, from the cheapest up.
"""

import numpy as np

from libc.math cimport INFINITY

from machsel.solver.kernel.windows cimport Task, Way, Window, tick

# Windows can shrink by a tick at a time, and there may be 10¹⁵.
cdef int PASSES = 10
cdef double MARGIN = 1e-10


cdef class Purse:
    def __init__(self, windows, crowding, shares):
        self.windows, self.crowding, self.shares = windows, crowding, shares
        self.stations = self.windows.crowded.shape[0]
        self.priced = np.zeros(len(shares))
        self.upgrades = np.zeros((self.stations, self.crowding.width))

    def offer(self, extra, mixes, weights, rates):
        self.extra, self.mixes, self.weights, self.rates = extra, mixes, weights, rates
        self.weighed = np.zeros(extra.shape, np.uint8)

    cdef int64_t spent(self) noexcept nogil:
        cdef int64_t station, total = 0
        for station in range(self.stations):
            total += self.extra[station, self.windows.low[station]]
        return total

    cdef bint deduce(self) noexcept nogil:
        """Follow up all changes. False if no plan is left."""
        cdef int64_t station, low, high, spare, _, k
        cdef bint torn, changed
        for _ in range(PASSES):
            spare, torn, changed = self.budget - self.spent(), False, False
            if spare < 0:
                return False
            for station in range(self.stations):
                low, high = self.windows.low[station], self.windows.high[station]
                while self.extra[station, high] - self.extra[station, low] > spare:
                    high -= 1
                self.limit(station, low, high)
                torn |= low < high
            if not self.windows.settle():
                return False
            if torn:
                self.price_upgrades()
                for k in range(self.rates.shape[0]):
                    self.stretch_jobs(self.rates[k], spare)
            for station in range(self.stations):
                if not self.windows.settle():
                    return False
                if self.windows.crowded[station]:
                    self.windows.crowded[station], changed = False, True
                    if not self.test(station):
                        return False
            if not changed:
                break
        return self.windows.settle() and self.spent() <= self.budget

    cdef bint test(self, int64_t station) noexcept nogil:
        """Drop the station's cheapest options until one holds its work."""
        cdef int64_t option, high = self.windows.high[station]
        for option in range(self.windows.low[station], high + 1):
            self.crowding.look_at(
                station, &self.mixes[station, option, 0], &self.weights[station, option, 0]
            )
            if not self.weighed[station, option]:
                self.weighed[station, option] = True
                self.crowding.weigh()
            if option == high:
                self.limit(station, high, high)
                return self.windows.settle() and self.crowding.narrow()
            if self.crowding.holds():
                self.limit(station, option, high)
                return True
        return False

    cdef void limit(self, int64_t station, int64_t low, int64_t high) noexcept nogil:
        """Leave the station those options, and its operations the models that are in them."""
        cdef int64_t column, option, row, index, k
        if low == self.windows.low[station] and high == self.windows.high[station]:
            return
        self.windows.crowded[station] |= low == high
        for column in range(self.crowding.width):
            option = low
            while option <= high and not self.mixes[station, option, column]:
                option += 1
            self.upgrades[station, column] = 0 if option <= high else INFINITY
        self.windows.low[station], self.windows.high[station] = low, high
        for row in range(self.crowding.first_row[station], self.crowding.first_row[station + 1]):
            index = self.crowding.operations[row]
            for k in range(self.windows.tasks[index].first_way, self.windows.tasks[index].last_way):
                if self.upgrades[station, self.windows.ways[k].column]:
                    self.windows.narrow(index, k, 0, -1)
            self.windows.work += 8

    cdef void reweigh(self) noexcept nogil:
        """Have the cheapest options weighed and tested again, with the ways that are left."""
        cdef int64_t station
        for station in range(self.stations):
            self.weighed[station, self.windows.low[station]] = False
            self.windows.crowded[station] = True

    cdef void price_upgrades(self) noexcept nogil:
        """What it costs to have each model, above the station's cheapest option."""
        cdef int64_t station, column, option, low, high
        for station in range(self.stations):
            low, high = self.windows.low[station], self.windows.high[station]
            for column in range(self.crowding.width):
                option = low
                while option < high and not self.mixes[station, option, column]:
                    option += 1
                self.upgrades[station, column] = (
                    self.extra[station, option] - self.extra[station, low]
                )

    cdef void stretch_jobs(self, double rate, int64_t spare) noexcept nogil:
        """Upgrades can shorten a stretch of a job only as far as the spare money goes.

        Each operation counts its ticks plus those that its upgrade's money is worth. Any run of
        them lasts that long, less what all the spare money is worth.
        """
        cdef Task* task
        cdef Way* way
        cdef Window* window
        cdef int64_t index, k, size = self.windows.size
        cdef double least, price, run = 0, credit = rate * spare * (1 + MARGIN)
        for index in range(size):
            task, least = &self.windows.tasks[index], INFINITY
            price = rate * self.shares[index]
            for k in range(task.first_way, task.last_way):
                if self.windows.spans[k].last >= 0:
                    way = &self.windows.ways[k]
                    least = min(least, way.ticks + price * self.upgrades[task.station, way.column])
            self.priced[index] = least
        for index in range(size):
            window = &self.windows.windows[index]
            if self.windows.tasks[index].step:
                run = max(run + self.windows.tasks[index - 1].wait, <double> window.opens)
            else:
                run = window.opens
            run += self.priced[index]
            least = run * (1 - MARGIN) - credit
            if least > window.ends:
                window.ends = <tick> min(least, <double> window.closes) + 1
                self.windows.touch(index)
        for index in range(size - 1, -1, -1):
            window = &self.windows.windows[index]
            if index + 1 < size and self.windows.tasks[index + 1].step:
                run = min(run - self.windows.tasks[index].wait, <double> window.closes)
            else:
                run = window.closes
            run -= self.priced[index]
            least = run + credit + MARGIN * (self.windows.horizon + credit)
            if least < window.starts:
                window.starts = <tick> least if least >= 0 else -1
                self.windows.touch(index)
        self.windows.work += 12 * size
