"""What goes with dates: the calendar's start, shifts other than the usual, and a late fee."""

from itertools import pairwise

from PySide6.QtCore import QSignalBlocker, Signal, Slot
from PySide6.QtWidgets import QCheckBox, QFrame, QPushButton, QVBoxLayout, QWidget

from machsel.editing import calendar_edits as edits
from machsel.editing.edits import list_in, value_at, with_value
from machsel.model import limits
from machsel.model.calendar import Shift
from machsel.model.calendar_text import shift_row
from machsel.model.faults import Fault, Predicate
from machsel.model.validation import Document, validate
from machsel.model.validation.fields import valid_number
from machsel.text import tr

from ..common.icons import icon
from ..common.plain import label, set_role
from ..common.theme import GAP
from ..editors.calendar.fields import DateField
from ..editors.calendar.shift_row import ShiftRow
from ..editors.curve.field import Field
from ..editors.form import beside, list_faults
from ..editors.units import rate_unit
from ..session import Session
from .draft import Draft
from .outcome import DATES, Outcome

_START, _SHIFTS, _FEE = ("calendar", "start"), ("calendar", "shifts"), ("late_penalty",)


class Dates(QFrame):
    """The editors' fields work on a session, so these have one that holds nothing else.

    What is typed goes into the draft only while there are no `faults`.
    """

    checked = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        set_role(self, "card")
        self._draft, self._form = draft, Session(self)
        self._form.open({}, None)
        self._found_start: object = None
        self.faults: list[Fault] = []
        self.start = DateField(self._form, _START, tr("Start of the calendar"))
        self.start.setFixedWidth(170)
        self.other_shifts = QCheckBox(tr("Other shi&fts"))
        self.add = QPushButton(icon("add"), tr("Add a shift"), autoDefault=False)
        self.rows: list[ShiftRow] = []
        self.fee = Field(self._form, _FEE, tr("Late fee"))
        self.fee.setFixedWidth(110)
        self._unit, self.note = label("", "muted"), label(wrap=True)
        self._calendar, self._fees, self._rows = QWidget(), QWidget(), QVBoxLayout()
        self._lay_out()
        self.other_shifts.clicked.connect(self._take)
        self.add.clicked.connect(self._add_shift)
        self._form.document_changed.connect(self._take)
        self.hide()

    @property
    def in_tab_order(self) -> list[QWidget]:
        rows = (each for r in self.rows for each in (r.begins, r.ends, *r.days, r.remove))
        return [self.start, self.other_shifts, self.add, *rows, self.fee]

    def shut_down(self) -> None:
        self._form.tasks.shut_down()

    def show_outcome(self, outcome: Outcome) -> None:
        document, options = outcome.reading.document, self._draft.options
        # What was typed may be the very cause of an error, so it must stay in reach.
        if document is None or self.faults:
            return
        is_asked = any(each.key == DATES for each in outcome.reading.open_questions)
        calendar = None if is_asked or outcome.keeps_calendar else document.get("calendar")
        has_due_dates = any(
            value_at(job, ("due",)) is not None for job in list_in(document, "jobs")
        )
        self._found_start = None if options.start else value_at(calendar, ("start",))
        self._calendar.setVisible(calendar is not None)
        self._fees.setVisible(has_due_dates)
        self.setVisible(calendar is not None or has_due_dates)
        self.other_shifts.setChecked(bool(options.shifts))
        form: Document = {key: document.get(key) for key in ("time_unit", "currency")}
        form |= {"late_penalty": options.late_fee, **({"calendar": calendar} if calendar else {})}
        with QSignalBlocker(self._form):
            self._form.edit("", form)
        self._refresh()

    def drop_faults(self) -> None:
        self.faults = []

    def _lay_out(self) -> None:
        start, fee = label(tr("Work &starts on")), label(tr("&Late fee for each order"))
        start.setBuddy(self.start)
        fee.setBuddy(self.fee)
        calendar = QVBoxLayout(self._calendar)
        calendar.setContentsMargins(0, 0, 0, 0)
        calendar.addLayout(beside(start, self.start, self.other_shifts, self.add))
        calendar.addLayout(self._rows)
        advice = label(tr("Without a fee, every due date must be kept."), "muted", wrap=True)
        self._fees.setLayout(row := beside(fee, self.fee, self._unit, advice))
        row.setStretchFactor(advice, 1)
        row.setContentsMargins(0, 0, 0, 0)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, GAP, GAP, GAP)
        for part in (self._calendar, self._fees, self.note):
            layout.addWidget(part)

    def _refresh(self) -> None:
        shifts = list_in(value_at(self._form.document, ("calendar",)), "shifts")
        count = len(shifts) if self.other_shifts.isChecked() else 0
        while len(self.rows) < count:
            self.rows.append(ShiftRow(self._form, len(self.rows)))
            self._rows.addWidget(self.rows[-1])
            for before, after in pairwise(self.in_tab_order):
                QWidget.setTabOrder(before, after)
        for index, row in enumerate(self.rows):
            row.refresh(self.faults, alone=count == 1)
            row.setVisible(index < count)
        self.add.setVisible(0 < count < limits.SHIFTS)
        self.start.refresh(self.faults)
        self.fee.refresh(self.faults)
        self._unit.setText(rate_unit(self._form.document, _FEE))
        list_faults(self.note, self.faults, self._form.document)

    @Slot()
    def _take(self) -> None:
        form, has_own_shifts = self._form.document or {}, self.other_shifts.isChecked()
        self.faults = [f for f in _faults(form) if has_own_shifts or f.path[:2] != _SHIFTS]
        self._refresh()
        if not self.faults:
            start = value_at(form, _START)
            self._draft.choose(
                start=None if start == self._found_start else start,
                shifts=tuple(list_in(form.get("calendar"), "shifts")) if has_own_shifts else (),
                late_fee=valid_number(value_at(form, _FEE)),
            )
        self.checked.emit()

    @Slot()
    def _add_shift(self) -> None:
        form = self._form.document or {}
        if calendar := edits.calendar_of(form):
            usual = edits.USUAL_SHIFTS[0]
            further = edits.further_shift(calendar.shifts) or Shift((5,), usual.begins, usual.ends)
            shifts = list(map(shift_row, (*calendar.shifts, further)))
            self._form.edit(tr("Change the shifts"), with_value(form, _SHIFTS, shifts))


def _faults(form: Document) -> list[Fault]:
    faults = [fault for fault in validate(form).errors if fault.path[:1] == ("calendar",)]
    if value_at(form, _FEE) is not None and not (valid_number(form["late_penalty"]) or 0) > 0:
        faults.append(Fault("", Predicate(tr("must be more than 0, or left empty")), _FEE))
    return faults
