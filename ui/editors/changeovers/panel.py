"""The grid of changeovers, with the choice of a station and its time for any change."""

from typing import Any

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QComboBox, QPushButton

from machsel.editing import changeover_edits as edits
from machsel.editing.catalog_edits import station_names, text_of
from machsel.editing.changeover_edits import ANY_CHANGE
from machsel.editing.edits import REMOVE, list_in, value_at
from machsel.model.faults import KeyPath
from machsel.text import tr

from ...common.focus import finish_typing
from ...common.icons import icon
from ...common.plain import label
from ...common.theme import GAP
from ...session import Session
from ..curve.field import Field
from ..form import beside
from ..sheet.panel import SheetPanel
from ..units import unit_of
from .model import ROOT, ChangeoverModel
from .view import ChangeoverView


class _AnyChange(Field):
    """Its row comes with the time, and goes with it."""

    def __init__(self, model: ChangeoverModel) -> None:
        super().__init__(model.session, (ROOT, -1, "time"), tr("Any changeover"), "time")
        self._model = model
        self.setPlaceholderText("0")
        self.setFixedWidth(90)

    def written_into(self, document: Any) -> Any:
        return edits.with_changeovers(document, self._model.station, {ANY_CHANGE: self.value()})


class ChangeoverPanel(SheetPanel):
    model: ChangeoverModel

    def __init__(self, session: Session) -> None:
        model = ChangeoverModel(session)
        super().__init__(model, tr("Changeovers"), filtered=False, view=ChangeoverView(model))
        self.station = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.station.setAccessibleName(tr("Station"))
        self.station.setMaximumWidth(260)
        self.any_change = _AnyChange(model)
        self._unit = label()
        self.clear = QPushButton(tr("Clear this station"))
        self._stations: list[str] = []
        row = beside(
            label(tr("Station")),
            self.station,
            label(tr("Any changeover takes")),
            self.any_change,
            self._unit,
        )
        row.insertSpacing(2, 2 * GAP)
        row.addWidget(self.clear)
        row.setContentsMargins(GAP + 2, 0, GAP, GAP)
        self.body.insertLayout(1, row)
        for widget in (self.clear, self.any_change, self.station):
            self.setTabOrder(self.filter, widget)
        self.setTabOrder(self.clear, self.view)
        self.station.activated.connect(lambda at: self.turn_to(self._stations[at]))
        self.clear.clicked.connect(self._clear)
        model.refreshed.connect(self._follow)

    def turn_to(self, station: str) -> None:
        finish_typing(self.window())
        self.model.turn_to(station)
        self.view.go_to(0, 0)

    def reveal(self, path: KeyPath) -> None:
        row = value_at(self.model.session.document, path[:2]) if path[1:] else None
        self.turn_to(text_of(row, "station") if path[1:] else self.model.station)
        if path[1:]:
            self.view.go_to(*map(self.model.families.index, edits.pair_of(row)))
        self.view.setFocus()

    def _follow(self) -> None:
        model, document = self.model, self.model.document
        named = dict.fromkeys(text_of(row, "station") for row in list_in(document, ROOT))
        stations = list(dict.fromkeys([*station_names(document), *named]))
        if stations and model.station not in stations:
            model.turn_to(stations[0])
            return
        if stations != self._stations:
            self._stations = stations
            self.station.clear()
            self.station.addItems([each or tr("No station") for each in stations])
        for at, each in enumerate(stations):
            self.station.setItemIcon(at, icon("check") if each in named else QIcon())
        self.station.setCurrentIndex(stations.index(model.station) if stations else -1)
        path = ROOT, model.by_pair.get(ANY_CHANGE, [-1])[0], "time"
        self.any_change.refresh(filter(None, [model.fault_below(path)]), path)
        self._unit.setText(
            tr("{unit}, unless the grid says otherwise.", unit=unit_of("time", document))
        )
        for widget in (self.any_change, self.view):
            widget.setEnabled(bool(stations))
        self.clear.setEnabled(bool(model.by_pair))
        self.set_hint(_hint(bool(model.in_use)))

    def _clear(self) -> None:
        self.view.setFocus()
        model = self.model
        cleared = dict.fromkeys(model.by_pair, REMOVE)
        model.session.edit(
            self.clear.text(), edits.with_changeovers(model.document, model.station, cleared)
        )


def _hint(has_families: bool) -> str:
    if not has_families:
        return tr(
            "No operation at this station has a family yet, so nothing is ever changed over. "
            "Give them one in the column Family."
        )
    return tr(
        "From the family on the left to the one above. Italic times apply until you type others. "
        "A unit starts with no family. You can paste a matrix, with or without its names."
    )
