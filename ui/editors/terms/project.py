"""The project's own fields, such as its name and its time unit."""

from PySide6.QtWidgets import QFormLayout, QLabel

from machsel.editing.sentences import short_sentence
from machsel.editing.typed import editable
from machsel.model.description import PROJECT
from machsel.model.faults import KeyPath
from machsel.text import tr

from ...common.plain import label, tooltip
from ...common.theme import GAP
from ...session import Session
from ..curve.field import Field
from ..form import FormPart, card, list_faults
from ..units import unit_of
from .investment import InvestmentTerms
from .time_unit import TimeUnitBox

# These have a card of their own.
_ELSEWHERE = ("deadline", "late_penalty")


class ProjectCard(FormPart):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.time_unit = TimeUnitBox(session)
        self.fields: dict[str, Field] = {}
        self._titles: dict[str, QLabel] = {}
        self.note = label(wrap=True)
        self.investment = InvestmentTerms(session)
        form = QFormLayout()
        form.setSpacing(GAP)
        for each in PROJECT.plain:
            if each.key == "time_unit":
                form.addRow(each.label(), self.time_unit)
            elif each.key not in _ELSEWHERE:
                field = self.fields[each.key] = Field(session, (each.key,), each.label(), each.kind)
                field.setPlaceholderText(editable(each.default))
                self._titles[each.key] = label()
                self._titles[each.key].setToolTip(each.help())
                form.addRow(self._titles[each.key], field)
            if each.key == "time_step":
                form.addRow(label(each.help(), "muted", wrap=True))
        self.fields["currency"].setPlaceholderText(tr("such as EUR"))
        layout = card(self, tr("Project"))
        layout.addLayout(form)
        layout.addWidget(self.note)
        layout.addWidget(self.investment)
        layout.addStretch()

    def refresh(self) -> None:
        faults = self.faults_under("time_unit")
        self.time_unit.refresh()
        said = [short_sentence(fault, self.session.document) for fault in faults]
        self.time_unit.setToolTip(tooltip(*said) if said else "")
        for key, field in self.fields.items():
            title, unit = PROJECT[key].label(), unit_of(PROJECT[key].kind, self.session.document)
            unit = "%" if key == "efficiency" else unit
            self._titles[key].setText(f"{title} [{unit}]" if unit else title)
            field.refresh(self.faults_under(*field.path))
            faults += field.faults
        list_faults(self.note, faults, self.session.document)

    def reveal(self, path: KeyPath) -> None:
        if path == ("time_unit",):
            self.time_unit.setFocus()
        elif path[:1] == ("investment",):
            self.investment.reveal(path)
        else:
            self.fields.get(str(path[0]) if path else "", self.fields["name"]).take_focus()
