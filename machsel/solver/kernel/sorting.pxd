from libc.string cimport memcpy

from machsel.solver.kernel.shop cimport tick


cdef inline void sort_by_key(int* items, int count, const tick* key, int* spare) noexcept nogil:
    """A stable merge sort: operations that tie keep their job's order."""
    cdef int* source = items
    cdef int* target = spare
    cdef int width = 1, begin, middle, end, left, right, out
    cdef bint from_right
    while width < count:
        begin = 0
        while begin < count:
            middle, end = min(begin + width, count), min(begin + 2 * width, count)
            left, right, out = begin, middle, begin
            while left < middle and right < end:
                from_right = key[source[right]] < key[source[left]]
                target[out] = source[right if from_right else left]
                right += from_right
                left += not from_right
                out += 1
            if left < middle:
                memcpy(target + out, source + left, (middle - left) * sizeof(int))
            else:
                memcpy(target + out, source + right, (end - right) * sizeof(int))
            begin = end
        source, target = target, source
        width *= 2
    if source != items:
        memcpy(items, source, count * sizeof(int))
