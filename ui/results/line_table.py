"""A view of a schedule as lines to filter, sort and copy, sharing the session's selection."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from functools import partial
from typing import Generic, Protocol, TypeVar

from PySide6.QtCore import (
    QAbstractTableModel,
    QEvent,
    QItemSelectionModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    QPoint,
    Qt,
    Signal,
    Slot,
)
from PySide6.QtGui import QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QTableView,
)

from machsel.text import date_time, tr

from ..common.icons import icon
from ..common.plain import label, tooltip
from ..common.tasks import Latest
from ..common.theme import GAP
from ..session import Session, Step
from .menus import Entry, open_menu
from .view import ScheduleView

Index = QModelIndex | QPersistentModelIndex
_TOP = QModelIndex()
_Role, _Align = Qt.ItemDataRole, Qt.AlignmentFlag
# Qt asks for seven roles of each cell as it paints, and its enums are slow to look up and combine.
_TEXT, _TIP, _ALIGNMENT = _Role.DisplayRole, _Role.ToolTipRole, _Role.TextAlignmentRole


class Lines(Protocol):
    @property
    def lines(self) -> Sequence[object]: ...

    def headings(self) -> Sequence[str]: ...

    def cell(self, row: int, column: int) -> str: ...

    def as_text(self, rows: Iterable[int]) -> str: ...


Listed = TypeVar("Listed", bound=Lines)


class LinesModel(QAbstractTableModel, Generic[Listed]):
    """`sides` has the alignment of each column."""

    def __init__(self, sides: Iterable[Qt.AlignmentFlag]) -> None:
        super().__init__()
        self.listing: Listed | None = None
        self._alignments = [side | _Align.AlignVCenter for side in sides]

    def set_listing(self, listing: Listed | None) -> None:
        self.beginResetModel()
        self.listing = listing
        self.endResetModel()

    def rowCount(self, parent: Index = _TOP) -> int:
        return len(self.listing.lines) if self.listing and not parent.isValid() else 0

    def columnCount(self, parent: Index = _TOP) -> int:
        return len(self._alignments)

    def data(self, index: Index, role: int = _TEXT) -> object:
        if role == _ALIGNMENT:
            return self._alignments[index.column()]
        if self.listing is None or role not in (_TEXT, _TIP):
            return None
        cell = self.listing.cell(index.row(), index.column())
        return tooltip(cell) if cell and role == _TIP else cell

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _TEXT) -> object:
        if role == _ALIGNMENT:
            # The sort arrow stands at the right, where a number's heading would run into it.
            side = self._alignments[section]
            return _Align.AlignCenter if side & _Align.AlignRight else side
        if self.listing and role == _TEXT and orientation == Qt.Orientation.Horizontal:
            return self.listing.headings()[section]
        return None


class LineTable(ScheduleView, Generic[Listed]):
    """A subclass makes the listing, ties its lines to operations, and sizes the columns."""

    gantt_wanted = Signal()

    def __init__(self, session: Session, model: LinesModel[Listed], name: str, hint: str) -> None:
        super().__init__(session)
        self.model = model
        model.setParent(self)
        self.table = self._make_table()
        self.table.setAccessibleName(name)
        self.filter = QLineEdit(clearButtonEnabled=True, placeholderText=hint)
        self.filter.setAccessibleName(tr("Filter"))
        self.filter.addAction(icon("filter", "muted"), QLineEdit.ActionPosition.LeadingPosition)
        self.counter = label("", "muted")
        self.copy_button = QPushButton(icon("copy"), tr("Copy table"))
        self.copy_button.setToolTip(tooltip(tr("Copy every row shown, to paste in a spreadsheet")))
        self._copies = Latest(session.tasks, QApplication.clipboard().setText)
        top = QHBoxLayout()
        top.setSpacing(2 * GAP)
        top.addWidget(self.filter, 1)
        top.addWidget(self.counter)
        top.addWidget(self.copy_button)
        self.column.addLayout(top)
        self.column.addWidget(self.table, 1)

        self.filter.textChanged.connect(self.refresh)
        self.table.horizontalHeader().sortIndicatorChanged.connect(self.refresh)
        self.table.selectionModel().selectionChanged.connect(self._share_selection)
        self.copy_button.clicked.connect(self._copy_all)
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.table.customContextMenuRequested.connect(self._open_menu)
        self.table.installEventFilter(self)
        session.opened.connect(self.filter.clear)

    def place_of(self, listing: Listed, step: Step) -> int | None:
        raise NotImplementedError

    def step_at(self, listing: Listed, row: int) -> Step:
        raise NotImplementedError

    def count_text(self, listing: Listed) -> str:
        raise NotImplementedError

    def fit_columns(self, listing: Listed) -> None:
        raise NotImplementedError

    def edit_entries(self, listing: Listed, step: Step) -> list[Entry]:
        raise NotImplementedError

    def date_width(self, time_unit: str, year: bool) -> int:
        """Of the widest date that there is, as days and months differ in each language."""
        days = (datetime(2028, month, day, 20) for month in range(1, 13) for day in range(20, 27))
        measure = self.fontMetrics().horizontalAdvance
        return max(measure(date_time(day, time_unit, year=year)) for day in days)

    def place_column(self, column: int, place: int) -> None:
        header = self.table.horizontalHeader()
        header.moveSection(header.visualIndex(column), place)

    @property
    def sorting(self) -> tuple[int, bool]:
        """The column, and whether it descends."""
        header = self.table.horizontalHeader()
        descending = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        return header.sortIndicatorSection(), descending

    def show_prepared(self, prepared: Listed | None) -> None:
        self.model.set_listing(prepared)
        if prepared is None:
            return
        self.counter.setText(self.count_text(prepared))
        self.fit_columns(prepared)
        # Left for later, the layout would have the table painted twice.
        self.table.doItemsLayout()
        self.show_selection()

    def show_selection(self) -> None:
        listing, selection = self.model.listing, self.session.selection.current
        place = self.place_of(listing, selection) if listing and selection else None
        if place is None:
            self.table.clearSelection()
        elif place != self.table.currentIndex().row() or not self._selected_rows():
            flag, index = QItemSelectionModel.SelectionFlag, self.model.index(place, 0)
            self.table.selectionModel().setCurrentIndex(index, flag.ClearAndSelect | flag.Rows)
            self.table.scrollTo(index)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Copy takes the selected rows, whatever else the window does with that key."""
        if not isinstance(event, QKeyEvent) or not event.matches(QKeySequence.StandardKey.Copy):
            return False
        if event.type() == QEvent.Type.KeyPress and self.model.listing:
            self._copies.request(partial(self.model.listing.as_text, self._selected_rows()))
        event.accept()
        return True

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.model.listing:
            self.fit_columns(self.model.listing)

    def _make_table(self) -> QTableView:
        table = QTableView(showGrid=False, wordWrap=False)
        table.setAlternatingRowColors(True)
        table.setModel(self.model)
        table.setFrameShape(QFrame.Shape.NoFrame)
        table.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        table.setTabKeyNavigation(False)
        table.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        table.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + GAP)
        header = table.horizontalHeader()
        # A header that knows the selection visits every selected row each time it paints.
        header.setSelectionModel(QItemSelectionModel(self.model, header))
        table.setSortingEnabled(True)
        return table

    def _selected_rows(self) -> list[int]:
        selection = self.table.selectionModel().selection()
        spans = (selection.at(k) for k in range(selection.count()))
        return sorted({row for span in spans for row in range(span.top(), span.bottom() + 1)})

    @Slot()
    def _share_selection(self) -> None:
        row = self.table.currentIndex().row()
        if self.model.listing and row in self._selected_rows():
            self.session.selection.select(self.step_at(self.model.listing, row))

    @Slot(QPoint)
    def _open_menu(self, point: QPoint) -> None:
        listing, step = self.model.listing, self.session.selection.current
        if listing and step and self._selected_rows():
            show = Entry(tr("Show in the Gantt chart"), self.gantt_wanted.emit)
            place = self.table.viewport().mapToGlobal(point)
            open_menu(self, place, [show, None, *self.edit_entries(listing, step)])

    @Slot()
    def _copy_all(self) -> None:
        if listing := self.model.listing:
            self._copies.request(partial(listing.as_text, range(len(listing.lines))))
