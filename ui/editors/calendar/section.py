"""The calendar's card on the page "Deadline and costs"."""

from datetime import date
from functools import partial

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QFormLayout, QPushButton, QWidget

from machsel import text
from machsel.analysis.extra_shift import pin_dates, shift_text
from machsel.editing import calendar_edits as edits
from machsel.editing.edits import value_at
from machsel.editing.pattern_edits import PATTERNS, without_patterns
from machsel.model import limits
from machsel.model.calendar import Shift, ShopCalendar
from machsel.model.calendar_text import shift_row
from machsel.model.description import time_unit
from machsel.model.exact import ZERO
from machsel.model.faults import KeyPath
from machsel.model.validation import Document
from machsel.text import tr, trn

from ...common.focus import finish_typing
from ...common.icons import icon
from ...common.plain import label, tooltip
from ...common.theme import GAP
from ...session import Session
from ..form import FormPart, beside, card, list_faults
from .fields import DateField, DaysOffField
from .shift_list import ShiftList


class CalendarSection(FormPart):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        names = (tr("One shift"), tr("Two shifts"), tr("Three shifts"))
        self.presets = [QPushButton(name) for name in names]
        for count, button in enumerate(self.presets, 1):
            shifts = edits.USUAL_SHIFTS[:count]
            button.setToolTip(tooltip(*map(shift_text, shifts)))
            button.clicked.connect(partial(self._set_shifts, shifts))
        self.add = QPushButton(icon("add"), tr("Add a shift"))
        self.add.clicked.connect(self._add_shift)
        self.remove = QPushButton(tr("Remove the calendar"))
        self.remove.clicked.connect(self._remove)
        self.start = DateField(session, ("calendar", "start"), tr("Start of the calendar"))
        self.start.setFixedWidth(190)
        self.days_off = DaysOffField(session)
        self.shifts = ShiftList(session, self.start)
        self.rows = self.shifts.rows
        self.summary = label("", "muted", wrap=True)
        self.note = label(wrap=True)
        # What a change did besides the obvious. It stands until the next change.
        self.told = label("", "warning", wrap=True)
        self._told_of: Document | None = None
        self._details = QWidget()
        self._lay_out()

    def _lay_out(self) -> None:
        form = QFormLayout(self._details)
        form.setContentsMargins(0, 0, 0, 0)
        form.setSpacing(GAP)
        form.addRow(tr("Start"), self.start)
        form.addRow(tr("Shifts"), self.shifts)
        form.addRow(tr("Days off"), self.days_off)
        buttons = beside(*self.presets, self.add)
        buttons.addWidget(self.remove)
        layout = card(self, tr("Calendar"))
        layout.addLayout(buttons)
        for widget in (self.told, self._details, self.summary, self.note):
            layout.addWidget(widget)

    def refresh(self) -> None:
        document, faults = self.session.document or {}, self.faults_under("calendar")
        present, in_days = document.get("calendar") is not None, time_unit(document) == "day"
        calendar = edits.calendar_of(document)
        self.shifts.refresh(("calendar", "shifts"), faults)
        self.start.refresh(faults)
        self.days_off.refresh(faults)
        for widget in (self._details, self.add, self.remove):
            widget.setVisible(present)
        for button in self.presets:
            button.setEnabled(not in_days)
        self.add.setEnabled(calendar is not None and len(calendar.shifts) < limits.SHIFTS)
        self.summary.setText(_summary(calendar) if calendar else _invitation(in_days))
        self.summary.setVisible(calendar is not None or not present)
        self.told.setVisible(document is self._told_of and bool(self.told.text()))
        list_faults(self.note, (fault for fault in faults if fault.path[:2] != PATTERNS), document)

    def reveal(self, path: KeyPath) -> None:
        match path[1:]:
            case ("shifts", *rest):
                (self.shifts.field_at(tuple(rest)) or self.presets[0]).setFocus()
            case ("days_off", *_):
                self.days_off.setFocus()
            case _:
                self.start.take_focus()

    def _document(self) -> Document:
        finish_typing(self.window())
        return self.session.document or {}

    def _set_shifts(self, shifts: tuple[Shift, ...], _checked: bool = False) -> None:
        document = self._document()
        if value_at(document, ("calendar", "shifts")) != list(map(shift_row, shifts)):
            dated, sentences = pin_dates(document)
            changed = edits.with_shifts(dated, shifts, date.today())
            self._edit(tr("Change the shifts"), changed, " ".join(sentences))

    @Slot()
    def _add_shift(self) -> None:
        if calendar := edits.calendar_of(self._document()):
            self._set_shifts((*calendar.shifts, edits.next_shift(calendar.shifts)))

    @Slot()
    def _remove(self) -> None:
        document = self._document()
        changed = edits.without_calendar(document)
        plain = without_patterns(document)
        had_dates = any(changed.get(k) != plain.get(k) for k in ("deadline", "jobs", "machines"))
        sentence = tr("The dates were turned into working time.") if had_dates else ""
        if plain != document:
            sentence += " " + tr("The shift patterns and the machines' shift options went with it.")
        self._edit(tr("Remove the calendar"), changed, sentence.strip())

    def _edit(self, what: str, document: Document, sentence: str) -> None:
        self._told_of = document
        self.told.setText(sentence)
        self.session.edit(what, document)


def _invitation(in_days: bool) -> str:
    if in_days:
        return tr("A calendar needs the time unit hours, minutes or seconds.")
    return tr("Choose the shifts to give the deadline as a date, and to get dates in the plan.")


def _summary(calendar: ShopCalendar) -> str:
    summary = tr(
        "Open {hours} a week. Work begins on {start}.",
        hours=text.time_span(calendar.hours_a_week, "h"),
        start=text.date_time(calendar.start_of(calendar.hours().last_moment(ZERO))),
    )
    if not calendar.days_off:
        return summary
    off = trn(
        "There is {n} day off, on which no shift begins.",
        "There are {n} days off, on which no shift begins.",
        calendar.days_off_count,
    )
    return f"{summary} {off}"
