"""Finds a job as its name is typed."""

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from machsel.model.problem import Job
from machsel.text import number, tr

from ...common.icons import icon
from ...common.plain import label, set_role, tooltip

_TURNS: dict[int, int] = {
    Qt.Key.Key_Return: 1,
    Qt.Key.Key_Enter: 1,
    Qt.Key.Key_Down: 1,
    Qt.Key.Key_Up: -1,
}


class Finder(QLineEdit):
    """`found` carries a job's name, or "" for none. `counter` is for the owner to place."""

    found = Signal(str)
    left = Signal()

    def __init__(self) -> None:
        super().__init__(clearButtonEnabled=True, placeholderText=tr("Find a job"))
        self.setAccessibleName(tr("Find a job"))
        self.setToolTip(tooltip(tr("Type a job, a customer or a part. Enter finds the next.")))
        self.addAction(icon("search", "muted"), QLineEdit.ActionPosition.LeadingPosition)
        self.counter = label("", "muted")
        self.jobs: tuple[Job, ...] = ()
        self._place = 0
        self.textEdited.connect(self._begin)

    def take(self, typed: str) -> None:
        """Begin a search with what was typed elsewhere."""
        self.setFocus()
        self.setText(typed)
        self._begin()

    def forget(self) -> None:
        self.clear()
        self.counter.clear()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.forget()
            self.left.emit()
        elif event.key() in _TURNS:
            self._go_to(self._place + _TURNS[event.key()])
        else:
            super().keyPressEvent(event)

    @Slot()
    def _begin(self) -> None:
        self._go_to(0)

    def _go_to(self, place: int) -> None:
        typed = self.text().strip().casefold()
        names = _matches(self.jobs, typed) if typed else []
        self._place = place % max(1, len(names))
        count = tr("{place} of {all}", place=number(self._place + 1), all=number(len(names)))
        self.counter.setText(count if names else tr("No such job") if typed else "")
        set_role(self.counter, "muted" if names else "warning")
        self.found.emit(names[self._place] if names else "")


def _matches(jobs: tuple[Job, ...], typed: str) -> list[str]:
    """The very name first, and then those that begin so."""
    words, ranked = typed.split(), []
    for job in jobs:
        name = job.name.casefold()
        searched = f"{name} {job.customer} {job.part}".casefold()
        if job.operations and all(word in searched for word in words):
            rank = name != typed, name.split()[:1] != words[:1], not name.startswith(typed)
            ranked.append((rank, job.name))
    return [name for _, name in sorted(ranked, key=lambda each: each[0])]
