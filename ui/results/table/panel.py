"""The schedule as a table, with a line for each operation."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt

from machsel.text import number, tr, trn

from ...common.theme import GAP
from ...session import Session, Step
from ..line_table import LinesModel, LineTable
from ..menus import Entry, edit_operation
from ..view import Subject
from .listing import (
    CRITICAL,
    CUSTOMER,
    END,
    FAMILY,
    JOB,
    MACHINE,
    NUMBER,
    NUMBERS,
    OPERATION,
    OPTIONAL,
    PART,
    START,
    STATION,
    STEP,
    Line,
    Listing,
    make_listing,
)

_LONGEST_NAME = 36


class TablePanel(LineTable[Listing]):
    def __init__(self, session: Session) -> None:
        align = Qt.AlignmentFlag
        sides = dict.fromkeys(NUMBERS, align.AlignRight)
        sides |= dict.fromkeys((STEP, CRITICAL), align.AlignHCenter)
        model: LinesModel[Listing] = LinesModel(
            sides.get(n, align.AlignLeft) for n in range(len(Line._fields))
        )
        hint = tr("Filter by job, operation, station or machine")
        super().__init__(session, model, tr("Schedule"), hint)
        self.table.sortByColumn(START, Qt.SortOrder.AscendingOrder)

    def work(self, subject: Subject) -> Callable[[], Listing]:
        return partial(make_listing, subject, self.filter.text(), *self.sorting)

    def place_of(self, listing: Listing, step: Step) -> int | None:
        return listing.places.get(step)

    def step_at(self, listing: Listing, row: int) -> Step:
        return Step(listing.lines[row].job, listing.lines[row].step)

    def edit_entries(self, listing: Listing, step: Step) -> list[Entry]:
        rows = self.subject.schedule if self.subject else ()
        row = next((row for row in rows if (row.job, row.step) == step), None)
        return edit_operation(self, self.subject.problem, row) if self.subject and row else []

    def count_text(self, listing: Listing) -> str:
        shown, total = len(listing.lines), listing.total
        if shown == total:
            return trn("{n} operation", "{n} operations", total)
        return tr("{shown} of {all} operations", shown=number(shown), all=number(total))

    def fit_columns(self, listing: Listing) -> None:
        """Cells stay whole.

        Short of room, the station goes, as the machine implies it. Then the operation's name
        moves behind the times.
        """
        measure = self.fontMetrics().horizontalAdvance
        sorted_by = self.table.horizontalHeader().sortIndicatorSection()
        widths = [
            max(measure(heading) + GAP * (column == sorted_by), measure(cell)) + 2 * GAP - 2
            for column, (heading, cell) in enumerate(
                zip(listing.headings(), listing.longest, strict=True)
            )
        ]
        if listing.problem.calendar:
            date = self.date_width(listing.problem.time_unit, listing.years)
            widths[START] = widths[END] = date + 2 * GAP - 2
        if not listing.longest[OPERATION]:
            widths[OPERATION] = 0
        for column in listing.unused:
            widths[column] = 0
        names = (JOB, OPERATION, STATION, MACHINE, FAMILY, NUMBER, PART, CUSTOMER)
        for column in names:
            widths[column] = min(widths[column], measure("n" * _LONGEST_NAME))
        room = self.width() - self.table.verticalScrollBar().sizeHint().width()
        if sum(widths) > room and sorted_by != STATION:
            widths[STATION] = 0
        self.place_column(OPERATION, CRITICAL if sum(widths[:CRITICAL]) > room else OPERATION)
        for column in (OPERATION, STATION, *OPTIONAL):
            self.table.setColumnHidden(column, not widths[column])
        stretch = max(1, 1 + (room - sum(widths)) / sum(widths[column] for column in names))
        for column, width in enumerate(widths):
            self.table.setColumnWidth(column, int(width * stretch) if column in names else width)
