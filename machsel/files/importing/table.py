"""A sheet with what has been found out about it, which every stage works on."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from machsel.files.grids import BadCell, Cell, Sheet, cell_text, column_letters
from machsel.files.import_options import (
    FIELDS,
    MACHINE_FIELDS,
    Shape,
    TableKind,
    TableOptions,
    TimeBasis,
)
from machsel.files.importing.result import Doubt
from machsel.files.importing.words.headers import Header, read_header
from machsel.files.importing.words.names import is_total, tidy, words
from machsel.model.faults import Fault, KeyPath
from machsel.model.field import Field
from machsel.model.validation.places import quote
from machsel.text import tr

DASHES = ("-", "–", "—")


class Origin(NamedTuple):
    """From its row `start` on, a table has the rows of `sheet` from `row` on."""

    start: int
    sheet: Sheet
    row: int
    header_row: int


@dataclass(slots=True)
class Table:
    """Rows and columns are indexes from 0. With no header, `header_row` is -1."""

    sheet: Sheet
    header_row: int = -1
    kind: TableKind = "routings"
    shape: Shape = "operations"
    columns: dict[str, int] = field(default_factory=dict)
    # In a grid: the columns of the stations or times, and the row after its last.
    grid: list[int] = field(default_factory=list)
    end: int | None = None
    # With two grids on a sheet: the row after the upper one, or the columns of the other.
    start: int = 0
    beside: Sequence[int] = ()
    # Whether the row below the header holds its units, or its second line.
    has_units_row: bool = False
    # The texts of a header that is written on two rows.
    joined: Sequence[str] = ()
    # The columns that could each have a role, the likeliest first, and the one of them that a
    # command may go on with.
    rivals: dict[str, list[int]] = field(default_factory=dict)
    favourites: dict[str, int] = field(default_factory=dict)
    # What each time is taken to be for, by its role.
    basis: dict[str, TimeBasis] = field(default_factory=dict)
    # The roles whose values join it to another table.
    keys: tuple[str, ...] = ()
    # Only for several sheets that are read as one, which `sheet` then is.
    origins: Sequence[Origin] = ()
    errors: list[Fault] = field(default_factory=list)
    # What the user has said about this table.
    options: TableOptions = field(default_factory=TableOptions)

    @property
    def sheets(self) -> list[Sheet]:
        """The file's own."""
        return [origin.sheet for origin in self.origins] or [self.sheet]

    def origin(self, row: int) -> tuple[Sheet, int]:
        """Where a row is in the file."""
        if not self.origins:
            return self.sheet, row
        origin = self.origins[bisect_right(self.origins, row, key=lambda each: each.start) - 1]
        return origin.sheet, row - origin.start + origin.row

    def row_name(self, row: int) -> str:
        """Its number, for a message about another row."""
        sheet, own = self.origin(row)
        return f"{own + 1} ({sheet.place()})" if self.origins else str(own + 1)

    def header(self, column: int | None) -> Header:
        if self.header_row < 0 or column is None:
            return Header()
        if column < len(self.joined):
            return read_header(self.joined[column])
        text = self.text(self.header_row, column)
        if self.has_units_row and (unit := self.text(self.header_row + 1, column).strip("[]()")):
            text = f"{text} [{unit}]"
        return read_header(text)

    @property
    def head(self) -> int | None:
        """The header's row, as the place of a fault."""
        return self.header_row if self.header_row >= 0 else None

    @property
    def headed(self) -> int:
        """How many columns the header spans."""
        return len(self.joined or self.sheet.rows[self.header_row]) if self.header_row >= 0 else 0

    @property
    def fields(self) -> dict[str, Field]:
        """The fields that it has a column for, by role."""
        known = MACHINE_FIELDS if self.kind == "machines" else FIELDS
        return {role: each for role, each in known.items() if role in self.columns}

    @property
    def has_offers(self) -> bool:
        """Whether its machines can be bought or leased, and are not just the shop's own."""
        columns = self.columns
        # A list that counts its machines gives the leases that are paid already.
        counts = "owned" in columns and self.header(columns["owned"]).role != "owned"
        return "price" in columns or ({"machine", "lease"} <= columns.keys() and not counts)

    @property
    def lists_suppliers(self) -> bool:
        """Whether its rows are named by who does the work, and not by a machine."""
        header = self.header(self.columns.get("machine"))
        return header.role == "outside" or (header.role == "vendor" and not header.weak)

    @property
    def ignored(self) -> set[int]:
        """The columns that the user has said to leave out."""
        return {position - 1 for position in self.options.ignored}

    def free_columns(self) -> list[int]:
        """Those that are neither read nor left out by the user."""
        taken = {*self.columns.values(), *self.grid, *self.ignored}
        return [column for column in range(self.sheet.width) if column not in taken]

    def titles(self) -> list[str]:
        """What is written above the header."""
        return [text for row in range(self.header_row) for text in self.texts(row)]

    def role_at(self, column: int) -> str | None:
        return next((role for role, at in self.columns.items() if at == column), None)

    def text(self, row: int, column: int | None) -> str:
        if column is None:
            return ""
        texts = self.sheet.texts.get(row) or self._tidied(row)
        return texts[column] if column < len(texts) else ""

    def _tidied(self, row: int) -> list[str]:
        sheet = self.sheet
        if row not in sheet.texts:
            cells = sheet.rows[row] if row < len(sheet.rows) else ()
            sheet.texts[row] = [tidy(cell_text(cell)) for cell in cells]
        return sheet.texts[row]

    def cell(self, row: int, column: int | None) -> Cell:
        """None also for a cell of spaces, and for a column that the table lacks."""
        if column is None:
            return None
        if self.text(row, column):
            return self.sheet.rows[row][column]
        cell = self.sheet.cell(row, column)
        return None if isinstance(cell, str) else cell

    def filled(self, row: int, column: int) -> bool:
        """A dash is as good as a blank."""
        text = self.text(row, column)
        return text not in DASHES if text else self.cell(row, column) is not None

    def texts(self, row: int) -> list[str]:
        """What the row's filled cells hold."""
        return list(filter(None, self._tidied(row)))

    def body(self) -> Iterator[int]:
        """The rows below the header that are not empty."""
        rows = self.sheet.rows
        first = self.header_row + 1 + self.has_units_row
        for row in range(first, len(rows) if self.end is None else self.end):
            if any(self._tidied(row)) or any(isinstance(cell, BadCell) for cell in rows[row]):
                yield row

    def values(self, column: int) -> Iterator[str]:
        return filter(None, (self.text(row, column) for row in self.body()))

    def column_name(self, column: int) -> str:
        letters, header = column_letters(column), self.header(column).text
        return f"{letters} ({quote(header)})" if header else letters

    def fault(
        self, cause: str, row: int | None = None, column: int | None = None, flag: str = ""
    ) -> Fault:
        sheet, row = (self.sheet, None) if row is None else self.origin(row)
        parts = [sheet.place(row)]
        path: KeyPath = () if row is None else (sheet.name, row + 1)
        if column is not None:
            parts.append(tr("column {column}", column=self.column_name(column)))
            path = (*path, column + 1) if path else ()
        place = ", ".join(filter(None, parts))
        return Doubt(place, cause, path, flag=flag) if flag else Fault(place, cause, path)

    def repeats_header(self, row: int) -> bool:
        used = [*self.columns.values(), *self.grid]
        return self.header_row >= 0 and all(
            self.text(row, column).casefold() == self.text(self.header_row, column).casefold()
            for column in used
        )

    def is_totals(self, row: int, key: int | None) -> bool:
        """A job may be called "Total", but then its `key` column names something else."""
        name = self.text(row, key)
        if name and not (is_total(name) and (self.grid or self._is_label(row, name))):
            return False
        if self.text(row, self.columns.get("step")).isdigit():
            # A sum dragged across the row adds up the step numbers too.
            job = self.text(row, self.columns.get("job"))
            places = (self.text(row, self.columns.get(role)) for role in ("station", "machine"))
            return not any(places) and is_total(job) and self._is_label(row, job)
        return any(map(is_total, self.texts(row)))

    def _is_label(self, row: int, name: str) -> bool:
        """`Total`, `Grand total` or `Subtotal Shaft`, but not the station `Total inspection`."""
        rest = " ".join(word for word in words(name).split() if not is_total(word))
        jobs = [words(self.text(at, self.columns.get("job"))) for at in (row, max(row - 1, 0))]
        return len(name.split()) == 1 or rest in ("", "grand", "sub", "job", "order", *jobs)
