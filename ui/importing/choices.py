"""The row of choices above the preview. Each shows the guess until the user makes it."""

from dataclasses import replace
from functools import partial
from typing import Any, get_args

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QComboBox, QGridLayout, QPushButton, QSpinBox, QWidget

from machsel.files.grids import Sheet
from machsel.files.importing import Import, ImportOptions, Shape, shape_name
from machsel.text import tr

from ..common.plain import label
from ..common.theme import GAP

# What was said about one table means nothing for another.
_ABOUT_COLUMNS: dict[str, Any] = {"columns": {}, "ignored": frozenset()}
_FORGOTTEN_WITH = {
    "sheet": {"kind": None, "shape": None, "header_row": None, **_ABOUT_COLUMNS},
    "kind": {"shape": None, **_ABOUT_COLUMNS},
    "shape": _ABOUT_COLUMNS,
}


class Choices(QWidget):
    """`boxes` are named as the fields of `options`."""

    changed = Signal()

    def __init__(self, sheets: list[Sheet]) -> None:
        super().__init__()
        self.options = ImportOptions()
        self.boxes: dict[str, QComboBox] = {}
        self.header_row = QSpinBox()
        self.header_row.setSpecialValueText(tr("None"))
        self.header_row.setKeyboardTracking(False)
        self.header_row.setMaximum(max(len(sheet.rows) for sheet in sheets))
        self.header_row.valueChanged.connect(partial(self.choose, "header_row"))
        self.reset = QPushButton(tr("&Guess again"), autoDefault=False)
        self.reset.setEnabled(False)
        self.reset.clicked.connect(lambda: self._set(ImportOptions()))
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setHorizontalSpacing(GAP)
        self._grid.setVerticalSpacing(2)
        self._count = 0
        if len(names := {sheet.name: sheet.name for sheet in sheets if sheet.rows}) > 1:
            self._add_box("sheet", tr("&Sheet"), names, 4)
        kinds = {
            "routings": tr("Routings"),
            "catalog": tr("Catalog"),
            "project": tr("Routings and catalog"),
        }
        if len(names) == 1:
            del kinds["project"]
        self._add_box("kind", tr("C&ontents"), kinds, 4)
        shapes = {shape: shape_name(shape) for shape in get_args(Shape)}
        shapes = {shape: name[:1].upper() + name[1:] for shape, name in shapes.items()}
        self._add_box("shape", tr("Sha&pe"), shapes, 7)
        self._add(tr("&Header row"), self.header_row, 0)
        units = {"s": tr("Seconds"), "min": tr("Minutes"), "h": tr("Hours"), "day": tr("Days")}
        self._add_box("time_unit", tr("Time &unit"), units, 4)
        marks = {".": tr("Point: 1.5"), ",": tr("Comma: 1,5")}
        self._add_box("decimal_mark", tr("&Decimal mark"), marks, 3)
        self._grid.addWidget(self.reset, 1, self._count)

    def choose(self, field: str, value: Any) -> None:
        if value != getattr(self.options, field):
            self._set(replace(self.options, **{**_FORGOTTEN_WITH.get(field, {}), field: value}))

    @Slot(int, str)
    def give_role(self, position: int, role: str) -> None:
        """The role "" leaves the column out, and "guess" leaves it to the reader."""
        columns = {each: at for each, at in self.options.columns.items() if at != position}
        ignored = self.options.ignored - {position}
        if not role:
            ignored |= {position}
        elif role != "guess":
            columns[role] = position
        self._set(replace(self.options, columns=columns, ignored=ignored))

    def show_guess(self, reading: Import) -> None:
        for field, box in self.boxes.items():
            guess = None if getattr(self.options, field) else getattr(reading, field, None)
            at = box.findData(guess) if guess else -1
            text = tr("{choice} (auto)", choice=box.itemText(at)) if at > 0 else tr("Automatic")
            box.setItemText(0, text)
        self.boxes["shape"].setEnabled(reading.kind != "catalog")
        if reading.kind == "catalog":
            self.boxes["shape"].setItemText(0, tr("A row per machine"))
        self.header_row.blockSignals(True)
        self.header_row.setValue(reading.header_row)
        self.header_row.blockSignals(False)

    def _set(self, options: ImportOptions) -> None:
        if options == self.options:
            return
        self.options = options
        for field, box in self.boxes.items():
            box.setCurrentIndex(max(0, box.findData(getattr(options, field))))
        self.reset.setEnabled(options != ImportOptions())
        self.changed.emit()

    def _add_box(self, field: str, title: str, names: dict[str, str], share: int) -> None:
        box = self.boxes[field] = QComboBox(minimumContentsLength=8)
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
