"""The shift patterns' card, under the calendar's. It shows only where there is a calendar."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, Slot
from PySide6.QtWidgets import QFrame, QLineEdit, QMenu, QPushButton, QTabBar, QVBoxLayout, QWidget

from machsel import text
from machsel.editing import pattern_edits as edits
from machsel.editing.calendar_edits import USUAL_SHIFTS, calendar_of, next_shift, pattern_presets
from machsel.editing.catalog_edits import RefusedEditError
from machsel.editing.edits import value_at, with_value
from machsel.model import limits
from machsel.model.calendar import Shift, weekly_hours
from machsel.model.calendar_text import shift_row
from machsel.model.faults import KeyPath
from machsel.model.validation import Document
from machsel.text import tr, trn

from ...common.focus import finish_typing
from ...common.icons import icon
from ...common.plain import label, menu_text, show_message
from ...common.reveal import reveal_elsewhere
from ...common.tabs import TAB_STYLE
from ...session import Session
from ...shifts.options_dialog import offer_shifts
from ..form import FormPart, beside, card, list_faults
from .shift_list import ShiftList


class PatternSection(FormPart):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._names: list[str] = []
        self._chosen = ""
        self.choose = QPushButton(icon("cost"), tr("Let the plan choose shifts…"))
        self.add = QPushButton(icon("add"), tr("Add a pattern"))
        self.presets = QMenu(self.add)
        self.add.setMenu(self.presets)
        self.tabs = QTabBar(expanding=False, drawBase=False)
        self.tabs.setStyleSheet(TAB_STYLE)
        self.tabs.setAccessibleName(tr("Shift patterns"))
        self.name = QLineEdit()
        self.name.setAccessibleName(tr("Name of the shift pattern"))
        self.name.setFixedWidth(220)
        self.name.setMinimumHeight(28)
        self.add_shift = QPushButton(icon("add"), tr("Add a shift"))
        self.remove = QPushButton(tr("Remove the pattern"))
        self.shifts = ShiftList(session, self.remove)
        self.summary, self.note = label("", "muted", wrap=True), label(wrap=True)
        self._body, self._details = QFrame(), QWidget()
        self._lay_out()
        self.choose.clicked.connect(lambda: offer_shifts(self, session))
        self.presets.aboutToShow.connect(self._list_presets)
        self.tabs.currentChanged.connect(self._turn)
        self.name.editingFinished.connect(self._rename)
        self.add_shift.clicked.connect(self._add_shift)
        self.remove.clicked.connect(self._remove)

    def _lay_out(self) -> None:
        details = QVBoxLayout(self._details)
        details.setContentsMargins(0, 0, 0, 0)
        details.addWidget(self.tabs)
        details.addLayout(row := beside(label(tr("Name")), self.name, self.add_shift))
        row.addWidget(self.remove)
        details.addWidget(self.shifts)
        inside = card(self._body, tr("Shift patterns"))
        inside.addLayout(beside(self.choose, self.add))
        for widget in (self._details, self.summary, self.note):
            inside.addWidget(widget)
        whole = QVBoxLayout(self)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addWidget(self._body)

    def refresh(self) -> None:
        document, faults = self.session.document or {}, self.faults_under(*edits.PATTERNS)
        names = list(edits.patterns_of(document))[: limits.PATTERNS]
        if self._chosen not in names:
            self._chosen = (
                names[max(0, min(self.tabs.currentIndex(), len(names) - 1))] if names else ""
            )
        with QSignalBlocker(self.tabs):
            if names != self._names:
                self._names = names
                while self.tabs.count():
                    self.tabs.removeTab(0)
                for name in names:
                    self.tabs.addTab(menu_text(name))
            self.tabs.setCurrentIndex(names.index(self._chosen) if names else -1)
        if not self.name.isModified():
            self.name.setText(self._chosen)
        self.shifts.refresh((*edits.PATTERNS, self._chosen), faults)
        self._body.setVisible(document.get("calendar") is not None)
        self._details.setVisible(bool(names))
        self.add.setEnabled(len(names) < limits.PATTERNS)
        self.add_shift.setEnabled(0 < len(self.shifts.shifts) < limits.SHIFTS)
        self.summary.setText(self._summary(document))
        list_faults(self.note, faults, document)

    def reveal(self, path: KeyPath) -> None:
        self._chosen = str(path[2]) if len(path) > 2 else self._chosen
        self.refresh()
        (self.shifts.field_at(path[3:]) or (self.name if self._names else self.add)).setFocus()

    def _summary(self, document: Document) -> str:
        if not self._names:
            return tr(
                "Shift patterns are for machines that work other hours than the shop, or "
                "could for extra wages."
            )
        hours = text.time_span(weekly_hours(self.shifts.shifts), "h")
        opening = tr("Open {hours} a week.", hours=hours) if self.shifts.shifts else ""
        if count := edits.users_of(document, self._chosen):
            users = trn("{n} machine works it, or may.", "{n} machines work it, or may.", count)
        else:
            users = tr(
                "No machine works it yet. Let the plan choose shifts, "
                "or give it to a machine under More on its card."
            )
        return f"{opening} {users}".strip()

    def _document(self) -> Document:
        finish_typing(self.window())
        return self.session.document or {}

    @Slot(int)
    def _turn(self, index: int) -> None:
        self._document()
        self._chosen = self._names[index]
        self.refresh()

    @Slot()
    def _list_presets(self) -> None:
        calendar = calendar_of(self._document())
        shop = calendar.shifts if calendar else USUAL_SHIFTS[:1]
        presets = pattern_presets(shop) | {tr("One shift"): USUAL_SHIFTS[:1]}
        self.presets.clear()
        for name, shifts in presets.items():
            self.presets.addAction(name, partial(self._add, name, shifts))

    def _add(self, name: str, shifts: tuple[Shift, ...]) -> None:
        document, self._chosen = edits.add_pattern(self._document(), name, shifts)
        self.session.edit(tr("Add a shift pattern"), document)
        reveal_elsewhere(self, (*edits.PATTERNS, self._chosen))

    @Slot()
    def _rename(self) -> None:
        old, new = self._chosen, self.name.text().strip()
        was_typed = self.name.isModified()
        self.name.setText(old)
        if not was_typed or old not in self._names:
            return
        try:
            document = edits.rename_pattern(self.session.document or {}, old, new)
        except RefusedEditError as refusal:
            show_message(self.window(), tr("The name was not changed."), str(refusal), "warning")
        else:
            self._chosen = new
            self.session.edit(tr("Rename a shift pattern"), document)

    @Slot()
    def _add_shift(self) -> None:
        document, path = self._document(), (*edits.PATTERNS, self._chosen)
        if self.shifts.shifts:
            rows = [*value_at(document, path), shift_row(next_shift(self.shifts.shifts))]
            self.session.edit(tr("Add a shift"), with_value(document, path, rows))

    @Slot()
    def _remove(self) -> None:
        document = self._document()
        self.session.edit(tr("Remove the pattern"), edits.delete_pattern(document, self._chosen))
