# Moves to another unit: into the best slot that cannot close a cycle (Mastrolilli and
# Gambardella), or in exchange for an operation beside that slot.

from libc.stdint cimport INT64_MAX

from machsel.solver.kernel.choice cimport NO_PARTNER, Choice, Move, consider, hashed, is_tabu
from machsel.solver.kernel.graph cimport (
    Graph, as_makespan, change, head_on, is_queued, is_supplier, list_able_units, may_precede,
    tail_on,
)
from machsel.solver.kernel.shop cimport charge, curve_value, duration, tick, unlikely


cdef inline void try_transfers(Graph graph, Choice choice, int op, bint plain) noexcept nogil:
    """For a critical operation, to shorten its path."""
    cdef int home = graph.unit[op], count = list_able_units(graph, op, home)
    cdef int index, unit, model, calendar, other
    if not count:
        return
    cdef int before = graph.unit_prev[op], after = graph.unit_next[op]
    cdef tick length, head, tail, through, estimate
    # What is left of the path once the operation's neighbours close up.
    cdef tick bypass = graph.open_finish[before] + graph.open_rest[after]
    bypass += change(graph, before, after, plain)
    bypass = as_makespan(graph, graph.calendar[op], bypass, plain)
    cdef double extra, refund = load_change(graph, choice, home, -graph.length[op])
    choice.work += count
    for index in range(count):
        unit = graph.able[index]
        model = graph.unit_model[unit]
        length = duration(graph.shop, op, model)
        extra = refund + load_change(graph, choice, unit, length)
        head, tail = head_on(graph, op, model, plain), tail_on(graph, op, model, plain)
        through, after, calendar = head + tail, graph.size, graph.shop.calendar[model]
        estimate = as_makespan(graph, calendar, through + length, plain)
        if blend(estimate, bypass) + extra > choice.best.score:
            continue
        if length and (plain or not is_supplier(graph, unit)):
            through = best_slot(graph, choice, op, unit, head, tail, &after, plain)
            estimate = as_makespan(graph, calendar, through + length, plain)
        consider(
            choice,
            Move(op, unit, after, NO_PARTNER, blend(estimate, bypass) + extra),
            is_tabu(choice, op, ~unit) and max(estimate, bypass) >= choice.aspiration,
        )
        # On an empty unit, only the first changeover is in the way.
        if through > head + tail and graph.busy[unit] and is_queued(graph, op):
            other = graph.queue[graph.queue_first[unit]]
            if after != graph.size:
                try_swap(graph, choice, op, after, plain)
                other = graph.unit_next[after]
            try_swap(graph, choice, op, other, plain)


cdef inline void try_savings(Graph graph, Choice choice, int op, tick allowed) noexcept nogil:
    """For any operation, to run it for less. A makespan up to `allowed` costs nothing."""
    cdef int station = graph.shop.station_of[op], home = graph.unit[op], unit, model, after
    cdef bint plain = False
    cdef tick length, head, tail, through
    cdef double extra, refund = running_change(graph, home, -graph.length[op])
    for unit in range(graph.station_first[station], graph.station_first[station + 1]):
        model = graph.unit_model[unit]
        length = duration(graph.shop, op, model)
        if unit == home or length < 0:
            continue
        extra = (refund + running_change(graph, unit, length)) * choice.ticks_per_coin
        if extra >= 0 or allowed + extra > choice.best.score or is_tabu(choice, op, ~unit):
            continue
        head, tail = head_on(graph, op, model, plain), tail_on(graph, op, model, plain)
        through, after = head + tail, graph.size
        if length and not is_supplier(graph, unit):
            through = best_slot(graph, choice, op, unit, head, tail, &after, plain)
        through = as_makespan(graph, graph.shop.calendar[model], through + length, plain)
        consider(choice, Move(op, unit, after, NO_PARTNER, max(through, allowed) + extra), False)


cdef inline void try_swap(Graph graph, Choice choice, int op, int other, bint plain) noexcept nogil:
    """Two operations trade places. Between two full units, no single move can gain."""
    if other == graph.size:
        return
    cdef int home = graph.unit[op], away = graph.unit[other]
    cdef tick there = duration(graph.shop, op, graph.unit_model[away])
    cdef tick here = duration(graph.shop, other, graph.unit_model[home])
    if here <= 0:
        return
    cdef double extra = load_change(graph, choice, away, there - graph.length[other])
    extra += load_change(graph, choice, home, here - graph.length[op])
    cdef tick estimate = in_place_of(graph, op, other, there, plain)
    if estimate + extra > choice.best.score:
        return
    estimate = max(estimate, in_place_of(graph, other, op, here, plain))
    cdef double score = estimate + extra
    # If neither depends on the other, the swap closes no cycle.
    if score > choice.best.score or may_precede(graph, op, other) or may_precede(graph, other, op):
        return
    consider(
        choice,
        Move(op, away, graph.unit_prev[other], other, score),
        estimate >= choice.aspiration
        and (is_tabu(choice, op, ~away) or is_tabu(choice, other, ~home)),
    )


cdef inline tick best_slot(
    Graph graph, Choice choice, int op, int unit, tick ready, tick tail, int* after, bint plain
) noexcept nogil:
    """The least head plus tail that `op` can have on another unit, and where."""
    cdef tick best = INT64_MAX, through
    cdef int first = graph.queue_first[unit], end = graph.queue_first[unit + 1]
    cdef int* hint = &choice.last_slot[hashed(choice, op, unit)]
    cdef int index = min(first + hint[0], end), began, found = 0
    cdef int before = graph.queue[index - 1] if index > first else graph.size
    cdef int other = graph.queue[index] if index < end else graph.size
    # Skip what ends before the job is ready: it cannot be in the way.
    if graph.open_finish[before] > ready or (index < end and graph.open_finish[other] <= ready):
        index = first_ending_after(graph, unit, &graph.open_finish[0], ready)
        before, hint[0] = graph.queue[index - 1] if index > first else graph.size, index - first
    began = index
    while True:
        other = graph.queue[index] if index < end else graph.size
        through = in_between(graph, before, op, other, ready, tail, plain)
        found = before if through < best else found
        best = min(best, through)
        # From here on the operations may depend on `op`, and would not lengthen its tail.
        if graph.open_rest[other] <= tail:
            after[0] = found
            choice.work += 4 + index - began
            return best
        before = other
        index += 1


cdef inline int first_ending_after(
    Graph graph, int unit, const tick* finish, tick moment
) noexcept nogil:
    """Its place in `queue`, or the end of the unit's."""
    cdef int index = graph.queue_first[unit], count = graph.queue_first[unit + 1] - index, half
    while count > 0:
        half = count >> 1
        if finish[graph.queue[index + half]] <= moment:
            index, count = index + half + 1, count - half - 1
        else:
            count = half
    return index


cdef inline tick in_place_of(
    Graph graph, int op, int other, tick length, bint plain
) noexcept nogil:
    """The path through `op`, if it had this length and the place of `other`."""
    cdef int model = graph.unit_model[graph.unit[other]]
    cdef tick head = head_on(graph, op, model, plain), tail = tail_on(graph, op, model, plain)
    cdef int before = graph.unit_prev[other], after = graph.unit_next[other]
    length += in_between(graph, before, op, after, head, tail, plain)
    return as_makespan(graph, graph.calendar[other], length, plain)


cdef inline tick in_between(
    Graph graph, int before, int op, int after, tick ready, tick tail, bint plain
) noexcept nogil:
    return (
        max(ready, graph.open_finish[before] + change(graph, before, op, plain))
        + max(tail, change(graph, op, after, plain) + graph.open_rest[after])
    )


cdef inline double blend(tick through, tick bypass) noexcept nogil:
    """The path left behind counts by half, so that a roomier slot still scores better."""
    return through + 0.5 * max(0, bypass - through)


cdef inline double load_change(Graph graph, Choice choice, int unit, tick change) noexcept nogil:
    """What more work on a unit is worth, in ticks: its capacity and its running cost."""
    cdef double worth = choice.thrift * change * graph.shop.speed[graph.unit_model[unit]]
    if unlikely(choice.ticks_per_coin != 0):
        worth += choice.ticks_per_coin * running_change(graph, unit, change)
    return worth


cdef inline double running_change(Graph graph, int unit, tick change) noexcept nogil:
    cdef int model = graph.unit_model[unit]
    cdef tick busy = graph.busy[unit]
    if is_supplier(graph, unit):
        return charge(graph.shop, model, change) - charge(graph.shop, model, -change)
    return curve_value(graph.shop, model, busy + change) - curve_value(graph.shop, model, busy)
