# Moves to another unit: into the best slot that cannot close a cycle (Mastrolilli and
# Gambardella), or in exchange for an operation beside that slot.

from machsel.solver.kernel.choice cimport NO_PARTNER, Choice, Move, consider, is_tabu
from machsel.solver.kernel.graph cimport (
    Graph, as_makespan, head_on, is_queued, is_supplier, may_precede, tail_on
)
from machsel.solver.kernel.shop cimport changeover, charge, curve_value, duration, tick


cdef inline void try_transfers(Graph graph, Choice choice, int op, bint timed) noexcept nogil:
    """For a critical operation, to shorten its path."""
    cdef int station = graph.shop.station_of[op], home = graph.unit[op], unit, model, calendar
    cdef int before = graph.unit_prev[op], after = graph.unit_next[op]
    cdef tick length, head, tail, through, estimate
    # What is left of the path once the operation's neighbours close up.
    cdef tick bypass = graph.open_finish[before] + graph.open_rest[after]
    bypass += changeover(graph.shop, before, after)
    bypass = as_makespan(graph, graph.calendar[op], bypass, timed)
    cdef double extra, refund = load_change(graph, choice, home, -graph.length[op])
    for unit in range(graph.station_first[station], graph.station_first[station + 1]):
        model = graph.unit_model[unit]
        length = duration(graph.shop, op, model)
        if unit == home or length < 0:
            continue
        choice.work += 1
        extra = refund + load_change(graph, choice, unit, length)
        head, tail = head_on(graph, op, model, timed), tail_on(graph, op, model, timed)
        through, after, calendar = head + tail, graph.size, graph.shop.calendar[model]
        estimate = as_makespan(graph, calendar, through + length, timed)
        if blend(estimate, bypass) + extra > choice.best.score:
            continue
        if length and not is_supplier(graph, unit):
            through = best_slot(graph, choice, op, unit, head, tail, &after)
            estimate = as_makespan(graph, calendar, through + length, timed)
        consider(
            choice,
            Move(op, unit, after, NO_PARTNER, blend(estimate, bypass) + extra),
            is_tabu(choice, op, ~unit) and max(estimate, bypass) >= choice.aspiration,
        )
        # On an empty unit, only the first changeover is in the way.
        if through > head + tail and graph.busy[unit] and is_queued(graph, op):
            if after == graph.size:
                try_swap(graph, choice, op, graph.queue[graph.queue_first[unit]], timed)
            else:
                try_swap(graph, choice, op, after, timed)
                try_swap(graph, choice, op, graph.unit_next[after], timed)


cdef inline void try_savings(Graph graph, Choice choice, int op, tick allowed) noexcept nogil:
    """For any operation, to run it for less. A makespan up to `allowed` costs nothing."""
    cdef int station = graph.shop.station_of[op], home = graph.unit[op], unit, model, after
    cdef bint timed = graph.timed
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
        head, tail = head_on(graph, op, model, timed), tail_on(graph, op, model, timed)
        through, after = head + tail, graph.size
        if length and not is_supplier(graph, unit):
            through = best_slot(graph, choice, op, unit, head, tail, &after)
        through = as_makespan(graph, graph.shop.calendar[model], through + length, timed)
        consider(choice, Move(op, unit, after, NO_PARTNER, max(through, allowed) + extra), False)


cdef inline void try_swap(Graph graph, Choice choice, int op, int other, bint timed) noexcept nogil:
    """Two operations trade places. Between two full units, no single move can gain."""
    if other == graph.size:
        return
    cdef int home = graph.unit[op], away = graph.unit[other]
    cdef tick there = duration(graph.shop, op, graph.unit_model[away])
    cdef tick here = duration(graph.shop, other, graph.unit_model[home])
    if here <= 0:
        return
    cdef tick estimate = max(
        in_place_of(graph, op, other, there, timed), in_place_of(graph, other, op, here, timed)
    )
    cdef double score = (
        estimate
        + load_change(graph, choice, away, there - graph.length[other])
        + load_change(graph, choice, home, here - graph.length[op])
    )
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
    Graph graph, Choice choice, int op, int unit, tick ready, tick tail, int* after
) noexcept nogil:
    """The least head plus tail that `op` can have on another unit, and where."""
    cdef tick best = -1, through
    cdef int first = graph.queue_first[unit], end = graph.queue_first[unit + 1]
    cdef int index = first, count = end - first, half, before, other
    # Skip what ends before the job is ready: it cannot be in the way.
    while count > 0:
        half = count >> 1
        if graph.open_finish[graph.queue[index + half]] <= ready:
            index, count = index + half + 1, count - half - 1
        else:
            count = half
    before = graph.queue[index - 1] if index > first else graph.size
    choice.work += 4
    while True:
        other = graph.queue[index] if index < end else graph.size
        through = in_between(graph, before, op, other, ready, tail)
        if best < 0 or through < best:
            best, after[0] = through, before
        # From here on the operations may depend on `op`, and would not lengthen its tail.
        if graph.open_rest[other] <= tail:
            return best
        before = other
        index += 1
        choice.work += 1


cdef inline tick in_place_of(
    Graph graph, int op, int other, tick length, bint timed
) noexcept nogil:
    """The path through `op`, if it had this length and the place of `other`."""
    cdef int model = graph.unit_model[graph.unit[other]]
    cdef tick head = head_on(graph, op, model, timed), tail = tail_on(graph, op, model, timed)
    length += in_between(graph, graph.unit_prev[other], op, graph.unit_next[other], head, tail)
    return as_makespan(graph, graph.calendar[other], length, timed)


cdef inline tick in_between(
    Graph graph, int before, int op, int after, tick ready, tick tail
) noexcept nogil:
    return (
        max(ready, graph.open_finish[before] + changeover(graph.shop, before, op))
        + max(tail, changeover(graph.shop, op, after) + graph.open_rest[after])
    )


cdef inline double blend(tick through, tick bypass) noexcept nogil:
    """The path left behind counts by half, so that a roomier slot still scores better."""
    return through + 0.5 * max(0, bypass - through)


cdef inline double load_change(Graph graph, Choice choice, int unit, tick change) noexcept nogil:
    """What more work on a unit is worth, in ticks: its capacity and its running cost."""
    cdef double worth = choice.thrift * change * graph.shop.speed[graph.unit_model[unit]]
    if choice.ticks_per_coin:
        worth += choice.ticks_per_coin * running_change(graph, unit, change)
    return worth


cdef inline double running_change(Graph graph, int unit, tick change) noexcept nogil:
    cdef int model = graph.unit_model[unit]
    cdef tick busy = graph.busy[unit]
    if is_supplier(graph, unit):
        return charge(graph.shop, model, change) - charge(graph.shop, model, -change)
    return curve_value(graph.shop, model, busy + change) - curve_value(graph.shop, model, busy)
