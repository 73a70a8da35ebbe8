"""The commands in constant use, with the solve's time limit or, while it runs, its progress."""

from collections.abc import Mapping

from PySide6.QtCore import QSize, Qt, Slot
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QToolBar, QToolButton, QWidget

from machsel.text import tr

from ..common.icons import icon
from ..common.plain import set_role
from ..session import Session
from ..solving.options import SolveOptions


class ToolBar(QToolBar):
    def __init__(
        self,
        session: Session,
        commands: Mapping[str, QAction],
        options: SolveOptions,
        progress: QWidget,
    ) -> None:
        super().__init__(tr("Main commands"), movable=False, iconSize=QSize(18, 18))
        self._session = session
        self.toggleViewAction().setVisible(False)
        self.buttons: dict[str, QToolButton] = {}
        for key in ("new", "open", "save", "undo", "redo"):
            self._add_button(commands[key])
        space = QWidget()
        space.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(space)
        self._options = self.addWidget(options)
        self._progress = self.addWidget(progress)
        for key in ("stop", "solve"):
            button = self._add_button(commands[key])
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.addWidget(options.button)
        # This icon is tinted for the accent colour, and would not show in a menu.
        commands["solve"].setIcon(icon("solve", "on_accent"))
        commands["solve"].setIconVisibleInMenu(False)
        set_role(self.buttons["solve"], "primary")
        session.work.solving_changed.connect(self._show_state)
        self._show_state()

    def _add_button(self, action: QAction) -> QToolButton:
        self.addAction(action)
        button = self.widgetForAction(action)
        assert isinstance(button, QToolButton)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.buttons[action.objectName()] = button
        return button

    @Slot()
    def _show_state(self) -> None:
        self._options.setVisible(self._session.work.solving is None)
        self._progress.setVisible(self._session.work.solving is not None)
