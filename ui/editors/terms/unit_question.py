"""Asks whether a new time unit converts the figures, and shows first what would be rounded."""

from decimal import Decimal
from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QDoubleSpinBox, QVBoxLayout, QWidget

from machsel import text
from machsel.editing.time_unit import USUAL_DAY, Conversion, convert
from machsel.model.description import time_unit
from machsel.model.validation.places import describe
from machsel.text import tr, trn

from ...common.plain import label, set_role
from ...common.tasks import Latest, TaskRunner
from ...common.theme import GAP, MARGIN
from ..form import beside

_EXAMPLES = 4
_WIDTH = 520


class UnitQuestion(QDialog):
    def __init__(self, parent: QWidget, tasks: TaskRunner, conversion: Conversion) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Change the time unit"))
        self.conversion = conversion
        self._converter = Latest(tasks, self._show)
        old, new = time_unit(conversion.source), time_unit(conversion.document)
        meaning = tr(
            "Converting keeps what they mean.\n"
            "Relabelling keeps the figures, so {before} becomes {after}.",
            before=text.exact_time(2, old),
            after=text.exact_time(2, new),
        )
        self.day_hours = QDoubleSpinBox(minimum=1, maximum=24, value=float(USUAL_DAY))
        self.day_hours.setAccessibleName(tr("Working hours in a day"))
        self.day_hours.valueChanged.connect(self._convert_again)
        self.outcome = label(wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.convert_button = buttons.addButton("", QDialogButtonBox.ButtonRole.AcceptRole)
        self.relabel_button = buttons.addButton(
            tr("Only relabel"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.convert_button.setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(MARGIN, MARGIN, MARGIN, MARGIN)
        layout.setSpacing(GAP + GAP // 2)
        layout.setSizeConstraint(QVBoxLayout.SizeConstraint.SetFixedSize)
        layout.addWidget(label(tr("Convert the times and rates, or only relabel them?"), "heading"))
        layout.addWidget(label(meaning, wrap=True))
        if "day" in (old, new):
            layout.addLayout(beside(label(self.day_hours.accessibleName()), self.day_hours))
        self.outcome.setFixedWidth(_WIDTH)
        layout.addWidget(self.outcome)
        layout.addWidget(buttons)
        self._show(conversion)

    def done(self, result: int) -> None:
        self._converter.cancel()
        super().done(result)

    @Slot()
    def _convert_again(self) -> None:
        self.convert_button.setEnabled(False)
        self._converter.cancel()
        source, unit = self.conversion.source, time_unit(self.conversion.document)
        hours = Decimal(f"{self.day_hours.value():.2f}")
        self._converter.request(partial(convert, source, unit, hours))

    def _show(self, conversion: Conversion) -> None:
        self.conversion, rounds = conversion, bool(conversion.rounded)
        parts = [_rounding(conversion) if rounds else tr("Every figure converts exactly.")]
        if conversion.skipped:
            parts.append(_skipping(conversion))
        self.outcome.setText("\n\n".join(parts))
        set_role(self.outcome, "warning" if rounds or conversion.skipped else "good")
        self.convert_button.setText(tr("Convert and round") if rounds else tr("Convert"))
        self.convert_button.setEnabled(True)


def _skipping(conversion: Conversion) -> str:
    return trn(
        "{n} entry is no valid number and stays as it is: {place}.",
        "{n} entries are no valid numbers and stay as they are. The first is {place}.",
        len(conversion.skipped),
        place=describe(conversion.source, conversion.skipped[0]),
    )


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
