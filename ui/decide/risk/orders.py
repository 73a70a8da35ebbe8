"""The orders that were late in any replay, the most often late first."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from machsel.analysis.risk.result import LateOrder
from machsel.analysis.risk.words import percent
from machsel.text import tr

from ...common.plain import tooltip
from ..frame import show_rows

_MOST_ROWS = 10


class LateOrders(QTableWidget):
    def __init__(self) -> None:
        super().__init__(0, 2)
        self._shown: Sequence[LateOrder] = ()
        self.setAccessibleName(tr("Orders most often late"))
        self.setHorizontalHeaderLabels([tr("Order"), tr("How often late")])
        self.verticalHeader().hide()
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    def show_orders(self, orders: Sequence[LateOrder]) -> None:
        self.setVisible(bool(orders))
        if orders is self._shown:
            return
        self._shown = orders
        self.setRowCount(len(orders))
        for row, (job, late) in enumerate(orders):
            name, share = QTableWidgetItem(job), QTableWidgetItem(percent(late))
            name.setToolTip(tooltip(job))
            share.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            self.setItem(row, 0, name)
            self.setItem(row, 1, share)
        self.resizeColumnToContents(1)
        show_rows(self, _MOST_ROWS)
