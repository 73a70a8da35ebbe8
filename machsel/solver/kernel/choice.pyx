"""See choice.pxd, which holds the parts that must be inlined."""

cimport cython
from libc.stdint cimport uint64_t

import numpy as np


@cython.final
cdef class Choice:
    def __init__(self, int operations, uint64_t seed):
        bits = 13 if operations < 1000 else 15
        self.tabu_until, self.hash_shift = np.zeros(1 << bits, np.int64), 64 - bits
        self.chance, self.last_slot = seed, np.zeros(1 << bits, np.intc)
