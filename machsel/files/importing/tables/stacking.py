"""Several sheets with the same header as one table."""

from collections.abc import Sequence
from dataclasses import replace

from machsel.files.grids.sheet import Cell, Merge, Sheet
from machsel.files.importing.report import Report
from machsel.files.importing.table import Origin, Table
from machsel.files.importing.words.headers import pieces_in, unit_in_title
from machsel.files.importing.words.names import name_key
from machsel.text import tr


def agree(tables: Sequence[Table]) -> bool:
    """Whether their cells mean the same, column by column."""
    first = _meaning(tables[0])
    return all(table.end is None and _meaning(table) == first for table in tables)


def _meaning(table: Table) -> object:
    titles = table.titles()
    return (
        [name_key(table.header(column).text) for column in range(table.headed)],
        (table.shape, table.columns, table.grid, table.options.basis, table.sheet.delimiter),
        set(map(unit_in_title, [table.sheet.name, *titles])) - {None},
        set(map(pieces_in, titles)) - {1},
        table.sheet.hidden_columns,
    )


def stacked(tables: Sequence[Table], report: Report) -> Table:
    """The first table, with the rows of the others below its own."""
    if len(tables) == 1:
        return tables[0]
    pieces, origins, length = [], [], 0
    for table in tables:
        body = list(table.body())
        # In the middle of the stack, a line below a table would pass for data.
        while body and len(table.texts(body[-1])) == 1 and table.text(body[-1], 0):
            report.skip(table, body.pop(), tr("a remark"))
        start = 0 if table is tables[0] else table.header_row + 1 + table.has_units_row
        rows = range(start, body[-1] + 1 if body else table.header_row + 1 + table.has_units_row)
        pieces.append((table.sheet, rows))
        origins.append(Origin(length, table.sheet, start, table.header_row))
        length += len(rows)
    errors = [error for table in tables for error in table.errors]
    return replace(tables[0], sheet=_joined(pieces), origins=origins, errors=errors)


def _joined(pieces: list[tuple[Sheet, range]]) -> Sheet:
    rows: list[Sequence[Cell]] = []
    counts: list[int] = []
    merges: list[Merge] = []
    hidden: set[int] = set()
    for sheet, taken in pieces:
        shift = len(rows) - taken.start
        rows += sheet.rows[taken.start : taken.stop]
        counts += sheet.field_counts[taken.start : taken.stop]
        hidden.update(row + shift for row in sheet.hidden_rows if row in taken)
        merges += [
            merge._replace(top=merge.top + shift, bottom=merge.bottom + shift)
            for merge in sheet.merges
            if merge.top in taken
        ]
    return replace(
        pieces[0][0],
        rows=rows,
        field_counts=counts,
        merges=tuple(merges),
        hidden_rows=frozenset(hidden),
    )
