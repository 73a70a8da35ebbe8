"""A line of text that stands for one value of the document."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import QEvent, Qt, Slot
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit

from machsel.editing import typed
from machsel.editing.edits import REMOVE, value_at, with_value
from machsel.editing.sentences import short_sentence
from machsel.model.calendar_text import typed_form
from machsel.model.description import time_unit
from machsel.model.faults import Fault, KeyPath
from machsel.model.field import Kind
from machsel.model.validation.fields import valid_number
from machsel.model.validation.places import show
from machsel.text import tr

from ...common.icons import icon
from ...common.plain import tooltip
from ...session import Session

_PERCENTS = ("interest", "efficiency")


def as_text(value: object) -> str:
    """A stored value in a form that reads back as itself."""
    if value is None or isinstance(value, str):
        return value or ""
    number = valid_number(value)
    return show(value) if number is None else typed.editable(number, grouped=True)


class Field(QLineEdit):
    """What is typed becomes one undo step when it is finished; Esc takes it back before that."""

    def __init__(self, session: Session, path: KeyPath, name: str, kind: Kind = "rate") -> None:
        super().__init__()
        self._session, self._kind = session, kind
        self.path = path
        self._stored = ""
        self.faults: list[Fault] = []
        self.setAccessibleName(name)
        self.setMinimumHeight(28)
        self._mark = self.addAction(icon("error", "bad"), QLineEdit.ActionPosition.TrailingPosition)
        self._mark.setVisible(False)
        self.editingFinished.connect(self.finish)
        session.opened.connect(self._revert)

    @property
    def unfinished(self) -> bool:
        return self.text() != self._stored

    def value(self) -> Any:
        """What the document would hold. Text that is no number stays, for validation to mark."""
        text = self.text().rstrip().removesuffix("%") if self.path[-1] in _PERCENTS else self.text()
        value = typed.entered(text, self._kind, time_unit(self._session.document))
        return REMOVE if value is None and not isinstance(self.path[-1], int) else value

    def shown(self, value: object) -> str:
        return as_text(typed_form(value) if self._kind == "moment" else value)

    def refresh(self, faults: Iterable[Fault], path: KeyPath | None = None) -> None:
        """Show the document's value, unless it is the same one that is being typed over."""
        path = path or self.path
        stored = self.shown(value_at(self._session.document, path))
        if (path, stored) != (self.path, self._stored):
            self.path, self._stored = path, stored
            self._revert()
        self._show_faults([fault for fault in faults if fault.path == path])

    @Slot()
    def finish(self) -> None:
        document = self._session.document
        if self.unfinished and document is not None:
            changed = self.written_into(document)
            self._stored = self.shown(value_at(changed, self.path))
            self._revert()
            self._session.edit(tr("Change {what}", what=self.accessibleName()), changed)

    def written_into(self, document: Any) -> Any:
        value, parent = self.value(), self.path[:-1]
        if isinstance(self.path[-1], int):
            # Half of a pair, which a faulty file may hold as anything.
            pair = [value_at(document, (*parent, half)) for half in (0, 1)]
            pair[self.path[-1]] = value
            return with_value(document, parent, pair)
        return with_value(document, self.path, value)

    def take_focus(self) -> None:
        self.setFocus()
        self.selectAll()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            if event.key() == Qt.Key.Key_Escape and self.unfinished:
                event.accept()
                return True
            if self._is_for_the_window(event):
                event.ignore()
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.unfinished:
            self._revert()
        elif not self._is_for_the_window(event):
            super().keyPressEvent(event)

    def _is_for_the_window(self, event: QKeyEvent) -> bool:
        """With nothing typed, Undo and Redo concern the project and not this line."""
        keys = QKeySequence.StandardKey
        return not self.unfinished and (event.matches(keys.Undo) or event.matches(keys.Redo))

    @Slot()
    def _revert(self) -> None:
        if self.unfinished:
            self.setText(self._stored)
            self.setCursorPosition(0)
            if self.hasFocus():
                self.selectAll()

    def _show_faults(self, faults: list[Fault]) -> None:
        if faults != self.faults:
            self.faults = faults
            causes = [short_sentence(fault, self._session.document) for fault in faults]
            mild = all(fault.warning for fault in faults)
            self._mark.setIcon(icon("warning", "warning") if mild else icon("error", "bad"))
            self._mark.setVisible(bool(faults))
            self.setToolTip(tooltip(*causes) if faults else "")
            self._mark.setToolTip(self.toolTip())
            self.setAccessibleDescription("\n".join(causes))
