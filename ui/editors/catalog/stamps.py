"""The marks of the plot. They differ in shape as well as in colour."""

from typing import Literal

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap, QPolygonF

from ...common.theme import colours

Shape = Literal["plain", "beaten", "off", "halo"]
HALF_STAMP = 14


def stamp(shape: Shape, radius: int, pixel_ratio: float) -> QPixmap:
    theme, side, centre = colours(), round(2 * HALF_STAMP * pixel_ratio), QPointF()
    pixmap = QPixmap(side, side)
    pixmap.setDevicePixelRatio(pixel_ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    edge, fill, size = {
        "plain": (theme.accent, theme.accent, radius - 1),
        "beaten": (theme.warning, theme.warning, radius - 1),
        "off": (theme.muted, theme.surface, radius - 1),
        "halo": (theme.accent, theme.accent_soft, HALF_STAMP - 2),
    }[shape]
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(HALF_STAMP, HALF_STAMP)
        painter.setPen(QPen(QColor(edge), 1.5))
        painter.setBrush(QColor(fill))
        if shape == "beaten":
            corners = (QPointF(-1.2, -0.8), QPointF(1.2, -0.8), QPointF(0, 1.3))
            painter.drawPolygon(QPolygonF([corner * size for corner in corners]))
        else:
            painter.drawEllipse(centre, size, size)
    return pixmap
