"""Asks for a wage, shows what more shifts then cost, and lets the plan choose among them."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Slot
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from machsel import text
from machsel.analysis.extra_shift import ShiftOffer, could_choose_shifts, shift_offer, shift_text
from machsel.editing import typed
from machsel.model.investment import Investment
from machsel.model.validation import Document
from machsel.text import tr

from ..common.focus import finish_typing
from ..common.plain import label, set_role, show_message, tooltip
from ..session import Session
from .week import WeekPicture

_TICKED, _CLEAR = Qt.CheckState.Checked, Qt.CheckState.Unchecked
# So many presets are ticked at first: each more gives the search more to try.
_PROPOSED = 2


def offer_shifts(
    view: QWidget,
    session: Session,
    machine: int | None = None,
    solve: Callable[[Document], object] | None = None,
) -> None:
    """For one machine or all. `solve` is called with the new document, once it is in place."""
    finish_typing(view.window())
    session.when_validated(partial(_open, view.window(), session, machine, solve))


def _open(
    window: QWidget,
    session: Session,
    machine: int | None,
    solve: Callable[[Document], object] | None,
) -> None:
    source, problem = session.document, session.problem
    possible = problem is not None and could_choose_shifts(problem)
    offer = shift_offer(source, problem, date.today()) if source and problem and possible else None
    if offer is None:
        why = tr(
            "Wages are counted up to the last date. So the project needs a machine, a deadline or "
            "due dates after its start, and a time unit other than days."
        )
        why = why if problem else tr("Fix the project's errors first.")
        show_message(window, tr("Shifts cannot be priced yet."), why, "info")
        return
    dialog = OptionsDialog(window, offer, machine, solves=solve is not None)

    def take() -> None:
        if source is session.document:
            session.edit(tr("Let the plan choose shifts"), document := dialog.document())
            if solve:
                solve(document)

    dialog.accepted.connect(take)
    dialog.open()


class OptionsDialog(QDialog):
    def __init__(self, parent: QWidget, offer: ShiftOffer, only: int | None, solves: bool) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Let the plan choose shifts"))
        self._offer = offer
        machines = offer.problem.machines
        self._rows = [at for at, machine in enumerate(machines) if not machine.outside]
        self._names = [
            name
            for name in offer.patterns
            if any(offer.extra_hours(name, machines[at]) for at in self._rows)
        ]
        own = [name for name in self._names if name in offer.calendar.patterns]
        self.wage = QLineEdit()
        self.wage.setAccessibleName(tr("Wage for an hour"))
        self.wage.setFixedWidth(110)
        self.patterns, self.machines = QListWidget(), QListWidget()
        self.patterns.setAccessibleName(tr("Shift patterns"))
        self.machines.setAccessibleName(tr("Machines"))
        for name in self._names:
            item = QListWidgetItem(name, self.patterns)
            item.setCheckState(_TICKED if name in (own or self._names[:_PROPOSED]) else _CLEAR)
            item.setToolTip(tooltip(*map(shift_text, offer.patterns[name])))
        for at in self._rows:
            item = QListWidgetItem(machines[at].name, self.machines)
            item.setCheckState(_TICKED if only in (None, at) else _CLEAR)
        self.week, self.remark = WeekPicture(), label(wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.confirm = buttons.addButton(
            tr("Offer them and solve") if solves else tr("Offer them"),
            QDialogButtonBox.ButtonRole.AcceptRole,
        )
        self._lay_out(buttons)
        self.confirm.setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        for signal in (self.wage.textChanged, self.patterns.itemChanged, self.machines.itemChanged):
            signal.connect(self._show_costs)
        self.patterns.currentRowChanged.connect(self._show_week)
        self.patterns.setCurrentRow(0)
        self._show_costs()
        self.wage.setFocus()

    def document(self) -> Document:
        wage = self._wage()
        assert wage is not None
        return self._offer.taken(self._chosen_patterns(), self._chosen_machines(), wage)

    def _lay_out(self, buttons: QWidget) -> None:
        offer, layout = self._offer, QVBoxLayout(self)
        words = tr(
            "The plan may then put any unit on longer hours, where that is cheaper than the "
            "other ways to be on time. It pays for all of that unit's extra hours from "
            "{start} to {end}. If the dates change, this cost stays as it is until you come "
            "back here.",
            start=text.day(offer.calendar.start),
            end=text.date_time(offer.end, closing=True),
        )
        layout.addWidget(label(words, wrap=True))
        if offer.problem.calendar is None:
            assumed = tr(
                "The project has no calendar, so it gets one that starts on {start} and takes "
                "today's work to be one shift: {shift}.",
                start=text.day(offer.calendar.start),
                shift=shift_text(offer.calendar.shifts[0]),
            )
            layout.addWidget(label(assumed, "warning", wrap=True))
        question = label(tr("What does it cost to staff one machine for an hour?"))
        layout.addLayout(row := QHBoxLayout())
        for widget in (question, self.wage, label(offer.problem.currency, "muted")):
            row.addWidget(widget)
        row.addStretch()
        layout.addWidget(label(tr("Cost for one unit and this order book"), "heading"))
        layout.addLayout(row := QHBoxLayout(), 1)
        row.addWidget(self.patterns, 1)
        row.addWidget(self.week, alignment=Qt.AlignmentFlag.AlignTop)
        layout.addWidget(label(tr("Machines that may work them"), "heading"))
        layout.addWidget(self.machines, 1)
        layout.addWidget(label(_how_often(offer.problem.investment), "muted", wrap=True))
        layout.addWidget(self.remark)
        layout.addWidget(buttons)
        self.resize(700, 500)

    def _wage(self) -> Decimal | None:
        wage = typed.parse_number(self.wage.text())
        return wage if wage is not None and wage >= 0 else None

    def _chosen_patterns(self) -> list[str]:
        ticked = (self.patterns.item(row).checkState() for row in range(len(self._names)))
        return [name for name, state in zip(self._names, ticked, strict=True) if state == _TICKED]

    def _chosen_machines(self) -> list[int]:
        ticked = (self.machines.item(row).checkState() for row in range(len(self._rows)))
        return [at for at, state in zip(self._rows, ticked, strict=True) if state == _TICKED]

    @Slot(int)
    def _show_week(self, row: int) -> None:
        self.week.display(self._offer.patterns[self._names[row]] if row >= 0 else ())

    @Slot()
    def _show_costs(self) -> None:
        offer, wage, chosen = self._offer, self._wage(), self._chosen_patterns()
        every = [offer.problem.machines[at] for at in self._chosen_machines()]
        # Machines that work the same shifts gain the same hours.
        machines, gains = {machine.shifts: machine for machine in every}.values(), False
        with QSignalBlocker(self.patterns):
            for row, name in enumerate(self._names):
                gaining = [each for each in machines if offer.extra_hours(name, each)]
                gains |= bool(gaining) and name in chosen
                hours = _range(
                    [
                        text.number(h, 2)
                        for h in sorted({offer.extra_hours(name, m) for m in gaining})
                    ]
                )
                words = tr("{pattern}: {hours} h more", pattern=name, hours=hours or "0")
                if gaining and wage is not None:
                    costs = sorted({offer.cost(name, each, wage) for each in gaining})
                    words += f" · {_range(list(map(text.money, costs)))} {offer.problem.currency}"
                self.patterns.item(row).setText(words.rstrip())
        self.patterns.viewport().update()
        self.confirm.setEnabled(wage is not None and gains)
        remark, is_fault = "", wage is None and bool(self.wage.text().strip())
        if is_fault:
            remark = typed.why_not(self.wage.text()) or tr("A wage cannot be less than 0.")
        elif not self._names:
            remark = tr("No pattern adds any hours before the last date.")
        elif any(name in each.shift_options for each in every for name in chosen):
            remark = tr("This replaces the costs that these machines have for these patterns.")
        self.remark.setText(remark)
        set_role(self.remark, "bad" if is_fault else "warning")


def _how_often(terms: Investment) -> str:
    if terms.weight == 1:
        return tr(
            "Wages count for this one order book, against a machine's whole price. If such work "
            "comes again, fill in Judge over several years, on the page Deadline and costs."
        )
    return tr(
        "Wages come again with every order book. In today's money, they count {weight} times.",
        weight=text.number(terms.weight, 2),
    )


def _range(rising: list[str]) -> str:
    return f"{rising[0]}–{rising[-1]}" if len(rising) > 1 else "".join(rising)
