# Shares a full station's work out anew by load alone.
#
# Where a unit has more work than time, no order of work helps. The units must come out even, and
# the fast ones must get the operations that gain most on them.

from libc.stdint cimport uint64_t

from machsel.solver.kernel.chance cimport random_below
from machsel.solver.kernel.graph cimport Graph, is_supplier
from machsel.solver.kernel.hours cimport Hours, worked
from machsel.solver.kernel.shop cimport duration, tick

cdef enum:
    SWEEPS = 400


cdef inline int overfull_unit(Graph graph, tick target) noexcept nogil:
    """The fullest, if its load alone is the cause of half the lateness or more; or else -1."""
    cdef int unit, fullest = -1
    cdef double most = max(0, graph.makespan - target) / 2.0
    for unit in range(graph.units):
        if not is_supplier(graph, unit) and excess(graph, unit, 0, target) > most:
            fullest, most = unit, excess(graph, unit, 0, target)
    return fullest


cdef inline void level(Graph graph, int fullest, tick target, uint64_t* chance) noexcept nogil:
    """Trade operations, first those that are near in time. The graph must then be placed again."""
    cdef int station = graph.shop.model_station[graph.unit_model[fullest]]
    cdef int first = graph.station_first[station], units = graph.station_first[station + 1] - first
    cdef int begin = graph.queue_first[first], count = graph.queue_first[first + units] - begin
    cdef int sweep, index, op, unit, place, length, reach
    # Aiming far short makes every saving of work count, and aiming close evens the units out.
    cdef double usual = 1.0 * graph.busy[fullest] * units / count
    cdef tick aim
    for sweep in range(SWEEPS * (units > 1)):
        aim = max(0, target - <tick>(usual * (1 - sweep / <double>SWEEPS) ** 2))
        for index in range(begin, begin + count):
            op, unit = graph.queue[index], first + random_below(chance, units)
            length = graph.queue_first[unit + 1] - graph.queue_first[unit]
            reach = 1 + length * sweep // SWEEPS
            place = <int>(length * (graph.finish[op] / (graph.makespan + 1.0)))
            place += random_below(chance, 2 * reach + 1) - reach
            if 0 <= place < length:
                place = graph.queue[graph.queue_first[unit] + place]
                trade(graph, op, graph.unit[place], place, aim)
            else:
                trade(graph, op, unit, -1, aim)


cdef inline void trade(Graph graph, int op, int unit, int other, tick aim) noexcept nogil:
    """If that evens the loads, `op` goes to the unit, and `other`, unless -1, comes from there."""
    cdef int home = graph.unit[op]
    cdef tick there = duration(graph.shop, op, graph.unit_model[unit]), back = 0, gone = 0
    if other >= 0:
        back, gone = duration(graph.shop, other, graph.unit_model[home]), graph.length[other]
    if home == unit or min(there, back) < 0 or is_supplier(graph, home) or is_supplier(graph, unit):
        return
    cdef tick home_change = back - graph.length[op], change = there - gone
    cdef double before = strain(graph, home, 0, aim) + strain(graph, unit, 0, aim)
    if strain(graph, home, home_change, aim) + strain(graph, unit, change, aim) < before:
        graph.busy[home] += home_change
        graph.busy[unit] += change
        graph.unit[op], graph.length[op] = unit, there
        if other >= 0:
            graph.unit[other], graph.length[other] = home, back


cdef inline double strain(Graph graph, int unit, tick change, tick aim) noexcept nogil:
    cdef double over = max(0, excess(graph, unit, change, aim))
    return over * over


cdef inline double excess(Graph graph, int unit, tick change, tick target) noexcept nogil:
    """The clock ticks by which the unit's load, so changed, passes the target."""
    if not graph.timed:
        return graph.busy[unit] + change - target
    cdef int model = graph.unit_model[unit]
    cdef const Hours* hours = &graph.shop.hours[graph.shop.calendar[model]]
    cdef tick room = max(0, worked(hours, target) - worked(hours, graph.shop.ready[model]))
    return (graph.busy[unit] + change - room) * hours.dilation
