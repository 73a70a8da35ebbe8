"""What can be done to the board's current card or lane. Each is one undo step."""

from functools import partial

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import (
    QApplication,
    QMenu,
    QMessageBox,
    QWidget,
)

from machsel.editing import catalog_edits as edits
from machsel.editing.edits import with_value
from machsel.editing.tenure import Tenure, tenure_of, with_tenure
from machsel.editing.typed import remark
from machsel.model.description import MACHINE, time_unit
from machsel.model.validation import Document
from machsel.text import tr, trn

from ...common.plain import show_message
from ..curve.dialog import open_curve
from . import fields
from .board import Board
from .details import open_details
from .geometry import Hit
from .lanes import Spot
from .plot import Point
from .typing_box import TypingBox


class Editing(QObject):
    # A sentence on what an edit did out of sight.
    noticed = Signal(str)

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self._board, self._lanes, self._session = board, board.lanes, board.lanes.session
        self.box = TypingBox(board)
        self._is_new_station = False
        self.box.typed.connect(self._store)
        self.box.left.connect(self._go_on)
        board.activated.connect(self.activate)
        board.dropped.connect(self.move_to)

    @property
    def row(self) -> int | None:
        return self._board.current.row if self._board.current else None

    @property
    def _document(self) -> Document:
        assert self._session.document is not None
        return self._session.document

    def activate(self, part: str, first_keys: str = "") -> None:
        spot = self._board.current
        self._is_new_station = False
        if spot is None:
            return
        if part == "add":
            self.add_machine()
        elif part == "enabled":
            self.switch()
        elif part == "tenure":
            self.choose_tenure()
        elif part == "more":
            self.show_details()
        elif spot.row is not None and fields.is_curve(self._lanes.rows[spot.row], part):
            self.edit_curve()
        else:
            spot = Spot(spot.station) if part == "station" else spot
            self._board.choose(spot, "" if spot.row is None else part)
            self.box.begin(Hit(spot, part), first_keys)

    def add_station(self, tenure: Tenure = "buy") -> None:
        """A station exists through its machines, so it comes with a first one."""
        station = edits.new_station_name(self._document)
        document, row = edits.add_machine(self._document, station)
        self._apply(tr("Add station"), with_tenure(document, row, tenure), row)
        self.activate("station")
        self._is_new_station = True

    def add_machine(self, tenure: Tenure = "buy") -> None:
        spot = self._board.current
        if spot is None or not spot.station:
            self.add_station(tenure)
            return
        document, row = edits.add_machine(self._document, spot.station)
        self._apply(tr("Add machine"), with_tenure(document, row, tenure), row)
        self.activate("name")

    def choose_tenure(self) -> None:
        spot = self._board.current
        if spot is None or spot.row is None:
            return
        menu, now = QMenu(self._board), tenure_of(self._lanes.rows[spot.row])
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for tenure, name in fields.tenure_names().items():
            action = menu.addAction(name, partial(self.set_tenure, tenure))
            action.setCheckable(True)
            action.setChecked(tenure == now)
        corner = self._board.part_rect(spot, "tenure").bottomLeft()
        menu.popup(self._board.viewport().mapToGlobal(corner))

    def set_tenure(self, tenure: Tenure) -> None:
        """Goes on to the sum that it now needs."""
        if (row := self.row) is not None:
            self._session.edit(tr("Edit machine"), with_tenure(self._document, row, tenure))
            if self._lacks_sum(row):
                self.activate(fields.on_card(self._lanes.rows[row])[1])

    def show_details(self) -> None:
        if (row := self.row) is not None:
            open_details(self._board, self._session, row)

    def _lacks_sum(self, row: int) -> bool:
        machine = self._lanes.rows[row]
        return fields.effective(machine, fields.on_card(machine)[1]) in (None, "")

    def duplicate(self) -> None:
        if (spot := self._board.current) and (row := spot.row) is not None:
            copied = edits.duplicate_machine(self._document, row)
            self._apply(tr("Duplicate machine"), copied, row + 1, spot.station)

    def delete(self) -> None:
        """The current card or, on a lane's heading, all of its cards.

        A machine of several stations only leaves the lane, unless it is deleted in its own.
        """
        if spot := self._board.current:
            rows = self._lanes.members[spot.station] if spot.row is None else [spot.row]
            what = trn("Delete {n} machine", "Delete {n} machines", len(rows))
            before = self._document
            if spot.row is not None and spot == self._lanes.spot(spot.row):
                self._session.edit(what, edits.delete_machines(before, rows))
            else:
                self._session.edit(what, edits.withdraw(before, rows, spot.station))
            self.noticed.emit(edits.times_lost(before, self._document))

    def switch(self) -> None:
        if (row := self.row) is not None:
            on = not fields.is_enabled(self._lanes.rows[row])
            what = tr("Switch machine on") if on else tr("Switch machine off")
            self._session.edit(what, edits.set_enabled(self._document, row, on))

    def move_to(self, station: str) -> None:
        if (spot := self._board.current) and spot.row is not None:
            before = self._document
            document, row = edits.move_machine(before, spot.row, station, spot.station)
            self._apply(tr("Move machine"), document, row, station)
            self.noticed.emit(edits.times_lost(before, self._document))

    def move_by(self, lanes: int) -> None:
        spot, stations = self._board.current, self._board.places.stations
        place = stations.index(spot.station) + lanes if spot else -1
        if 0 <= place < len(stations) and stations[place]:
            self.move_to(stations[place])

    def place_point(self, point: Point) -> None:
        document, row = self._document, self._lanes.rows[point.row]
        station = self._board.current.station if self._board.current else ""
        for field, value in (("cost", point.cost), ("speed", point.speed)):
            if value != fields.amount(fields.effective(row, field, station)):
                key = fields.key_of(row, field, station)
                document = with_value(document, ("machines", point.row, *key), value)
        self._session.edit(tr("Drag price and speed"), document)

    def edit_curve(self) -> None:
        if (row := self.row) is not None:
            open_curve(self._board, self._session, ("machines", row, "running_cost"))

    def _apply(self, what: str, document: Document, row: int, station: str | None = None) -> None:
        self._session.edit(what, document)
        self._board.choose(self._lanes.spot(row, station))

    def _store(self, field: Hit, text: str) -> None:
        try:
            if field.spot.row is None:
                self._rename_station(field.spot.station, text.strip())
            else:
                document = fields.with_typed(
                    self._document, field.spot.row, field.part, field.spot.station, text
                )
                self._session.edit(tr("Edit machine"), document)
                self.noticed.emit(remark(text, MACHINE[field.part].kind, time_unit(document)))
        except edits.RefusedEditError as refusal:
            show_refusal(self._board, refusal)

    def _rename_station(self, old: str, new: str, merge: bool = False) -> None:
        if new and new != old and new in self._lanes.members and not merge:
            self._offer_merge(old, new)
            return
        document = edits.rename_station(self._document, old, new, merge=merge)
        self._lanes.keep_place(old, new)
        self._session.edit(tr("Merge stations") if merge else tr("Rename station"), document)
        self._board.choose(Spot(new))

    def _offer_merge(self, old: str, new: str) -> None:
        question = tr(
            'There is a station "{new}" already. Merge "{old}" into it?\n\n'
            "The machines of either could then do the operations of both.",
            old=old or tr("No station"),
            new=new,
        )
        box = QMessageBox(self._board.window())
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setWindowTitle("machsel")
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(question)
        merge = box.addButton(tr("Merge"), QMessageBox.ButtonRole.AcceptRole)
        box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
        merge.clicked.connect(partial(self._rename_station, old, new, merge=True))
        box.open()

    def _go_on(self, field: Hit, way: int) -> None:
        spot = self._board.current
        if spot is None or QApplication.activeModalWidget():
            return
        if field.spot.row is None:
            rows = self._lanes.members[spot.station]
            if rows and (way > 0 or self._is_new_station):
                self._board.choose(Spot(spot.station, rows[0]))
                self.activate("name")
            return
        if field.part == "name" and self._lacks_sum(field.spot.row):
            way = way or 1
        order = fields.on_card(self._lanes.rows[field.spot.row])
        if (
            way
            and field.part in order
            and 0 <= (place := order.index(field.part) + way) < len(order)
        ):
            self.activate(order[place])


def show_refusal(view: QWidget, refusal: edits.RefusedEditError) -> None:
    show_message(view.window(), tr("The name was not changed."), str(refusal), "warning")
