"""Commands described as rows of a table, and the Qt actions and menus made from them."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from .icons import icon
from .plain import tooltip


@dataclass(frozen=True, slots=True)
class Command:
    """`checked` makes it a switch that starts so."""

    key: str
    text: str
    run: Callable[[], object]
    icon: str = ""
    shortcut: str | QKeySequence.StandardKey = ""
    tip: str = ""
    checked: bool | None = None


def make_actions(owner: QWidget, commands: Iterable[Command]) -> dict[str, QAction]:
    """The actions by key, which is also their object name. Shortcuts work while `owner` shows."""
    return {command.key: _make_action(owner, command) for command in commands}


def fill_menu(menu: QMenu, actions: Mapping[str, QAction], keys: Iterable[str]) -> None:
    """The key "-" is a separator."""
    for key in keys:
        if key == "-":
            menu.addSeparator()
        else:
            menu.addAction(actions[key])


def tool_button(action: QAction) -> QToolButton:
    button = QToolButton()
    button.setDefaultAction(action)
    return button


def _make_action(owner: QWidget, command: Command) -> QAction:
    action = QAction(command.text, owner)
    action.setObjectName(command.key)
    action.setShortcut(QKeySequence(command.shortcut))
    if command.icon:
        action.setIcon(icon(command.icon))
    keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    tip = command.tip or action.iconText()
    action.setToolTip(tooltip(f"{tip} ({keys})" if keys else tip))
    action.setCheckable(command.checked is not None)
    action.setChecked(bool(command.checked))
    action.triggered.connect(lambda: command.run())
    owner.addAction(action)
    return action
