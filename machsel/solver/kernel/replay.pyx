"""Replays a schedule with random durations, keeping the order on every machine."""

import numpy as np

from libc.math cimport log, sqrt
from libc.stdint cimport int64_t, uint64_t

from machsel.solver.kernel.chance cimport random_bits, random_share


# The lateness of an order that is late by no working time, overnight.
AFTER_HOURS = 1e-300


cdef struct Dice:
    uint64_t state
    # Normal numbers come in pairs.
    double spare
    bint has_spare


cdef inline double normal(Dice* dice) noexcept nogil:
    """Marsaglia's polar method."""
    cdef double x = 0, y = 0, radius = 1
    if dice.has_spare:
        dice.has_spare = False
        return dice.spare
    while radius >= 1 or radius == 0:
        x = 2 * random_share(&dice.state) - 1
        y = 2 * random_share(&dice.state) - 1
        radius = x * x + y * y
    radius = sqrt(-2 * log(radius) / radius)
    dice.spare = y * radius
    dice.has_spare = True
    return x * radius


cdef inline double gamma(Dice* dice, double d, double c) noexcept nogil:
    """Marsaglia and Tsang's method for the shape d + 1/3, at least 1. c is 1 / sqrt(9 d)."""
    cdef double x, cube, share
    while True:
        x = normal(dice)
        cube = 1 + c * x
        if cube <= 0:
            continue
        cube = cube * cube * cube
        share = 1 - random_share(&dice.state)
        x *= x
        if share < 1 - 0.0331 * x * x or log(share) < 0.5 * x + d * (1 - cube + log(cube)):
            return d * cube


cdef struct Stretch:
    double opens, closes
    # The open time before it.
    double before


cdef inline const Stretch* seek(const Stretch* table, int64_t* hint, double moment) noexcept nogil:
    """The first stretch to close after the moment. Replays differ little, so `hint` is near."""
    while table[hint[0]].closes <= moment:
        hint[0] += 1
    while table[hint[0] - 1].closes > moment:
        hint[0] -= 1
    return table + hint[0]


cdef inline double after(
    const Stretch* table, int64_t* hint, double moment, double work
) noexcept nogil:
    """The first moment by which so much more open time has passed."""
    if table == NULL or work == 0:
        return moment + work
    cdef const Stretch* stretch = seek(table, hint, moment)
    moment = max(moment, stretch.opens)
    while stretch.closes - moment < work:
        work -= stretch.closes - moment
        stretch += 1
        moment = stretch.opens
    return moment + work


cdef inline double worked(const Stretch* table, int64_t* hint, double moment) noexcept nogil:
    if table == NULL:
        return moment
    cdef const Stretch* stretch = seek(table, hint, moment)
    return stretch.before + max(0.0, moment - stretch.opens)


cdef class Replay:
    """`arcs` is a `Precedence`, and `spread` each station's standard deviation over its mean.

    `orders` has each order's `last` operation, the `wait` after that and its `date`. With
    `by_lateness`, its finish is the shop's open time from that date, and otherwise a moment.
    `hours` has an `OpenTime` for each calendar, the shop's first, and `calendar` says which each
    operation works in; with none, all is always open. Threads may share one replay.
    """

    cdef const int64_t[::1] order, first, before, gap, station, last, wait, hints
    cdef const double[::1] earliest, duration, date, origin, variance, d, c
    cdef const double[:, ::1] stretches
    cdef const Stretch* table
    cdef bint by_lateness
    cdef double after_hours

    def __init__(
        self, arcs, station, earliest, duration, spread, orders, by_lateness, hours, calendar
    ):
        self.order, self.first, self.before, self.gap = arcs.order, arcs.first, arcs.before, arcs.gap
        self.station, self.earliest, self.duration = station, earliest, duration
        self.last, self.wait, self.date = orders.last, orders.wait, orders.date
        self.origin = np.asarray(hours[0].worked(orders.date)) if hours else orders.date
        self.by_lateness, self.after_hours = by_lateness, AFTER_HOURS
        # A spread this small is lost in rounding, and its shape would overflow.
        variance = np.where(spread < 1e-9, 0.0, spread * spread)
        d = 1 / np.where(variance > 0, variance, 1.0) - 1 / 3.0
        self.variance, self.d, self.c = variance, d, 1 / np.sqrt(9 * d)
        # One table holds all calendars, each after a stretch that ends every search backwards.
        tables = [
            np.vstack(([-np.inf] * 3, np.column_stack((each.opens, each.closes, each.before))))
            for each in hours
        ]
        if tables:
            self.stretches = np.ascontiguousarray(np.vstack(tables))
            self.table = <const Stretch*>&self.stretches[0, 0]
        # Where to look first, and so in which calendar: for each operation, arc and order.
        of_arcs = np.repeat(calendar, np.diff(arcs.first)) * arcs.queued
        firsts = np.cumsum([1, *map(len, tables)], dtype=np.int64)
        self.hints = firsts[np.concatenate((calendar, of_arcs, np.zeros_like(orders.last)))]

    def run(self, uint64_t seed, int64_t first, Py_ssize_t count):
        """Each replay's finish, and in how many no order was late; for each station, in how many
        it was on the critical path, and in how many it held the largest part; and how often
        each order was late. A replay depends on its number alone.
        """
        cdef Py_ssize_t size = self.order.shape[0], stations = self.d.shape[0], i
        cdef Py_ssize_t orders = self.last.shape[0], on_time = 0 if orders else count
        finishes = np.zeros(count)
        on_path, leading = np.zeros(stations, np.int64), np.zeros(stations, np.int64)
        cdef double[::1] finish = finishes, held = np.zeros(stations)
        cdef double[::1] drawn = np.zeros(size), end = np.zeros(size)
        cdef int64_t[::1] cause = np.zeros(size, np.int64), on = on_path, lead = leading
        lates = np.zeros(orders, np.int64)
        cdef int64_t[::1] late = lates, hints = np.array(self.hints)
        cdef int64_t last
        cdef uint64_t key
        cdef Dice dice
        if orders:
            with nogil:
                for i in range(count):
                    key = seed + <uint64_t>(first + i)
                    dice.state = random_bits(&key)
                    dice.has_spare = False
                    self.draw(&dice, &drawn[0])
                    if self.table == NULL:
                        play(self, NULL, &drawn[0], &end[0], &cause[0], &hints[0])
                    else:
                        play(self, self.table, &drawn[0], &end[0], &cause[0], &hints[0])
                    on_time += self.judge(
                        &end[0], &hints[hints.shape[0] - orders], &finish[i], &last, &late[0]
                    )
                    self.blame(last, &drawn[0], &cause[0], &held[0], &on[0], &lead[0])
        return finishes, on_time, on_path, leading, lates

    cdef void draw(self, Dice* dice, double* drawn) noexcept nogil:
        """In the jobs' own order, so that two plans of one problem meet the same luck."""
        cdef Py_ssize_t op
        cdef int64_t at
        for op in range(self.order.shape[0]):
            at = self.station[op]
            drawn[op] = self.duration[op]
            if self.variance[at] > 0:
                drawn[op] *= self.variance[at] * gamma(dice, self.d[at], self.c[at])

    cdef bint judge(
        self, const double* end, int64_t* hints, double* finish, int64_t* last, int64_t* late
    ) noexcept nogil:
        """Whether all are on time. `last` gets the operation that sets the finish."""
        cdef Py_ssize_t i
        cdef double done, lateness
        cdef bint on_time = True
        for i in range(self.last.shape[0]):
            done = after(self.table, hints + i, end[self.last[i]], self.wait[i])
            lateness = worked(self.table, hints + i, done) - self.origin[i]
            if done > self.date[i]:
                late[i] += 1
                on_time, lateness = False, max(lateness, self.after_hours)
            if self.by_lateness:
                done = lateness
            if i == 0 or done > finish[0]:
                finish[0], last[0] = done, self.last[i]
        return on_time

    cdef void blame(
        self, int64_t op, const double* drawn, const int64_t* cause,
        double* held, int64_t* on_path, int64_t* leading,
    ) noexcept nogil:
        cdef Py_ssize_t at, most = -1
        cdef double longest = 0
        while op >= 0:
            held[self.station[op]] += drawn[op]
            op = cause[op]
        for at in range(self.d.shape[0]):
            if held[at] > 0:
                on_path[at] += 1
                if held[at] > longest:
                    most, longest = at, held[at]
                held[at] = 0
        if most >= 0:
            leading[most] += 1


cdef inline void play(
    Replay plan, const Stretch* table, const double* drawn, double* end, int64_t* cause,
    int64_t* hints,
) noexcept nogil:
    """`cause` gets what each operation waited for. Inlined with no table, it only adds."""
    cdef Py_ssize_t size = plan.order.shape[0], i, arc
    cdef int64_t op, waited
    cdef double start, ready
    for i in range(size):
        op = plan.order[i]
        start, waited = plan.earliest[op], -1
        for arc in range(plan.first[op], plan.first[op + 1]):
            ready = after(table, hints + size + arc, end[plan.before[arc]], plan.gap[arc])
            if ready >= start:
                start, waited = ready, plan.before[arc]
        end[op], cause[op] = after(table, hints + op, start, drawn[op]), waited
