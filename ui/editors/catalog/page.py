"""The Machines page: the catalog as cards or as a table."""

from functools import cached_property, partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import (
    QButtonGroup,
    QFrame,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QStackedWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from machsel.editing.catalog_edits import machine_rows
from machsel.editing.edits import value_at
from machsel.model.faults import KeyPath
from machsel.text import tr

from ...common.actions import tool_button
from ...common.focus import finish_typing
from ...common.icons import icon
from ...common.plain import label, set_role
from ...common.theme import GAP, MARGIN
from ...session import Session
from .cards import CardsView
from .details import open_details
from .fields import on_card, tenure_names
from .table import MachineTable


class CatalogPage(QWidget):
    """`buttons` holds the bar's buttons by name, and "first" that of the empty page."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self.cards = CardsView(session)
        self.buttons: dict[str, QToolButton | QPushButton] = {}
        self.notice = label(role="warning", wrap=True)
        self._tools = QWidget()
        self._stack = QStackedWidget()
        self._empty = self._make_empty_page()
        for view in (self.cards, self._empty):
            self._stack.addWidget(view)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(GAP)
        layout.addLayout(self._make_bar())
        layout.addWidget(self._stack, 1)
        self.setFocusProxy(self.cards)
        self.cards.editing.noticed.connect(self.notice.setText)
        session.document_changed.connect(self.notice.clear)
        self.cards.lanes.changed.connect(self._choose_view)
        self.cards.board.current_changed.connect(self._choose_view)

    @cached_property
    def table(self) -> MachineTable:
        """Built when it is first wanted, as this page is the first that opens."""
        table = MachineTable(self._session)
        self._stack.addWidget(table)
        return table

    def reveal(self, path: KeyPath) -> None:
        row = path[1] if len(path) > 1 else None
        field = str(path[2]) if len(path) > 2 else ""
        machine = value_at(self._session.document, path[:2])
        # Neither a supplier's card nor its details have these.
        only_in_table = field in ("outside", "owned", "available") and field not in on_card(machine)
        if not isinstance(row, int) or row >= len(machine_rows(self._session.document)):
            self.setFocus()
        elif field in ("also", "shift_options") and self.buttons["table"].isChecked():
            open_details(self, self._session, row, path[2:])
        elif self.buttons["table"].isChecked() or only_in_table:
            self.buttons["table"].setChecked(True)
            self.table.view.reveal(path)
        else:
            self.cards.lanes.watch(True)
            self.cards.reveal(row, path[2:])

    def showEvent(self, event: QShowEvent) -> None:
        self._watch()

    def hideEvent(self, event: QHideEvent) -> None:
        self.cards.lanes.watch(False)

    def _watch(self) -> None:
        self.cards.lanes.watch(not self.buttons["table"].isChecked())

    def _choose_view(self) -> None:
        as_table, spot = self.buttons["table"].isChecked(), self.cards.board.current
        view = self.table if as_table else self.cards if self.cards.lanes.members else self._empty
        if view is not self._stack.currentWidget():
            focused = self.window().focusWidget()
            had_focus = focused is not None and self.isAncestorOf(focused)
            self._stack.setCurrentWidget(view)
            self.setFocusProxy(view)
            if had_focus:
                view.setFocus()
        self._tools.setVisible(not as_table)
        commands = self.cards.commands
        commands["duplicate"].setEnabled(spot is not None and spot.row is not None)
        commands["delete"].setEnabled(bool(spot and self.cards.lanes.members.get(spot.station)))

    def _turn(self) -> None:
        """To the other view, at the same machine."""
        as_table = self.buttons["table"].isChecked()
        if as_table == (self._stack.currentWidget() is self.table):
            return
        finish_typing(self.window())
        row = self.cards.editing.row if as_table else self.table.row
        self._watch()
        self._choose_view()
        if row is not None and as_table:
            self.table.view.reveal(("machines", row))
        elif row is not None:
            self.cards.show_row(row)
        self.setFocus()

    def _make_bar(self) -> QHBoxLayout:
        tools = QHBoxLayout(self._tools)
        tools.setContentsMargins(0, 0, 0, 0)
        for key in ("add_station", "add_machine", "duplicate", "delete"):
            button = self.buttons[key] = tool_button(self.cards.commands[key])
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.pressed.connect(self._finish_typing)
            tools.addWidget(button)
        self._offer_tenures(self.buttons["add_machine"])
        bar = QHBoxLayout()
        bar.addWidget(self._tools)
        bar.addWidget(self.notice, 1)
        views = QButtonGroup(self)
        for key, text in (("cards", tr("Cards")), ("table", tr("Table"))):
            button = self.buttons[key] = QToolButton()
            button.setText(text)
            button.setIcon(icon(key))
            button.setCheckable(True)
            button.setChecked(key == "cards")
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            views.addButton(button)
            bar.addWidget(button)
        self.buttons["table"].toggled.connect(self._turn)
        return bar

    def _offer_tenures(self, button: QToolButton | QPushButton) -> None:
        """The button adds a machine to buy, and its arrow offers the other ways."""
        assert isinstance(button, QToolButton)
        menu = QMenu(button)
        menu.aboutToShow.connect(self._finish_typing)
        for tenure, name in tenure_names().items():
            menu.addAction(name, partial(self.cards.editing.add_machine, tenure))
        button.setMenu(menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)

    def _finish_typing(self) -> None:
        """A click on a tool button leaves the focus where it is."""
        self.cards.editing.box.commit()
        self.cards.setFocus()

    def _make_empty_page(self) -> QWidget:
        page = QFrame()
        set_role(page, "card")
        advice = tr(
            "A station is a kind of work, such as turning or welding.\n"
            "Under each, list the machines that you own and those that you could buy.\n"
            "If you have the list in a spreadsheet, paste it into the table."
        )
        words = label(advice, "muted")
        words.setAlignment(Qt.AlignmentFlag.AlignCenter)
        first = self.buttons["first"] = QPushButton(tr("Add the first station"))
        first.setAutoDefault(True)
        set_role(first, "primary")
        first.clicked.connect(self.cards.commands["add_station"].trigger)
        page.setFocusProxy(first)
        column = QVBoxLayout(page)
        column.setSpacing(MARGIN)
        column.addStretch(2)
        for widget in (label(tr("No machines yet"), "title"), words, first):
            column.addWidget(widget, alignment=Qt.AlignmentFlag.AlignHCenter)
        column.addStretch(3)
        return page
