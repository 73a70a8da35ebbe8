"""The start page: a new project, a file, a spreadsheet, an example or a recent file."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt, Slot
from PySide6.QtGui import QIcon, QKeyEvent
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from machsel.resources import examples
from machsel.text import tr

from ..common.icons import icon
from ..common.plain import label, set_role, tooltip
from ..common.theme import GAP, MARGIN
from ..exporting.exporter import Exporter
from ..importing.importer import Importer
from ..storage.projects import Projects

_MOST_RECENT = 6
_WIDTH = 860


class StartPage(QScrollArea):
    def __init__(self, projects: Projects, importer: Importer, exporter: Exporter) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._projects = projects
        self.new = _Button(tr("New project"), projects.new, icon("new", "on_accent"))
        set_role(self.new, "primary")
        self.open = _Button(tr("Open…"), projects.choose, icon("open"))
        self.import_file = _Button(tr("Import a spreadsheet…"), importer.choose, icon("import"))
        self.template = _Button(tr("Blank template…"), exporter.template, icon("table"))
        self.examples = [
            _Card(each.title, each.description, partial(projects.open, each.path), wrap=True)
            for each in examples()
        ]
        self.recent: list[_Card] = []
        self._recent_title = label(tr("Recent files"), "heading")
        self._recent_grid = _grid([])
        self._lay_out()
        self.setFocusProxy(self.new)
        projects.recent_changed.connect(self._show_recent)
        self._show_recent()

    def _lay_out(self) -> None:
        buttons = QHBoxLayout()
        for button in (self.new, self.open, self.import_file, self.template):
            button.setMinimumHeight(36)
            buttons.addWidget(button)
        buttons.addSpacing(GAP)
        buttons.addWidget(label(tr("Or drop a file on this window."), "muted"), 1)
        purpose = tr(
            "Bring your orders, routings and offers. machsel finds the cheapest way to finish "
            "on time: buy, lease, add a shift or send work out. Press F1 for the tutorial."
        )
        body = QWidget(maximumWidth=_WIDTH)
        column = QVBoxLayout(body)
        column.setSpacing(GAP)
        column.addStretch(2)
        column.addWidget(label(tr("Which machines should the shop buy?"), "banner"))
        column.addWidget(label(purpose, "muted", wrap=True))
        column.addSpacing(GAP)
        column.addLayout(buttons)
        column.addSpacing(MARGIN)
        column.addWidget(label(tr("Try an example"), "heading"))
        column.addLayout(_grid(self.examples))
        column.addSpacing(MARGIN)
        column.addWidget(self._recent_title)
        column.addLayout(self._recent_grid)
        column.addStretch(3)
        page = QWidget()
        QHBoxLayout(page).addWidget(body)
        self.setWidget(page)

    @Slot()
    def _show_recent(self) -> None:
        for card in self.recent:
            self._recent_grid.removeWidget(card)
            card.hide()
            card.deleteLater()
        self.recent = []
        for index, path in enumerate(self._projects.recent()[:_MOST_RECENT]):
            card = _Card(path.name, str(path.parent), partial(self._projects.open, path))
            card.setToolTip(tooltip(str(path)))
            self._recent_grid.addWidget(card, *divmod(index, 2))
            self.recent.append(card)
        self._recent_title.setVisible(bool(self.recent))


class _Button(QPushButton):
    def __init__(self, text: str, run: Callable[[], object], picture: QIcon) -> None:
        super().__init__(picture, text)
        self.clicked.connect(lambda: run())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)


class _Card(_Button):
    def __init__(
        self, title: str, text: str, run: Callable[[], object], *, wrap: bool = False
    ) -> None:
        super().__init__("", run, QIcon())
        self.setAccessibleName(title)
        self.setAccessibleDescription(text)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Minimum)
        self._lines = QVBoxLayout(self)
        self._lines.setContentsMargins(14, 10, 14, 10)
        self._lines.setSpacing(2)
        for line in (label(title, "heading"), label(text, "muted", wrap=wrap)):
            # A long file name is cut off rather than widening the card.
            line.setMinimumWidth(0 if wrap else 1)
            self._lines.addWidget(line)
        self._lines.addStretch()

    def sizeHint(self) -> QSize:
        return self._lines.sizeHint()


def _grid(cards: list[_Card]) -> QGridLayout:
    grid = QGridLayout()
    for column in range(2):
        grid.setColumnStretch(column, 1)
    for index, card in enumerate(cards):
        grid.addWidget(card, *divmod(index, 2))
    return grid
