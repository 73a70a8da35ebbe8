"""The shifts of the shop or of a pattern, beside a picture of their week."""

from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from machsel.editing.calendar_edits import calendar_of
from machsel.editing.edits import value_at
from machsel.model import limits
from machsel.model.calendar import Shift
from machsel.model.faults import Fault, KeyPath

from ...session import Session
from ...shifts.week import WeekPicture
from .shift_row import ShiftRow


class ShiftList(QWidget):
    """Tab comes to it from `before`. `shifts` is empty if one is faulty."""

    def __init__(self, session: Session, before: QWidget) -> None:
        super().__init__()
        self._session, self._before = session, before
        self.rows: list[ShiftRow] = []
        self.shifts: tuple[Shift, ...] = ()
        self.week = WeekPicture()
        self._count = 0
        self._column = QVBoxLayout()
        self._column.addStretch()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self._column, 1)
        layout.addWidget(self.week, alignment=Qt.AlignmentFlag.AlignTop)

    def refresh(self, path: KeyPath, faults: list[Fault]) -> None:
        stored = value_at(self._session.document, path)
        self._count = min(len(stored), limits.SHIFTS) if isinstance(stored, list) else 0
        while (index := len(self.rows)) < self._count:
            self.rows.append(ShiftRow(self._session, index, path))
            self._column.insertWidget(index, self.rows[-1])
            self._order_tabs()
        for index, row in enumerate(self.rows):
            row.refresh(faults, alone=self._count == 1, home=path)
            row.setVisible(index < self._count)
        alone = calendar_of({"calendar": {"start": "2000-01-01", "shifts": stored}})
        self.shifts = alone.shifts if alone else ()
        self.week.display(self.shifts)

    def field_at(self, path: KeyPath) -> QWidget | None:
        """`path` begins with the shift's index."""
        match path:
            case (int(index), *rest) if index < self._count:
                row = self.rows[index]
                fields: dict[object, QWidget] = {"to": row.ends, "days": row.days[0]}
                return fields.get(rest[0] if rest else "", row.begins)
        return None

    def _order_tabs(self) -> None:
        """A new row would otherwise come last on the page."""
        chain = [self._before]
        for row in self.rows:
            chain += [row.begins, row.ends, *row.days, row.remove]
        for before, after in pairwise(chain):
            QWidget.setTabOrder(before, after)
