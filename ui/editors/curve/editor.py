"""Edits a late penalty, a fee or a running cost, and draws the curve as it is typed."""

from decimal import Decimal
from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QButtonGroup, QHBoxLayout, QRadioButton, QVBoxLayout, QWidget

from machsel import text
from machsel.editing.edits import value_at, with_value
from machsel.model.curve import CostCurve
from machsel.model.description import time_unit
from machsel.model.faults import KeyPath
from machsel.text import tr

from ...common.plain import label
from ...common.theme import GAP, MARGIN
from ...session import Session
from ..form import FormPart, beside, list_faults, number_at
from ..units import currency, rate_unit
from .field import Field
from .plot import CurvePlot, Picture
from .shapes import Shape, checked, reshaped, shape_of
from .stretches import Stretches
from .words import words_for

PENALTY = ("late_penalty",)
_FORM_WIDTH = 310


class CurveEditor(FormPart):
    """`path` leads to the project's or a job's "late_penalty", or a machine's "running_cost"."""

    def __init__(self, session: Session, path: KeyPath) -> None:
        super().__init__(session)
        self.path = path
        self.words = words_for(path)
        # Chosen, but with no figure typed yet: until then the document has no curve.
        self._awaited: Shape = "none"
        names: dict[Shape, str] = {
            "none": self.words.none,
            "rate": self.words.rate,
            "stretches": tr("A fixed sum, or rates that change"),
        }
        self.choices = {shape: QRadioButton(name) for shape, name in names.items()}
        group = QButtonGroup(self)
        for shape, button in self.choices.items():
            group.addButton(button)
            button.toggled.connect(partial(self._choose, shape))
        self.rate = Field(session, path, self.words.name)
        self._rate_unit = label(role="muted", wrap=True)
        self.stretches = Stretches(session, path)
        self.plot = CurvePlot()
        self.note = label(wrap=True)
        self._lay_out()
        self.rate.textChanged.connect(self._draw)
        self.stretches.typed.connect(self._draw)
        session.opened.connect(self._forget_choice)

    def set_path(self, path: KeyPath) -> None:
        """Turn to another machine's running cost."""
        if path != self.path:
            self.path = path
            self._forget_choice()
            if self.isVisible():
                self.refresh()

    def reveal(self, path: KeyPath) -> None:
        self.refresh()
        shape = self._shape()
        if shape == "stretches":
            self.stretches.reveal(path[len(self.path) :])
        elif shape == "rate":
            self.rate.take_focus()
        else:
            self.choices[shape].setFocus()

    def refresh(self) -> None:
        document, faults = self.session.document, self.faults_under(*self.path)
        self.setEnabled(isinstance(value_at(document, self.path[:-1]), dict))
        if value_at(document, self.path) is not None:
            self._forget_choice()
        shape = self._shape()
        self.choices[shape].setChecked(True)
        for button in self.choices.values():
            # Tab stops at the choice in force, and the arrow keys reach the others.
            focus = Qt.FocusPolicy
            button.setFocusPolicy(focus.StrongFocus if button.isChecked() else focus.ClickFocus)
        self._rate_row.setVisible(shape == "rate")
        self.stretches.setVisible(shape == "stretches")
        self._rate_unit.setText(rate_unit(document, self.path))
        self.rate.refresh(faults, self.path)
        self.stretches.refresh(self.path, faults)
        list_faults(self.note, faults, document)
        self._draw()

    def _lay_out(self) -> None:
        self._rate_row = QWidget()
        self._rate_row.setLayout(row := beside(self.rate, self._rate_unit))
        row.setContentsMargins(0, 0, 0, 0)
        row.setStretch(1, 100)
        self.rate.setFixedWidth(120)
        form = QWidget()
        form.setFixedWidth(_FORM_WIDTH)
        column = QVBoxLayout(form)
        column.setContentsMargins(0, 0, 0, 0)
        for widget in (self._rate_row, self.stretches, self.note):
            column.addWidget(widget)
        column.addStretch()
        self._form = form
        body = QHBoxLayout()
        body.setSpacing(MARGIN)
        body.addWidget(form)
        body.addWidget(self.plot, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(GAP)
        layout.addLayout(choices := beside(*self.choices.values()))
        choices.setSpacing(MARGIN)
        layout.addLayout(body, 1)

    def _shape(self) -> Shape:
        stored = value_at(self.session.document, self.path)
        return self._awaited if stored is None else shape_of(stored)

    @Slot()
    def _forget_choice(self) -> None:
        self._awaited = "none"

    def _choose(self, shape: Shape, chosen: bool) -> None:
        if not chosen or shape == self._shape():
            return
        document = self.session.document
        curve = reshaped(value_at(document, self.path), shape)
        self._awaited = shape
        what = tr("Change {what}", what=self.rate.accessibleName())
        self.session.edit(what, with_value(document, self.path, curve))
        self.refresh()

    @Slot()
    def _draw(self) -> None:
        document = self.session.document
        for field in (self.rate, *self.stretches.fields):
            if field.unfinished and field.isVisible():
                document = field.written_into(document)
        stored = value_at(document, self.path)
        self._form.setVisible(self._shape() != "none")
        if curve := checked(stored):
            self.plot.display(self._picture(curve))
        elif stored is not None:
            self.plot.display(None, tr("The chart is drawn once all the figures are right."))
        else:
            chosen = self._awaited != "none"
            self.plot.display(None, self.words.awaited if chosen else self.words.without)

    def _picture(self, curve: CostCurve) -> Picture:
        document = self.session.document
        money, unit = currency(document), text.unit_name(time_unit(document))
        deadline = number_at(document, ("deadline",)) or Decimal(40)
        # A machine may be busy up to the deadline, but a plan is seldom late by as much.
        is_penalty = self.path[-1:] == PENALTY
        span = float(deadline) / (4 if is_penalty else 1)
        if curve.rates:
            span = max(span, 1.5 * float(curve.rates[-1][0]))
        if is_penalty:
            time = tr("Late by [{unit}]", unit=unit)
            cost = self.words.name
        else:
            time, cost = tr("Busy time of one unit [{unit}]", unit=unit), tr("Running cost")
            if value_at(document, (*self.path[:-1], "outside")) is True:
                time, cost = tr("Time of one operation [{unit}]", unit=unit), tr("Charge")
        return Picture(curve, span, time, f"{cost} [{money}]" if money else cost)
