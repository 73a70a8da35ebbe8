"""In a text, a comma that is not quoted splits `1,5` and moves every later cell to the right."""

import re

from machsel.files.importing.cells.numbers import NUMBER_ROLES
from machsel.files.importing.report import Report
from machsel.files.importing.table import Table
from machsel.files.importing.words.names import looks_numeric, words
from machsel.text import tr

_BEFORE = re.compile(r"[€$£]? ?[0-9]+(?:[. ][0-9]{3})*")
_AFTER = re.compile(r"[0-9]+(?: ?(?:[€$£%]|min|h|s|zł|EUR|PLN|USD))?|[0-9]{3}\.[0-9]+")
_PROSE = re.compile(r"\b(?:notes?|comments?|remarks?|description|uwagi|opis|bemerkung|kommentar)")


def check_spills(table: Table, rows: list[int], unread: set[int], report: Report) -> None:
    """`unread` are the filled columns that are neither read nor ignored by choice."""
    if not table.sheet.delimiter:
        return
    rows = [row for row in rows if not _overflows(table, row, unread, report)]
    if table.sheet.delimiter != ",":
        return
    numeric = {*(n for role, n in table.columns.items() if role in NUMBER_ROLES), *table.grid}
    _check_lengths(table, rows, numeric, report)
    names = {table.columns.get(role) for role in ("operation", "currency", "machine", "station")}
    for column in sorted(numeric):
        if column + 1 in unread or column + 1 in names:
            _check_neighbour(table, rows, column, column + 1 in unread, report)


def _overflows(table: Table, row: int, unread: set[int], report: Report) -> bool:
    cells = table.sheet.rows[row]
    if table.header_row < 0 or len(cells) <= table.headed:
        return False
    texts = [table.text(row, column) for column in range(len(cells))]
    extra = [n for n in range(table.headed, len(cells)) if n in unread and texts[n]]
    split = table.sheet.delimiter == "," and re.search(r"[0-9],[0-9]", ",".join(texts))
    if extra and (split or looks_numeric(texts[extra[0]])):
        cause = tr(
            "the row has more cells than the header, as if a separator had split one; fix it, "
            "or ignore this column"
        )
        report.error(table.fault(cause, row, extra[0], f"--columns ignore={extra[0] + 1}"))
        return True
    return False


def _is_split(table: Table, row: int, column: int) -> bool:
    return bool(
        _AFTER.fullmatch(table.text(row, column + 1)) and _BEFORE.fullmatch(table.text(row, column))
    )


def _check_lengths(table: Table, rows: list[int], numeric: set[int], report: Report) -> None:
    """A spill may push only a blank cell past the header."""
    counts = table.sheet.field_counts
    if not counts or not rows or table.header_row < 0:
        return
    headed, shortest = max(counts[table.header_row], table.headed), min(counts[r] for r in rows)
    for row in rows:
        if counts[row] <= headed or len(table.sheet.rows[row]) > headed:
            continue
        if any(_is_split(table, row, column) for column in numeric):
            cause = tr(
                "the row has more commas than the header, as if one had split a number; "
                "put such a number in quotes, or take the spare comma out"
            )
            # Some programs end every row of data with a comma.
            if counts[row] > shortest:
                report.error(table.fault(cause, row))
            else:
                report.note(table, cause, row)


def _check_neighbour(
    table: Table, rows: list[int], column: int, is_unread: bool, report: Report
) -> None:
    """Digits are suspect in a column that is meant for words, or that is otherwise blank."""
    split = [row for row in rows if _is_split(table, row, column)]
    if not split:
        return
    others = [table.text(row, column + 1) for row in set(rows).difference(split)]
    header = table.header(column + 1)
    holds_words = any(text and not re.search("[0-9]", text) for text in others)
    for_words = holds_words or bool(_PROSE.search(words(header.text)))
    cause = tr(
        "this and the next cell look like one number that its comma has split; "
        "if so, put the number in quotes"
    )
    if for_words and is_unread:
        for row in split:
            report.error(table.fault(cause, row, column, f"--columns ignore={column + 2}"))
    elif for_words or (is_unread and (not all(others) or not header.role)):
        for row in split:
            report.note(table, cause, row, column)
