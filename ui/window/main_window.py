"""The main window. It holds a session and lays the features out around it."""

from PySide6.QtCore import QSize, Qt, Slot
from PySide6.QtGui import QActionGroup, QCloseEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QMainWindow,
    QMenu,
    QSizePolicy,
    QSplitter,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from machsel.text import tr

from ..common.actions import fill_menu, make_actions
from ..common.errors import show_error
from ..common.icons import icon
from ..common.plain import set_role, show_message
from ..common.theme import MARGIN
from ..results.answer.panel import AnswerPanel
from ..results.gantt.panel import GanttPanel
from ..session import Session
from ..solving.options import SolveOptions
from ..solving.progress import SolveProgress
from ..solving.solver import Solver
from .commands import THEMES, commands, example_keys, menus
from .heading import Heading
from .opening import Opener


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.session = session = Session(self)
        self.opener = Opener(session, self)
        self.solver = Solver(session)
        self.options = SolveOptions(session)
        self.heading = Heading(session)
        self.progress = SolveProgress(session)
        self.answer = AnswerPanel(session)
        self.gantt = GanttPanel(session)
        self.commands = make_actions(self, commands(self)) | self.gantt.commands
        self._add_menus()
        self._add_tool_bar()
        self._add_page()
        self.resize(QSize(1360, 860).boundedTo(self.screen().availableSize() * 0.94))

        session.problem_changed.connect(self._show_state)
        session.solving_changed.connect(self._show_state)
        session.failed.connect(self.report)
        session.tasks.failed.connect(self.report_unexpected)
        self.opener.busy_changed.connect(self._show_busy)
        self._show_state()

    def solve(self) -> None:
        if self.session.problem is None:
            advice = tr("Open a file or an example first.")
            show_message(self, tr("There is nothing to solve yet."), advice, "info")
        else:
            self.solver.start(self.options.settings())

    @Slot(str, Exception)
    def report(self, what_failed: str, error: BaseException) -> None:
        show_error(self, what_failed, error)

    @Slot(Exception)
    def report_unexpected(self, error: BaseException) -> None:
        self.report(tr("Something went wrong. The project is still open."), error)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.session.tasks.shut_down()
        super().closeEvent(event)

    def _add_menus(self) -> None:
        examples = QMenu(tr("&Examples"), self, toolTipsVisible=True)
        examples.setIcon(icon("examples"))
        fill_menu(examples, self.commands, example_keys())
        self.commands["examples"] = examples.menuAction()
        themes = QActionGroup(self)
        for key in THEMES:
            themes.addAction(self.commands[key])
        for title, keys in menus():
            fill_menu(self.menuBar().addMenu(title), self.commands, keys)

    def _add_tool_bar(self) -> None:
        bar = self.addToolBar(tr("Main commands"))
        bar.setMovable(False)
        bar.toggleViewAction().setVisible(False)
        bar.setIconSize(QSize(18, 18))
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        space = QWidget()
        space.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.buttons: dict[str, QToolButton] = {}
        for item in ("open", "examples", space, self.options, "stop", "solve"):
            if isinstance(item, QWidget):
                bar.addWidget(item)
                continue
            bar.addAction(self.commands[item])
            button = bar.widgetForAction(self.commands[item])
            assert isinstance(button, QToolButton)
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            self.buttons[item] = button
        self.buttons["examples"].setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        # This icon is tinted for the accent colour, and would not show in a menu.
        self.commands["solve"].setIcon(icon("solve", "on_accent"))
        self.commands["solve"].setIconVisibleInMenu(False)
        set_role(self.buttons["solve"], "primary")
        # Narrower than this, the tool bar would fold Solve away.
        self.setMinimumSize(max(800, bar.sizeHint().width()), 480)

    def _add_page(self) -> None:
        top = QHBoxLayout()
        top.setSpacing(MARGIN)
        top.addWidget(self.heading, 1)
        top.addWidget(self.progress, 1)
        results = QSplitter(childrenCollapsible=False, handleWidth=12)
        results.addWidget(self.answer)
        results.addWidget(self.gantt)
        results.setStretchFactor(1, 1)
        results.setSizes([380, 900])
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(MARGIN, 12, MARGIN, MARGIN)
        layout.setSpacing(12)
        layout.addLayout(top)
        layout.addWidget(results, 1)
        self.setCentralWidget(page)
        self.gantt.chart.setFocus()

    @Slot()
    def _show_state(self) -> None:
        solving = self.session.solving is not None
        self.commands["solve"].setEnabled(not solving)
        self.commands["stop"].setEnabled(solving)
        self.options.setEnabled(not solving)
        # Qt reads [*] in a title as the place for its "modified" mark, unless it is doubled.
        name = self.session.title.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name} – machsel" if name else "machsel")

    @Slot(bool)
    def _show_busy(self, busy: bool) -> None:
        self.setCursor(Qt.CursorShape.BusyCursor if busy else Qt.CursorShape.ArrowCursor)
