"""Puts laid-out pages on a screen, into a PDF or on a printer. Any thread may do the last two."""

import errno
from collections.abc import Sequence
from functools import cache

from PySide6.QtCore import QBuffer, QLineF, QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QColor,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
)

from machsel.text import tr
from machsel.version import VERSION

from .page import Box, Page
from .type import DOTS, font


def paint(painter: QPainter, page: Page, scale: float) -> None:
    """`scale` is the device's pixels to a point."""
    painter.save()
    painter.scale(scale / DOTS, scale / DOTS)
    for shape in page.shapes:
        if isinstance(shape, Box):
            painter.setPen(_pen(0, shape.outline))
            painter.setBrush(_grey(shape.fill))
            painter.drawRect(QRectF(*(DOTS * each for each in shape[:4])))
        else:
            painter.setPen(_pen(shape.shade, shape.weight, shape.dashed))
            painter.drawLine(QLineF(*(DOTS * each for each in shape[:4])))
    fonts = {style: font(style) for style in {text.style for text in page.texts}}
    look = None
    for x, baseline, text, style, shade in page.texts:
        if look != (style, shade):
            look = style, shade
            painter.setFont(fonts[style])
            painter.setPen(_grey(shade))
        # Nobody types a no-break space into a search box.
        painter.drawText(QPointF(x * DOTS, baseline * DOTS), text.replace("\xa0", " "))
    painter.restore()


def page_size(page: Page) -> QPageSize:
    return QPageSize(QSizeF(*sorted((page.width, page.height))), QPageSize.Unit.Point)


def pdf(pages: Sequence[Page], title: str) -> bytes:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator(f"machsel {VERSION}")
    writer.setResolution(72 * DOTS)
    painter, turns = QPainter(), QPageLayout.Orientation
    try:
        for page in pages:
            turn = turns.Landscape if page.landscape else turns.Portrait
            writer.setPageLayout(QPageLayout(page_size(page), turn, QMarginsF()))
            if painter.isActive():
                writer.newPage()
            else:
                painter.begin(writer)
            paint(painter, page, DOTS)
    finally:
        # A writer that goes while it is painted on takes the program with it.
        painter.end()
    return bytes(buffer.data().data())


def print_pages(printer: QPagedPaintDevice, pages: Sequence[Page]) -> None:
    """A page is turned to suit the sheet, since not every driver can turn the sheet in mid-job."""
    painter, refusal = QPainter(), OSError(errno.EIO, tr("The printer did not take the pages."))
    if not painter.begin(printer):
        raise refusal
    try:
        sheet = printer.pageLayout().fullRect(QPageLayout.Unit.Point)
        pixels = printer.logicalDpiX() / 72
        for index, page in enumerate(pages):
            if index and not printer.newPage():
                raise refusal
            across, down = sheet.width(), sheet.height()
            painter.resetTransform()
            if page.landscape != (across > down):
                painter.translate(0, down * pixels)
                painter.rotate(-90)
                across, down = down, across
            paint(painter, page, pixels * min(across / page.width, down / page.height))
    finally:
        painter.end()


@cache
def _grey(shade: int) -> QColor:
    return QColor(shade, shade, shade)


def _pen(shade: int, weight: float, dashed: bool = False) -> QPen:
    if not weight:
        return QPen(Qt.PenStyle.NoPen)
    style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    return QPen(_grey(shade), weight * DOTS, style, Qt.PenCapStyle.FlatCap)
