cimport cython
from libc.stdint cimport int64_t

from machsel.solver.kernel.hours cimport Hours, worked

ctypedef int64_t tick

cdef extern from *:
    # Cython defines it for every compiler.
    bint unlikely(bint) noexcept nogil


@cython.final
cdef class Shop:
    cdef int operations, size, jobs, stations, models, most_units
    # The nodes are those of `network.py`. Node `size` stands for "none". Node `size + 1 + j` comes
    # before job j and ends at its release, and `size + 1 + jobs + j` after it, as long as its lead.
    # With these, the inner loops need no special cases.
    cdef int[::1] job_prev, job_next, job_last, link_prev, link_next, order, station_of
    cdef tick[::1] release, lead, fixed_length
    cdef tick[::1] row, table
    cdef int[::1] column, owned, models_by_station, model_station
    cdef double[::1] price, speed
    # Curve c is pieces curve_first[c] up to curve_first[c + 1]. Curve `models` is the penalty, and
    # `models + 1 + j` the fee of job j, which is late after `due` and must not end after `limit`.
    cdef int[::1] curve_first
    cdef double[:, ::1] pieces
    cdef tick[::1] due, limit, window
    cdef bint has_links, has_changeovers, has_dates
    cdef int[::1] family, kind
    cdef tick[::1] within, changeover_row, changeovers
    # Only a `timed` shop has calendars or deliveries. `hours[0]` are the shop's own.
    cdef bint timed
    cdef int calendars
    cdef Hours* hours
    cdef list tables
    cdef int[::1] calendar, outside, pool, pool_units
    cdef tick[::1] ready, lead_time
    cdef tick deadline


cdef inline tick duration(Shop shop, int op, int model) noexcept nogil:
    """Negative if the model cannot do the operation."""
    return shop.table[shop.row[op] + shop.column[model]]


cdef inline tick changeover(Shop shop, int before, int after) noexcept nogil:
    """Either may be the node "none"."""
    if not unlikely(shop.has_changeovers):
        return 0
    if shop.family[before] == shop.family[after]:
        return shop.within[after]
    return shop.changeovers[shop.changeover_row[after] + shop.kind[before]]


cdef inline double curve_value(Shop shop, int curve, tick ticks) noexcept nogil:
    cdef int piece
    for piece in range(shop.curve_first[curve + 1] - 1, shop.curve_first[curve] - 1, -1):
        if ticks >= shop.pieces[piece, 0]:
            return shop.pieces[piece, 1] + shop.pieces[piece, 2] * (ticks - shop.pieces[piece, 0])
    return 0


cdef inline bint has_curve(Shop shop, int curve) noexcept nogil:
    return shop.curve_first[curve + 1] > shop.curve_first[curve]


cdef inline double charge(Shop shop, int supplier, tick length) noexcept nogil:
    return curve_value(shop, supplier, length - shop.lead_time[supplier])


cdef inline double late_cost(Shop shop, int curve, tick moment) noexcept nogil:
    return curve_value(shop, curve, worked(shop.hours, moment) if shop.timed else moment)


cdef inline double fee(Shop shop, int job, tick done, double overdue_price) noexcept nogil:
    """Each tick past a hard date costs `overdue_price`."""
    if done <= shop.due[job]:
        return 0
    cdef double overdue = overdue_price * max(0, done - shop.limit[job])
    return late_cost(shop, shop.models + 1 + job, done) + overdue
