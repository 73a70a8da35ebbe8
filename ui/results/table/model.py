"""A listing as a Qt table model."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt

from ...common.plain import tooltip
from .listing import CRITICAL, NUMBERS, STEP, Line, Listing

_Index = QModelIndex | QPersistentModelIndex
_TOP = QModelIndex()
_Role = Qt.ItemDataRole


class ListingModel(QAbstractTableModel):
    listing: Listing | None = None

    def set_listing(self, listing: Listing | None) -> None:
        self.beginResetModel()
        self.listing = listing
        self.endResetModel()

    def rowCount(self, parent: _Index = _TOP) -> int:
        return len(self.listing.lines) if self.listing and not parent.isValid() else 0

    def columnCount(self, parent: _Index = _TOP) -> int:
        return len(Line._fields)

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> object:
        if role == _Role.TextAlignmentRole:
            return _alignment(index.column())
        if self.listing is None or role not in (_Role.DisplayRole, _Role.ToolTipRole):
            return None
        cell = self.listing.cell(index.row(), index.column())
        return tooltip(cell) if cell and role == _Role.ToolTipRole else cell

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> object:
        if role == _Role.TextAlignmentRole:
            # The sort arrow stands at the right, where a number's heading would run into it.
            return Qt.AlignmentFlag.AlignCenter if section in NUMBERS else _alignment(section)
        if self.listing and role == _Role.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return self.listing.headings()[section]
        return None


def _alignment(column: int) -> Qt.AlignmentFlag:
    if column in (STEP, CRITICAL):
        return Qt.AlignmentFlag.AlignCenter
    side = Qt.AlignmentFlag.AlignRight if column in NUMBERS else Qt.AlignmentFlag.AlignLeft
    return side | Qt.AlignmentFlag.AlignVCenter
