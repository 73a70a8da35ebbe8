"""A picture of a few named amounts, as bars from a common zero."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from ..common.plain import label
from ..common.theme import GAP, MARGIN, colours
from .frame import clear

_THICKNESS = 16
_LONGEST_NAME = 32


class Bar(NamedTuple):
    """`share` is of the whole width, from 0 to 1. The sentence is about a `marked` bar."""

    name: str
    share: float
    text: str
    marked: bool = False


class Bars(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.bars: Sequence[Bar] = ()
        self._title = label(role="muted")
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, GAP, 0, GAP)
        self._grid.setHorizontalSpacing(MARGIN)
        self._grid.setColumnStretch(1, 1)
        self._grid.addWidget(self._title, 0, 0, 1, 3)

    def show_bars(self, title: str, bars: Sequence[Bar]) -> None:
        self._title.setText(title)
        if bars == self.bars:
            return
        self.bars, grid = bars, self._grid
        clear(grid, keep=1)
        for row, bar in enumerate(bars, 1):
            long = len(bar.name) > _LONGEST_NAME
            grid.addWidget(label(bar.name, "heading" if bar.marked else "", wrap=long), row, 0)
            grid.addWidget(_Length(bar), row, 1)
            grid.addWidget(label(bar.text, "heading" if bar.marked else ""), row, 2)


class _Length(QWidget):
    def __init__(self, bar: Bar) -> None:
        super().__init__()
        self._bar = bar
        self.setFixedHeight(_THICKNESS)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, bar = colours(), self._bar
        colour = theme.series[1 if bar.marked else 0] if self.isEnabled() else theme.disabled
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.window))
            painter.fillRect(QRectF(0, 0, bar.share * self.width(), _THICKNESS), QColor(colour))
