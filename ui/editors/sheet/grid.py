"""The reading half of a sheet's model: which rows show, in what order, and with what text."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal

from machsel.editing.edits import value_at
from machsel.editing.sentences import short_sentence
from machsel.editing.typed import as_number
from machsel.model.faults import Fault, KeyPath
from machsel.model.validation import Document
from machsel.text import tr

from ...common.plain import tooltip
from ...session import Session
from .columns import Column
from .marks import Marks

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _FIXED | Qt.ItemFlag.ItemIsEditable
_DIGITS = re.compile(r"[0-9]+")


class GridModel(QAbstractTableModel):
    """`rows` holds the path of each row on show. Sorting and filtering never touch the document.

    Both are applied when asked for and not after each edit, so a row stays under the cursor.
    """

    refreshed = Signal()
    # False for a table whose rows the user cannot add, remove or move.
    grows = True
    sorts = True

    def __init__(self, session: Session, columns: Sequence[Column], path: KeyPath | None) -> None:
        super().__init__()
        self.session, self.all_columns, self.path = session, tuple(columns), path
        # Those on show. A rare one stays once it has come, until the user sends it away.
        self.columns = [column for column in columns if not column.rare]
        self.document: Document = {}
        self.rows: list[KeyPath] = []
        self.sorted_by: tuple[int, bool] | None = None
        self.filter = ""
        # The view sets this while it is on show.
        self.active = False
        self._all: list[KeyPath] = []
        self._count = 0
        self._marks: Marks | None = None
        # Each row's searchable text, kept from one letter of a filter to the next.
        self._lines: tuple[Document, list[str]] | None = None
        self._scanned: Document | None = None
        session.opened.connect(self._forget)
        session.document_changed.connect(self._follow)
        session.problem_changed.connect(self._mark)

    def row_paths(self) -> list[KeyPath]:
        items = None if self.path is None else value_at(self.document, self.path)
        count = len(items) if isinstance(items, list) else 0
        return [(*(self.path or ()), index) for index in range(count)]

    def project_rows(self) -> Iterable[object]:
        """The project's rows of this table's kind, on show or not."""
        return (value_at(self.document, path) for path in self._all)

    def keys_in_use(self) -> set[str]:
        return set[str]().union(*(row for row in self.project_rows() if isinstance(row, dict)))

    def show_column(self, column: Column, shown: bool = True) -> None:
        if shown == (column in self.columns):
            return
        at = sum(
            each in self.columns for each in self.all_columns[: self.all_columns.index(column)]
        )
        self._lines = None
        if self.sorted_by and self.sorted_by[0] == at and not shown:
            self.arrange(None, self.filter)
        elif self.sorted_by and self.sorted_by[0] >= at:
            self.sorted_by = self.sorted_by[0] + (1 if shown else -1), self.sorted_by[1]
        if shown:
            self.beginInsertColumns(_ROOT, at, at)
            self.columns.insert(at, column)
            self.endInsertColumns()
        else:
            self.beginRemoveColumns(_ROOT, at, at)
            del self.columns[at]
            self.endRemoveColumns()
        self.refreshed.emit()

    def row_title(self, path: KeyPath) -> str:
        return str(path[-1] + 1) if isinstance(path[-1], int) else ""

    def cell_path(self, path: KeyPath, column: Column) -> KeyPath:
        """Where the faults of a cell lie."""
        return (*path, column.key)

    @property
    def arranged(self) -> bool:
        return self.sorted_by is not None or bool(self.filter)

    @property
    def total(self) -> int:
        return len(self._all)

    def set_path(self, path: KeyPath | None) -> None:
        """Turn to another list; None shows nothing."""
        if path != self.path:
            self.path, self._marks, self._lines = path, None, None
            self.arrange(None, "")

    def arrange(self, sorted_by: tuple[int, bool] | None, text: str) -> None:
        """Sort by (column, descending), and keep the rows that hold every word of `text`."""
        self.sorted_by, self.filter = sorted_by, text
        document = self.document = self.session.document or {}
        rows = self._all = self.row_paths()
        if words := text.casefold().split():
            rows = self._matching(rows, words)
        if sorted_by:
            column = self.columns[sorted_by[0]]
            values = [column.effective(document, row) for row in rows]
            values = [str(v) if isinstance(v, list | dict) else v for v in values]
            order = sorted(set(values), key=sort_key, reverse=sorted_by[1])
            rank = {value: place for place, value in enumerate(order)} | {None: len(order)}
            ranks = [rank[value] for value in values]
            rows = [rows[at] for at in sorted(range(len(rows)), key=ranks.__getitem__)]
        self._show(rows)

    def _matching(self, rows: list[KeyPath], words: list[str]) -> list[KeyPath]:
        """Only names are searched: digits in times would match almost any row."""
        if self._lines is None or self._lines[0] is not self.document:
            named = [each for each in self.columns if each.kind == "text" and not each.computed]
            texts = [[c.text(c.value(self.document, row)) for row in rows] for c in named]
            lines = [" ".join(parts).casefold() for _, *parts in zip(rows, *texts, strict=True)]
            self._lines = self.document, lines
        pairs = list(zip(rows, self._lines[1], strict=True))
        for word in words:
            pairs = [pair for pair in pairs if word in pair[1]]
        return [row for row, _ in pairs]

    def refresh(self) -> None:
        """Catch up with the session's document."""
        if self.document is self.session.document:
            return
        old, before = self.document, self._all
        self.document = self.session.document or {}
        rows = self._all = self.row_paths()
        if self.arranged and rows == before:
            rows = self.rows
        elif self.arranged:
            # An edit shares the rows that it leaves alone. All others show, at the end.
            place = dict.fromkeys(_identities(old, before), -1)
            place.update((key, at) for at, key in enumerate(_identities(old, self.rows)))
            places = [place.get(key, len(before)) for key in _identities(self.document, rows)]
            order = sorted(range(len(rows)), key=places.__getitem__)
            rows = [rows[at] for at in order if places[at] >= 0]
        self._show(rows)

    def _show(self, rows: list[KeyPath]) -> None:
        """Rows come and go at the end, as a reset would lose the selection and the scroll."""
        count = len(rows) + (self.grows and self.path is not None and bool(self.session.document))
        self.rows = rows
        if count > self._count:
            self.beginInsertRows(_ROOT, self._count, count - 1)
            self._count = count
            self.endInsertRows()
        elif count < self._count:
            self.beginRemoveRows(_ROOT, count, self._count - 1)
            self._count = count
            self.endRemoveRows()
        if len(self.columns) < len(self.all_columns) and self._scanned is not self.document:
            self._scanned, used = self.document, self.keys_in_use()
            for column in self.all_columns:
                if column.key in used:
                    self.show_column(column)
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(self.columns) - 1)
        self.refreshed.emit()

    def _forget(self) -> None:
        self.sorted_by, self.filter, self._scanned = None, "", None
        for column in self.all_columns:
            self.show_column(column, not column.rare)

    def _follow(self) -> None:
        if self.active:
            self.refresh()

    def _mark(self) -> None:
        if self.session.validated:
            self._marks = None
            if self.active:
                self.refreshed.emit()

    def fault_below(self, path: KeyPath) -> Fault | None:
        if self._marks is None:
            self._marks = Marks(self.session.validation, self.path or ())
        return self._marks.at(path)

    def fault(self, row: int, column: int) -> Fault | None:
        """A fault of the whole row shows in its first cell."""
        if not 0 <= row < len(self.rows):
            return None
        path = self.rows[row]
        fault = self.fault_below(self.cell_path(path, self.columns[column]))
        if fault is None and column == 0 and (fault := self.fault_below(path)):
            cells = [self.cell_path(path, each) for each in self.columns]
            return None if any(fault.path[: len(cell)] == cell for cell in cells) else fault
        return fault

    def cause(self, row: int, column: int) -> str:
        fault = self.fault(row, column)
        return short_sentence(fault, self.document) if fault else ""

    def text(self, row: int, column: int) -> str:
        """What is edited or copied: a default counts as blank."""
        if row >= len(self.rows):
            return ""
        spec = self.columns[column]
        read = spec.effective if spec.kind == "flag" else spec.value
        return spec.text(read(self.document, self.rows[row]))

    def shown(self, row: int, column: int) -> tuple[Any, bool]:
        """A cell's value, and whether it was left to the program."""
        if row >= len(self.rows):
            return None, True
        spec, path = self.columns[column], self.rows[row]
        value = spec.value(self.document, path)
        if value is None:
            return spec.fallback(self.document, path), True
        return value, spec.computed and spec.numeric

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        column = self.columns[index.column()]
        fixed = column.computed or column.kind == "flag" or self.holds_curve(index)
        return _FIXED if fixed else _EDITABLE

    def holds_curve(self, index: Index) -> bool:
        row, column = index.row(), self.columns[index.column()]
        return 0 <= row < len(self.rows) and column.holds_curve(self.document, self.rows[row])

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        if role == Role.DisplayRole:
            return self.columns[column].text(self.shown(row, column)[0], grouped=True)
        if role == Role.EditRole:
            return self.text(row, column)
        if role == Role.ToolTipRole:
            value, automatic = self.shown(row, column)
            text = self.cause(row, column) or (value[:500] if isinstance(value, str) else "")
            if not text and automatic and value is not None and self.flags(index) == _EDITABLE:
                text = tr("This value applies until you type another.")
            return tooltip(text) if text else None
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Vertical:
            if role != Role.DisplayRole:
                return None
            return self.row_title(self.rows[section]) if section < len(self.rows) else "+"
        column = self.columns[section]
        if role == Role.DisplayRole:
            is_sorted = self.sorted_by and self.sorted_by[0] == section
            arrow = (" ↓" if self.sorted_by[1] else " ↑") if self.sorted_by and is_sorted else ""
            return column.header(self.document, "\n") + arrow
        if role == Role.TextAlignmentRole:
            return alignment(column) & ~Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignTop
        return tooltip(column.tip) if role == Role.ToolTipRole and column.tip else None


def alignment(column: Column) -> Qt.AlignmentFlag:
    flags = Qt.AlignmentFlag
    sides = {"text": flags.AlignLeft, "flag": flags.AlignHCenter}
    return sides.get(column.kind, flags.AlignRight) | flags.AlignVCenter


def _identities(document: Document, rows: list[KeyPath]) -> list[int]:
    lists = {home: value_at(document, home) for home in {row[:-1] for row in rows}}
    return [id(lists[row[:-1]][row[-1]]) for row in rows]


def sort_key(value: object) -> tuple[bool, Any]:
    """Numbers first, then texts with J2 before J10."""
    amount = as_number(value)
    if amount is not None:
        return False, amount
    return True, _DIGITS.sub(lambda digits: digits[0].zfill(12), str(value).casefold())
