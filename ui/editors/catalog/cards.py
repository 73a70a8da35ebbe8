"""The visual view of the catalog: the board with its commands, and the plot beside it."""

from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QFrame, QMenu, QSplitter, QVBoxLayout

from machsel.model.description import MACHINE
from machsel.model.faults import KeyPath
from machsel.text import tr

from ...common.actions import Command, fill_menu, make_actions
from ...common.plain import label, menu_text, set_role
from ...common.theme import GAP
from ...session import Session
from . import fields
from .board import Board
from .details import open_details
from .editing import Editing
from .lanes import Lanes
from .plot import PricePlot


class CardsView(QSplitter):
    def __init__(self, session: Session) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=GAP)
        self.lanes = Lanes(session, self)
        self.board = Board(self.lanes)
        self.editing = Editing(self.board)
        self.plot = PricePlot(self.lanes)
        self.verdict = label(wrap=True)
        self._heading = label(role="heading", wrap=True)
        self.commands = make_actions(self.board, self._commands())
        for action in self.commands.values():
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._lay_out()
        self.setFocusProxy(self.board)
        self.board.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.board.customContextMenuRequested.connect(self._show_menu)
        self.board.current_changed.connect(self._show_current)
        self.lanes.changed.connect(self._show_current)
        self.plot.picked.connect(self.show_row)
        self.plot.dragged.connect(self.editing.place_point)
        session.opened.connect(self._start_at_top)

    def show_row(self, row: int) -> None:
        current = self.board.current
        self.board.choose(self.lanes.spot(row, current.station if current else None))

    def reveal(self, row: int, path: KeyPath) -> None:
        """`path` leads from the machine to one of its fields."""
        machine, field = self.lanes.rows[row], str(path[0]) if path else ""
        self.board.choose(self.lanes.spot(row))
        self.board.setFocus()
        if field in (*fields.on_card(machine), "station"):
            if not fields.is_curve(machine, field):
                self.editing.activate(field)
        elif field in MACHINE.fields and field != "enabled":
            open_details(self, self.lanes.session, row, path)

    def _start_at_top(self) -> None:
        self.board.current = None
        self.board.verticalScrollBar().setValue(0)

    def _commands(self) -> list[Command]:
        editing, rename = self.editing, partial(self.editing.activate, "station")
        return [
            Command("add_machine", tr("Add machine"), editing.add_machine, "add", "Ins"),
            Command("add_station", tr("Add station"), editing.add_station, "add", "Ctrl+Shift+N"),
            Command("duplicate", tr("Duplicate"), editing.duplicate, "duplicate", "Ctrl+D"),
            Command("delete", tr("Delete"), editing.delete, "delete", "Del"),
            Command("switch", tr("Allow in the next plan"), editing.switch, checked=True),
            Command(
                "tenure",
                tr("Own, buy, lease or send out…"),
                editing.choose_tenure,
                "cost",
                "Ctrl+T",
            ),
            Command("more", tr("More…"), editing.show_details, "settings", "Alt+Return"),
            Command("curve", tr("Running cost in detail…"), editing.edit_curve, "curve"),
            Command("rename_station", tr("Rename station"), rename, "edit"),
            Command("up", tr("Station above"), partial(editing.move_by, -1), "up", "Alt+Up"),
            Command("down", tr("Station below"), partial(editing.move_by, 1), "down", "Alt+Down"),
        ]

    def _show_menu(self, position: QPoint) -> None:
        spot, menu = self.board.current, QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if spot and spot.row is not None:
            self.commands["switch"].setChecked(fields.is_enabled(self.lanes.rows[spot.row]))
            fill_menu(menu, self.commands, ["tenure", "more", "switch", "curve", "duplicate"])
            moves = menu.addMenu(tr("Move to"))
            fill_menu(moves, self.commands, ["up", "down", "-"])
            for station in self.lanes.members:
                if station and station != spot.station:
                    moves.addAction(menu_text(station), partial(self.editing.move_to, station))
        fill_menu(menu, self.commands, ["delete", "-", "add_machine"])
        fill_menu(menu, self.commands, ["add_station", "rename_station"])
        menu.popup(self.board.viewport().mapToGlobal(position))

    def _show_current(self) -> None:
        spot, lanes = self.board.current, self.lanes
        self.plot.show_station(spot)
        station = spot.station if spot and spot.station else tr("No station")
        self._heading.setText(tr("{station}: price against speed", station=station))
        row = spot.row if spot else None
        beaten = None if row is None else lanes.beaten.get(lanes.name(row))
        advice = tr(
            "Drag a point to try another price or speed. "
            "A triangle is a model that another beats on every count; a ring is switched off."
        )
        self.verdict.setText(" ".join(beaten.sentences()) if beaten else advice)
        set_role(self.verdict, "warning" if beaten else "muted")

    def _lay_out(self) -> None:
        side = QFrame()
        set_role(side, "card")
        # Fixed, so that the plot stays under the pointer when a press changes the words.
        self.verdict.setFixedHeight(6 * self.fontMetrics().lineSpacing())
        self.verdict.setAlignment(Qt.AlignmentFlag.AlignTop)
        for words in (self._heading, self.verdict):
            words.setMinimumWidth(1)
        column = QVBoxLayout(side)
        column.setContentsMargins(12, 12, 12, GAP)
        column.setSpacing(GAP)
        column.addWidget(self._heading)
        column.addWidget(self.plot, 1)
        column.addWidget(self.verdict)
        self.addWidget(self.board)
        self.addWidget(side)
        self.setStretchFactor(0, 2)
        self.setStretchFactor(1, 1)
        self.setSizes([750, 360])
