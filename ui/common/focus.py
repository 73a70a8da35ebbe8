"""Commands of the window that concern whichever widget has the keyboard."""

from collections.abc import Iterator
from typing import Literal

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QComboBox, QLineEdit, QWidget


def takes_typing(widget: QWidget | None) -> bool:
    if isinstance(widget, QComboBox):
        return widget.isEditable()
    return isinstance(widget, QLineEdit | QAbstractSpinBox)


def finish_typing(window: QWidget) -> None:
    """Store what is being typed. Every editor does that on losing the focus."""
    chain = list(_outwards(window.focusWidget()))
    if not chain:
        return
    chain[0].clearFocus()
    for widget in chain:
        if widget.isVisible() and widget.focusPolicy() != Qt.FocusPolicy.NoFocus:
            widget.setFocus()
            return


def use_clipboard(window: QWidget, command: Literal["cut", "copy", "paste"]) -> None:
    """Do in the focused table or field what the command's keys do there."""
    focused = window.focusWidget()
    if focused is None:
        return
    keys = QKeySequence(getattr(QKeySequence.StandardKey, command.title()))
    for widget in _outwards(focused):
        if widget is window:
            break
        if callable(method := getattr(widget, command, None)):
            method()
            return
        for action in widget.actions():
            if keys in action.shortcuts():
                action.trigger()
                return
    first = keys[0]  # type: ignore[index]
    press = QKeyEvent(QEvent.Type.KeyPress, first.key(), first.keyboardModifiers())
    QApplication.sendEvent(focused, press)


def _outwards(widget: QWidget | None) -> Iterator[QWidget]:
    while widget is not None:
        yield widget
        widget = widget.parentWidget()
