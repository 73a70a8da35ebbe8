"""A list of names and figures, as tall as its rows, for a panel that scrolls as a whole."""

from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    QRectF,
    QSize,
    Qt,
)
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QFrame, QListView, QStyledItemDelegate, QStyleOptionViewItem

from ...common.plain import tooltip
from ...common.theme import GAP, colours
from .summary import Row

Index = QModelIndex | QPersistentModelIndex
_BAR_WIDTH = 48
# A longer list is too slow to measure row by row, so its names are shortened and not wrapped.
_MOST_WRAPPED = 200
_WRAPPED = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap
_ROOT = QModelIndex()


class RowList(QListView):
    def __init__(self, name: str) -> None:
        super().__init__()
        self._model = _Model(self)
        self.setModel(self._model)
        self.setItemDelegate(_Delegate(self))
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setSelectionMode(QListView.SelectionMode.NoSelection)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    @property
    def rows(self) -> list[Row]:
        return self._model.rows

    def set_rows(self, rows: list[Row]) -> None:
        self.setUniformItemSizes(len(rows) > _MOST_WRAPPED)
        self._model.beginResetModel()
        self._model.rows = rows
        self._model.endResetModel()
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def _fit(self) -> None:
        self.scheduleDelayedItemsLayout()
        if self.uniformItemSizes():
            self.setFixedHeight(len(self.rows) * self.sizeHintForRow(0))
        else:
            self.setFixedHeight(sum(map(self.sizeHintForRow, range(len(self.rows)))))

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
        row, metrics = self._view.rows[index.row()], self._view.fontMetrics()
        if self._view.uniformItemSizes():
            return QSize(0, metrics.height() + GAP)
        room = QRect(0, 0, self._name_width(row, metrics), 0)
        return QSize(0, metrics.boundingRect(room, _WRAPPED, row.name).height() + GAP)

    def _name_width(self, row: Row, metrics: QFontMetrics) -> int:
        value = max(metrics.horizontalAdvance(row.value), metrics.horizontalAdvance("100%"))
        bar = 0 if row.share is None else _BAR_WIDTH + GAP
        return max(1, self._view.viewport().width() - value - GAP - bar)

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
        room.setWidth(self._name_width(row, metrics))
        if row.share is not None:
            bar = QRectF(room.right() + GAP, room.center().y() - 3, _BAR_WIDTH, 6)
            painter.fillRect(bar, QColor(theme.border))
            bar.setWidth(bar.width() * row.share)
            painter.fillRect(bar, QColor(theme.accent if row.strong else theme.muted))
        needed = metrics.boundingRect(room.toRect(), _WRAPPED, row.name)
        if needed.width() <= room.width() and needed.height() <= room.height():
            painter.drawText(room, _WRAPPED, row.name)
        else:
            name = metrics.elidedText(row.name, Qt.TextElideMode.ElideMiddle, int(room.width()))
            painter.drawText(room, middle, name)
        painter.restore()
