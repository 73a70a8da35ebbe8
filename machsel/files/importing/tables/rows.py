"""What every kind of table shares: which rows hold data, and how names are spelt."""

from machsel.files.importing.report import Report
from machsel.files.importing.table import Table
from machsel.files.importing.tables.hidden import wanted_rows
from machsel.files.importing.tables.spills import check_spills
from machsel.files.importing.words.names import name_key
from machsel.model.validation.places import quote
from machsel.text import tr


class Spellings:
    """Gives names that differ only in case and spacing their first spelling."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._by_key: dict[str, str] = {}
        self._by_text: dict[str, str] = {}

    def of(self, name: str, table: Table, row: int, column: int) -> str:
        if name not in self._by_text:
            usual = self._by_text[name] = self._by_key.setdefault(name_key(name), name)
            if usual != name:
                cause = tr("{name} is taken to be {usual}", name=quote(name), usual=quote(usual))
                self._report.note(table, cause, row, column)
        return self._by_text[name]


def data_rows(table: Table, key: int, report: Report) -> list[int]:
    """Reports the rows and columns that it leaves out. Every row of data fills the `key` column."""
    for row in range(table.start, table.header_row):
        if table.texts(row):
            report.skip(table, row, tr("above the header"))
    used = {*table.columns.values(), *table.grid}
    rows, key_header = [], table.text(max(table.header_row, 0), key).casefold()
    body = list(table.body())
    last_full = next((row for row in reversed(body) if len(table.texts(row)) > 1), -1)
    for row in body:
        name = table.text(row, key)
        if name.casefold() == key_header and table.repeats_header(row):
            report.skip(table, row, tr("the header again"))
        elif table.is_totals(row, key):
            report.skip(table, row, tr("a totals row"))
        elif not name and all(table.cell(row, column) is None for column in used):
            report.skip(table, row, tr("nothing in the columns that are read"))
        elif _is_remark(table, row, row > last_full):
            report.skip(table, row, tr("a remark"))
        else:
            rows.append(row)
    _other_columns(table, rows, report)
    return wanted_rows(table, rows, report)


def _is_remark(table: Table, row: int, below_the_data: bool) -> bool:
    first = table.sheet.cell(row, 0)
    if isinstance(first, str) and first.startswith("# "):
        return len(table.texts(row)) == 1
    return below_the_data and isinstance(first, str) and bool(table.text(row, 0))


def _other_columns(table: Table, rows: list[int], report: Report) -> None:
    sheet = table.sheet
    used = {*table.columns.values(), *table.grid, *table.beside}
    filled = {n for row in rows for n, cell in enumerate(sheet.rows[row]) if cell is not None}
    for column in sorted(filled - used):
        report.add([table.fault(tr("this column is ignored"), None, column)])
    unread = filled - used - table.ignored
    check_spills(table, rows, unread, report)


def named_once(table: Table, rows: list[int], column: int) -> bool:
    """Whether a blank in this column can mean "as above": no name is written out twice."""
    merged = {
        row
        for merge in table.sheet.merges
        if merge.left == column
        for row in range(merge.top + 1, merge.bottom + 1)
    }
    names = [text for row in rows if row not in merged and (text := table.text(row, column))]
    return len(set(map(name_key, names))) == len(names)
