# Random changes to the priorities of a schedule. A priority is twice a start, so that one more or
# less lies between two ticks.

from libc.math cimport log
from libc.stdint cimport uint64_t
from libc.string cimport memset

from machsel.solver.kernel.chance cimport random_below, random_share
from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.shop cimport duration, tick

cdef enum:
    # In percent of all moves. The rest move one operation.
    SHIFTS = 50
    TRADES = 20
    # Where there are assemblies, one in so many of both takes the parts along.
    ORDER_ODDS = 2
    # A job is shifted by up to about this many usual operations.
    LONGEST_STRIDE = 12


cdef inline int propose(
    Graph graph, tick* key, int op, bint critical, double usual_length, uint64_t* chance
) noexcept nogil:
    """Change priorities or units around `op`. Returns the first rank whose unit may change."""
    cdef int draw = random_below(chance, 100), other = op, station = graph.shop.station_of[op]
    cdef int first_unit = graph.station_first[station]
    cdef int units = graph.station_first[station + 1] - first_unit
    cdef bint is_first = graph.unit_prev[op] == graph.size
    cdef tick shift
    if graph.shop.has_links and draw < SHIFTS + TRADES and not random_below(chance, ORDER_ODDS):
        op, other = end_of_order(graph, op), end_of_order(graph, earlier_on_unit(graph, op, chance))
        if draw >= SHIFTS and op != other:
            shift = graph.finish[other] - graph.finish[op]
            return min(shift_order(graph, key, op, shift), shift_order(graph, key, other, -shift))
        shift = random_stride(usual_length * LONGEST_STRIDE * random_share(chance), chance)
        if random_below(chance, 2):
            return shift_order(graph, key, op, -shift)
        return shift_order(graph, key, other, shift)
    if draw < SHIFTS:
        shift = random_stride(usual_length * LONGEST_STRIDE * random_share(chance), chance)
        if random_below(chance, 2):
            shift = -shift
        elif critical and not is_first:
            op = graph.unit_prev[op]
        if random_below(chance, 5):
            shift_job(graph, key, op, shift, random_below(chance, 4) > 0)
        else:
            shift_trailing_end(graph, key, op, shift)
        return free_job(graph, op)
    if draw < SHIFTS + TRADES:
        other = earlier_on_unit(graph, op, chance)
        if last_node(graph, op) != last_node(graph, other):
            trade_places(graph, key, last_node(graph, op), last_node(graph, other))
        return min(free_job(graph, op), free_job(graph, other))
    if units > 1 and (is_first or random_below(chance, 3) == 0):
        return transfer(graph, key, op, first_unit + random_below(chance, units), chance)
    if not is_first:
        overtake(graph, key, op, chance)
    return graph.size


cdef inline int earlier_on_unit(Graph graph, int op, uint64_t* chance) noexcept nogil:
    """Some few places earlier, or `op` itself if it is first."""
    cdef int other = op
    while graph.unit_prev[other] != graph.size and (other == op or random_below(chance, 3)):
        other = graph.unit_prev[other]
    return other


cdef inline int end_of_order(Graph graph, int node) noexcept nogil:
    """The last node of its job or, for a part, of the assembly that it goes into in the end."""
    node = last_node(graph, node)
    while graph.shop.link_next[node] < graph.size:
        node = last_node(graph, graph.shop.link_next[node])
    return node


cdef inline int shift_order(Graph graph, tick* key, int end, tick shift) noexcept nogil:
    """A job with all its parts, whose units are then free. Returns the first rank of these."""
    cdef int index, node, first = graph.rank[end]
    for index in range(graph.rank[end], -1, -1):
        node = graph.order[index]
        if node == end or (
            graph.marked[graph.shop.job_next[node]] | graph.marked[graph.shop.link_next[node]]
        ):
            graph.marked[node], first = True, index
            key[node] += 2 * shift
            if node < graph.shop.operations:
                graph.unit[node] = -1
    memset(&graph.marked[0], 0, graph.size)
    return first


cdef inline int transfer(Graph graph, tick* key, int op, int unit, uint64_t* chance) noexcept nogil:
    """What starts on the unit just before may make way, and find another."""
    cdef int index, other, rank = graph.rank[op]
    if duration(graph.shop, op, graph.unit_model[unit]) < 0:
        return graph.size
    graph.unit[op] = unit
    for index in range(rank - 1, max(-1, rank - 3 * graph.units * random_below(chance, 2)), -1):
        other = graph.order[index]
        if other < graph.shop.operations and graph.unit[other] == unit:
            graph.unit[other] = -1
            key[op] = max(key[other] - 1, 2 * graph.finish[graph.shop.job_prev[op]])
            return index
    return rank


cdef inline int take_back(Graph graph, tick* key, int op, uint64_t* chance) noexcept nogil:
    """From a supplier to another unit, at some time while it would have been away."""
    cdef int station = graph.shop.station_of[op], first = graph.station_first[station]
    cdef int unit = first + random_below(chance, graph.station_first[station + 1] - first)
    if duration(graph.shop, op, graph.unit_model[unit]) < 0:
        return graph.size
    graph.unit[op] = unit
    key[op] += <tick>((2 * graph.finish[op] - key[op]) * random_share(chance))
    return graph.rank[op]


cdef inline int free_job(Graph graph, int node) noexcept nogil:
    """Let the placer choose the job's units. Returns the first rank that has a choice."""
    cdef int first = graph.size, station
    node = last_node(graph, node)
    while node < graph.size:
        if node < graph.shop.operations:
            station = graph.shop.station_of[node]
            if graph.station_first[station + 1] - graph.station_first[station] > 1:
                graph.unit[node], first = -1, graph.rank[node]
        node = graph.shop.job_prev[node]
    return first


cdef inline int last_node(Graph graph, int node) noexcept nogil:
    while graph.shop.job_next[node] < graph.size:
        node = graph.shop.job_next[node]
    return node


cdef inline void overtake(Graph graph, tick* key, int op, uint64_t* chance) noexcept nogil:
    """`op` waits for its unit. It passes one of those before it there, or that one gives way."""
    cdef int other = graph.unit_prev[op]
    while graph.unit_prev[other] != graph.size and random_below(chance, 3) == 0:
        other = graph.unit_prev[other]
    if random_below(chance, 2):
        move_step(graph, key, op, key[other] - 1)
    else:
        move_step(graph, key, other, key[op] + 1)


cdef inline void move_step(Graph graph, tick* key, int node, tick priority) noexcept nogil:
    """The other steps of its job come along as far as they must."""
    cdef bint sooner = priority < key[node]
    while node < graph.size and (priority < key[node] if sooner else priority > key[node]):
        key[node] = priority
        node = graph.shop.job_prev[node] if sooner else graph.shop.job_next[node]


cdef inline void shift_job(Graph graph, tick* key, int op, tick shift, bint whole) noexcept nogil:
    """The whole job of `op`, or else the end of it that leads the way."""
    cdef int node = op
    while whole and node < graph.size:
        op, node = node, graph.shop.job_next[node] if shift < 0 else graph.shop.job_prev[node]
    while op < graph.size:
        key[op] += 2 * shift
        op = graph.shop.job_prev[op] if shift < 0 else graph.shop.job_next[op]


cdef inline void shift_trailing_end(Graph graph, tick* key, int op, tick shift) noexcept nogil:
    """It closes up on the rest of the job, and pushes that if need be."""
    cdef int node = op
    move_step(graph, key, op, key[op] + 2 * shift)
    while True:
        node = graph.shop.job_next[node] if shift < 0 else graph.shop.job_prev[node]
        if node >= graph.size:
            return
        key[node] += 2 * shift


cdef inline void trade_places(Graph graph, tick* key, int one, int other) noexcept nogil:
    """Two jobs swap their priorities step by step, from their last nodes back."""
    cdef tick first = 0, second = 0
    while one < graph.size or other < graph.size:
        if one < graph.size:
            first = key[one]
        if other < graph.size:
            second = key[other]
            key[other], other = first, graph.shop.job_prev[other]
        if one < graph.size:
            key[one], one = second, graph.shop.job_prev[one]


cdef inline tick random_stride(double usual, uint64_t* chance) noexcept nogil:
    return 1 + <tick>(-usual * log(1 - random_share(chance)))
