"""Tables whose header repeats on every page, and whose rows stay whole."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import zip_longest
from typing import NamedTuple

from .flow import Flow
from .page import BLACK, DARK, LEFT, LIGHT, PALE, RIGHT, WHITE, Box, Line
from .type import CELL, SMALL, STRONG, Style, at_most, width, wrap

_PAD = 4
# A row taller than any page has to be continued.
_MOST_LINES = 30
_MOST_NOTE_LINES = 3


class Column(NamedTuple):
    """`least` is the width in points of a column of bars, or of one to be filled in by hand."""

    title: str
    align: float = LEFT
    least: float = 0


# A float is a share from 0 to 1, drawn as a bar.
Row = Sequence[str | float]
_Wrapped = list[list[str] | float]


class Table:
    """The last `totals` rows are bold. `spacing` is the air above and below a row's text.

    `notes` run under the first rows, across all columns. A `clipped` table has one line to a row.
    """

    def __init__(
        self,
        columns: Sequence[Column],
        rows: Sequence[Row],
        room: float,
        totals: int = 0,
        spacing: float = 2,
        notes: Sequence[str] = (),
        clipped: bool = False,
    ) -> None:
        self._columns, self._spacing = columns, spacing
        styles = [CELL] * (len(rows) - totals) + [STRONG] * totals
        self._widths = _widths(columns, rows, styles, room, clipped)
        self._header = self._wrapped([column.title for column in columns], STRONG)
        self._rows: list[tuple[_Wrapped, Style, list[str]]] = []
        for (row, style), note in zip_longest(zip(rows, styles, strict=True), notes):
            *parts, last = _parts(self._wrapped(row, style, clipped))
            under = at_most(_MOST_NOTE_LINES, note, SMALL, room - 3 * _PAD) if note else []
            self._rows += [*((part, style, []) for part in parts), (last, style, under)]

    @property
    def height(self) -> float:
        return self._height(self._header) + sum(self._height(r, n) for r, _, n in self._rows)

    def place(self, flow: Flow, continued: str = "") -> None:
        """`continued` heads each further page, so that a loose sheet says what it is."""
        first = sum(self._height(row, note) for row, _, note in self._rows[:1])
        flow.need(self._height(self._header) + first)
        self._place_header(flow)
        for row, style, note in self._rows:
            if flow.need(self._height(row, note)):
                flow.paragraph(continued, STRONG)
                self._place_header(flow)
            if style.bold:
                self._rule(flow, BLACK)
            self._place_row(flow, row, style)
            for line in note:
                flow.page.write(
                    flow.left + 2 * _PAD, flow.y - self._spacing, line, SMALL, shade=DARK
                )
                flow.y += SMALL.leading
            self._rule(flow, LIGHT)
        flow.y += 6

    def _wrapped(self, row: Row, style: Style, clipped: bool = False) -> _Wrapped:
        lines = partial(at_most, 1) if clipped else wrap
        return [
            lines(cell, style, room - 2 * _PAD + 0.01) if isinstance(cell, str) else cell
            for cell, room in zip(row, self._widths, strict=True)
        ]

    def _height(self, row: _Wrapped, note: Sequence[str] = ()) -> float:
        return _line_count(row) * CELL.leading + len(note) * SMALL.leading + 2 * self._spacing

    def _place_header(self, flow: Flow) -> None:
        band = Box(flow.left, flow.y, sum(self._widths), self._height(self._header), PALE)
        flow.page.shapes.append(band)
        self._place_row(flow, self._header, STRONG)
        self._rule(flow, BLACK)

    def _rule(self, flow: Flow, shade: int) -> None:
        right = flow.left + sum(self._widths)
        flow.page.shapes.append(Line(flow.left, flow.y, right, flow.y, shade))

    def _place_row(self, flow: Flow, row: _Wrapped, style: Style) -> None:
        page, top = flow.page, flow.y + self._spacing
        x: float = flow.left + _PAD
        for cell, column, room in zip(row, self._columns, self._widths, strict=True):
            inner = room - 2 * _PAD
            if isinstance(cell, list):
                for index, line in enumerate(cell):
                    y = top + index * style.leading
                    page.write(x + column.align * inner, y, line, style, column.align)
            else:
                page.shapes.append(Box(x, top + 2.5, inner, 6, WHITE, 0.3))
                page.shapes.append(Box(x, top + 2.5, inner * cell, 6, DARK))
            x += room
        flow.y += self._height(row)


def side_by_side(columns: Sequence[Column], rows: Sequence[Row], groups: int) -> list[Row]:
    """The rows for a table with these columns `groups` times over, read down each group."""
    depth = -(-len(rows) // groups)
    padded = [*rows, *[[""] * len(columns)] * (depth * groups - len(rows))]
    return [[cell for row in padded[first::depth] for cell in row] for first in range(depth)]


def _line_count(row: _Wrapped) -> int:
    return max(len(cell) if isinstance(cell, list) else 1 for cell in row)


def _parts(row: _Wrapped) -> Iterator[_Wrapped]:
    for first in range(0, _line_count(row), _MOST_LINES):
        yield [c[first : first + _MOST_LINES] if isinstance(c, list) else c for c in row]


def _widths(
    columns: Sequence[Column],
    rows: Sequence[Row],
    styles: Sequence[Style],
    room: float,
    clipped: bool,
) -> list[float]:
    """Narrow columns get all they ask for, and the widest share the rest and wrap.

    A figure is never `clipped`, and the first column then gets a double share.
    """
    wanted = []
    for index, column in enumerate(columns):
        cells = {(row[index], style) for row, style in zip(rows, styles, strict=True)}
        cells.add((column.title, STRONG))
        widest = max(width(cell, style) for cell, style in cells if isinstance(cell, str))
        wanted.append(max(column.least, widest + 2 * _PAD))
    if sum(wanted) <= room:
        return [each * room / sum(wanted) for each in wanted]
    widths, shares = list(wanted), [1.0] * len(wanted)
    if clipped:
        shares = [2.0, *(100.0 if column.align == RIGHT else 1.0 for column in columns[1:])]
    left = sum(shares)
    for index in sorted(range(len(wanted)), key=lambda k: wanted[k] / shares[k]):
        widths[index] = min(wanted[index], room * shares[index] / left)
        room, left = room - widths[index], left - shares[index]
    return widths
