"""The row of choices above the preview. Each shows the guess until the user makes it."""

from collections.abc import Mapping
from typing import Any, get_args

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QGridLayout, QSpinBox, QWidget

from machsel.editing.sentences import capitalised
from machsel.files.grids import Sheet
from machsel.files.importing import Import, Shape, TableInfo, TableKind, kind_name, shape_name
from machsel.text import tr

from ..common.plain import label
from ..common.theme import GAP
from .draft import Draft

_OF_ONE_TABLE = ("kind", "shape", "header_row")
_ARROW = 32


class Choices(QWidget):
    """`boxes` are named as the options' fields. Some speak of the table on show, some of all."""

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft, self._table = draft, ""
        self.boxes: dict[str, QComboBox] = {}
        self.header_row = QSpinBox()
        self.header_row.setSpecialValueText(tr("None"))
        self.header_row.setKeyboardTracking(False)
        self.header_row.valueChanged.connect(lambda row: self.choose("header_row", row))
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setHorizontalSpacing(GAP)
        self._grid.setVerticalSpacing(2)
        self._count = 0
        kinds = {kind: capitalised(kind_name(kind)) for kind in get_args(TableKind)}
        self._add_box("kind", tr("C&ontents"), kinds, 5)
        shapes = {shape: capitalised(shape_name(shape)) for shape in get_args(Shape)}
        self._add_box("shape", tr("Sha&pe"), shapes, 7)
        self._add(tr("&Header row"), self.header_row, 0)
        units = {"s": tr("Seconds"), "min": tr("Minutes"), "h": tr("Hours"), "day": tr("Days")}
        self._add_box("time_unit", tr("Time &unit"), units, 4)
        marks = {".": tr("Point: 1.5"), ",": tr("Comma: 1,5")}
        self._add_box("decimal_mark", tr("&Decimal mark"), marks, 4)

    def choose(self, field: str, value: Any) -> None:
        if field in _OF_ONE_TABLE:
            self._draft.choose_for(self._table, field, value)
        else:
            self._draft.choose(**{field: value})

    def show_table(self, sheet: Sheet, table: TableInfo | None, reading: Import | None) -> None:
        self._table, options = sheet.name, self._draft.options
        own, has_shape = options.for_table(sheet.name), table is None or table.kind == "routings"
        for field, box in self.boxes.items():
            said, found = (own, table) if field in _OF_ONE_TABLE else (options, reading)
            chosen, guess = getattr(said, field), getattr(found, field, None)
            at = box.findData(guess) if guess and not chosen else -1
            text = tr("{choice} (auto)", choice=box.itemText(at)) if at > 0 else tr("Automatic")
            box.setItemText(0, "" if field == "shape" and not has_shape else text)
            box.setCurrentIndex(max(0, box.findData(chosen)))
            box.setMinimumWidth(box.fontMetrics().horizontalAdvance(box.currentText()) + _ARROW)
        self.boxes["shape"].setEnabled(has_shape)
        self.header_row.setEnabled(table is None or table.kind != "unused")
        with QSignalBlocker(self.header_row):
            self.header_row.setMaximum(len(sheet.rows))
            guessed = table.header_row if table else 0
            self.header_row.setValue(guessed if own.header_row is None else own.header_row)

    def _add_box(self, field: str, title: str, names: Mapping[Any, str], share: int) -> None:
        box = self.boxes[field] = QComboBox(minimumContentsLength=6)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.addItem(tr("Automatic"))
        for value, name in names.items():
            box.addItem(name, value)
        box.activated.connect(lambda: self.choose(field, box.currentData()))
        self._add(title, box, share)

    def _add(self, title: str, field: QWidget, share: int) -> None:
        caption = label(title, "muted")
        caption.setBuddy(field)
        self._grid.addWidget(caption, 0, self._count)
        self._grid.addWidget(field, 1, self._count)
        self._grid.setColumnStretch(self._count, share)
        self._count += 1
