"""The points of the curve as rows."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt, QTimer, Signal
from PySide6.QtWidgets import QFrame, QTreeWidget, QTreeWidgetItem

from machsel.analysis.price_of_time import Line, header
from machsel.text import tr

from ...common.plain import tooltip

_NUMBERS = range(3)
_MOST_ROWS = 10
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class PointTable(QTreeWidget):
    """`chosen` carries the row that the user has moved to."""

    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Points of the curve"))
        self.setHeaderLabels(list(header()))
        self.setStyleSheet("QTreeView::item { padding: 2px 4px; }")
        for column in _NUMBERS:
            self.headerItem().setTextAlignment(column, _RIGHT)
        self.itemSelectionChanged.connect(self._announce)

    def set_lines(self, lines: Sequence[Line], headings: Line) -> None:
        # Clearing moves the selection, which is no choice of the user's.
        with QSignalBlocker(self):
            self.clear()
        self.setHeaderLabels(list(headings))
        for line in lines:
            item = QTreeWidgetItem(self, list(line))
            item.setToolTip(len(line) - 1, tooltip(line.change))
            for column in _NUMBERS:
                item.setTextAlignment(column, _RIGHT)
        for column in range(self.columnCount() - 1):
            self.resizeColumnToContents(column)
        shown = min(len(lines), _MOST_ROWS) + 1
        self.setFixedHeight(self.header().sizeHint().height() + shown * self.sizeHintForRow(0))
        self.setVisible(bool(lines))

    def mark(self, row: int | None) -> None:
        self.blockSignals(True)
        if row is not None and (item := self.topLevelItem(row)):
            self.setCurrentItem(item)
            # A table that has just appeared does not know its height yet.
            QTimer.singleShot(0, self, lambda: self.scrollTo(self.currentIndex()))
        else:
            self.clearSelection()
        self.blockSignals(False)

    def _announce(self) -> None:
        for item in self.selectedItems():
            self.chosen.emit(self.indexOfTopLevelItem(item))
