"""A list of names and figures, as tall as its rows, for a panel that scrolls as a whole."""

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QWheelEvent
from PySide6.QtWidgets import QFrame, QListView, QStyledItemDelegate, QStyleOptionViewItem

from ...common.plain import tooltip
from ...common.theme import GAP, colours
from .summary import Row

Index = QModelIndex | QPersistentModelIndex
_BAR_WIDTH = 72
_ROOT = QModelIndex()


class RowList(QListView):
    def __init__(self, name: str) -> None:
        super().__init__()
        self._model = _Model(self)
        self.setModel(self._model)
        self.setItemDelegate(_Delegate(self))
        self.setAccessibleName(name)
        self.setUniformItemSizes(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setSelectionMode(QListView.SelectionMode.NoSelection)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    @property
    def rows(self) -> list[Row]:
        return self._model.rows

    def set_rows(self, rows: list[Row]) -> None:
        self._model.beginResetModel()
        self._model.rows = rows
        self._model.endResetModel()
        self.setFixedHeight(len(rows) * max(0, self.sizeHintForRow(0)))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class _Model(QAbstractListModel):
    def __init__(self, parent: RowList) -> None:
        super().__init__(parent)
        self.rows: list[Row] = []

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        row = self.rows[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return f"{row.name}: {row.value}"
        return tooltip(*row.tip) if role == Qt.ItemDataRole.ToolTipRole and row.tip else None


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: RowList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, self._view.fontMetrics().height() + GAP)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row, theme, room = self._view.rows[index.row()], colours(), option.rect.toRectF()
        middle = Qt.AlignmentFlag.AlignVCenter
        painter.save()
        font = self._view.font()
        font.setBold(row.strong and row.share is None)
        painter.setFont(font)
        metrics = painter.fontMetrics()
        painter.setPen(QColor(theme.text))
        painter.drawText(room, middle | Qt.AlignmentFlag.AlignRight, row.value)
        value_width = max(metrics.horizontalAdvance(row.value), metrics.horizontalAdvance("100%"))
        room.adjust(0, 0, -value_width - GAP, 0)
        if row.share is not None:
            inset = (room.height() - 6) / 2
            bar = room.adjusted(room.width() - _BAR_WIDTH, inset, 0, -inset)
            painter.fillRect(bar, QColor(theme.border))
            bar.setWidth(bar.width() * row.share)
            painter.fillRect(bar, QColor(theme.accent if row.strong else theme.muted))
            room.adjust(0, 0, -_BAR_WIDTH - GAP, 0)
        name = metrics.elidedText(row.name, Qt.TextElideMode.ElideMiddle, int(room.width()))
        painter.drawText(room, middle, name)
        painter.restore()
