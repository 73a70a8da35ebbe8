"""Asks for a scenario's name and changes."""

from collections.abc import Collection
from decimal import Decimal
from typing import Any, get_args

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QWidget,
)

from machsel.analysis.scenarios.changes import typed_shift
from machsel.editing import typed
from machsel.editing.calendar_edits import further_shift
from machsel.editing.sentences import short_sentence
from machsel.model.calendar_text import looks_like_date, shift_from_text, typed_form
from machsel.model.plan import Method
from machsel.model.problem import Machine, Problem
from machsel.model.validation.scenarios import Scenario, read_scenario
from machsel.text import tr

from ...common.plain import label
from ...common.theme import MARGIN

_FORBID = -1
_MOST_OFFERED = 20


class ScenarioDialog(QDialog):
    def __init__(
        self, parent: QWidget, problem: Problem, scenario: Scenario, taken: Collection[str]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Scenario"))
        self._problem, self._taken = problem, taken
        self.name = QLineEdit(scenario.name)
        self.demand = QLineEdit(typed.editable(scenario.demand * 100))
        self.deadline = QLineEdit(typed.editable(typed_form(scenario.deadline)))
        self.deadline.setPlaceholderText(tr("As in the project"))
        self.shifts = QLineEdit("; ".join(map(typed_shift, scenario.shifts)))
        self.shifts.setEnabled(problem.calendar is not None)
        self.shifts.setPlaceholderText(
            tr("As in the project, or such as mon-fri 6-14; sat 6-12")
            if problem.calendar
            else tr("Give the project a calendar first")
        )
        self.more = QPushButton(tr("Add a shift"), autoDefault=False)
        self.more.setEnabled(problem.calendar is not None)
        self.more.clicked.connect(self._add_shift)
        self.method = QComboBox()
        self.method.addItem(tr("Default"), None)
        for method in get_args(Method):
            self.method.addItem(method, method)
        self.method.setCurrentIndex(max(0, self.method.findData(scenario.method)))
        self.models = {each.name: _choice(each, scenario) for each in problem.machines}
        self.options = {
            (each.name, pattern): _option_choice(each, pattern, scenario)
            for each in problem.machines
            for pattern in each.shift_options
        }
        self.error = label("", "bad", wrap=True)
        self._lay_out()

    def _lay_out(self) -> None:
        models = QWidget()
        rows = QFormLayout(models)
        for name, choice in self.models.items():
            rows.addRow(label(name), choice)
            for pattern in self._problem.machine_by_name[name].shift_options:
                caption = label(pattern, "muted")
                caption.setIndent(MARGIN)
                rows.addRow(caption, self.options[name, pattern])
        scroll = QScrollArea(widgetResizable=True)
        scroll.setWidget(models)
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(tr("Name"), self.name)
        form.addRow(tr("Demand, %"), self.demand)
        form.addRow(tr("Deadline"), self.deadline)
        form.addRow(tr("Shifts"), self.shifts)
        form.addRow("", self.more)
        form.addRow(tr("Method"), self.method)
        hint = tr(
            "A required unit is bought and paid for, whether or not it gets work. "
            "A forbidden model is not used, even if you own it."
        )
        if self.options:
            hint += " " + tr(
                "Required shifts are worked by every unit of the model that gets work."
            )
        for widget in (label(hint, "muted", wrap=True), scroll, self.error, buttons):
            form.addRow(widget)
        self.resize(560, 580)

    def row(self) -> dict[str, Any]:
        choices = {name: choice.currentData() for name, choice in self.models.items()}
        percent, due = typed.stored(self.demand.text().strip(" %")), self.deadline.text().strip()
        demand = Decimal(percent) / 100 if isinstance(percent, int | Decimal) else percent
        shifts = [shift_from_text(each) for each in self.shifts.text().split(";") if each.strip()]
        row = {
            "name": self.name.text().strip(),
            "require": {name: count for name, count in choices.items() if count > 0} or None,
            "forbid": [name for name, count in choices.items() if count == _FORBID] or None,
            "require_shifts": {m: p if p[1:] else p[0] for m, p in self._chosen(1).items()} or None,
            "forbid_shifts": self._chosen(_FORBID) or None,
            "demand": None if demand == 1 else demand,
            "deadline": due if looks_like_date(due) else typed.stored(due, self._problem.time_unit),
            "shifts": shifts or None,
            "method": self.method.currentData(),
        }
        return {key: value for key, value in row.items() if value is not None}

    def _chosen(self, answer: int) -> dict[str, list[str]]:
        patterns: dict[str, list[str]] = {}
        for (name, pattern), choice in self.options.items():
            if choice.currentData() == answer:
                patterns.setdefault(name, []).append(pattern)
        return patterns

    def accept(self) -> None:
        scenario, faults = read_scenario(self._problem, self.row())
        if scenario.name in self._taken:
            self.error.setText(tr("Another scenario has this name."))
        elif faults:
            self.error.setText(short_sentence(faults[0], None))
        else:
            super().accept()

    def _add_shift(self) -> None:
        calendar = self._problem.calendar
        shifts = read_scenario(self._problem, self.row())[0].shifts
        if not self.shifts.text().strip() and calendar:
            shifts = calendar.shifts
        if shifts and (further := further_shift(shifts)):
            self.shifts.setText("; ".join(map(typed_shift, (*shifts, further))))


def _choice(machine: Machine, scenario: Scenario) -> QComboBox:
    chosen = _FORBID if machine.name in scenario.forbid else scenario.require.get(machine.name, 0)
    offered = range(1, min(machine.available - machine.owned, _MOST_OFFERED) + 1)
    counts = sorted({*offered, chosen} - {0, _FORBID})
    answers = {count: tr("Require {count}", count=count) for count in counts}
    if machine.outside and machine.available:
        answers = {1: tr("Send it all that it can do")}
    return _box(machine.name, answers, chosen)


def _option_choice(machine: Machine, pattern: str, scenario: Scenario) -> QComboBox:
    chosen = int(scenario.require_shifts.get(machine.name) == pattern)
    if pattern in scenario.forbid_shifts.get(machine.name, ()):
        chosen = _FORBID
    name = tr("{pattern} on {machine}", pattern=pattern, machine=machine.name)
    return _box(name, {} if machine.outside else {1: tr("Require")}, chosen)


def _box(name: str, answers: dict[int, str], chosen: int) -> QComboBox:
    choice = QComboBox()
    choice.setAccessibleName(name)
    for answer, caption in {0: tr("As in the project"), _FORBID: tr("Forbid"), **answers}.items():
        choice.addItem(caption, answer)
    choice.setCurrentIndex(max(0, choice.findData(chosen)))
    return choice
