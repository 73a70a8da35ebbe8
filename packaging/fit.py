"""Finds text that is cut off."""

from collections.abc import Iterator

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QHeaderView,
    QLabel,
    QScrollArea,
    QStyle,
    QStyleOptionComboBox,
    QTabBar,
    QToolButton,
    QWidget,
)
from views import on_show

# A 1920×1080 screen at 150%, less a title bar and a task bar. It is smaller than 1366×768 at 100%.
SMALLEST = QSize(1280, 650)
# A size hint has a margin, of which so much can be lost with no letter touched.
_SPARE = 4
_HEADING_PADDING = 12
_MOST_SECTIONS = 100
_ICON_ONLY = Qt.ToolButtonStyle.ToolButtonIconOnly


def cut_off(window: QWidget) -> Iterator[str]:
    if window.size().boundedTo(SMALLEST) != window.size():
        yield f"the window takes {window.width()}×{window.height()}"
    for label in on_show(window, QLabel):
        if label.text() and not _label_fits(label):
            yield f"label {label.text()!r}"
    for button in on_show(window, QAbstractButton):
        bare = isinstance(button, QToolButton) and button.toolButtonStyle() == _ICON_ONLY
        captioned = button.text() and (button.icon().isNull() or not bare)
        if captioned and button.width() + _SPARE < button.minimumSizeHint().width():
            yield f"button {button.text()!r}"
    for box in on_show(window, QComboBox):
        if not _choice_fits(box):
            yield f"choice {box.currentText()!r}"
    for bar in on_show(window, QTabBar):
        if bar.width() + _SPARE < bar.sizeHint().width():
            yield f"tabs {[bar.tabText(index) for index in range(bar.count())]}"
    for header in on_show(window, QHeaderView):
        yield from _cut_headings(header)
    for area in on_show(window, QScrollArea):
        scrolls = area.horizontalScrollBarPolicy() != Qt.ScrollBarPolicy.ScrollBarAlwaysOff
        if not scrolls and area.widget().width() > area.viewport().width() + _SPARE:
            yield f"the right side of {type(area.widget()).__name__} in {type(area).__name__}"


def _width(widget: QWidget, text: str) -> int:
    return widget.fontMetrics().horizontalAdvance(text)


def _label_fits(label: QLabel) -> bool:
    if not label.wordWrap():
        return label.width() + 1 >= label.sizeHint().width()
    plain = label.textFormat() == Qt.TextFormat.PlainText
    words = label.text().replace("-", "- ").replace("\n", " ").split(" ") if plain else []
    too_wide = any(_width(label, word) > label.width() for word in words)
    return not too_wide and label.height() + _SPARE >= label.heightForWidth(label.width())


def _choice_fits(box: QComboBox) -> bool:
    option = QStyleOptionComboBox()
    box.initStyleOption(option)
    control, field = QStyle.ComplexControl.CC_ComboBox, QStyle.SubControl.SC_ComboBoxEditField
    room = box.style().subControlRect(control, option, field, box).width()
    return box.isEditable() or _width(box, box.currentText()) <= room


def _cut_headings(header: QHeaderView) -> Iterator[str]:
    across = header.orientation() == Qt.Orientation.Horizontal
    for section in range(min(header.count(), _MOST_SECTIONS)):
        text = str(header.model().headerData(section, header.orientation()) or "")
        room = header.sectionSize(section) if across else header.width()
        needed = max(_width(header, line) for line in text.split("\n")) + _HEADING_PADDING
        if text and not header.isSectionHidden(section) and room < needed:
            yield f"heading {text!r}"
