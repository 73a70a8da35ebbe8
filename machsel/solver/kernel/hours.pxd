# Between clock ticks and a calendar's open ticks. `ramps.py` makes the tables.

from libc.stdint cimport int64_t


cdef struct Stretch:
    # From `edge` on, the value rises from `base` for so many ticks, and then stays level.
    int64_t edge, base, ticks


cdef struct Ramp:
    const Stretch* stretches
    # Below `reach`, the stretch of x is `buckets[x >> shift]`, or one soon after it.
    const int* buckets
    int64_t reach
    int shift, count


cdef struct Hours:
    Ramp to_open, to_clock
    # The clock ticks that an open one takes, on the whole.
    double dilation


cdef inline int64_t worked(const Hours* hours, int64_t moment) noexcept nogil:
    """The open ticks before a moment. All time before 0 counts as open."""
    return follow(&hours.to_open, moment)


cdef inline int64_t resumes(const Hours* hours, int64_t ticks) noexcept nogil:
    """The last moment that has so many open ticks before it."""
    return follow(&hours.to_clock, ticks)


cdef inline int64_t reaches(const Hours* hours, int64_t ticks) noexcept nogil:
    """The first such moment."""
    return follow(&hours.to_clock, ticks - 1) + 1


cdef inline int64_t follow(const Ramp* ramp, int64_t x) noexcept nogil:
    cdef const Stretch* stretch = ramp.stretches
    cdef int half, count = ramp.count
    if x < 0:
        return x
    if x < ramp.reach:
        stretch += ramp.buckets[x >> ramp.shift]
        while stretch[1].edge <= x:
            stretch += 1
    else:
        while count > 1:
            half = count >> 1
            stretch += half * (stretch[half].edge <= x)
            count -= half
    return stretch.base + min(x - stretch.edge, stretch.ticks)
