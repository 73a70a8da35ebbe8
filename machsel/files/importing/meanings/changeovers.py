"""Changeover times: a row per pair of families, or a matrix from one family to another."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import islice

from machsel.files.grids import Sheet
from machsel.files.import_options import TableOptions
from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.cells.times import Times
from machsel.files.importing.result import Reading
from machsel.files.importing.table import DASHES, Table
from machsel.files.importing.tables.header_rows import first_rows
from machsel.files.importing.tables.rows import data_rows
from machsel.files.importing.words.headers import read_header, unit_in_title
from machsel.files.importing.words.names import name_key, words
from machsel.model.problem import TimeUnit
from machsel.text import tr, unit_name

_ANY = ("", "any", "all", "other", "default", "dowolna", "dowolny", "inne", "alle", "beliebig")
_CHANGEOVER = re.compile(r"change ?over|set ?up|przezbroj|rust(?:en|zeit|matrix)|wechsel")
_FROM_TO = re.compile(r"\b(?:from to|z (?:na|do)|od do|von (?:nach|zu|auf))\b")
_TO_FROM = re.compile(r"\b(?:to from|(?:na|do) z|do od|(?:nach|zu|auf) von)\b")


@dataclass(frozen=True, slots=True)
class Change:
    """An empty station is not stated, and an empty family stands for any other."""

    row: int
    station: str
    before: str
    after: str
    time: Decimal


def as_matrix(sheet: Sheet, options: TableOptions) -> Table | None:
    """The sheet as a matrix, if the same names run down a column and across a row.

    Distances and skills make such squares too, so its name or a title must speak of changeovers,
    unless the user has.
    """
    rows = first_rows(sheet)[:10] if options.header_row is None else [options.header_row - 1]
    for row in (row for row in rows if 0 <= row < len(sheet.rows)):
        table = Table(sheet, row, "changeovers", options=options)
        titles = words(" ".join([sheet.name, *table.titles(), *table.texts(row)[:2]]))
        said = any(sign.search(titles) for sign in (_CHANGEOVER, _FROM_TO, _TO_FROM))
        for column in range(min(3, table.headed)) if said or options.kind == "changeovers" else ():
            across = {
                n: name_key(text)
                for n in range(column + 1, table.headed)
                if (text := table.text(row, n)) and n + 1 not in options.ignored
            }
            down = set(map(name_key, islice(table.values(column), 2 * len(across))))
            shared = down.intersection(across.values())
            if len(shared) > 1 and 2 * len(shared) > min(len(down), len(across)):
                table.columns, table.grid = {"from": column}, list(across)
                for n in range(column):
                    if table.header(n).role in ("station", "machine"):
                        table.columns["station"] = n
                return table
    return None


def headings(table: Table) -> list[str]:
    """What is written of the whole table: a matrix's corner, the titles, the sheet's name."""
    corner = [table.text(table.header_row, table.columns["from"])] if table.grid else []
    return [*corner, *reversed(table.titles()), table.sheet.name]


def read_changeovers(
    table: Table, numbers: Numbers, unit: TimeUnit, unstated: TimeUnit | None
) -> list[Change]:
    """In the project's `unit`. `unstated` is the user's, for times that state none."""
    report, columns = numbers.report, table.columns
    rows = data_rows(table, columns.get("from", columns.get("to", 0)), report)
    times = _times(table, numbers, unit, unstated)
    changes, station = [], ""
    for row in rows:
        named = report.name(table, row, columns.get("station"))
        station = named or (station if table.grid else "")
        before = _family(table, row, columns.get("from"), numbers)
        for column in table.grid or [columns["time"]]:
            if not table.grid:
                after = _family(table, row, columns.get("to"), numbers)
            elif table.filled(row, column) and table.text(row, column).lower() != "x":
                after = _family(table, table.header_row, column, numbers)
            else:
                continue
            if (time := times.read(row, column)) is not None:
                changes.append(Change(row, station, before, after, time))
    return _whole_matrix(table, changes, numbers) if table.grid else changes


def _family(table: Table, row: int, column: int | None, numbers: Numbers) -> str:
    name = numbers.report.name(table, row, column)
    return "" if name in ("*", *DASHES) or name.casefold() in _ANY else name


def _times(table: Table, numbers: Numbers, unit: TimeUnit, unstated: TimeUnit | None) -> Times:
    """The unit may stand in a corner or a title. A family such as "Size M" never gives one."""
    columns = table.grid or [table.columns["time"]]
    if table.grid or not (table.header(columns[0]).unit or "unit" in table.columns):
        units = (unit_in_title(text) or read_header(text).unit for text in headings(table))
        own = next(filter(None, units), unstated)
        texts = (text for column in columns for text in table.values(column))
        if own is None and not any(re.search(r"[0-9] ?[^\W\d]|:", text) for text in texts):
            cause = tr("no time unit is stated, so {unit} is assumed", unit=unit_name(unit))
            numbers.report.assume(table, cause)
        if table.header_row >= 0:
            headers = [table.header(n).text for n in range(table.headed)]
            joined = [f"{t} [{own or unit}]" if n in columns else t for n, t in enumerate(headers)]
            table = replace(table, joined=joined)
    return Times(table, columns, unit, numbers)


def _whole_matrix(table: Table, changes: list[Change], numbers: Numbers) -> list[Change]:
    """Turned if its corner says "to \\ from", and mirrored if half of it stands for both ways."""
    turned = [replace(change, before=change.after, after=change.before) for change in changes]
    if _TO_FROM.search(words(headings(table)[0])):
        changes, turned = turned, changes
    else:
        cause = tr("changeovers run from the family on the left to the one above")
        numbers.report.note(table, cause)
    pairs = {(c.station, name_key(c.before), name_key(c.after)) for c in changes}
    pairs = {(station, a, b) for station, a, b in pairs if a and b and a != b}
    if not pairs or any((station, b, a) in pairs for station, a, b in pairs):
        return changes
    readings = [
        Reading("both", tr("The way back takes as long")),
        Reading("one", tr("The way back takes no time")),
    ]
    text = tr("the matrix has each pair of families one way only")
    if numbers.report.ask("half-matrix", table, text, readings) == "one":
        return changes
    return changes + [change for change in turned if change.before and change.after]
