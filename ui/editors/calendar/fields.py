"""Lines of text that take a date, days off or a time of day."""

import re
from datetime import date, datetime
from typing import Any

from PySide6.QtCore import QDate, Qt, Slot
from PySide6.QtWidgets import QCalendarWidget, QLineEdit, QMenu, QWidgetAction

from machsel.editing.edits import REMOVE, value_at
from machsel.model.calendar_text import (
    as_date,
    clock,
    days_text,
    iso,
    read_clock,
    read_days,
    typed_form,
)
from machsel.model.faults import KeyPath
from machsel.model.field import Kind
from machsel.text import tr

from ...common.icons import icon
from ...session import Session
from ..curve.field import Field, as_text


class DateField(Field):
    """Typed, or picked from a month. Of the kind "moment", it takes working time as well."""

    def __init__(self, session: Session, path: KeyPath, name: str, kind: Kind = "text") -> None:
        super().__init__(session, path, name, kind)
        self.pick = self.addAction(icon("calendar"), QLineEdit.ActionPosition.TrailingPosition)
        self.pick.setText(tr("Pick a date"))
        self.pick.triggered.connect(self._offer_month)

    def value(self) -> Any:
        when = as_date(self.text())
        return iso(when) if when else super().value()

    def shown(self, value: object) -> str:
        return as_text(typed_form(value))

    def with_day(self, day: date) -> str:
        """The text once a day is picked. A time of day stays."""
        old = as_date(self.text())
        return iso(datetime.combine(day, old.time()) if isinstance(old, datetime) else day)

    @Slot()
    def _offer_month(self) -> None:
        menu, month = QMenu(self), QCalendarWidget()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        start = as_date(value_at(self._session.document, ("calendar", "start")))
        day = as_date(self.text()) or start or date.today()
        month.setSelectedDate(QDate(day.year, day.month, day.day))
        month.setFirstDayOfWeek(Qt.DayOfWeek.Monday)
        for chosen in (month.clicked, month.activated):
            chosen.connect(self._take_day)
            chosen.connect(menu.close)
        holder = QWidgetAction(menu)
        holder.setDefaultWidget(month)
        menu.addAction(holder)
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))
        month.setFocus()

    @Slot(QDate)
    def _take_day(self, day: QDate) -> None:
        self.setText(self.with_day(date(day.year(), day.month(), day.day())))
        self.finish()


class DaysOffField(DateField):
    """A list in one line. A column pasted from a spreadsheet works too."""

    def __init__(self, session: Session) -> None:
        super().__init__(session, ("calendar", "days_off"), tr("Days off"))
        self.setMaxLength(1_000_000)
        self.setPlaceholderText(tr("such as 2027-05-03, 2027-12-24/2027-12-31"))

    def value(self) -> Any:
        # A space parts two dates only between a whole date and the next one's first digit.
        parts = re.split(r"[,;\n\t]|(?<=[0-9]) +(?=[0-9])", self.text())
        entries = [part.strip() for part in parts if part.strip()]
        read = map(read_days, entries)
        return [
            entry if isinstance(days, str) else days_text(*days)
            for entry, days in zip(entries, read, strict=True)
        ] or REMOVE

    def shown(self, value: object) -> str:
        return ", ".join(map(as_text, value)) if isinstance(value, list) else as_text(value)

    def with_day(self, day: date) -> str:
        return f"{self.text()}, {iso(day)}"


class ClockField(Field):
    def __init__(self, session: Session, path: KeyPath, name: str) -> None:
        super().__init__(session, path, name, "text")
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("00:00") + 40)

    def value(self) -> Any:
        seconds = read_clock(self.text())
        return super().value() if seconds is None else clock(seconds)
