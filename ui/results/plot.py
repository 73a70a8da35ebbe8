"""A pyqtgraph plot that follows the theme, writes its ticks our way, and keeps text plain."""

from collections.abc import Callable

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QToolTip

from ..common.plain import tooltip
from ..common.theme import Colours, colours

# From, to, and the most intervals; as `round_ticks`.
Ticks = Callable[[float, float, float], list[tuple[float, str]]]


class Axis(pg.AxisItem):  # type: ignore[misc]
    """Ticks are painted as plain text. An axis title would be read as HTML, so there is none."""

    def __init__(self, side: str, spacing: int) -> None:
        super().__init__(side)
        self.source: Ticks | None = None
        self._spacing = spacing
        self._captions: dict[float, str] = {}
        self.setStyle(tickLength=0, tickTextOffset=6, hideOverlappingLabels=False)

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        low, high = sorted((low, high))
        ticks = self.source(low, high, size / self._spacing) if self.source and low < high else []
        self._captions = dict(ticks)
        return [(1, list(self._captions))]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [self._captions.get(value, "") for value in values]


class Plot(pg.PlotWidget):  # type: ignore[misc]
    """A subclass sets its items' colours in `redraw`, and its tooltips in `describe`."""

    def __init__(self, name: str) -> None:
        axes = {"left": Axis("left", 28), "bottom": Axis("bottom", 60)}
        super().__init__(axisItems=axes, enableMenu=False)
        self.y_axis, self.x_axis = axes["left"], axes["bottom"]
        self.box = self.getViewBox()
        self.box.setMouseEnabled(False, False)
        self.box.disableAutoRange()
        self.getPlotItem().hideButtons()
        self.getPlotItem().setContentsMargins(4, 10, 18, 2)
        self.setAccessibleName(name)
        self.theme = colours()
        self._apply_theme()

    def redraw(self) -> None:
        raise NotImplementedError

    def describe(self, point: QPointF) -> list[str]:
        """The tooltip at a point of the viewport."""
        raise NotImplementedError

    def add_curve(self) -> pg.PlotCurveItem:
        curve = pg.PlotCurveItem(antialias=True)
        self.box.addItem(curve)
        return curve

    def add_dots(self) -> pg.ScatterPlotItem:
        dots = pg.ScatterPlotItem(antialias=True)
        self.box.addItem(dots)
        return dots

    def wipe(self) -> None:
        for item in self.box.addedItems:
            item.setData([], [])

    def place_at(self, point: QPointF) -> QPointF:
        place: QPointF = self.box.mapSceneToView(self.mapToScene(point.toPoint()))
        return place

    def use_theme(self, theme: Colours) -> None:
        """It holds until Qt next tells of a change to the widget."""
        self.theme = theme
        self._apply_theme()
        self.redraw()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        # Qt sends changes while the widget is still being made.
        if vars(self).get("theme", colours()) is not colours():
            self.use_theme(colours())

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            lines = self.describe(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), tooltip(*lines) if lines else "", self)
            return True
        return bool(super().viewportEvent(event))

    def _apply_theme(self) -> None:
        self.setBackground(self.theme.surface)
        for axis in (self.x_axis, self.y_axis):
            axis.setPen(self.theme.border)
            axis.setTextPen(self.theme.muted)
