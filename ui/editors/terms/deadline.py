"""The deadline, with a hint of how soon the work can possibly be done."""

from PySide6.QtWidgets import QHBoxLayout

from machsel import text
from machsel.model.problem import Problem
from machsel.model.validation.places import quote
from machsel.text import tr

from ...common.plain import label, set_role
from ...common.tasks import Latest
from ...common.theme import GAP
from ...session import Session
from ..curve.field import Field
from ..curve.form import FormPart, time_unit
from .longest_job import LongestJob, longest_job


class DeadlineField(FormPart):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.field = Field(session, ("deadline",), tr("Deadline"), "time")
        self.field.setFixedWidth(130)
        self._unit = label()
        self.hint = label(wrap=True)
        self._measured: Problem | None = None
        self._measurer = Latest(session.tasks, self._show_hint)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(GAP)
        layout.addWidget(self.field)
        layout.addWidget(self._unit)
        layout.addSpacing(GAP)
        layout.addWidget(self.hint, 1)

    def refresh(self) -> None:
        session, faults = self.session, self.faults_under("deadline")
        unit = text.unit_name(time_unit(session.document))
        self._unit.setText(tr("{unit} of working time", unit=unit))
        self.field.refresh(faults)
        problem = session.problem
        if problem is None and session.validated:
            self._measurer.cancel()
            self._measured = None
            self.hint.setText(" ".join(map(str, self.field.faults)))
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
        job, time = quote(longest.job.name), text.time_span(longest.finish, problem.time_unit)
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
