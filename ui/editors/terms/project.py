"""The project's name, currency, time unit and time step."""

from PySide6.QtWidgets import QFormLayout

from machsel import text
from machsel.model.faults import KeyPath
from machsel.text import tr

from ...common.plain import label, tooltip
from ...common.theme import GAP
from ...session import Session
from ..curve.field import Field
from ..form import FormPart, card, list_faults
from ..units import DEFAULTS, time_unit
from .time_unit import TimeUnitBox


class ProjectCard(FormPart):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.name = Field(session, ("name",), tr("Project name"), "text")
        self.currency = Field(session, ("currency",), tr("Currency"), "text")
        self.currency.setPlaceholderText(tr("such as EUR"))
        self.time_unit = TimeUnitBox(session)
        self.time_step = Field(session, ("time_step",), tr("Time step"), "time")
        self.time_step.setPlaceholderText(text.number(DEFAULTS.time_step))
        self._fields = (self.name, self.currency, self.time_step)
        self._step_title = label()
        self.note = label(wrap=True)
        form = QFormLayout()
        form.setSpacing(GAP)
        form.addRow(tr("Name"), self.name)
        form.addRow(tr("Currency"), self.currency)
        form.addRow(tr("Time unit"), self.time_unit)
        form.addRow(self._step_title, self.time_step)
        layout = card(self, tr("Project"))
        layout.addLayout(form)
        hint = tr("Every duration is rounded up to the time step.")
        layout.addWidget(label(hint, "muted", wrap=True))
        layout.addWidget(self.note)
        layout.addStretch()

    def refresh(self) -> None:
        unit = text.unit_name(time_unit(self.session.document))
        self._step_title.setText(tr("Time step [{unit}]", unit=unit))
        faults = self.faults_under("time_unit")
        self.time_unit.refresh()
        self.time_unit.setToolTip(tooltip(faults[0].cause) if faults else "")
        for field in self._fields:
            field.refresh(self.faults_under(*field.path))
            faults += field.faults
        list_faults(self.note, faults)

    def reveal(self, path: KeyPath) -> None:
        if path == ("time_unit",):
            self.time_unit.setFocus()
        else:
            next((field for field in self._fields if field.path == path), self.name).take_focus()
