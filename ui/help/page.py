"""One page of the manual, set in the theme's colours. It follows no link by itself."""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QFrame, QTextBrowser

from ..common.theme import GAP, MARGIN, colours
from .contents import anchor


class ManualPage(QTextBrowser):
    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._markdown = ""
        self._pictures: dict[str, QImage] = {}
        self.setOpenLinks(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.zoomIn(1)

    def show_markdown(self, markdown: str) -> None:
        self._markdown, self._pictures = markdown, {}
        document = self.document()
        document.clear()
        document.setMarkdown(markdown)
        document.setDocumentMargin(MARGIN)
        edit = QTextCursor(document)
        edit.beginEditBlock()
        for block in self._blocks():
            _set_block(block)
        for frame in document.rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                _rule_table(frame)
        edit.endEditBlock()
        self.moveCursor(QTextCursor.MoveOperation.Start)

    def go_to_heading(self, name: str) -> None:
        for block in self._blocks():
            if block.blockFormat().headingLevel() and anchor(block.text()) == name:
                self.setTextCursor(QTextCursor(block))
                self.scroll_to(self.document().documentLayout().blockBoundingRect(block).top())
                return

    def scroll_to(self, position: float) -> None:
        # Asking for the last block's place finishes the layout, which sets the bar's range.
        self.document().documentLayout().blockBoundingRect(self.document().lastBlock())
        self.verticalScrollBar().setValue(round(position))

    def loadResource(self, kind: int, name: QUrl | str) -> QImage:
        """Pictures come from the manual's folder, and from nowhere else."""
        path = QUrl(name).toString()
        self._pictures[path] = QImage(str(self._folder / "pictures" / Path(path).name))
        return self._fitted(self._pictures[path])

    def resizeEvent(self, event: QResizeEvent) -> None:
        for path, picture in self._pictures.items():
            kind = QTextDocument.ResourceType.ImageResource
            self.document().addResource(kind, QUrl(path), self._fitted(picture))
        super().resizeEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._markdown:
            position = self.verticalScrollBar().value()
            self.show_markdown(self._markdown)
            self.scroll_to(position)

    def _fitted(self, picture: QImage) -> QImage:
        """Scaled here, since the document's own scaling leaves small text unreadable."""
        room = max(1, self.width() - 3 * MARGIN - GAP)
        if picture.width() <= room:
            return picture
        ratio = self.devicePixelRatioF()
        fitted = picture.scaledToWidth(
            round(room * ratio), Qt.TransformationMode.SmoothTransformation
        )
        fitted.setDevicePixelRatio(ratio)
        return fitted

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()


def _set_block(block: QTextBlock) -> None:
    cursor, look = QTextCursor(block), block.blockFormat()
    if look.headingLevel():
        look.setTopMargin(MARGIN + GAP)
        look.setBottomMargin(GAP)
    elif look.hasProperty(QTextFormat.Property.BlockCodeFence):
        look.setBackground(QColor(colours().window))
        look.setNonBreakableLines(False)
    elif not cursor.currentTable():
        look.setTopMargin(GAP / 2 if block.textList() else 1.5 * GAP)
        look.setBottomMargin(GAP / 2 if block.textList() else 1.5 * GAP)
    cursor.setBlockFormat(look)


def _rule_table(table: QTextTable) -> None:
    look = table.format()
    look.setBorder(1)
    look.setBorderCollapse(True)
    look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    look.setBorderBrush(QColor(colours().border))
    look.setCellSpacing(0)
    look.setCellPadding(5)
    look.setTopMargin(GAP)
    look.setRightMargin(GAP)
    table.setFormat(look)
