# What follows from one machine doing one thing at a time.

from libc.stdint cimport int64_t

from machsel.solver.kernel.windows cimport Span, Windows, tick

cdef enum:
    MOST_SEQUENCED = 64


cdef struct Piece:
    # An operation that may run on the machine, and is `sure` to if it has no other way.
    tick first, last, ticks, later
    int64_t index, way
    bint sure


cdef inline bint sequence(Windows windows, int64_t* own, int64_t count, int64_t column) noexcept nogil:
    """Narrow the ways of those operations on a model with one unit. False if they cannot fit."""
    cdef Piece[MOST_SEQUENCED] pieces
    cdef Piece* piece
    cdef Span span
    cdef int64_t row, k, alive, way, size = 0, sure = 0
    for row in range(count):
        alive, way = 0, -1
        for k in range(windows.tasks[own[row]].first_way, windows.tasks[own[row]].last_way):
            if windows.spans[k].last >= 0:
                alive += 1
                way = k if windows.ways[k].column == column else way
        # An operation of zero length neither waits for the machine nor holds it.
        if way >= 0 and windows.ways[way].ticks and size < MOST_SEQUENCED:
            span = windows.spans[way]
            pieces[size] = Piece(
                span.first, span.last, windows.ways[way].ticks, 0, own[row], way, alive == 1
            )
            size, sure = size + 1, sure + (alive == 1)
    if not sure:
        return True
    windows.work += 8 * size * (sure + 4)
    if not push_later(pieces, size):
        return False
    # The same again with time running backwards.
    for row in range(size):
        piece = &pieces[row]
        windows.narrow(piece.index, piece.way, piece.later, piece.last)
        piece.first, piece.last = -piece.last, -piece.first
    if not push_later(pieces, size):
        return False
    for row in range(size):
        windows.narrow(pieces[row].index, pieces[row].way, 0, -pieces[row].later)
    return True


cdef inline bint push_later(Piece* pieces, int64_t size) noexcept nogil:
    """Move each piece's `later` start behind the sure ones that it must follow."""
    cdef Piece piece
    cdef int64_t row, place
    for row in range(size):
        piece, place = pieces[row], row
        piece.later = piece.first
        while place and pieces[place - 1].first > piece.first:
            pieces[place] = pieces[place - 1]
            place -= 1
        pieces[place] = piece
    for row in range(size):
        if pieces[row].sure and not find_edges(pieces, size, pieces[row].last):
            return False
    follow_pairs(pieces, size)
    return True


cdef inline bint find_edges(Piece* pieces, int64_t size, tick limit) noexcept nogil:
    """Where the sure pieces that end by `limit` leave no room for another, it goes after them."""
    cdef tick work = 0, end = pieces[0].first, earlier = pieces[0].first
    cdef Piece* piece
    cdef int64_t row
    for row in range(size - 1, -1, -1):
        piece = &pieces[row]
        if piece.sure and piece.last <= limit:
            work += piece.ticks
            end = max(end, piece.first + work)
    if end > limit:
        return False
    for row in range(size):
        piece = &pieces[row]
        if piece.sure and piece.last <= limit:
            earlier = max(earlier, piece.first + work)
            work -= piece.ticks
        elif max(earlier, piece.first + work) + piece.ticks > limit:
            piece.later = max(piece.later, end, limit + 1 - piece.ticks)
    return True


cdef inline void follow_pairs(Piece* pieces, int64_t size) noexcept nogil:
    """A piece follows every sure one that would end too late if it came second."""
    cdef tick[MOST_SEQUENCED] free
    cdef Piece* other
    cdef int64_t row, k
    for row in range(size):
        free[row] = pieces[0].first
    for k in range(size):
        other = &pieces[k]
        if other.sure:
            for row in range(size):
                if pieces[row].first + pieces[row].ticks + other.ticks > other.last and row != k:
                    free[row] = max(free[row], other.first) + other.ticks
    for row in range(size):
        pieces[row].later = max(pieces[row].later, free[row])
