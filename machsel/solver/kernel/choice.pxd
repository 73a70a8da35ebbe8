# The best move seen in one look at the neighbourhood, and the memory of what is tabu.

cimport cython
from libc.stdint cimport int64_t, uint64_t

from machsel.solver.kernel.chance cimport random_below
from machsel.solver.kernel.shop cimport tick

cdef enum:
    NO_PARTNER = -1


cdef struct Move:
    # `op` goes to `unit`, behind `after`. In a swap, `partner` takes its place.
    int op, unit, after, partner
    double score


@cython.final
cdef class Choice:
    cdef Move best, fallback
    cdef int ties, fallbacks
    cdef int64_t work
    # In ticks of makespan: what a tick of capacity is worth, and what a coin is worth.
    cdef double thrift, ticks_per_coin
    # A tabu move is allowed all the same if it promises a makespan below this.
    cdef tick aspiration
    cdef int64_t clock
    cdef int64_t[::1] tabu_until
    cdef int hash_shift
    cdef uint64_t chance
    # By the same hash: how far along a unit's queue an operation's slot was last found.
    cdef int[::1] last_slot


cdef inline int64_t* memory(Choice choice, int op, int other) noexcept nogil:
    """Until when `op` may not pass ahead of operation `other`, or go to unit `~other`.

    A hash table, so that memory stays linear. A collision only forbids one move too many.
    """
    return &choice.tabu_until[hashed(choice, op, other)]


cdef inline Py_ssize_t hashed(Choice choice, int op, int other) noexcept nogil:
    return (((<uint64_t>op << 20) + other) * 0x9E3779B97F4A7C15ULL) >> choice.hash_shift


cdef inline bint is_tabu(Choice choice, int op, int other) noexcept nogil:
    return memory(choice, op, other)[0] > choice.clock


cdef inline void consider(Choice choice, Move move, bint tabu) noexcept nogil:
    """Keep the best allowed move, and a random tabu one in case none is allowed."""
    if tabu:
        if not choice.ties:
            choice.fallbacks += 1
            if random_below(&choice.chance, choice.fallbacks) == 0:
                choice.fallback = move
    elif move.score < choice.best.score:
        choice.best, choice.ties = move, 1
    elif move.score == choice.best.score:
        choice.ties += 1
        if random_below(&choice.chance, choice.ties) == 0:
            choice.best = move
