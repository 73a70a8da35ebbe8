# A module that cimports this has its `inline` functions inlined whatever their size, so that a
# constant argument compiles a loop apart. Compilers otherwise take the word as a hint.

cdef extern from *:
    """
    #undef CYTHON_INLINE
    #ifdef _MSC_VER
    #define CYTHON_INLINE __forceinline
    #else
    #define CYTHON_INLINE inline __attribute__((always_inline))
    #endif
    """
    # Cython defines it for every compiler.
    bint likely(bint) noexcept nogil
