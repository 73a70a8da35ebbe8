"""The Orders view: each order against its date, the latest first."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor

from machsel.text import number, tr, trn

from ...common.theme import GAP, colours
from ...session import Session, Step
from ..line_table import Index, LinesModel, LineTable
from ..menus import Entry, edit_job
from ..view import Subject
from .listing import (
    COLUMNS,
    COMPLETION,
    CUSTOMER,
    DUE,
    FEE,
    LATENESS,
    NAMES,
    PART,
    OrderListing,
    make_listing,
)

_TEXT, _COLOUR = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ForegroundRole
_LONGEST_NAME = 36


class _Model(LinesModel[OrderListing]):
    def data(self, index: Index, role: int = _TEXT) -> object:
        if role != _COLOUR or index.column() != LATENESS or self.listing is None:
            return super().data(index, role)
        if self.listing.misses_hard_date(index.row()):
            return QColor(colours().bad)
        return QColor(colours().warning) if self.listing.lines[index.row()].late else None


class OrdersPanel(LineTable[OrderListing]):
    def __init__(self, session: Session) -> None:
        align = Qt.AlignmentFlag
        model = _Model(align.AlignLeft if each in NAMES else align.AlignRight for each in COLUMNS)
        super().__init__(session, model, tr("Orders"), tr("Filter by job, customer or part"))
        self.note = self.add_sentence(role="muted")
        self.table.sortByColumn(LATENESS, Qt.SortOrder.DescendingOrder)

    def work(self, subject: Subject) -> Callable[[], OrderListing]:
        return partial(make_listing, subject, self.filter.text(), *self.sorting)

    def show_prepared(self, prepared: OrderListing | None) -> None:
        notes = []
        if prepared and prepared.problem.calendar:
            notes.append(tr("Slack and lateness count working time."))
        if prepared and prepared.longest[FEE] and prepared.problem.investment.weight != 1:
            notes.append(tr("The fees are for one order book."))
        self.note.setText(" ".join(notes))
        self.note.setVisible(bool(notes))
        super().show_prepared(prepared)

    def place_of(self, listing: OrderListing, step: Step) -> int | None:
        return listing.places.get(step.job)

    def step_at(self, listing: OrderListing, row: int) -> Step:
        """The order's last operation, unless another of its operations is selected already."""
        job, current = listing.lines[row].job, self.session.selection.current
        return (
            current if current and current.job == job.name else Step(job.name, len(job.operations))
        )

    def edit_entries(self, listing: OrderListing, step: Step) -> list[Entry]:
        return [edit_job(self, step.job)]

    def count_text(self, listing: OrderListing) -> str:
        shown, total = len(listing.lines), listing.total
        if shown == total:
            return trn("{n} job", "{n} jobs", total)
        return tr("{shown} of {all} jobs", shown=number(shown), all=number(total))

    def fit_columns(self, listing: OrderListing) -> None:
        """Cells stay whole. Short of room, the customer and the part move to the end."""
        measure = self.fontMetrics().horizontalAdvance
        widths = [
            max(measure(heading) + GAP * (column == self.sorting[0]), measure(cell)) + 2 * GAP
            for column, heading, cell in zip(
                COLUMNS, listing.headings(), listing.longest, strict=True
            )
        ]
        if listing.problem.calendar:
            date = self.date_width(listing.problem.time_unit, listing.years) + 2 * GAP
            widths[COMPLETION] = max(widths[COMPLETION], date)
            # The due dates may all be whole days, which are shorter.
            widths[DUE] = max(widths[DUE], min(date, measure(listing.longest[DUE]) + 5 * GAP))
        for column in NAMES:
            widths[column] = min(widths[column], measure("n" * _LONGEST_NAME))
        for column in (CUSTOMER, PART, FEE):
            widths[column] *= bool(listing.longest[column])
            self.table.setColumnHidden(column, not widths[column])
        room = self.width() - self.table.verticalScrollBar().sizeHint().width()
        spare = room - sum(widths)
        order = COLUMNS if spare >= 0 else sorted(COLUMNS, key=(CUSTOMER, PART).__contains__)
        stretch = 1 + max(0, spare) / sum(widths[column] for column in NAMES)
        for place, column in enumerate(order):
            width = widths[column] * (stretch if column in NAMES else 1)
            self.place_column(column, place)
            self.table.setColumnWidth(column, int(width))
