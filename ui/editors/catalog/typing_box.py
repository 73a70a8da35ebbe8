"""The one text box that lies over whichever field of the board is being typed."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QLineEdit

from machsel.editing.tenure import tenure_of

from . import fields
from .board import Board
from .geometry import Hit


class TypingBox(QLineEdit):
    # The field, and its changed text.
    typed = Signal(object, str)
    # The field that was left, and the way to go on: 1 for Tab, -1 for Shift+Tab, 0 for Enter.
    left = Signal(object, int)

    def __init__(self, board: Board) -> None:
        super().__init__(board.viewport())
        self._board = board
        self.field: Hit | None = None
        self._before = ""
        self.hide()
        board.shifted.connect(self._follow)
        # After an undo, say, the row may be another machine's.
        board.lanes.session.document_changed.connect(self.cancel)

    def begin(self, field: Hit, first_keys: str = "") -> None:
        row, station = field.spot.row, field.spot.station
        rows, document = self._board.lanes.rows, self._board.lanes.session.document
        self._before = station
        if row is not None:
            self._before = fields.typed_text(rows[row], field.part, station, document)
        self.field = field
        title = fields.title(field.part, tenure_of(None if row is None else rows[row]))
        self.setAccessibleName(title)
        self.setPlaceholderText(title)
        self.setText(first_keys or self._before)
        if not first_keys:
            self.selectAll()
        self._follow()
        self.show()
        self.setFocus()

    def commit(self) -> None:
        field = self.field
        self.cancel()
        if field and self.text() != self._before:
            self.typed.emit(field, self.text())

    def cancel(self) -> None:
        if self.field:
            self.field = None
            if self.window().focusWidget() is self:
                self._board.setFocus()
            self.hide()

    def _follow(self) -> None:
        if self.field is None:
            return
        spot = self.field.spot
        rows = self._board.lanes.members.get(spot.station)
        is_gone = rows is None or (spot.row is not None and spot.row not in rows)
        if is_gone or self.field.part not in self._board.places.parts(spot):
            self.cancel()
            return
        rect = self._board.part_rect(*self.field)
        rect.setWidth(min(rect.width(), 20 * self.fontMetrics().height()))
        self.setGeometry(rect)

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or self.field is None:
            return super().event(event)
        key = Qt.Key(event.key())
        ways = {
            Qt.Key.Key_Tab: 1,
            Qt.Key.Key_Backtab: -1,
            Qt.Key.Key_Return: 0,
            Qt.Key.Key_Enter: 0,
        }
        if event.type() == QEvent.Type.ShortcutOverride and key == Qt.Key.Key_Escape:
            event.accept()
            return True
        if event.type() != QEvent.Type.KeyPress or key not in (*ways, Qt.Key.Key_Escape):
            return super().event(event)
        if key == Qt.Key.Key_Escape:
            self.cancel()
        else:
            field = self.field
            self.commit()
            self.left.emit(field, ways[key])
        return True

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """The first click may have opened the box. What is typed next must replace it all."""
        self.selectAll()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        # One who turns to another window before typing may be looking the figure up.
        waits = (
            event.reason() == Qt.FocusReason.ActiveWindowFocusReason and self.text() == self._before
        )
        if event.reason() != Qt.FocusReason.PopupFocusReason and not waits:
            self.commit()
