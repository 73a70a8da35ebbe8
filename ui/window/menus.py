"""The menu bar, and which of its commands can be used just now."""

from PySide6.QtCore import QObject, Qt, Signal, Slot
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu

from machsel.resources import examples
from machsel.text import tr

from ..common.actions import fill_menu
from ..common.focus import takes_typing
from ..common.icons import icon
from ..common.plain import menu_text, tooltip
from ..language.menu import language_menu
from ..session import Session
from ..storage.projects import Projects
from .pages import pages
from .workbench import Workbench

_THEMES = ("theme_system", "theme_light", "theme_dark")
_CLIPBOARD = ("cut", "copy", "paste")
_EXPORTS = ("export_report", "export_plan", "export_project", "export_routings", "export_catalog")
_PICTURES = ("export_gantt", "export_graph", "export_curve")
_NEED_A_PROJECT = (
    "save",
    "save_as",
    "close",
    "print",
    "faults",
    "next_fault",
    *_CLIPBOARD,
    *_EXPORTS,
)


class Menus(QObject):
    language_chosen = Signal(str)

    def __init__(
        self,
        window: QMainWindow,
        commands: dict[str, QAction],
        session: Session,
        projects: Projects,
        workbench: Workbench,
    ) -> None:
        super().__init__(window)
        self._window, self._commands, self._session = window, commands, session
        self._projects, self._workbench = projects, workbench
        self._page_keys = [f"page_{page.key}" for page in pages()]
        self._page_commands: list[QAction] = []
        self.recent = self._submenu("recent", tr("Open &recent"))
        shipped = self._submenu("examples", tr("&Examples"))
        fill_menu(shipped, commands, [f"open_{example.key}" for example in examples()])
        opening = ["new", "open", "recent", "examples"]
        exports = self._submenu("export", tr("E&xport"))
        fill_menu(exports, commands, [*_EXPORTS, "-", *_PICTURES, "-", "export_template"])
        keeping = ["save", "save_as", "-", "import", "import_clipboard", "export", "print"]
        self._menu(tr("&File"), [*opening, "-", *keeping, "-", "close", "quit"])
        self._menu(tr("&Edit"), ["undo", "redo", "-", *_CLIPBOARD])
        self._menu(tr("&Plan"), ["solve", "stop", "options", "-", "faults", "next_fault"])
        commands["language"] = language_menu(window, self.language_chosen.emit).menuAction()
        self.view = self._menu(tr("&View"), [*self._page_keys, "-", *_THEMES, "-", "language", "-"])
        self._menu(tr("&Help"), ["help", "about"])

        themes = QActionGroup(self)
        for key in _THEMES:
            themes.addAction(commands[key])
        # Tables and fields take these keys themselves; the menu only shows them.
        for key in _CLIPBOARD:
            commands[key].setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        redo_keys = (QKeySequence(keys) for keys in ("Ctrl+Y", "Ctrl+Shift+Z"))
        commands["redo"].setShortcuts(list(redo_keys))
        # Held down to leave a cell, Esc must not go on to stop the solve.
        commands["stop"].setAutoRepeat(False)

        app = QApplication.instance()
        assert isinstance(app, QApplication)
        app.focusChanged.connect(self._suit_stop_keys)
        for signal in (session.opened, session.work.solving_changed, session.work.analyses_changed):
            signal.connect(self._enable)
        stack = session.undo_stack
        stack.undoTextChanged.connect(self._name_undo)
        stack.redoTextChanged.connect(self._name_redo)
        for key, signal in (("undo", stack.canUndoChanged), ("redo", stack.canRedoChanged)):
            commands[key].setEnabled(False)
            signal.connect(commands[key].setEnabled)
        projects.recent_changed.connect(self._list_recent)
        workbench.page_changed.connect(self._list_page_commands)
        self._enable()
        self._list_recent()

    def _menu(self, title: str, keys: list[str]) -> QMenu:
        menu = self._window.menuBar().addMenu(title)
        fill_menu(menu, self._commands, keys)
        return menu

    def _submenu(self, key: str, title: str) -> QMenu:
        menu = QMenu(title, self._window, toolTipsVisible=True)
        menu.setIcon(icon(key))
        self._commands[key] = menu.menuAction()
        return menu

    @Slot()
    def _enable(self) -> None:
        session = self._session
        for key in (*_NEED_A_PROJECT, *_PICTURES, *self._page_keys):
            self._commands[key].setEnabled(session.document is not None)
        self._commands["solve"].setEnabled(session.work.solving is None)
        self._commands["stop"].setEnabled(
            session.work.solving is not None or bool(session.work.analyses)
        )

    @Slot(str)
    def _name_undo(self, step: str) -> None:
        text = tr("&Undo: {step}", step=menu_text(step)) if step else tr("&Undo")
        self._commands["undo"].setText(text)

    @Slot(str)
    def _name_redo(self, step: str) -> None:
        text = tr("&Redo: {step}", step=menu_text(step)) if step else tr("&Redo")
        self._commands["redo"].setText(text)

    @Slot()
    def _suit_stop_keys(self) -> None:
        """While text is being typed, Esc belongs to its editor."""
        keys = ["Shift+F5"] if takes_typing(QApplication.focusWidget()) else ["Esc", "Shift+F5"]
        self._commands["stop"].setShortcuts([QKeySequence(each) for each in keys])

    @Slot()
    def _list_recent(self) -> None:
        for action in self.recent.actions():
            # One of them may be running just now.
            self.recent.removeAction(action)
            action.deleteLater()
        for path in self._projects.recent():
            action = self.recent.addAction(menu_text(path.name))
            action.setToolTip(tooltip(str(path)))
            action.triggered.connect(lambda _=False, path=path: self._projects.open(path))
        self._commands["recent"].setEnabled(not self.recent.isEmpty())

    @Slot()
    def _list_page_commands(self) -> None:
        for action in self._page_commands:
            self.view.removeAction(action)
        self._page_commands = self._workbench.view_commands()
        self.view.addActions(self._page_commands)
