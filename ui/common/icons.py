"""The line icons of resources/icons, drawn sharp at any size in the theme's colours."""

from functools import cache

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QIcon, QIconEngine, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from machsel import resources

from .theme import colours


@cache
def icon(name: str, colour: str = "text") -> QIcon:
    """`colour` names a field of the theme's `Colours`. The icon follows a change of theme."""
    drawing = resources.path(f"icons/{name}.svg").read_text(encoding="utf-8")
    return QIcon(_Tinted(drawing, colour))


def app_icon() -> QIcon:
    result = QIcon()
    for size in (16, 32, 48, 64, 128, 256):
        result.addPixmap(icon("app").pixmap(size))
    return result


class _Tinted(QIconEngine):
    def __init__(self, drawing: str, colour: str) -> None:
        super().__init__()
        self._drawing = drawing
        self._colour = colour

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        tint = getattr(colours(), "disabled" if mode == QIcon.Mode.Disabled else self._colour)
        renderer = QSvgRenderer(self._drawing.replace("currentColor", tint).encode())
        renderer.setAspectRatioMode(Qt.AspectRatioMode.KeepAspectRatio)
        renderer.render(painter, QRectF(rect))

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        pixmap = QPixmap(size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            self.paint(painter, pixmap.rect(), mode, state)
        return pixmap

    def clone(self) -> QIconEngine:
        return _Tinted(self._drawing, self._colour)
