"""The main window. It holds a session and lays the features out around it."""

from PySide6.QtCore import QByteArray, QEvent, QSize, Qt, Signal, Slot
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget

from machsel.text import tr

from ..common.actions import Command, make_actions
from ..common.dropping import take_files
from ..common.errors import show_error
from ..common.preferences import recall, remember
from ..exporting.exporter import Exporter
from ..help.manual import Manual
from ..importing.importer import Importer
from ..reports.printing import Printing
from ..session import Session
from ..solving.options import SolveOptions
from ..solving.progress import SolveProgress
from ..solving.solver import Solver
from ..start.page import StartPage
from ..storage.projects import Projects
from . import commands
from .menus import Menus
from .status_line import StatusLine
from .tool_bar import ToolBar
from .workbench import Workbench


class MainWindow(QMainWindow):
    language_chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._may_close = self._in_close_event = False
        self.session = session = Session(self)
        self.projects = Projects(session, self)
        self.importer = Importer(session, self.projects, self)
        self.exporter = Exporter(session, self)
        self.manual = Manual(self, self.importer.import_file)
        self.solver = Solver(session)
        self.options = SolveOptions(session)
        self.progress = SolveProgress(session)
        self.start = StartPage(self.projects, self.importer, self.exporter)
        self.workbench = Workbench(session, self.solver, self.options)
        self.commands = make_actions(self, self._commands())
        self.commands["options"] = self.options.menu.menuAction()
        self.menus = Menus(self, self.commands, session, self.projects, self.workbench)
        self.menus.language_chosen.connect(self.language_chosen)
        self.tool_bar = ToolBar(session, self.commands, self.options, self.progress)
        self.buttons = self.tool_bar.buttons
        self.addToolBar(self.tool_bar)
        self.status = StatusLine()
        self.setStatusBar(self.status)
        self._views = QStackedWidget()
        self._views.addWidget(self.start)
        self._views.addWidget(self.workbench)
        self.setCentralWidget(self._views)
        self.setAcceptDrops(True)
        # Narrower than this, the pages would overlap or the tool bar fold Solve away.
        self.setMinimumSize(max(1040, self.tool_bar.sizeHint().width()), 560)
        if not self.restoreGeometry(recall("window/geometry", QByteArray())):
            self.resize(QSize(1440, 900).boundedTo(self.screen().availableSize() * 0.94))

        session.opened.connect(self._show_view)
        for signal in (session.document_changed, session.modified_changed, session.path_changed):
            signal.connect(self._show_title)
        session.failed.connect(self.report)
        session.tasks.failed.connect(self.report_unexpected)
        self.projects.busy_changed.connect(self._show_busy)
        self.importer.imported.connect(self.workbench.enter_page)
        self.workbench.invitation.file.clicked.connect(self.commands["import"].trigger)
        self.workbench.invitation.paste.clicked.connect(self.commands["import_clipboard"].trigger)
        self.exporter.writer.reported.connect(self.status.say)
        self._show_view()
        self._show_title()

    @Slot(str, Exception)
    def report(self, what_failed: str, error: BaseException) -> None:
        show_error(self, what_failed, error)

    @Slot(Exception)
    def report_unexpected(self, error: BaseException) -> None:
        self.report(tr("Something went wrong. The project is still open."), error)

    def close_without_asking(self) -> None:
        self._may_close = True
        if not self._in_close_event:
            self.close()

    def event(self, event: QEvent) -> bool:
        """Passing through Python holds the interpreter's lock for the whole of a repaint.

        Otherwise each cell of a table would queue for it several times behind the running tasks.
        """
        return super().event(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._may_close:
            # The answer comes at once, or later if the user has to be asked.
            self._in_close_event = True
            self.projects.when_safe_to_drop(self.close_without_asking)
            self._in_close_event = False
        event.setAccepted(self._may_close)
        if self._may_close:
            remember("window/geometry", self.saveGeometry())
            self.session.tasks.shut_down()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        take_files(event)

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := take_files(event):
            self.importer.open_files(paths)

    def _commands(self) -> list[Command]:
        printing = Printing(self.session, self.exporter, self)
        return [
            *commands.file_commands(self, self.projects),
            *commands.exchange_commands(self.importer, self.exporter, printing),
            *commands.edit_commands(self, self.session, self.workbench),
            *commands.plan_commands(self, self.session, self.workbench),
            *commands.view_commands(self.workbench),
            *commands.help_commands(self, self.manual),
        ]

    @Slot()
    def _show_view(self) -> None:
        is_open = self.session.document is not None
        self._views.setCurrentWidget(self.workbench if is_open else self.start)
        self.tool_bar.setVisible(is_open)
        if not is_open:
            self.start.setFocus()

    @Slot()
    def _show_title(self) -> None:
        # Qt reads [*] in a title as the place for its "modified" mark, unless it is doubled.
        name = (self.session.title or tr("New project")).replace("[*]", "[*][*]")
        is_open = self.session.document is not None
        self.setWindowTitle(f"{name}[*] – machsel" if is_open else "machsel[*]")
        self.setWindowModified(self.session.modified)

    @Slot(bool)
    def _show_busy(self, busy: bool) -> None:
        self.setCursor(Qt.CursorShape.BusyCursor if busy else Qt.CursorShape.ArrowCursor)
