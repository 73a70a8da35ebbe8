"""What each station would buy, if its units earned money. `bounds/market.py` builds the tables."""

import numpy as np

from libc.math cimport INFINITY, exp
from libc.stdint cimport int64_t


cdef class Buyers:
    def __init__(self, market, margin):
        self.models, self.replaces, self.widths = market.models, market.replaces, market.widths
        self.mixes, self.prices, self.margin = market.mixes, market.prices, margin
        self.held, self.more, self.each_price = market.held, market.more, market.each
        self.each, self.once, self.units, self.has = np.zeros((4, market.none + 1))
        self.regrets, self.shares = np.zeros((2, *market.prices.shape))
        self.lots, self.gains = np.zeros((2, 2 * market.models.shape[1]))
        self.dearer = np.zeros((2, market.models.shape[1]))

    cdef double buy(self, double[:, ::1] floors, double close) noexcept nogil:
        """The least that prices can exceed earnings, among the options whose floor is finite."""
        cdef int64_t station, option, last = floors.shape[1] - 1
        cdef double loss, least, total = 0
        self.units[:] = 0
        self.has[:] = 0
        for station in range(floors.shape[0]):
            least = INFINITY
            for option in range(last + 1):
                loss = INFINITY
                if floors[station, option] < INFINITY:
                    loss = self.dearer_loss(station) if option == last else (
                        self.listed_loss(station, option)
                    )
                    self.work += 10 + 3 * self.widths[station]
                self.regrets[station, option], least = loss, min(least, loss)
            if least == INFINITY:
                return INFINITY
            for option in range(last + 1):
                self.regrets[station, option] -= least
            self.blend(station, close)
            total += least
        # What needs no machine is always to be had.
        self.has[self.has.shape[0] - 1] = 1
        self.work += 4 * floors.shape[0] * last
        return total

    cdef double listed_loss(self, int64_t station, int64_t option) noexcept nogil:
        cdef double* mix = &self.mixes[station, option, 0]
        cdef int64_t* models = &self.models[station, 0]
        cdef double earned = 0
        cdef int64_t k
        for k in range(self.widths[station]):
            if mix[k]:
                earned += mix[k] * self.each[models[k]] + self.once[models[k]]
        return self.prices[station, option] * (1 - self.margin) - earned

    cdef double dearer_loss(self, int64_t station) noexcept nogil:
        """Parts of units may be bought here: all that gain, and then those that lose least.

        A model comes in two lots: its first unit, and the further ones.
        """
        cdef int64_t k, lot, best, model, lots = 2 * self.widths[station]
        cdef double net, price, count, ratio = 0, loss = 0
        cdef double missing = self.prices[station, self.prices.shape[1] - 1] * (1 - self.margin)
        for k in range(self.widths[station]):
            model, count = self.models[station, k], self.held[station, k]
            net = self.each[model] - self.each[self.replaces[station, k]]
            loss -= count * net + self.once[model] * (count > 0)
            self.dearer[0, k], self.dearer[1, k] = count, count > 0
            self.lots[2 * k] = 0 if count else min(1, self.more[station, k])
            self.lots[2 * k + 1] = self.more[station, k] - self.lots[2 * k]
            self.gains[2 * k + 1] = net - self.each_price[station, k] * (1 - self.margin)
            self.gains[2 * k] = self.gains[2 * k + 1] + self.once[model]
        while True:
            best = -1
            for lot in range(lots):
                price = self.each_price[station, lot // 2]
                if self.lots[lot] and self.gains[lot] > 0:
                    best = lot
                    break
                if self.lots[lot] and price and missing > 0:
                    if best < 0 or self.gains[lot] / price > ratio:
                        best, ratio = lot, self.gains[lot] / price
            if best < 0:
                return loss
            count, price = self.lots[best], self.each_price[station, best // 2]
            if self.gains[best] <= 0:
                count = min(count, missing / price)
            missing = missing - count * price if count == self.lots[best] else 0
            loss -= count * self.gains[best]
            self.lots[best] = 0
            self.dearer[0, best // 2] += count
            self.dearer[1, best // 2] += count * (best % 2 == 0)

    cdef void blend(self, int64_t station, double close) noexcept nogil:
        """The options that lose about `close` more than the best, or less, steady the next step."""
        cdef int64_t option, k, model, last = self.prices.shape[1] - 1
        cdef double share, count, total = 0
        for option in range(last + 1):
            share = self.regrets[station, option] / close
            self.shares[station, option] = share = exp(-share) if share < 8 else 0
            total += share
        for option in range(last + 1):
            if not self.shares[station, option]:
                continue
            self.shares[station, option] = share = self.shares[station, option] / total
            for k in range(self.widths[station]):
                model = self.models[station, k]
                if option < last:
                    count = self.mixes[station, option, k]
                    self.has[model] += share * (count > 0)
                else:
                    count = self.dearer[0, k]
                    self.has[model] += share * self.dearer[1, k]
                    self.units[self.replaces[station, k]] -= share * (count - self.held[station, k])
                self.units[model] += share * count
