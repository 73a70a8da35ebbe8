cimport cython

from machsel.solver.kernel.choice cimport Choice, Move
from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.job_tails cimport JobTails
from machsel.solver.kernel.shop cimport tick

cdef enum:
    LONGEST_LIST = 4


cdef struct Candidate:
    # Its score is the change that is hoped for.
    Move move
    bint tabu


@cython.final
cdef class FeeMoves:
    cdef Graph graph
    cdef JobTails tails
    cdef Choice choice
    cdef double overdue_price
    cdef bint pays_running
    # The fees, with the fleet's cost if it `pays_running`, and the least since `begin`.
    cdef double score, least
    # The most hopeful moves, best first.
    cdef Candidate[LONGEST_LIST + 1] shortlist
    cdef int listed
    # A block of the path, from its last operation back.
    cdef int[::1] block
    # The heads before a move is tried.
    cdef tick[::1] finish, open_finish

    cdef void begin(self, double overdue_price, double usual_length) noexcept nogil
    cdef bint step(self) noexcept nogil
