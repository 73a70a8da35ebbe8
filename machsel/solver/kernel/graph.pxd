cimport cython
from libc.stdint cimport uint64_t

from machsel.solver.kernel.chance cimport random_below
from machsel.solver.kernel.hours cimport Hours, resumes, worked
from machsel.solver.kernel.shop cimport Shop, changeover, duration, tick


@cython.final
cdef class Graph:
    cdef Shop shop
    cdef int size
    # The fleet. Station s has units station_first[s] up to station_first[s + 1].
    cdef int units
    cdef int[::1] unit_model, station_first, model_first, model_units
    # The units that are suppliers, and whether any other unit has a running cost.
    cdef int[::1] suppliers
    cdef int supplier_count
    cdef bint pays_running
    # With no calendars, deliveries, changeovers or suppliers. As a constant argument, it compiles
    # that case apart.
    cdef bint plain
    # The solution. `order` is topological, and with `unit` it determines all the rest.
    cdef int[::1] unit, order, rank
    # `setup` is the changeover before each operation.
    cdef tick[::1] length, setup
    # Unit u runs queue[queue_first[u]] up to queue[queue_first[u + 1]]. Operations of zero
    # length never wait for their machine, so they are in no queue. A supplier's queue is only a
    # list: no arcs join its operations.
    cdef int[::1] queue, queue_first, unit_prev, unit_next
    cdef tick[::1] busy
    cdef int[::1] operations
    cdef double charges
    # The longest paths that end with an operation, and that begin with it.
    cdef tick[::1] finish, rest
    cdef readonly tick makespan
    # On the clock, `rest` runs from a node's latest start to the `reference`, by which all is to
    # end. The `open_` times count the node's own calendar, where work adds up as in a plain shop,
    # and so moves are judged in them. In a plain shop, the first two are `finish` and `rest`.
    cdef bint timed
    cdef tick reference
    cdef tick[::1] open_finish, open_rest, open_head, open_tail, ready
    cdef int[::1] calendar
    # By calendar.
    cdef tick[::1] open_reference
    cdef int[::1] spare, able, kept_unit, kept_order
    cdef unsigned char[::1] marked

    cdef void rebuild(self) noexcept nogil
    cdef void move(self, int op, int unit, int after) noexcept nogil
    cdef (int, int) relink(self, int op, int unit, int after) noexcept nogil
    cdef void follow_heads(self, int first) noexcept nogil
    cdef void remember(self) noexcept nogil
    cdef void restore(self) noexcept nogil
    cdef double fleet_cost(self) noexcept nogil
    cdef void refer_to(self, tick reference) noexcept nogil
    cdef void _assign(self, int op) noexcept nogil
    cdef void _unlink(self, int op) noexcept nogil
    cdef void _link(self, int op, int after) noexcept nogil
    cdef void _shift(
        self, int op, int until, int step, const int* by_job, const int* by_unit
    ) noexcept nogil
    cdef void _update_paths(self, int first, int last) noexcept nogil


cdef inline bint may_precede(Graph graph, int first, int second) noexcept nogil:
    """False only if no path can lead from `first` to `second`."""
    return first == second or (
        graph.rest[first] - graph.length[first] >= graph.rest[second]
        and graph.finish[first] <= graph.finish[second] - graph.length[second]
        and graph.rank[first] < graph.rank[second]
        and (not graph.timed or neighbours_allow(graph, first, second))
    )


cdef inline bint neighbours_allow(Graph graph, int first, int second) noexcept nogil:
    """A sharper test where an operation takes longer than its length."""
    return graph.finish[first] <= max(
        graph.finish[graph.shop.job_prev[second]], graph.finish[graph.unit_prev[second]]
    ) and graph.rest[second] <= max(
        graph.rest[graph.shop.job_next[first]], graph.rest[graph.unit_next[first]]
    )


cdef inline bint is_supplier(Graph graph, int unit) noexcept nogil:
    return graph.supplier_count and graph.shop.outside[graph.unit_model[unit]]


cdef inline bint is_queued(Graph graph, int node) noexcept nogil:
    """Whether it waits for its unit, and holds it."""
    return (
        node < graph.shop.operations
        and graph.length[node] > 0
        and not is_supplier(graph, graph.unit[node])
    )


cdef inline int sent_out(Graph graph, uint64_t* chance) noexcept nogil:
    """A random operation of a random supplier; if that has none, any operation."""
    cdef int unit = graph.suppliers[random_below(chance, graph.supplier_count)]
    cdef int first = graph.queue_first[unit], count = graph.queue_first[unit + 1] - first
    if count:
        return graph.queue[first + random_below(chance, count)]
    return random_below(chance, graph.shop.operations)


cdef inline const Hours* hours_of(Graph graph, int node) noexcept nogil:
    return &graph.shop.hours[graph.calendar[node]]


cdef inline double occupied(Graph graph, int op) noexcept nogil:
    """In clock ticks, on the whole."""
    cdef tick ticks = graph.setup[op] + graph.length[op]
    return ticks * hours_of(graph, op).dilation if graph.timed else ticks


cdef inline tick start_of(Graph graph, int node) noexcept nogil:
    if graph.timed and graph.length[node]:
        return resumes(hours_of(graph, node), graph.open_finish[node] - graph.length[node])
    return graph.finish[node] - graph.length[node]


cdef inline int list_able_units(Graph graph, int op, int but) noexcept nogil:
    """Put them in `able` and count them, with no branch to guess wrong."""
    cdef int station = graph.shop.station_of[op], unit, count = 0
    cdef int* able = &graph.able[0]
    for unit in range(graph.station_first[station], graph.station_first[station + 1]):
        able[count] = unit
        count += (duration(graph.shop, op, graph.unit_model[unit]) >= 0) & (unit != but)
    return count


cdef inline bint is_timed(Graph graph, bint plain) noexcept nogil:
    return not plain and graph.timed


cdef inline tick change(Graph graph, int before, int after, bint plain) noexcept nogil:
    return 0 if plain else changeover(graph.shop, before, after)


cdef inline tick job_head(Graph graph, int op, bint plain) noexcept nogil:
    """In the open ticks of its unit."""
    if is_timed(graph, plain):
        return graph.open_head[op]
    return graph.finish[graph.shop.job_prev[op]]


cdef inline tick job_tail(Graph graph, int op, bint plain) noexcept nogil:
    if is_timed(graph, plain):
        return graph.open_tail[op]
    return graph.rest[graph.shop.job_next[op]]


cdef inline tick head_on(Graph graph, int op, int model, bint plain) noexcept nogil:
    """What `job_head` would be on another model."""
    cdef tick head = graph.finish[graph.shop.job_prev[op]]
    if not is_timed(graph, plain):
        return head
    return worked(&graph.shop.hours[graph.shop.calendar[model]], max(head, graph.shop.ready[model]))


cdef inline tick tail_on(Graph graph, int op, int model, bint plain) noexcept nogil:
    cdef tick tail = graph.rest[graph.shop.job_next[op]]
    if not is_timed(graph, plain):
        return tail
    return open_before_reference(graph, graph.shop.calendar[model], tail)


cdef inline tick open_before_reference(Graph graph, int calendar, tick ticks) noexcept nogil:
    """The open ones of the last so many."""
    cdef tick earlier = worked(&graph.shop.hours[calendar], graph.reference - ticks)
    return graph.open_reference[calendar] - earlier


cdef inline tick as_makespan(Graph graph, int calendar, tick path, bint plain) noexcept nogil:
    """For a path in open ticks. Whether it passes the reference is exact; by how much is not."""
    if not is_timed(graph, plain):
        return path
    cdef double excess = path - graph.open_reference[calendar]
    return graph.reference + <tick>(excess * graph.shop.hours[calendar].dilation)
