# Four numbers worked on at once. They only rank moves, so single precision will do.

cdef extern from *:
    """
    #if defined(__SSE2__) || defined(_M_X64)
    #include <xmmintrin.h>
    typedef __m128 Lanes;
    #define lanes_of _mm_set1_ps
    #define lanes_at _mm_loadu_ps
    #define lanes_put _mm_storeu_ps
    #define lanes_plus _mm_add_ps
    #define lanes_times _mm_mul_ps
    #define lanes_larger _mm_max_ps
    #define lanes_if_below(a, b, c) _mm_and_ps(_mm_cmplt_ps(a, b), c)
    #else
    typedef struct { float at[4]; } Lanes;
    #define EACH(value) { Lanes r; int k; for (k = 0; k < 4; k++) r.at[k] = value; return r; }
    static inline Lanes lanes_of(float a) EACH(a)
    static inline Lanes lanes_at(const float* a) EACH(a[k])
    static inline void lanes_put(float* to, Lanes a) { memcpy(to, a.at, sizeof a); }
    static inline Lanes lanes_plus(Lanes a, Lanes b) EACH(a.at[k] + b.at[k])
    static inline Lanes lanes_times(Lanes a, Lanes b) EACH(a.at[k] * b.at[k])
    static inline Lanes lanes_larger(Lanes a, Lanes b) EACH(a.at[k] > b.at[k] ? a.at[k] : b.at[k])
    static inline Lanes lanes_if_below(Lanes a, Lanes b, Lanes c)
        EACH(a.at[k] < b.at[k] ? c.at[k] : 0)
    #undef EACH
    #endif
    """
    ctypedef struct Lanes:
        pass
    Lanes each "lanes_of" (float) noexcept nogil
    Lanes at "lanes_at" (const float*) noexcept nogil
    void put "lanes_put" (float*, Lanes) noexcept nogil
    Lanes plus "lanes_plus" (Lanes, Lanes) noexcept nogil
    Lanes times "lanes_times" (Lanes, Lanes) noexcept nogil
    Lanes larger "lanes_larger" (Lanes, Lanes) noexcept nogil
    # The third where the first is below the second, and 0 elsewhere.
    Lanes if_below "lanes_if_below" (Lanes, Lanes, Lanes) noexcept nogil


cdef inline float total(Lanes lanes) noexcept nogil:
    cdef float[4] values
    put(values, lanes)
    return (values[0] + values[1]) + (values[2] + values[3])
