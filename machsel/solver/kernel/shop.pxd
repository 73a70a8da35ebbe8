cimport cython
from libc.stdint cimport int64_t

ctypedef int64_t tick


@cython.final
cdef class Shop:
    cdef int size, jobs, stations, models, most_units
    # Node `size` stands for "no operation". Node `size + 1 + j` comes before job j's first
    # operation and ends at its release. With these, the inner loops need no special cases.
    cdef int[::1] job_prev, job_next, job_last, station_of
    cdef tick[::1] release
    cdef tick[::1] row, table
    cdef int[::1] column, owned, models_by_station, model_station
    cdef double[::1] price, speed
    # Curve c is pieces curve_first[c] up to curve_first[c + 1]; curve `models` is the penalty.
    cdef int[::1] curve_first
    cdef double[:, ::1] pieces


cdef inline tick duration(Shop shop, int op, int model) noexcept nogil:
    """Negative if the model cannot do the operation."""
    return shop.table[shop.row[op] + shop.column[model]]


cdef inline double curve_value(Shop shop, int curve, tick ticks) noexcept nogil:
    cdef int piece
    for piece in range(shop.curve_first[curve + 1] - 1, shop.curve_first[curve] - 1, -1):
        if ticks >= shop.pieces[piece, 0]:
            return shop.pieces[piece, 1] + shop.pieces[piece, 2] * (ticks - shop.pieces[piece, 0])
    return 0
