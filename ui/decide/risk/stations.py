"""Each station's own variation, beside how often it was critical."""

from collections.abc import Iterable, Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDoubleSpinBox, QHeaderView, QTableWidget, QTableWidgetItem

from machsel.analysis.risk import Risk
from machsel.analysis.risk.variation import MOST_VARIATION
from machsel.analysis.risk.words import percent
from machsel.text import tr

from ...common.plain import tooltip
from ..frame import show_rows

_AS_SHOP = -1


def percent_box(name: str, least: float, most: float, value: float) -> QDoubleSpinBox:
    box = QDoubleSpinBox(decimals=1, minimum=least, maximum=most, value=value, suffix="%")
    box.setAccessibleName(name)
    return box


class StationTable(QTableWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__(0, 4)
        self.boxes: dict[str, QDoubleSpinBox] = {}
        self.setAccessibleName(tr("Stations"))
        headers = {
            tr("Station"): "",
            tr("Varies by"): tr("Overrules the shop's figure at this station."),
            tr("Holds up most"): tr("How often it held the largest part of the critical path."),
            tr("Holds up at all"): tr("How often it held any part of the critical path."),
        }
        for column, (title, meaning) in enumerate(headers.items()):
            item = QTableWidgetItem(title)
            item.setToolTip(meaning)
            self.setHorizontalHeaderItem(column, item)
        self.verticalHeader().hide()
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        show_rows(self)

    def shares(self) -> dict[str, float]:
        return {name: box.value() for name, box in self.boxes.items() if box.value() >= 0}

    def set_shares(self, shares: Mapping[str, float]) -> None:
        for name, box in self.boxes.items():
            box.setValue(shares.get(name, _AS_SHOP))

    def show_stations(self, stations: Iterable[str]) -> None:
        """A station that stays keeps its figure."""
        names, kept = list(stations), self.shares()
        if names == list(self.boxes):
            return
        self.boxes = {}
        self.setRowCount(0)
        self.setRowCount(len(names))
        for row, name in enumerate(names):
            item = QTableWidgetItem(name)
            item.setToolTip(tooltip(name))
            self.setItem(row, 0, item)
            box = percent_box(name, _AS_SHOP, MOST_VARIATION, kept.get(name, _AS_SHOP))
            box.setSpecialValueText(tr("as the shop"))
            box.valueChanged.connect(self.changed)
            self.boxes[name] = box
            self.setCellWidget(row, 1, box)
        show_rows(self)

    def show_risk(self, risk: Risk | None) -> None:
        critical = {s.station: (s.leading, s.on_path) for s in risk.critical} if risk else {}
        for row, name in enumerate(self.boxes):
            for column, share in enumerate(critical.get(name, (0, 0)), 2):
                item = QTableWidgetItem(percent(share) if risk else "")
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                self.setItem(row, column, item)
