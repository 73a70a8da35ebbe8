"""Whole charts as PNG and SVG files, in the light theme whatever the window's."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QImage, QPainter, QPicture
from PySide6.QtSvg import QSvgGenerator

from machsel.analysis.price_of_time import step_of
from machsel.files.disk import write_atomically
from machsel.text import tr

from ..common.theme import GAP, LIGHT, MARGIN
from ..decide.curve.drawing import Staircase
from ..results.gantt.bars import make_bars
from ..results.gantt.frame import Frame
from ..results.gantt.painting import Drawing
from ..results.gantt.panel import gantt_marks
from ..results.graph.chart import GraphChart
from ..results.graph.layout import Layout
from ..results.legend import paint_legend
from ..session import Finding, Shown
from .writer import Format

_GANTT_WIDTH = 1600
_CURVE_SIZE = QSize(1000, 560)
_LANE = 30
_COLUMN = 36
_LONGEST_SIDE = 12_000
_MOST_PIXELS = 40_000_000


class Picture(NamedTuple):
    size: QSize
    paint: Callable[[QPainter], object]
    magnified: float = 2


def formats(picture: Callable[[], Picture]) -> list[Format]:
    """`picture` is called on the writer's thread."""
    return [
        Format(tr("PNG picture"), ".png", partial(_write, _png, picture)),
        Format(tr("SVG drawing"), ".svg", partial(_write, _svg, picture)),
    ]


def gantt_picture(shown: Shown) -> Picture:
    plan = shown.plan
    bars = make_bars(
        shown.problem, plan.schedule, "machine", (), True, plan.objective, plan.shift_options
    )
    metrics = QFontMetrics(_font())
    names = [bars.ruler.title(0), *(f"{lane.name}  {lane.tag}" for lane in bars.lanes)]
    left = min(max(map(metrics.horizontalAdvance, names)) + 2 * MARGIN, _GANTT_WIDTH // 3)
    height = _LANE * max(1, len(bars.lanes))
    plot = QRectF(left, 2 * metrics.height() + GAP, _GANTT_WIDTH - left, height)

    def paint(painter: QPainter) -> None:
        Drawing(bars, Frame(plot, 0, bars.ruler.horizon, _LANE), LIGHT).paint(painter)
        foot = QRectF(0, plot.bottom(), _GANTT_WIDTH, _LANE)
        paint_legend(painter, foot, gantt_marks(bars, LIGHT), LIGHT)

    return Picture(QSize(_GANTT_WIDTH, round(plot.bottom()) + _LANE), paint)


def curve_picture(finding: Finding) -> Picture:
    steps = [step_of(point) for point in finding.result.points]
    area = QRectF(0, 0, _CURVE_SIZE.width(), _CURVE_SIZE.height())
    staircase = Staircase(finding.problem, steps, area, QFontMetrics(_font()))
    return Picture(_CURVE_SIZE, partial(staircase.paint, theme=LIGHT))


def graph_picture(layout: Layout) -> Picture:
    """For the GUI thread: the graph is a widget, so its strokes are recorded to be played later."""
    width = min(max(900, 240 + _COLUMN * layout.columns), _LONGEST_SIDE)
    height = (_LANE + GAP) * len(layout.lanes) + _LANE
    chart = GraphChart()
    chart.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    chart.setFont(_font())
    chart.resize(width, height)
    chart.show()
    chart.use_theme(LIGHT)
    chart.set_graph(layout)
    chart.zoom_to_fit()
    chart.getPlotItem().layout.activate()
    recording, size = QPicture(), QSize(width, height + _LANE)
    with QPainter(recording) as painter:
        painter.setFont(_font())
        chart.paint_on(painter, QRectF(0, 0, width, size.height()))
        if not layout.whole:
            painter.setPen(QColor(LIGHT.muted))
            note = tr("Only the critical path and its neighbours are shown.")
            painter.drawText(0, size.height() + GAP + 4, note)
            size += QSize(0, MARGIN)
    chart.hide()
    chart.deleteLater()
    # Its pens are measured in pixels, and would thin out in a magnified picture.
    return Picture(size, recording.play, magnified=1)


def _font() -> QFont:
    font = QFont()
    font.setPixelSize(13)
    return font


def _write(
    encode: Callable[[Picture, QSize, QBuffer], None], make: Callable[[], Picture], path: Path
) -> None:
    picture, buffer = make(), QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    encode(picture, picture.size + QSize(2 * MARGIN, 2 * MARGIN), buffer)
    write_atomically(path, bytes(buffer.data().data()))


def _png(picture: Picture, size: QSize, buffer: QBuffer) -> None:
    scale = min(picture.magnified, (_MOST_PIXELS / (size.width() * size.height())) ** 0.5)
    image = QImage(size * scale, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        _paint(picture, size, painter)
    image.save(buffer, "PNG")  # type: ignore[call-overload]


def _svg(picture: Picture, size: QSize, buffer: QBuffer) -> None:
    # Version 1.1 has clipping, which the charts rely on.
    drawing = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    drawing.setOutputDevice(buffer)
    # At another resolution than its own, a recording is played to another scale.
    drawing.setResolution(QPicture().logicalDpiX())
    drawing.setSize(size)
    drawing.setViewBox(QRect(0, 0, size.width(), size.height()))
    drawing.setTitle("machsel")
    with QPainter(drawing) as painter:
        _paint(picture, size, painter)


def _paint(picture: Picture, size: QSize, painter: QPainter) -> None:
    painter.fillRect(0, 0, size.width(), size.height(), Qt.GlobalColor.white)
    painter.translate(MARGIN, MARGIN)
    painter.setFont(_font())
    picture.paint(painter)
