"""What the parts of a form share: when they refresh, and how they read a faulty document."""

from collections.abc import Iterable
from decimal import Decimal

from PySide6.QtCore import Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from machsel.editing.edits import value_at
from machsel.editing.sentences import sentence
from machsel.model.faults import Fault, KeyPath
from machsel.model.validation.fields import valid_number

from ..common.plain import label, set_role
from ..common.theme import GAP, MARGIN
from ..session import Session

_MOST_NOTES = 3


class FormPart(QFrame):
    """Follows the session while it can be seen, and catches up when it is shown."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        # It comes with every change of the document, and again once that is validated.
        session.problem_changed.connect(self._follow)

    def refresh(self) -> None:
        raise NotImplementedError

    def faults_under(self, *path: str | int) -> list[Fault]:
        found, depth = self.session.validation, len(path)
        faults = (*found.errors, *found.warnings) if found else ()
        return [fault for fault in faults if fault.path[:depth] == path]

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    @Slot()
    def _follow(self) -> None:
        if self.isVisible():
            self.refresh()


def card(frame: QFrame, heading: str, tool: QWidget | None = None) -> QVBoxLayout:
    set_role(frame, "card")
    layout = QVBoxLayout(frame)
    layout.setContentsMargins(MARGIN, MARGIN - 4, MARGIN, MARGIN - 4)
    layout.setSpacing(GAP)
    layout.addLayout(top := beside(label(heading, "heading")))
    if tool:
        top.addWidget(tool)
    return layout


def beside(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    row.setSpacing(GAP)
    for widget in widgets:
        row.addWidget(widget)
    row.addStretch()
    return row


def list_faults(note: QLabel, faults: Iterable[Fault], document: object) -> None:
    """In words, for those who cannot point at the marked field."""
    listed = list(faults)[:_MOST_NOTES]
    note.setText("\n".join(sentence(fault, document) for fault in listed))
    set_role(note, "warning" if all(fault.warning for fault in listed) else "bad")
    note.setVisible(bool(listed))


def number_at(document: object, path: KeyPath) -> Decimal | None:
    return valid_number(value_at(document, path))
