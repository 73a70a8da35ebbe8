"""The choice of the time unit, and the question of what a change does to the figures."""

from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QMessageBox

from machsel import text
from machsel.model.edits import value_at, with_value
from machsel.model.problem import TimeUnit
from machsel.model.validation import Document
from machsel.model.validation.places import describe
from machsel.text import tr, trn

from ...common.icons import icon
from ...common.tasks import Latest
from ...session import Session
from ..curve.form import time_unit
from .conversion import SECONDS, Conversion, convert

_EXAMPLES = 4


class TimeUnitBox(QComboBox):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setAccessibleName(tr("Time unit"))
        names = (tr("Seconds"), tr("Minutes"), tr("Hours"), tr("Days"))
        for name, unit in zip(names, SECONDS, strict=True):
            self.addItem(name, unit)
        self._converter = Latest(session.tasks, self._ask)
        self.activated.connect(self._choose)
        session.opened.connect(self._abandon)

    def refresh(self) -> None:
        self.setCurrentIndex(list(SECONDS).index(self._unit()) if self._is_known() else -1)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling the page must not change the unit."""
        event.ignore()

    def _unit(self) -> TimeUnit:
        return time_unit(self._session.document)

    def _is_known(self) -> bool:
        stored = value_at(self._session.document, ("time_unit",))
        return stored is None or stored == self._unit()

    @Slot()
    def _abandon(self) -> None:
        self._converter.cancel()

    @Slot()
    def _choose(self) -> None:
        self._change_to(self.currentData())

    def _change_to(self, unit: TimeUnit) -> None:
        document = self._session.document
        self._converter.cancel()
        if not self._is_known():
            self._relabel(unit)
        elif document is not None and unit != self._unit():
            self._converter.request(partial(convert, document, unit))

    def _ask(self, conversion: Conversion) -> None:
        unit = time_unit(conversion.document)
        if conversion.source is not self._session.document:
            self._change_to(unit)
            return
        if not conversion.converted:
            self._relabel(unit)
            return
        box = QMessageBox(self.window())
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setWindowTitle(tr("Change the time unit"))
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(_question(conversion))
        rounds = bool(conversion.rounded)
        box.setIconPixmap(
            (icon("warning", "warning") if rounds else icon("help", "accent")).pixmap(36)
        )
        role = QMessageBox.ButtonRole.AcceptRole
        converts = box.addButton(tr("Convert and round") if rounds else tr("Convert"), role)
        converts.clicked.connect(lambda: self._apply(conversion))
        box.addButton(tr("Only relabel"), role).clicked.connect(lambda: self._relabel(unit))
        cancel = box.addButton(QMessageBox.StandardButton.Cancel)
        box.setDefaultButton(cancel if rounds else converts)
        box.finished.connect(self.refresh)
        box.open()

    def _apply(self, conversion: Conversion) -> None:
        if conversion.source is self._session.document:
            self._session.edit(tr("Convert the time unit"), conversion.document)

    def _relabel(self, unit: TimeUnit) -> None:
        changed: Document = with_value(self._session.document, ("time_unit",), unit)
        self._session.edit(tr("Relabel the time unit"), changed)


def _question(conversion: Conversion) -> str:
    old, new = time_unit(conversion.source), time_unit(conversion.document)
    small, large = sorted((old, new), key=SECONDS.__getitem__)
    parts = [
        tr("Convert the times and rates, or only relabel them?"),
        tr(
            "Converting keeps what they mean, with {large} = {small}. "
            "Relabelling keeps the figures, so {before} becomes {after}.",
            large=text.time_span(1, large),
            small=text.time_span(SECONDS[large] // SECONDS[small], small),
            before=text.time_span(2, old),
            after=text.time_span(2, new),
        ),
        _rounding(conversion) if conversion.rounded else tr("Every figure converts exactly."),
    ]
    if conversion.skipped:
        parts.append(
            trn(
                "{n} entry is no valid number and stays as it is: {place}.",
                "{n} entries are no valid numbers and stay as they are. The first is {place}.",
                len(conversion.skipped),
                place=describe(conversion.source, conversion.skipped[0]),
            )
        )
    return "\n\n".join(parts)


def _rounding(conversion: Conversion) -> str:
    lines = [
        trn(
            "{n} figure has no exact decimal in the new unit and would be rounded:",
            "{n} figures have no exact decimal in the new unit and would be rounded, such as:",
            len(conversion.rounded),
        )
    ]
    for path, before, after in conversion.rounded[:_EXAMPLES]:
        place = describe(conversion.source, path)
        lines.append(f"  {place}: {text.number(before)} → {text.number(after)}")
    lines.append(tr("Costs, and a plan that only just meets the deadline, may change slightly."))
    return "\n".join(lines)
