"""A sheet's cells as a table model, marked with how they were read."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QFont

from machsel.editing.sentences import as_sentence
from machsel.files.grids import Sheet, cell_text, column_letters
from machsel.files.importing import TableInfo
from machsel.model.faults import Fault
from machsel.text import tr

from ..common.plain import tooltip
from ..common.theme import blend, colours
from .names import role_title
from .outcome import Outcome

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_LONGEST_TEXT = 300


class CellsModel(QAbstractTableModel):
    """`roles` and `grid` go by column index, and are empty for a sheet that is not read."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.sheet = Sheet("", ())
        self.outcome: Outcome | None = None
        self.table = TableInfo("")
        self.roles: dict[int, str] = {}
        self.grid: set[int] = set()
        self._width = self.header_row = 0

    @property
    def is_read(self) -> bool:
        return self.table.kind != "unused"

    def show(self, sheet: Sheet, outcome: Outcome | None) -> None:
        if sheet is not self.sheet:
            self.beginResetModel()
            self.sheet, self._width = sheet, sheet.width
            self.endResetModel()
        self.outcome = outcome
        self.table = table = outcome.table(sheet.name) if outcome else TableInfo(sheet.name)
        self.roles = {at - 1: role for role, at in table.columns.items() if at}
        self.grid = {at - 1 for at in table.grid_columns}
        self.header_row = table.header_row
        if self._width:
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self._width - 1)
            self.dataChanged.emit(
                self.index(0, 0), self.index(len(sheet.rows) - 1, self._width - 1)
            )

    def is_used(self, column: int) -> bool:
        return column in self.roles or column in self.grid

    def use_of(self, column: int) -> str:
        if column in self.roles:
            return role_title(self.table, self.roles[column])
        if column in self.grid:
            return tr("Grid")
        return tr("Not used") if self.is_read else ""

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.sheet.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._width

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return str(section + 1) if role == Role.DisplayRole else None
        if role in (Role.DisplayRole, Role.AccessibleTextRole):
            return f"{column_letters(section)} {self.use_of(section)}".strip()
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Role.DisplayRole:
            return self._text(index)
        if role == Role.BackgroundRole:
            return self._ground(index)
        if role == Role.ForegroundRole:
            return QColor(colours().muted) if self._is_left_out(index) else None
        if role == Role.FontRole:
            return self._font(index.row())
        if role == Role.ToolTipRole:
            fault = self._fault(index) or self._fault(index, whole_row=True)
            lines = [*filter(None, [self._text(index), as_sentence(fault.cause) if fault else ""])]
            return tooltip(*lines) if lines else None
        return None

    def _text(self, index: Index) -> str:
        return cell_text(self.sheet.cell(index.row(), index.column()))[:_LONGEST_TEXT]

    def _fault(self, index: Index, *, whole_row: bool = False) -> Fault | None:
        path = (self.sheet.name, index.row() + 1, index.column() + 1)
        return self.outcome.marks.get(path[:2] if whole_row else path) if self.outcome else None

    def _is_skipped(self, row: int) -> bool:
        return self.outcome is not None and (self.sheet.name, row + 1) in self.outcome.skipped

    def _is_left_out(self, index: Index) -> bool:
        row = index.row()
        unread = row + 1 < self.header_row or not self.is_used(index.column())
        return (unread and self.outcome is not None) or self._is_skipped(row)

    def _ground(self, index: Index) -> QColor | None:
        c, own, of_row = colours(), self._fault(index), self._fault(index, whole_row=True)
        if not self._is_skipped(index.row()):
            if any(fault and not fault.warning for fault in (own, of_row)):
                return blend(c.bad, c.surface, 0.3)
            if own:
                return blend(c.warning, c.surface, 0.16)
        return blend(c.accent, c.surface, 0.08) if index.row() + 1 == self.header_row else None

    def _font(self, row: int) -> QFont | None:
        is_header, is_skipped = row + 1 == self.header_row, self._is_skipped(row)
        if not (is_header or is_skipped):
            return None
        font = QFont()
        font.setBold(is_header)
        font.setStrikeOut(is_skipped)
        return font
