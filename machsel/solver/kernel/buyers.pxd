from libc.stdint cimport int64_t


cdef class Buyers:
    cdef int64_t[:, ::1] models, replaces
    cdef int64_t[::1] widths
    cdef double[:, :, ::1] mixes
    cdef double[:, ::1] prices, held, more, each_price, dearer
    cdef double[::1] lots, gains
    cdef double margin
    # Set before `buy`: what a unit of each model earns, and what having the model at all does.
    cdef double[::1] each, once
    # Set by it: how much more than the best each option loses, and its share in a blend of the best.
    cdef double[:, ::1] regrets, shares
    # The blend's units of each model, and the share of it that has any.
    cdef double[::1] units, has
    cdef int64_t work

    cdef double buy(self, double[:, ::1] floors, double close) noexcept nogil
    cdef double listed_loss(self, int64_t station, int64_t option) noexcept nogil
    cdef double dearer_loss(self, int64_t station) noexcept nogil
    cdef void blend(self, int64_t station, double close) noexcept nogil
