"""The deadline, with a hint of how soon the work can possibly be done."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QVBoxLayout

from machsel import text
from machsel.analysis.dates import end_text
from machsel.editing.calendar_edits import calendar_of
from machsel.editing.edits import list_in, value_at
from machsel.editing.sentences import sentence
from machsel.model.calendar import closing_moment
from machsel.model.calendar_text import as_date
from machsel.model.description import time_unit
from machsel.model.problem import Problem
from machsel.model.validation import Document
from machsel.model.validation.places import quote
from machsel.text import tr

from ...common.icons import icon
from ...common.plain import label, set_role
from ...common.reveal import reveal_elsewhere
from ...common.tasks import Latest
from ...common.theme import GAP
from ...session import Session
from ..calendar.fields import DateField
from ..form import FormPart, number_at
from .longest_job import LongestJob, longest_job


class DeadlineField(FormPart):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.field = DateField(session, ("deadline",), tr("Deadline"), "moment")
        self.meaning = label()
        self.hint = label(wrap=True)
        self._measured: Problem | None = None
        self._measurer = Latest(session.tasks, self._show_hint)
        self.optional = label(
            tr(
                "The jobs have due dates, so a deadline is optional. If you give one, both "
                "apply. The late fee below is for the deadline only: each job has its own."
            ),
            wrap=True,
        )
        self.shift_costs = label(
            tr(
                "The costs of extra shifts do not follow the dates. If you move a date, "
                'price them again with "Let the plan choose shifts".'
            ),
            "muted",
            wrap=True,
        )
        self.to_due_dates = QToolButton()
        self.to_due_dates.setText(tr("A due date for each job…"))
        self.to_due_dates.setIcon(icon("jobs"))
        self.to_due_dates.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.to_due_dates.clicked.connect(lambda: reveal_elsewhere(self, ("jobs", 0, "due")))
        whole = QVBoxLayout(self)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addWidget(self.optional)
        whole.addLayout(layout := QHBoxLayout())
        layout.setSpacing(GAP)
        layout.addWidget(self.field)
        layout.addWidget(self.meaning)
        layout.addSpacing(GAP)
        layout.addWidget(self.hint, 1)
        whole.addWidget(self.shift_costs)

    def refresh(self) -> None:
        session, faults = self.session, self.faults_under("deadline")
        document = session.document or {}
        dated = document.get("calendar") is not None
        self.field.pick.setVisible(dated)
        self.field.setFixedWidth(190 if dated else 130)
        self.field.setPlaceholderText(tr("a date, or working time") if dated else "")
        self.meaning.setText(_meaning(document))
        self.field.refresh(faults)
        jobs = list_in(document, "jobs")
        has_dates = any(value_at(job, ("due",)) is not None for job in jobs)
        self.optional.setVisible(has_dates)
        self.to_due_dates.setVisible(bool(jobs) and not has_dates)
        machines = list_in(document, "machines")
        self.shift_costs.setVisible(any(value_at(each, ("shift_options",)) for each in machines))
        problem = session.problem
        if problem is None and session.validated:
            self._measurer.cancel()
            self._measured = None
            self.hint.setText(" ".join(sentence(fault, document) for fault in self.field.faults))
            set_role(self.hint, "bad")
        elif problem is not None and problem is not self._measured:
            self._measured = problem
            self._measurer.request(lambda: (problem, longest_job(problem)))

    def _show_hint(self, result: tuple[Problem, LongestJob | None]) -> None:
        problem, longest = result
        if problem is not self._measured:
            return
        if longest is None:
            self.hint.setText(tr("By when must the last job be done?"))
            set_role(self.hint, "muted")
            return
        job, time = quote(longest.job.name), end_text(problem, longest.finish)
        too_soon = problem.deadline is not None and problem.deadline < longest.finish
        if too_soon:
            words = tr(
                "No plan can be on time: job {job} cannot end before {time}, "
                "even on the fastest machines.",
                job=job,
                time=time,
            )
        else:
            words = tr(
                "The longest job, {job}, cannot end before {time}, even on the fastest machines.",
                job=job,
                time=time,
            )
        self.hint.setText(words)
        set_role(self.hint, "warning" if too_soon else "muted")


def _meaning(document: Document) -> str:
    """The unit and, with a calendar, the deadline in its other form."""
    unit, calendar = time_unit(document), calendar_of(document)
    when, time = as_date(document.get("deadline")), number_at(document, ("deadline",))
    if calendar and when:
        return tr(
            "{date},\nafter {time} of working time",
            date=text.date_time(closing_moment(when), unit, closing=True),
            time=text.time_span(calendar.working_time(closing_moment(when)), unit),
        )
    if calendar and time is not None:
        return tr(
            "{unit} of working time,\nuntil {date}",
            unit=text.unit_name(unit),
            date=text.date_time(
                calendar.end_of(calendar.hours().first_moment(time)), unit, closing=True
            ),
        )
    return "" if when else tr("{unit} of working time", unit=text.unit_name(unit))
