"""All that can be said of one machine, where a card has no room. Each edit is stored at once."""

from functools import cached_property
from typing import Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from machsel.editing import catalog_edits as edits
from machsel.editing.edits import REMOVE, value_at, with_value
from machsel.editing.pattern_edits import patterns_of
from machsel.editing.tenure import Tenure, tenure_of, with_tenure
from machsel.editing.typed import editable
from machsel.model.description import MACHINE, PROJECT
from machsel.model.faults import KeyPath
from machsel.model.validation import Document
from machsel.text import tr

from ...common.focus import finish_typing
from ...common.plain import label, tooltip
from ...common.theme import GAP
from ...session import Session
from ...shifts.options_dialog import offer_shifts
from ..calendar.fields import DateField
from ..curve.field import Field
from ..form import FormPart, beside, card, list_faults
from ..units import rate_unit
from . import fields
from .figure_list import FigureList, without_entry

_BOUGHT: tuple[Tenure, ...] = ("buy", "lease")
# The fields, and where each is of use. One that holds something shows in any case.
_USED_BY: dict[str, tuple[Tenure, ...]] = {
    "cost": (*_BOUGHT, "supplier"),
    "yearly_cost": _BOUGHT,
    "resale": ("buy",),
    "running_cost": ("owned", *_BOUGHT, "supplier"),
    "delivery": _BOUGHT,
    "lead_time": ("supplier",),
    "efficiency": ("owned", *_BOUGHT, "supplier"),
    "vendor": _BOUGHT,
}


def open_details(view: QWidget, session: Session, row: int, path: KeyPath = ()) -> None:
    """`path` leads from the machine to the field that gets the focus."""
    dialog, details = QDialog(view.window()), MachineDetails(session, row)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setWindowTitle(edits.text_of(details.machine, "name"))
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    buttons.rejected.connect(dialog.reject)
    dialog.finished.connect(lambda: finish_typing(dialog))
    scroll = QScrollArea(widgetResizable=True)
    scroll.setFrameShape(QFrame.Shape.NoFrame)
    scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    scroll.setWidget(details)
    layout = QVBoxLayout(dialog)
    layout.addWidget(label(dialog.windowTitle(), "title", wrap=True))
    layout.addWidget(scroll, 1)
    layout.addWidget(buttons)
    # Enter finishes a field, and must press no button.
    for button in dialog.findChildren(QPushButton):
        button.setAutoDefault(False)
    dialog.resize(1000, 520)
    dialog.open()
    details.reveal(path)


class MachineDetails(FormPart):
    def __init__(self, session: Session, row: int) -> None:
        super().__init__(session)
        self._row, self._path = row, ("machines", row)
        self.tenure = QComboBox()
        self.tenure.setAccessibleName(tr("Ownership"))
        for tenure, name in fields.tenure_names().items():
            self.tenure.addItem(name, tenure)
        self.fields: dict[str, Field] = {}
        self._titles: dict[str, tuple[QLabel, QLabel]] = {}
        self._form = QFormLayout()
        self._form.addRow(tr("Ownership"), self.tenure)
        for key in _USED_BY:
            self._add_field(key)
        self.also = FigureList(session, (*self._path, "also"), "number", self._stop_serving)
        self.add_station = QComboBox(placeholderText=tr("Add a station…"))
        self.add_station.setAccessibleName(MACHINE["also"].label())
        self.pattern = QComboBox()
        self.pattern.setAccessibleName(MACHINE["shifts"].label())
        self.options = FigureList(session, (*self._path, "shift_options"), "money")
        self.price_shifts = QPushButton(tr("Let the plan choose shifts…"))
        self._options_hint = label(
            tr(
                "The plan may choose any pattern that has a cost here. Each cost is a fixed "
                "sum, so change it when the dates change."
            ),
            "muted",
            wrap=True,
        )
        self.note = label(wrap=True)
        self._shifts = QFrame()
        self._lay_out()
        self.tenure.activated.connect(self._choose_tenure)
        self.add_station.activated.connect(self._serve)
        self.pattern.activated.connect(self._choose_pattern)
        self.price_shifts.clicked.connect(lambda: offer_shifts(self, session, row))

    @property
    def machine(self) -> Any:
        return value_at(self.session.document, self._path)

    def _add_field(self, key: str) -> None:
        described, path = MACHINE[key], (*self._path, key)
        make = DateField if described.kind == "moment" else Field
        field = self.fields[key] = make(self.session, path, described.label(), described.kind)
        field.setFixedWidth(150)
        title, unit = self._titles[key] = label(), label("", "muted")
        title.setToolTip(tooltip(described.help()) if described.help() else "")
        self._form.addRow(title, beside(field, unit))

    def _lay_out(self) -> None:
        costs, stations, right = QFrame(), QFrame(), QVBoxLayout()
        self._form.setSpacing(GAP)
        inside = card(costs, tr("Costs and terms"))
        inside.addLayout(self._form)
        inside.addWidget(self.note)
        inside.addStretch()
        inside = card(stations, MACHINE["also"].label())
        inside.addWidget(label(MACHINE["also"].help(), "muted", wrap=True))
        inside.addWidget(self.also)
        inside.addLayout(beside(self.add_station))
        inside = card(self._shifts, tr("Shifts"))
        inside.addLayout(beside(label(tr("It works")), self.pattern))
        inside.addWidget(self._options_hint)
        inside.addWidget(self.options)
        inside.addLayout(beside(self.price_shifts))
        right.addWidget(stations)
        right.addWidget(self._shifts)
        right.addStretch()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(costs, 1)
        layout.addLayout(right, 1)

    def refresh(self) -> None:
        document, machine = self.session.document or {}, self.machine
        faults, tenure = self.faults_under(*self._path), tenure_of(machine)
        self.tenure.setCurrentIndex(self.tenure.findData(tenure))
        for key, field in self.fields.items():
            title, unit = self._titles[key]
            title.setText(fields.title(key, tenure))
            is_rate = MACHINE[key].kind == "curve"
            unit.setText(rate_unit(document, field.path) if is_rate else fields.unit(key, document))
            field.refresh(faults)
            shown = tenure in _USED_BY[key] or bool(value_at(machine, (key,)))
            self._form.setRowVisible(title, shown and not fields.is_curve(machine, key))
            if isinstance(field, DateField):
                field.pick.setVisible(document.get("calendar") is not None)
        usual = document.get("efficiency", PROJECT["efficiency"].default)
        self.fields["efficiency"].setPlaceholderText(editable(usual))
        self._show_stations()
        self._show_shifts(document, tenure)
        list_faults(self.note, faults, document)

    def reveal(self, path: KeyPath) -> None:
        self.refresh()
        key, name = (*map(str, path), "", "")[:2]
        lists = {"also": self.also, "shift_options": self.options}
        field = lists[key].fields.get(name) if key in lists else self.fields.get(key)
        if field:
            field.take_focus()
        else:
            boxes = {
                "also": self.add_station,
                "shifts": self.pattern,
                "shift_options": self.pattern,
            }
            boxes.get(key, self.tenure).setFocus()

    def _show_stations(self) -> None:
        further = list(edits.map_in(self.machine, "also"))
        self.also.display(
            further, tr("× speed"), self.faults_under(*self._path), self.fields["vendor"]
        )
        served = edits.stations_of(self.machine)
        others = [name for name in self._stations if name not in served]
        self.add_station.clear()
        self.add_station.addItems(others)

    @cached_property
    def _stations(self) -> list[str]:
        return edits.station_names(self.session.document or {})

    def _show_shifts(self, document: Document, tenure: Tenure) -> None:
        own, patterns = edits.text_of(self.machine, "shifts"), patterns_of(document)
        self.pattern.clear()
        self.pattern.addItem(tr("The shop's shifts"), "")
        for name in filter(None, dict.fromkeys([*patterns, own])):
            self.pattern.addItem(name, name)
        self.pattern.setCurrentIndex(self.pattern.findData(own))
        usable = [] if tenure == "supplier" else [name for name in patterns if name != own]
        offered = edits.map_in(self.machine, "shift_options")
        names = [name for name in patterns | offered if name in usable or name in offered]
        unit = fields.unit("shift_options", document)
        self.options.display(names, unit, self.faults_under(*self._path), self.pattern)
        self._options_hint.setVisible(bool(names))
        self.price_shifts.setVisible(tenure != "supplier")

    @Slot()
    def _choose_tenure(self) -> None:
        changed = with_tenure(self.session.document or {}, self._row, self.tenure.currentData())
        self.session.edit(tr("Edit machine"), changed)

    @Slot()
    def _choose_pattern(self) -> None:
        name = self.pattern.currentData() or REMOVE
        changed = with_value(self.session.document, (*self._path, "shifts"), name)
        self.session.edit(tr("Edit machine"), changed)

    @Slot()
    def _serve(self) -> None:
        station = self.add_station.currentText()
        changed = with_value(self.session.document, (*self._path, "also", station), 1)
        self.session.edit(tr("Edit machine"), changed)
        self.reveal(("also", station))

    def _stop_serving(self, document: Document, station: str) -> Document:
        if station in edits.stations_of(self.machine)[1:]:
            return edits.withdraw(document, [self._row], station)
        return without_entry(document, (*self._path, "also"), station)
