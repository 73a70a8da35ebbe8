"""One page of a report on the screen, as it will print."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from machsel.text import tr

from .paper.page import Page
from .paper.painting import paint

_AROUND = 12
_ENLARGED = 1.7


class Preview(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Print preview"))
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._sheet, self._enlarged = _Sheet(), False
        self.setWidget(self._sheet)

    @property
    def page(self) -> Page | None:
        return self._sheet.page

    def show_page(self, page: Page | None) -> None:
        self._sheet.page = page
        self._fit()
        self.verticalScrollBar().setValue(0)

    def enlarge(self, enlarged: bool) -> None:
        self._enlarged = enlarged
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        sheet, room = self._sheet, self.maximumViewportSize()
        sheet.setVisible(sheet.page is not None)
        if page := sheet.page:
            across, down = room.width() - 2 * _AROUND, room.height() - 2 * _AROUND
            scale = _ENLARGED if self._enlarged else min(across / page.width, down / page.height)
            sheet.resize(int(page.width * scale), int(page.height * scale))
            sheet.update()


class _Sheet(QWidget):
    page: Page | None = None

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.page:
            with QPainter(self) as painter:
                painter.setPen(Qt.GlobalColor.gray)
                painter.setBrush(Qt.GlobalColor.white)
                painter.drawRect(QRectF(0, 0, self.width() - 1, self.height() - 1))
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                paint(painter, self.page, self.width() / self.page.width)
