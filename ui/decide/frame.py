"""What every tab of Decide looks like: a sentence, a picture, the method, and tables below."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLayout, QScrollArea, QTableView, QVBoxLayout, QWidget

from ..common.plain import label
from ..common.theme import GAP
from .method import Method

# With its sentence, a picture of this height is whole on the smallest screen.
PICTURE_HEIGHT = 270


class Frame(QScrollArea):
    def __init__(self, name: str) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(name)
        self.sentence = label(role="title", wrap=True)
        self.sentence.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.method = Method()
        self._above, self._below = QVBoxLayout(), QVBoxLayout()
        body = self._body = QWidget()
        column = QVBoxLayout(body)
        column.setContentsMargins(0, 0, GAP, 0)
        column.setSpacing(GAP)
        column.addWidget(self.sentence)
        column.addLayout(self._above)
        column.addWidget(self.method)
        column.addLayout(self._below)
        column.addStretch(1)
        self.setWidget(body)
        for each in (body, self.viewport()):
            each.setAutoFillBackground(False)

    def set_current(self, current: bool) -> None:
        """What is out of date turns grey, and can still be scrolled."""
        self._body.setEnabled(current)

    def fill(self, above: Iterable[QWidget] = (), below: Iterable[QWidget] = ()) -> None:
        """What stands above and below the method. It replaces what was there."""
        for layout, widgets in ((self._above, above), (self._below, below)):
            clear(layout)
            for widget in widgets:
                layout.addWidget(widget)


def clear(layout: QLayout, keep: int = 0) -> None:
    """Delete its widgets, but for the first few."""
    while (item := layout.takeAt(keep)) and (old := item.widget()):
        old.hide()
        old.deleteLater()


def lay_out(outer: QWidget, strip: QWidget, frame: Frame) -> None:
    """The strip stays in view while the rest scrolls."""
    column = QVBoxLayout(outer)
    column.setContentsMargins(0, GAP // 2, 0, 0)
    column.setSpacing(GAP)
    column.addWidget(strip)
    column.addWidget(frame, 1)


def show_rows(table: QTableView, most: int = 100) -> None:
    """As high as its rows, up to `most`, so that the frame scrolls and the table need not."""
    rows = sum(map(table.rowHeight, range(min(most, table.model().rowCount()))))
    bars = (table.horizontalHeader(), table.horizontalScrollBar())
    table.setFixedHeight(
        rows + sum(bar.sizeHint().height() for bar in bars) + 2 * table.frameWidth()
    )
