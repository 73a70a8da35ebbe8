"""Rounds of prices on capacity: they rise where the jobs want more than the stations buy.

Every round gives a bound. `bounds/prices.py` says why, and divides the fleets among auctions.
"""

import numpy as np

from libc.math cimport INFINITY, sqrt
from libc.stdint cimport int64_t

from machsel.solver.kernel.buyers cimport Buyers
from machsel.solver.kernel.routes cimport Routes

# The share of a round's excess that enters the drift, which is what prices and tolls follow.
cdef double FRESH = 0.2
# Options that lose this much more than a station's best, for a step of 1, share in its blend.
cdef double CLOSE = 0.06
cdef double TOLL_STEP = 3
# A price moves in proportion to its scale and to this share of itself.
cdef double GROWTH = 0.7
# Room to spare at a price of 0 tells little, and each bucket moves a little with all the others.
cdef double IDLE = 0.2, TOGETHER = 0.2


cdef class Auction:
    cdef Routes routes
    cdef Buyers buyers
    cdef double[:, ::1] lengths, earning, drift
    cdef double[::1] charges, scale, noise, toll_drift, widest
    cdef unsigned char[::1] offered
    cdef double margin, size, money, age
    # See `open`.
    cdef double[:, ::1] prices, floors, blend, best_prices
    cdef double[::1] tolls, best_tolls
    cdef double best, ceiling

    def __init__(self, routes, buyers, lengths, charges, scale, money, margin):
        """`scale` is a likely price for each model, and `money` a likely cost of a station."""
        self.routes, self.buyers, self.lengths, self.charges = routes, buyers, lengths, charges
        self.scale, self.money, self.margin = scale, money, margin
        self.size = self.routes.by.shape[0]
        self.widest = np.maximum(1, lengths.max(axis=1))
        self.earning, self.drift, self.prices = np.zeros((3, *lengths.shape))
        self.noise = np.ones(len(lengths))
        self.tolls, self.toll_drift = np.zeros((2, len(charges)))
        self.offered = np.zeros(len(lengths), np.uint8)

    @property
    def work(self):
        return self.routes.work + self.buyers.work

    def open(self, prices, tolls, floors, blend):
        """Start from these prices and tolls, which then keep those of the best round.

        `floors` has a bound on the plans with each station's each option, or infinity for those that
        are left out. Rounds raise it. `blend` follows how often each option is bought.
        """
        self.best_prices, self.best_tolls, self.floors, self.blend = prices, tolls, floors, blend
        self.prices[:, :] = self.best_prices
        self.tolls[:] = self.best_tolls
        self.drift[:, :] = 0
        self.toll_drift[:] = 0
        self.best, self.age = -INFINITY, 0

    def run(self, double[::1] steps, double ceiling):
        """A round for each size of step. Options that reach the `ceiling` are left out."""
        cdef int64_t index, row
        self.ceiling = ceiling
        with nogil:
            self.offer()
            for index in range(steps.shape[0]):
                if not self.bid(steps[index]):
                    break
                for row in range(self.prices.shape[0]):
                    if self.offered[row]:
                        self.move_prices(row, steps[index])
                self.move_tolls(steps[index])

    cdef void offer(self) noexcept nogil:
        """The jobs may use only the models that some option has."""
        cdef int64_t station, option, k, last = self.floors.shape[1] - 1
        self.offered[:] = 0
        self.offered[self.offered.shape[0] - 1] = 1
        for station in range(self.floors.shape[0]):
            for option in range(last + 1):
                if self.floors[station, option] < INFINITY:
                    for k in range(self.buyers.widths[station]):
                        if option == last or self.buyers.mixes[station, option, k]:
                            self.offered[self.buyers.models[station, k]] = 1

    cdef bint bid(self, double step) noexcept nogil:
        """Work out the bound at the present prices. False if no option is left at some station."""
        cdef int64_t k, row
        cdef double paid, value, doubt
        self.buyers.once[:] = 0
        for k in range(self.tolls.shape[0]):
            row = self.routes.choices[k].row
            self.routes.charges[k] = INFINITY
            if self.offered[row]:
                self.routes.charges[k] = self.charges[k] + self.tolls[k]
            self.buyers.once[row] += self.tolls[k] * (1 + self.margin)
        # A route's price is a difference of running totals, each of which is rounded.
        doubt = self.size * self.earn()
        paid = self.routes.cheapest(self.prices)
        value = self.buyers.buy(self.floors, CLOSE * step * self.money)
        if value == INFINITY:
            return False
        value += paid * (1 - self.margin) - doubt * self.margin
        # Prices that have run away prove nothing.
        if not doubt < 1e200:
            return False
        if value > self.best:
            self.best = value
            self.best_prices[:, :] = self.prices
            self.best_tolls[:] = self.tolls
        self.raise_floors(value)
        return value < self.ceiling

    cdef double earn(self) noexcept nogil:
        """What a unit of each model earns. Gives the price of all ticks of all models."""
        cdef int64_t row, bucket, buckets = self.prices.shape[1]
        cdef double early, each, total = 0
        for row in range(self.prices.shape[0]):
            each, self.earning[row, 0] = 0, self.lengths[row, 0]
            for bucket in range(1, buckets):
                # Routes start up to a cell too soon, so a dear bucket's price reaches into the next.
                early = min(self.lengths[row, bucket], <double> (self.routes.cell - 1))
                early *= self.prices[row, bucket - 1] > self.prices[row, bucket]
                self.earning[row, bucket - 1] += early
                self.earning[row, bucket] = self.lengths[row, bucket] - early
            for bucket in range(buckets):
                each += self.prices[row, bucket] * self.earning[row, bucket]
                total += self.prices[row, bucket] * self.routes.widths[row]
            self.buyers.each[row] = each * (1 + self.margin)
        self.routes.work += 30 * self.prices.shape[0] * buckets
        return total * self.routes.cell

    cdef void raise_floors(self, double value) noexcept nogil:
        cdef int64_t station, option
        cdef double floor, weight
        self.age += 1
        weight = 2 / (self.age + 1)
        for station in range(self.floors.shape[0]):
            for option in range(self.floors.shape[1]):
                if self.floors[station, option] < INFINITY:
                    floor = value + self.buyers.regrets[station, option] * (1 - self.margin)
                    floor = max(floor, self.floors[station, option])
                    self.floors[station, option] = floor if floor < self.ceiling else INFINITY
                    self.blend[station, option] += weight * (
                        self.buyers.shares[station, option] - self.blend[station, option]
                    )

    cdef void move_prices(self, int64_t row, double step) noexcept nogil:
        """By how many units too few the model has in each bucket, against how that varies."""
        cdef int64_t bucket, buckets = self.prices.shape[1]
        cdef double* prices = &self.prices[row, 0]
        cdef double* drift = &self.drift[row, 0]
        cdef double excess, move, squares = 0, total = 0
        for bucket in range(buckets):
            excess = self.routes.loads[row, bucket]
            excess -= self.buyers.units[row] * self.earning[row, bucket]
            excess *= (IDLE if excess < 0 and not prices[bucket] else 1) / self.widest[row]
            drift[bucket] += FRESH * (excess - drift[bucket])
            squares, total = squares + excess * excess, total + drift[bucket]
        self.noise[row] += (squares / buckets - self.noise[row]) / 20
        step /= sqrt(self.noise[row] + 0.01)
        for bucket in range(buckets):
            if self.lengths[row, bucket]:
                move = step * (drift[bucket] + TOGETHER * total / buckets)
                move *= self.scale[row] + GROWTH * prices[bucket]
                prices[bucket] = max(0, prices[bucket] + move)

    cdef void move_tolls(self, double step) noexcept nogil:
        cdef int64_t k, row
        cdef double size
        for k in range(self.tolls.shape[0]):
            row = self.routes.choices[k].row
            if self.offered[row]:
                size = step * TOLL_STEP * self.scale[row] * (self.routes.choices[k].ticks + 1)
                self.toll_drift[k] += FRESH * (
                    self.routes.taken[k] - self.buyers.has[row] - self.toll_drift[k]
                )
                self.tolls[k] = max(0, self.tolls[k] + size * self.toll_drift[k])
