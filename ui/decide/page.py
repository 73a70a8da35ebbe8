"""The Decide page. A new analysis is one more row of `_tabs`."""

from importlib import import_module
from typing import NamedTuple

from PySide6.QtCore import Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QStackedWidget, QTabBar, QVBoxLayout, QWidget

from machsel.model.assumptions import assumptions_in
from machsel.model.faults import KeyPath
from machsel.text import tr

from ..common.plain import label, set_role
from ..common.tabs import TAB_STYLE
from ..common.theme import GAP, MARGIN
from ..session import Session


class _Tab(NamedTuple):
    """The widget is `Tab(session)`, from `tab.py` in the folder named `key`."""

    key: str
    title: str


def _tabs() -> list[_Tab]:
    return [
        _Tab("curve", tr("The price of time")),
        _Tab("why", tr("Why this machine")),
        _Tab("scenarios", tr("What if")),
        _Tab("risk", tr("Deadline risk")),
        _Tab("case", tr("The investment case")),
    ]


class DecidePage(QFrame):
    """A tab is built when it is first shown."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self._keys = [tab.key for tab in _tabs()]
        self._built: dict[str, QWidget] = {}
        self.tabs = QTabBar(drawBase=False, expanding=False)
        self.tabs.setStyleSheet(TAB_STYLE)
        self.tabs.setAccessibleName(tr("Questions"))
        for tab in _tabs():
            self.tabs.addTab(tab.title)
        self._views = QStackedWidget()
        set_role(self, "card")
        column = QVBoxLayout(self)
        column.setContentsMargins(MARGIN, GAP // 2, MARGIN, GAP)
        column.addWidget(self.tabs)
        column.addWidget(self._views, 1)
        caution = tr("These answers rest on assumptions, which the Plan page lists.")
        self.assumed = label(caution, "warning", wrap=True)
        column.addWidget(self.assumed)
        session.document_changed.connect(self._show_assumed)
        self._show_assumed()
        self.setFocusProxy(self.tabs)
        self.tabs.currentChanged.connect(self._show_current)

    def show_tab(self, key: str) -> QWidget:
        if key not in self._built:
            self._built[key] = import_module(f".{key}.tab", __package__).Tab(self._session)
            self._views.addWidget(self._built[key])
        self._views.setCurrentWidget(self._built[key])
        self.tabs.setCurrentIndex(self._keys.index(key))
        return self._built[key]

    def answer(self, key: str) -> None:
        """Whoever follows a link here has asked already, and need not press a second button."""
        tab, finding = self.show_tab(key), self._session.plans.findings.get(key)
        if finding is None or finding.problem is not self._session.problem:
            tab.strip.run_button.click()  # type: ignore[attr-defined]

    def reveal(self, path: KeyPath) -> None:
        """Only scenarios are edited here, so only they have faults."""
        self.show_tab("scenarios").reveal(path)  # type: ignore[attr-defined]

    def showEvent(self, event: QShowEvent) -> None:
        self._show_current()
        super().showEvent(event)

    @Slot()
    def _show_assumed(self) -> None:
        self.assumed.setVisible(bool(assumptions_in(self._session.document)))

    @Slot()
    def _show_current(self) -> None:
        self.show_tab(self._keys[self.tabs.currentIndex()])
