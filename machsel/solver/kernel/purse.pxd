from libc.stdint cimport int64_t

from machsel.solver.kernel.crowding cimport Crowding
from machsel.solver.kernel.windows cimport Windows


cdef class Purse:
    cdef Windows windows
    cdef Crowding crowding
    cdef int64_t stations
    # For each station's each option: what it costs above the first, its units and their weights.
    cdef int64_t[:, ::1] extra
    cdef int64_t[:, :, ::1] mixes
    cdef double[:, :, ::1] weights
    cdef unsigned char[:, ::1] weighed
    cdef int64_t budget
    # Exchange rates from money to ticks, and the share of a station's price that each visit bears.
    cdef double[::1] rates, shares, priced
    cdef double[:, ::1] upgrades

    cdef int64_t spent(self) noexcept nogil
    cdef bint deduce(self) noexcept nogil
    cdef bint test(self, int64_t station) noexcept nogil
    cdef void limit(self, int64_t station, int64_t low, int64_t high) noexcept nogil
    cdef void reweigh(self) noexcept nogil
    cdef void price_upgrades(self) noexcept nogil
    cdef void stretch_jobs(self, double rate, int64_t spare) noexcept nogil
