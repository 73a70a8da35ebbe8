"""The What if tab. The scenarios and their results live in the document, so Undo covers them."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from typing import Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QHBoxLayout, QMessageBox, QPushButton, QWidget

from machsel.analysis.scenarios import outcomes as core
from machsel.analysis.scenarios.changes import applied, change_phrases
from machsel.analysis.scenarios.outcomes import Outcome
from machsel.analysis.scenarios.table import (
    Row,
    legend,
    method,
    notes,
    side_by_side,
    state_text,
    verdict,
)
from machsel.analysis.worth import cost_heading
from machsel.editing.edits import value_at
from machsel.editing.scenario_edits import scenario_rows, with_scenarios
from machsel.model.faults import KeyPath
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.model.validation import Document
from machsel.model.validation.scenarios import Scenario, read_scenario
from machsel.shelf import Shelf
from machsel.text import money, tr

from ...common.plain import label
from ...common.tasks import Report
from ...results.feed import Feed
from ...session import Session
from ..bars import Bar, Bars
from ..frame import Frame, lay_out
from ..strip import RunStrip
from .dialog import ScenarioDialog
from .grid import Grid, PlanDialog


@dataclass(frozen=True, slots=True)
class _Columns:
    """The first outcome is the base."""

    document: Document
    problem: Problem
    outcomes: list[Outcome]
    rows: list[Row]


class Tab(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._columns: _Columns | None = None
        self._chosen = 0
        self.strip = RunStrip(session, tr("Solve the scenarios"), 10)
        self.grid = Grid()
        self.notes = label(wrap=True)
        buttons = QWidget()
        self._buttons = QHBoxLayout(buttons)
        self._buttons.setContentsMargins(0, 0, 0, 0)
        self.new = self._button(tr("New scenario…"), partial(self._ask, None))
        self.methods = self._button(tr("Compare the methods"), self._compare_methods)
        self._buttons.addStretch()
        self.look = self._button(tr("Show its plan"), self._show_plan)
        self.edit = self._button(tr("Edit…"), lambda: self._ask(self._chosen - 1))
        self.apply = self._button(tr("Apply to the project…"), self._ask_to_apply)
        self.delete = self._button(tr("Delete"), self._delete)
        self.frame = Frame(tr("What if"))
        self.frame.method.set_paragraphs(method())
        self.bars = Bars()
        self.legend = label(legend(), "muted", wrap=True)
        self.frame.fill([self.bars], [buttons, self.notes, self.grid, self.legend])
        lay_out(self, self.strip, self.frame)
        self._feed = Feed(self, session.tasks, self._show)
        self.strip.run_wanted.connect(self._run)
        self.strip.changed.connect(self._show_state)
        self.grid.currentCellChanged.connect(self._choose)
        for signal in (
            session.problem_changed,
            session.plans.changed,
            session.work.analyses_changed,
        ):
            signal.connect(self._refresh)
        self._refresh()

    def reveal(self, path: KeyPath) -> None:
        if len(path) > 1:
            self._chosen = int(path[1]) + 1
            self._show(self._columns)

    def _button(self, caption: str, act: Callable[[], object]) -> QPushButton:
        button = QPushButton(caption)
        button.clicked.connect(lambda: act())
        self._buttons.addWidget(button)
        return button

    def _base_plan(self) -> Plan | None:
        best = self._session.plans.best
        return best.plan if best and best.answers(self._session.problem, "cost") else None

    @Slot()
    def _refresh(self) -> None:
        document, problem = self._session.document, self._session.problem
        if document and problem:
            shelf = self._session.plans.shelf
            self._feed.request(partial(_columns, document, problem, self._base_plan(), shelf))
        elif self._session.validated:
            self._feed.request(None)
        self._show_state()

    def _show(self, columns: _Columns | None) -> None:
        self._columns = columns
        names = [each.scenario.name for each in columns.outcomes] if columns else []
        self.grid.fill(names, columns.rows if columns else [], self._chosen)
        if columns:
            # A scenario's stored plan may serve the project too.
            self._session.plans.look_up()
        self._show_state()

    @Slot()
    def _choose(self) -> None:
        if self.grid.currentColumn() >= 0:
            self._chosen = self.grid.currentColumn()
        self._show_state()

    def _current(self) -> _Columns | None:
        columns = self._columns
        return columns if columns and columns.document is self._session.document else None

    def _outcome(self) -> Outcome | None:
        columns = self._current()
        known = columns and self._chosen < len(columns.outcomes)
        return columns.outcomes[self._chosen] if columns and known else None

    @Slot()
    def _show_state(self) -> None:
        columns, outcome = self._current(), self._outcome()
        free = columns is not None and not self.strip.running
        for button in (self.new, self.methods):
            button.setEnabled(free)
        for button in (self.edit, self.delete):
            button.setEnabled(free and self._chosen > 0)
        self.apply.setEnabled(free and self._chosen > 0 and bool(outcome and outcome.problem))
        self.look.setEnabled(outcome is not None and outcome.total is not None)
        self.strip.set_can_run(bool(columns and len(columns.outcomes) > 1))
        faulty = self._session.validated and self._session.problem is None
        self.strip.say(tr("Add the jobs and fix any errors first.") if faulty else "")
        self._show_opening()
        words = " ".join(notes(outcome)) if outcome else ""
        self.notes.setText(f"{outcome.scenario.name}: {words}" if outcome and words else "")

    def _show_opening(self) -> None:
        """The sentence is about the chosen scenario, or else the first."""
        columns = self._columns
        compared = columns is not None and len(columns.outcomes) > 1
        for widget in (self.bars, self.legend):
            widget.setVisible(compared)
        if columns is None or not compared:
            self.frame.sentence.setText(tr("Add a scenario to see what a change would cost."))
            return
        problem, outcomes = columns.problem, columns.outcomes
        chosen = outcomes[max(1, min(self._chosen, len(outcomes) - 1))]
        self.frame.sentence.setText(verdict(problem, outcomes[0], chosen))
        most = max(each.total or 0 for each in outcomes) or 1
        bars = [
            Bar(
                each.scenario.name,
                float((each.total or 0) / most),
                state_text(each) if each.total is None else money(each.total, problem.currency),
                each is chosen,
            )
            for each in outcomes
        ]
        self.bars.show_bars(cost_heading(problem), bars)

    def _store(self, what: str, rows: list[Any]) -> None:
        if document := self._session.document:
            self._session.edit(what, with_scenarios(document, rows))

    def _ask(self, index: int | None) -> None:
        if (columns := self._current()) is None:
            return
        rows = list(scenario_rows(columns.document))
        at = len(rows) if index is None else index
        taken = [each.scenario.name for k, each in enumerate(columns.outcomes, -1) if k != at]
        names = (tr("Scenario {n}", n=n) for n in count(1))
        old = Scenario(next(name for name in names if name not in taken))
        if index is not None:
            old = columns.outcomes[at + 1].scenario
        dialog = ScenarioDialog(self, columns.problem, old, taken)

        def keep() -> None:
            row = dialog.row()
            new = read_scenario(columns.problem, row)[0]
            plan = value_at(rows, (at, "plan"))
            if plan is not None and replace(new, name=old.name) == old:
                row["plan"] = plan
            self._chosen = at + 1
            self._store(tr("Edit the scenarios"), [*rows[:at], row, *rows[at + 1 :]])

        dialog.accepted.connect(keep)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _delete(self) -> None:
        self._store(tr("Delete a scenario"), self._others())

    def _others(self) -> list[Any]:
        rows = scenario_rows(self._session.document)
        return [row for at, row in enumerate(rows, 1) if at != self._chosen]

    def _compare_methods(self) -> None:
        rows = scenario_rows(self._session.document)
        names = [value_at(row, ("name",)) for row in rows]
        missing = [row for row in core.method_rows() if row["name"] not in names]
        self._store(tr("Compare the methods"), [*rows, *missing])
        self._session.when_validated(self._run)

    def _show_plan(self) -> None:
        if outcome := self._outcome():
            PlanDialog(self, self._session, outcome).open()

    def _ask_to_apply(self) -> None:
        columns, outcome = self._current(), self._outcome()
        if columns is None or outcome is None:
            return
        scenario = replace(outcome.scenario, method=None)
        changed = applied(columns.document, columns.problem, scenario)
        changed = with_scenarios(changed, self._others())
        lines = change_phrases(columns.problem, scenario)
        if scenario.require:
            lines.append(tr("Required units become owned: the project's cost leaves them out."))
        if any(name != holder for name, holder in outcome.required_as.items()):
            lines.append(tr("Those that await delivery become a model of their own, at no price."))
        if scenario.require_shifts:
            lines.append(tr("Required shifts become the model's own, at a fixed running cost."))
        lines.append(tr("The scenario leaves the list. Undo takes the change back."))
        box = QMessageBox(self.window())
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setWindowTitle(tr("Apply a scenario"))
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText("\n".join(lines))
        box.addButton(QMessageBox.StandardButton.Cancel)
        accept = box.addButton(tr("Apply"), QMessageBox.ButtonRole.AcceptRole)
        accept.clicked.connect(lambda: self._session.edit(tr("Apply a scenario"), changed))
        box.open()

    @Slot()
    def _run(self) -> None:
        problem, rows = self._session.problem, scenario_rows(self._session.document)
        if problem is None:
            return
        plans, settings = self._session.plans, self.strip.settings()
        # A base that was never searched would look dearer than it is.
        base = [] if self._base_plan() and not plans.carried_over else [core.base_row()]

        def work(stop: threading.Event, report: Report) -> list[Any]:
            asked = [core.prepare(problem, row) for row in (*base, *rows)]
            solved = plans.search(core.solve_each, asked, settings)(stop, report)
            return [
                solved[0].plan if base else None,
                *map(core.with_result, rows, solved[len(base) :]),
            ]

        def done(result: list[Any]) -> None:
            plan, *results = result
            if plan and plans.objective == "cost":
                plans.offer(problem, plan)
            # Undo may have changed the list meanwhile.
            now = scenario_rows(self._session.document)
            kept = [results[rows.index(row)] if row in rows else row for row in now]
            self._store(tr("Solve the scenarios"), kept)

        self.strip.start(work, done, lambda news: self.strip.advance(news.share, news.scenario))


def _columns(document: Document, problem: Problem, plan: Plan | None, shelf: Shelf) -> _Columns:
    base = replace(core.prepare(problem, core.base_row()), plan=plan or shelf.best(problem))
    stored = [core.prepare(problem, row) for row in scenario_rows(document)]
    for each in stored:
        if each.problem and each.plan:
            shelf.add(each.problem, each.plan)
    outcomes = [base, *(core.refreshed(each, shelf) for each in stored)]
    return _Columns(document, problem, outcomes, side_by_side(problem, outcomes))
