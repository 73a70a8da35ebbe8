"""How a running solve stands: the best so far and the time left."""

import math
from decimal import Decimal

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QProgressBar, QVBoxLayout, QWidget

from machsel.text import money, time_span, tr

from ..common.plain import label
from ..session import Session

_STEPS = 1000


class SolveProgress(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.text = label()
        self._problem = session.problem
        self.setMinimumWidth(300)
        self.text.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.bar = QProgressBar(textVisible=False)
        self.bar.setAccessibleName(tr("Time used"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 12, 0)
        layout.setSpacing(3)
        layout.addWidget(self.text)
        layout.addWidget(self.bar)
        session.work.solving_changed.connect(self._show)
        session.work.progress_changed.connect(self._show)
        self._show()

    @Slot()
    def _show(self) -> None:
        settings, progress = self._session.work.solving, self._session.work.progress
        if progress is None:
            # The figures stay in the units of the problem being solved, whatever is edited.
            self._problem = self._session.problem
        if settings is None or progress is None:
            self.text.setText(tr("Starting…") if settings else "")
            self.bar.setRange(0, 0 if settings else _STEPS)
            return
        best = progress.plan.value if progress.plan else None
        parts = [tr("No plan yet")]
        if best is not None:
            parts = [tr("Best so far: {best}", best=self._value(best))]
        if math.isfinite(settings.seconds):
            left = math.ceil(max(0, settings.seconds - progress.elapsed))
            parts.append(tr("{time} left", time=time_span(left, "s")))
            self.bar.setRange(0, _STEPS)
            self.bar.setValue(round(_STEPS * min(1, progress.elapsed / settings.seconds)))
        self.text.setText("   ·   ".join(parts))

    def _value(self, value: Decimal) -> str:
        settings, problem = self._session.work.solving, self._problem
        if settings and settings.objective == "makespan" and problem:
            return time_span(value, problem.time_unit)
        return money(value, problem.currency if problem else "")
