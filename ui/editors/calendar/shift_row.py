"""One shift of the week: its days and its hours."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QToolButton, QWidget

from machsel import text
from machsel.editing.edits import REMOVE, value_at, with_value
from machsel.model.calendar_text import WEEKDAYS, read_clock
from machsel.model.faults import Fault, KeyPath
from machsel.text import tr

from ...common.icons import icon
from ...common.plain import label
from ...common.theme import GAP
from ...session import Session
from .fields import ClockField

SHOP_SHIFTS: KeyPath = ("calendar", "shifts")


class ShiftRow(QWidget):
    def __init__(self, session: Session, index: int, home: KeyPath = SHOP_SHIFTS) -> None:
        super().__init__()
        self._session = session
        self._path: KeyPath = (*home, index)
        position = index + 1
        self.begins = ClockField(
            session, (*self._path, "from"), tr("Start of shift {position}", position=position)
        )
        self.ends = ClockField(
            session, (*self._path, "to"), tr("End of shift {position}", position=position)
        )
        self.days = [QCheckBox(text.weekday(day)) for day in range(7)]
        self.remove = QToolButton()
        self.remove.setIcon(icon("delete"))
        self.remove.setText(tr("Remove shift {position}", position=position))
        self.remove.setToolTip(self.remove.text())
        self.remove.clicked.connect(self._remove)
        self._overnight = label("", "muted")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(GAP)
        for widget in (self.begins, label("–"), self.ends, *self.days, self.remove):
            layout.addWidget(widget)
        layout.addWidget(self._overnight, 1)
        for box in self.days:
            box.clicked.connect(self._store_days)

    def refresh(self, faults: list[Fault], alone: bool, home: KeyPath = SHOP_SHIFTS) -> None:
        """`home` leads to the list of shifts, which may be another by now."""
        self._path = (*home, self._path[-1])
        self.begins.refresh(faults, (*self._path, "from"))
        self.ends.refresh(faults, (*self._path, "to"))
        days = value_at(self._session.document, (*self._path, "days"))
        names = [str(day).lower() for day in days] if isinstance(days, list) else []
        for name, box in zip(WEEKDAYS, self.days, strict=True):
            box.setChecked(name in names)
        begins, ends = read_clock(self.begins.text()), read_clock(self.ends.text())
        overnight = begins is not None and ends is not None and 0 < ends <= begins
        self._overnight.setText(tr("ends the next day") if overnight else "")
        self.remove.setEnabled(not alone)

    @Slot()
    def _store_days(self) -> None:
        days = [name for name, box in zip(WEEKDAYS, self.days, strict=True) if box.isChecked()]
        changed = with_value(self._session.document, (*self._path, "days"), days)
        self._session.edit(tr("Change the days of a shift"), changed)

    @Slot()
    def _remove(self) -> None:
        changed = with_value(self._session.document, self._path, REMOVE)
        self._session.edit(tr("Remove a shift"), changed)
