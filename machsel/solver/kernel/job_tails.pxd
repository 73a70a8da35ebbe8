# What a move would do to the fees, estimated from a tail for each job (after Mati, Dauzère-Pérès
# and Lahlou). A row has one lane for each job that is watched. Paths that avoid the moved
# operations are known only for the jobs that these do not hold up, so an estimate errs low.

cimport cython
from libc.stdint cimport uint64_t

from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.lanes cimport Lanes, at, each, if_below, larger, plus, put, times, total
from machsel.solver.kernel.shop cimport tick

cdef enum:
    MOST_LANES = 64


@cython.final
cdef class JobTails:
    cdef Graph graph
    # The jobs by their lanes. `width` is the number watched, rounded up to whole `Lanes`.
    cdef int[::1] jobs, spare
    cdef tick[::1] distance
    cdef int watched, width
    # Times are the shop's open ticks. On the clock, a length is what the node takes at present.
    cdef float[::1] end, length
    # A node's row: the longest path from its start to each job's end, less the job's date.
    cdef float[::1] rows
    # A fee is taken to be a straight line from its `date`. A path as long as `critical` holds
    # its job up.
    cdef float[MOST_LANES] date, slope, late, critical
    cdef float fees
    # What a slide has gathered so far.
    cdef float[MOST_LANES] longest, behind

    cdef void watch(
        self, double overdue_price, double usual_length, uint64_t* chance
    ) noexcept nogil
    cdef void update(self, int first, int last) noexcept nogil
    cdef int draw_late_job(self, uint64_t* chance) noexcept nogil


cdef inline float* row(JobTails tails, int node) noexcept nogil:
    return &tails.rows[<Py_ssize_t>node * tails.width]


cdef inline Lanes unmoved(JobTails tails, int lane, Lanes path) noexcept nogil:
    """The lateness that stays, if a move breaks up only this path."""
    return if_below(path, at(tails.critical + lane), at(tails.late + lane))


cdef inline Lanes start_in_lanes(JobTails tails, int node) noexcept nogil:
    return each(tails.end[node] - tails.length[node])


cdef inline bint may_lead_to(JobTails tails, int first, int second, int lane) noexcept nogil:
    """False only if no path leads from `first` to `second`, however the sums were rounded."""
    cdef float least = tails.length[first] + row(tails, second)[lane]
    return first == second or (
        row(tails, first)[lane] >= least
        and tails.graph.rank[first] < tails.graph.rank[second]
        and tails.graph.finish[first] <= tails.graph.finish[second] - tails.graph.length[second]
    )


cdef inline void lift(JobTails tails, int op) noexcept nogil:
    """Begin to estimate moves that take `op` out of its place."""
    cdef int lane
    cdef const float* own = row(tails, op)
    cdef Lanes start = start_in_lanes(tails, op)
    for lane in range(0, tails.width, 4):
        put(tails.longest + lane, unmoved(tails, lane, plus(start, at(own + lane))))


cdef inline void add_path(JobTails tails, float head, int node) noexcept nogil:
    cdef int lane
    cdef const float* tail = row(tails, node)
    cdef float* longest = tails.longest
    for lane in range(0, tails.width, 4):
        put(longest + lane, larger(at(longest + lane), plus(each(head), at(tail + lane))))


cdef inline float change_if_put(
    JobTails tails, int op, float end, float changeover, int before
) noexcept nogil:
    """The lifted operation ends at `end`, and the unit goes on to `before`."""
    cdef int lane
    cdef const float* by_job = row(tails, tails.graph.shop.job_next[op])
    cdef const float* by_unit = row(tails, before)
    cdef Lanes late, fees = each(0)
    for lane in range(0, tails.width, 4):
        late = larger(at(by_job + lane), plus(each(changeover), at(by_unit + lane)))
        late = larger(at(tails.longest + lane), plus(each(end), late))
        fees = plus(fees, times(late, at(tails.slope + lane)))
    return total(fees) - tails.fees


cdef inline void begin_overtaking(JobTails tails, int op) noexcept nogil:
    cdef int lane
    cdef const float* tail = row(tails, tails.graph.unit_next[op])
    for lane in range(0, tails.width, 4):
        put(tails.longest + lane, each(0))
        put(tails.behind + lane, at(tail + lane))


cdef inline float change_if_ahead(
    JobTails tails, int op, float end, float changeover, int other, float next_changeover
) noexcept nogil:
    """`op` passes one more operation of its block, and then ends at `end`."""
    cdef int lane
    cdef const float* own = row(tails, tails.graph.shop.job_next[op])
    cdef const float* by_job = row(tails, tails.graph.shop.job_next[other])
    cdef const float* old = row(tails, other)
    cdef Lanes head = each(tails.end[tails.graph.shop.job_prev[other]])
    cdef Lanes length = each(tails.length[other]), start = start_in_lanes(tails, other)
    cdef Lanes behind, late, fees = each(0)
    for lane in range(0, tails.width, 4):
        behind = plus(each(next_changeover), at(tails.behind + lane))
        behind = plus(length, larger(at(by_job + lane), behind))
        late = larger(at(tails.longest + lane), plus(head, behind))
        put(tails.behind + lane, behind)
        put(tails.longest + lane, late)
        late = larger(late, plus(each(end), larger(at(own + lane), plus(each(changeover), behind))))
        late = larger(late, unmoved(tails, lane, plus(start, at(old + lane))))
        fees = plus(fees, times(late, at(tails.slope + lane)))
    return total(fees) - tails.fees
