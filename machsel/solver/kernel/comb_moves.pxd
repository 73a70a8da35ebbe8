# The moves of the operation that a pass has reached. Each is judged by how much longer it makes
# the longest path through what it touches, however much slack that path has.

from libc.math cimport exp

from machsel.solver.kernel.comb cimport (
    Comb, Gauge, Node, change_between, job_path_on, longer, may_lead_to, on_calendar
)
from machsel.solver.kernel.graph cimport Graph, is_supplier
from machsel.solver.kernel.shop cimport duration, tick
from machsel.solver.kernel.transfers cimport running_change

cdef enum:
    # An operation passes so many others at most. To join its family, it may have to go further.
    REACH = 3
    FAMILY_REACH = 6
    # In eases. With more slack than that, only money counts.
    MOST_SLACK = 20


cdef struct Pick:
    # The operation goes to `unit`, before `passed`, which in a `swap` takes its place.
    int unit, passed
    bint swap
    # What it adds to the running costs, and in ticks to all that counts.
    double coins, score


cdef struct Rates:
    # In ticks: what a tick of capacity is worth, and a coin on a path that has no slack.
    double thrift, ticks_per_coin
    # With so many ticks of slack, time is worth e times less.
    double ease


cdef struct Visit:
    # An operation on some unit: its length, and the paths that its job allows before and after.
    int op
    double length, head, tail


cdef inline void try_overtaking(
    Graph graph, const Comb* comb, const Rates* rates, int op, Pick* pick, Gauge gauge
) noexcept nogil:
    """Ahead of the last few on its unit. Paths come in along each one's job, or along the unit."""
    cdef const Node* nodes = comb.nodes
    cdef int side = comb.side, unit = nodes[op].unit, other = nodes[op].by_unit[side], before, _
    cdef int was_next = op, now_next = nodes[op].by_unit[1 - side]
    gauge = on_calendar(graph, gauge, nodes[op].calendar)
    cdef Visit own = present(comb, op, gauge), passed
    cdef double now_tail = nodes[now_next].path[1 - side], now_in = -1e30, was, now
    cdef double was_tail = tail_of(graph, comb, own, now_next, now_tail, gauge)
    cdef double was_in = own.head + was_tail
    cdef tick saved = detour(graph, comb, other, op, now_next, gauge), added
    for _ in range(REACH if gauge.plain or not graph.shop.has_changeovers else FAMILY_REACH):
        if other == comb.none or may_lead_to(comb, other, nodes[op].by_job[side]):
            return
        passed, before = present(comb, other, gauge), nodes[other].by_unit[side]
        was_tail = tail_of(graph, comb, passed, was_next, was_tail, gauge)
        now_tail = tail_of(graph, comb, passed, now_next, now_tail, gauge)
        was_in = longer(comb, was_in, passed.head + was_tail, gauge)
        now_in = longer(comb, now_in, passed.head + now_tail, gauge)
        was = longer(comb, was_in, free_for(graph, comb, before, other, gauge) + was_tail, gauge)
        now = longer(comb, now_in, through(graph, comb, before, own, other, now_tail, gauge), gauge)
        if not gauge.plain:
            added = detour(graph, comb, before, op, other, gauge)
            now += worth(graph, rates, unit) * (added - saved)
        if now - was < pick.score:
            pick[0] = Pick(unit, other, False, 0, now - was)
        was_next = now_next = other
        other = before


cdef inline void try_unit(
    Graph graph, const Comb* comb, const Rates* rates, int op, int unit, Pick* pick, Gauge gauge
) noexcept nogil:
    """On another unit: behind the last operation there, before it, or in exchange for it."""
    cdef tick length = duration(graph.shop, op, graph.unit_model[unit])
    if length <= 0:
        return
    cdef const Node* nodes = comb.nodes
    cdef int side = comb.side, home = nodes[op].unit
    cdef int left = nodes[op].by_unit[side], right = nodes[op].by_unit[1 - side]
    cdef int other = comb.behind[unit], after = comb.ahead[unit]
    cdef Gauge here = on_calendar(graph, gauge, nodes[op].calendar)
    cdef Gauge there = on_calendar(graph, gauge, graph.shop.calendar[graph.unit_model[unit]])
    cdef Visit guest = visiting(graph, comb, op, unit, length, there)
    cdef double rest = nodes[right].path[1 - side], beyond = nodes[after].path[1 - side], was, now
    cdef double own = through(graph, comb, left, present(comb, op, here), right, rest, here)
    cdef double bypass = free_for(graph, comb, left, right, here) + rest
    cdef double freed = taking(graph, comb, rates, home, left, op, right, nodes[op].length, here)
    cdef double coins = running_costs(graph, rates, home, nodes[op].length, 0)
    coins += running_costs(graph, rates, unit, 0, length)

    was = longer(comb, own, free_for(graph, comb, other, after, there) + beyond, gauge)
    now = longer(comb, bypass, through(graph, comb, other, guest, after, beyond, there), gauge)
    cdef double used = taking(graph, comb, rates, unit, other, op, after, length, there) - freed
    consider(rates, pick, Pick(unit, comb.none, False, coins, used), was, now)
    if other == comb.none or may_lead_to(comb, other, op):
        return

    cdef int before = nodes[other].by_unit[side]
    cdef Visit host = present(comb, other, there)
    cdef double tail = tail_of(graph, comb, host, after, beyond, there)
    cdef double free = free_for(graph, comb, before, other, there)
    was = longer(comb, own, free + tail, gauge)
    now = longer(comb, bypass, through(graph, comb, before, guest, other, tail, there), gauge)
    used = taking(graph, comb, rates, unit, before, op, other, length, there) - freed
    consider(rates, pick, Pick(unit, other, False, coins, used), was, now)

    cdef tick given = nodes[other].length
    cdef tick taken = duration(graph.shop, other, graph.unit_model[home])
    if taken <= 0:
        return
    was = longer(comb, own, longer(comb, host.head, free, gauge) + tail, gauge)
    host = visiting(graph, comb, other, home, taken, here)
    now = through(graph, comb, left, host, right, rest, here)
    now = longer(comb, now, through(graph, comb, before, guest, after, beyond, there), gauge)
    coins = running_costs(graph, rates, home, nodes[op].length, taken)
    coins += running_costs(graph, rates, unit, given, length)
    used = taking(graph, comb, rates, unit, before, op, after, length, there) - freed
    used += taking(graph, comb, rates, home, left, other, right, taken, here)
    used -= taking(graph, comb, rates, unit, before, other, after, given, there)
    consider(rates, pick, Pick(unit, other, True, coins, used), was, now)


cdef inline void consider(
    const Rates* rates, Pick* pick, Pick move, double was, double now
) noexcept nogil:
    """A path's length is its lateness, as its tail counts back from when the job is to end."""
    cdef double slack
    move.score += now - was
    if move.coins:
        slack = min(<double>MOST_SLACK, -max(was, now) / rates.ease)
        move.score += move.coins * rates.ticks_per_coin * exp(slack)
    if move.score < pick.score:
        pick[0] = move


cdef inline double running_costs(
    Graph graph, const Rates* rates, int unit, tick old, tick new
) noexcept nogil:
    """What it adds if the unit gets an operation of the `new` length for one of the `old`."""
    if not rates.ticks_per_coin:
        return 0
    if is_supplier(graph, unit):
        return running_change(graph, unit, new) + running_change(graph, unit, -old)
    return running_change(graph, unit, new - old)


cdef inline double worth(Graph graph, const Rates* rates, int unit) noexcept nogil:
    return rates.thrift * graph.shop.speed[graph.unit_model[unit]]


cdef inline double taking(
    Graph graph, const Comb* comb, const Rates* rates, int unit, int before, int op, int after,
    tick length, Gauge gauge,
) noexcept nogil:
    """What the capacity is worth that an operation takes between two others."""
    return worth(graph, rates, unit) * (length + detour(graph, comb, before, op, after, gauge))


cdef inline tick detour(
    Graph graph, const Comb* comb, int before, int op, int after, Gauge gauge
) noexcept nogil:
    """The changeovers that an operation adds between two others."""
    if gauge.plain or not graph.shop.has_changeovers:
        return 0
    cdef tick by_op = change_between(graph, comb.side, before, op)
    by_op += change_between(graph, comb.side, op, after)
    return by_op - change_between(graph, comb.side, before, after)


cdef inline Visit present(const Comb* comb, int op, Gauge gauge) noexcept nogil:
    cdef const Node* node = &comb.nodes[op]
    cdef int side = comb.side
    return Visit(op, node.length * gauge.pace, node.job_path[side], node.job_path[1 - side])


cdef inline Visit visiting(
    Graph graph, const Comb* comb, int op, int unit, tick length, Gauge gauge
) noexcept nogil:
    cdef double head = job_path_on(graph, comb, op, comb.side, unit, gauge)
    cdef double tail = job_path_on(graph, comb, op, 1 - comb.side, unit, gauge)
    return Visit(op, length * gauge.pace, head, tail)


cdef inline double gap(
    Graph graph, const Comb* comb, int earlier, int later, Gauge gauge
) noexcept nogil:
    return 0 if gauge.plain else change_between(graph, comb.side, earlier, later) * gauge.pace


cdef inline double free_for(
    Graph graph, const Comb* comb, int before, int op, Gauge gauge
) noexcept nogil:
    """The path up to an operation that follows another on a unit."""
    return comb.nodes[before].path[comb.side] + gap(graph, comb, before, op, gauge)


cdef inline double tail_of(
    Graph graph, const Comb* comb, Visit visit, int after, double tail, Gauge gauge
) noexcept nogil:
    """The path from its start, if it comes before an operation that has this tail."""
    tail += gap(graph, comb, visit.op, after, gauge)
    return visit.length + longer(comb, visit.tail, tail, gauge)


cdef inline double through(
    Graph graph, const Comb* comb, int before, Visit visit, int after, double tail, Gauge gauge
) noexcept nogil:
    cdef double free = free_for(graph, comb, before, visit.op, gauge)
    return longer(comb, visit.head, free, gauge) + tail_of(graph, comb, visit, after, tail, gauge)
