cimport cython
from libc.stdint cimport int64_t, uint64_t

from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.shop cimport Shop, tick


cdef struct Move:
    int op, unit, after
    # Within a unit: whether the operation goes later.
    bint later
    double score


@cython.final
cdef class Moves:
    cdef Graph graph
    cdef Shop shop
    cdef uint64_t chance
    cdef double[::1] knob
    # In ticks of makespan: what a tick of capacity is worth, and what a coin is worth.
    cdef double thrift, ticks_per_coin
    # A tabu move is allowed all the same if it promises a makespan below this.
    cdef tick aspiration
    # A saving that keeps the makespan within this costs no time.
    cdef tick allowance
    cdef int64_t clock
    cdef int64_t[::1] tabu_until
    cdef int hash_shift
    # The critical path from its end, and the places in it of each operation's block.
    cdef int[::1] path, block_low, block_high, shuffled
    cdef int path_length, longest_block
    cdef double[::1] blame
    cdef Move best, fallback
    cdef int ties, fallbacks
    cdef int64_t work

    cdef bint find_shortening(self) noexcept nogil
    cdef bint find_saving(self, tick target) noexcept nogil
    cdef void apply(self, int tenure) noexcept nogil
    cdef void _reset(self) noexcept nogil
    cdef void trace_critical_path(self) noexcept nogil
    cdef void _try_later(self, int place) noexcept nogil
    cdef void _try_earlier(self, int place) noexcept nogil
    cdef void _try_other_units(self, int op, bint saving) noexcept nogil
    cdef tick _best_slot(self, int op, int unit, int* after) noexcept nogil
    cdef void _consider(self, Move move, bint tabu) noexcept nogil
    cdef int64_t* _memory(self, int first, int second) noexcept nogil
