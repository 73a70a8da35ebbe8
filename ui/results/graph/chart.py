"""The graph as a widget: zoom, pan, tooltips, clicks and keys. It knows no session."""

import math
from itertools import pairwise

import numpy as np
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QWheelEvent
from PySide6.QtWidgets import QScrollBar

from machsel.text import tr

from ..gantt.chart import ZOOM_STEP
from ..gantt.stepping import STEPPING_KEYS, step
from ..gantt.tooltip import describe
from ..legend import paint_legend
from ..plot import Plot
from .drawing import Drawing, marks
from .layout import Layout

_RIM = 0.7
_REACH_PIXELS = 12
_LEAST_COLUMNS = 4
_COLUMN_PIXELS = 24
_MOST_NAME_PIXELS = 200
_SCROLL_STEPS = 10


class GraphChart(Plot):
    """`chosen` carries the `Assignment` picked by a click or a key, or None.

    `scroll_bars`, across and down, are for the owner to place.
    """

    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__(tr("Graph of the operations"))
        self.graph: Layout | None = None
        self.selected: tuple[str, int] | None = None
        self.drawing = Drawing(self)
        self.scroll_bars = QScrollBar(Qt.Orientation.Horizontal), QScrollBar()
        self._show_critical = True
        self._moving = False
        # None until the user zooms: as many as can be read.
        self._columns_wanted: float | None = None
        self._names: list[str] = []
        self.x_axis.hide()
        self.y_axis.source = self._lane_ticks
        self.box.invertY()
        self.box.setMouseEnabled(True, True)
        self.box.sigRangeChanged.connect(self.redraw)
        self.box.sigResized.connect(self._keep_place)
        self.scene().sigMouseClicked.connect(self._click)
        for bar in self.scroll_bars:
            bar.valueChanged.connect(self._scroll)

    def set_graph(self, graph: Layout | None) -> None:
        """The view stays where it is, so that a live solve can be watched closely."""
        first, self.graph = self.graph is None, graph
        if graph is None:
            self._columns_wanted = None
            self.wipe()
            return
        metrics, middle = self.fontMetrics(), Qt.TextElideMode.ElideMiddle
        # A supplier's further lanes go unnamed, as in the Gantt chart.
        names = ["", *(lane.name for lane in graph.lanes)]
        self._names = [
            "" if name == above else metrics.elidedText(name, middle, _MOST_NAME_PIXELS)
            for above, name in pairwise(names)
        ]
        self._moving = True
        self.y_axis.setWidth(max(map(metrics.horizontalAdvance, self._names), default=0) + 14)
        self.y_axis.picture = None
        self._show_from(*((-_RIM, -_RIM) if first else self._corner()))
        marked = np.flatnonzero(np.isin(graph.rows, graph.bars.marked))
        if len(marked):
            self._reveal(int(marked[0]))
        elif first:
            self._reveal(graph.node_of(self.selected) or 0)
        self._moving = False
        self.redraw()

    def select(self, operation: tuple[str, int] | None) -> None:
        self.selected = operation
        if self.graph:
            self._reveal(self.graph.node_of(operation))
            self.redraw()

    def show_critical_path(self, shown: bool) -> None:
        self._show_critical = shown
        self.redraw()

    def zoom(self, factor: float, about: float | None = None) -> None:
        """Magnify, keeping the column `about` (or the middle) in its place."""
        if self.graph:
            (left, right), (top, _) = self.box.viewRange()
            about = (left + right) / 2 if about is None else about
            self._columns_wanted = max((right - left) / factor, _LEAST_COLUMNS)
            self._show_from(about - (about - left) * self._columns_wanted / (right - left), top)

    def zoom_to_fit(self) -> None:
        self._columns_wanted = math.inf
        self._keep_place()

    def paint_on(self, painter: QPainter, area: QRectF) -> None:
        """Paint what is on show, with the legend, on a picture, a page or an SVG drawing."""
        line = painter.fontMetrics().height() + 8
        painter.save()
        painter.fillRect(area, QColor(self.theme.surface))
        dots = [item for item in self.box.addedItems if hasattr(item, "fragmentAtlas")]
        # Dots are otherwise stamped from a bitmap.
        for item in dots:
            item.setExportMode(True, {"antialias": True})
        try:
            self.scene().prepareForPaint()
            self.scene().render(
                painter, area.adjusted(0, 0, 0, -line), self.getPlotItem().sceneBoundingRect()
            )
        finally:
            for item in dots:
                item.setExportMode(False)
        paint_legend(
            painter,
            area.adjusted(0, area.height() - line, 0, 0),
            marks(self.theme, self.graph),
            self.theme,
        )
        painter.restore()

    def redraw(self) -> None:
        if self.graph is None or self._moving:
            return
        self.drawing.draw(self.graph, self.selected, self._show_critical)
        for bar, (low, high), size in zip(
            self.scroll_bars, self.box.viewRange(), self._extent(), strict=True
        ):
            bar.blockSignals(True)
            bar.setRange(0, round((size - high + low) * _SCROLL_STEPS))
            bar.setPageStep(round((high - low) * _SCROLL_STEPS))
            bar.setSingleStep(_SCROLL_STEPS)
            bar.setValue(round((low + _RIM) * _SCROLL_STEPS))
            bar.setEnabled(bar.maximum() > 0)
            bar.blockSignals(False)

    def describe(self, point: QPointF) -> list[str]:
        if self.graph is None:
            return []
        place = self.place_at(point)
        if place.x() < self._corner()[0] and 0 <= round(place.y()) < len(self.graph.lanes):
            lane = self.graph.lanes[round(place.y())]
            return [lane.name, lane.station]
        index = self._row_at(place)
        return [] if index is None else describe(self.graph.bars, index)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.graph and event.key() in STEPPING_KEYS:
            self.chosen.emit(step(self.graph.bars, self.selected, event, self.graph.rows))
        else:
            event.ignore()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """As in the Gantt chart: scroll the lanes, or zoom with Ctrl or when all are in view."""
        turn, keys, (across, down) = event.angleDelta(), event.modifiers(), self.scroll_bars
        if keys & Qt.KeyboardModifier.ShiftModifier or abs(turn.x()) > abs(turn.y()):
            across.setValue(across.value() - (turn.x() + turn.y()) * across.pageStep() // 1200)
        elif keys & Qt.KeyboardModifier.ControlModifier or not down.maximum():
            self.zoom(ZOOM_STEP ** (turn.y() / 120), self.place_at(event.position()).x())
        else:
            down.setValue(down.value() - turn.y() * _SCROLL_STEPS // 60)

    def _extent(self) -> tuple[float, float]:
        assert self.graph
        return self.graph.columns - 1 + 2 * _RIM, len(self.graph.lanes) - 1 + 2 * _RIM

    def _corner(self) -> tuple[float, float]:
        (left, _), (top, _) = self.box.viewRange()
        return left, top

    def _show_from(self, left: float, top: float) -> None:
        if self.graph is None:
            return
        width, height = self._extent()
        columns = min(width, self._columns_wanted or max(1, self.box.width() / _COLUMN_PIXELS))
        lanes = min(height, max(1, self.box.height() / (self.fontMetrics().height() + 2)))
        # Each change of range would draw everything anew.
        moving, self._moving = self._moving, True
        self.box.setLimits(xMin=-_RIM, xMax=width - _RIM, yMin=-_RIM, yMax=height - _RIM)
        self.box.setRange(xRange=(left, left + columns), yRange=(top, top + lanes), padding=0)
        self._moving = moving
        self.redraw()

    def _keep_place(self) -> None:
        self._show_from(*self._corner())

    def _scroll(self) -> None:
        self._show_from(*(bar.value() / _SCROLL_STEPS - _RIM for bar in self.scroll_bars))

    def _reveal(self, node: int | None) -> None:
        if self.graph and node is not None and len(self.graph.rows):
            spans = zip(self.graph.places[node].tolist(), self.box.viewRange(), strict=True)
            self._show_from(
                *(low if low < at < high else at - (high - low) / 3 for at, (low, high) in spans)
            )

    def _lane_ticks(self, low: float, high: float, most: float) -> list[tuple[float, str]]:
        return [(lane, name) for lane, name in enumerate(self._names) if low < lane < high]

    def _row_at(self, place: QPointF) -> int | None:
        if self.graph is None or not len(self.graph.rows):
            return None
        pixels = (self.graph.places - (place.x(), place.y())) / self.box.viewPixelSize()
        distance = np.linalg.norm(pixels, axis=1)
        return int(self.graph.rows[distance.argmin()]) if distance.min() <= _REACH_PIXELS else None

    def _click(self, event: MouseClickEvent) -> None:
        if self.graph and event.button() == Qt.MouseButton.LeftButton:
            index = self._row_at(self.box.mapSceneToView(event.scenePos()))
            self.chosen.emit(None if index is None else self.graph.bars.schedule[index])
