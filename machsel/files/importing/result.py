"""What came of reading a spreadsheet."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from machsel.files.import_options import Kind, Shape
from machsel.model.faults import Fault
from machsel.model.problem import TimeUnit
from machsel.model.validation import Document


@dataclass(frozen=True, slots=True)
class Doubt(Fault):
    """A fault that an option settles. `flag` is that option on the command line."""

    flag: str = ""

    def __str__(self) -> str:
        return f"{Fault.__str__(self)} ({self.flag})"


@dataclass(frozen=True, slots=True)
class Import:
    """The guess is there even when reading failed, so that a preview can offer to correct it.

    There is a `document` exactly when there are no `errors`. For a catalog it has `machines` and
    no jobs. A fault about a cell has the `path` (sheet name, row, column), both counted from 1;
    one about a row has (sheet name, row).

    `header_row` is 0 with no header. `columns` maps each role to its position from 1. In a grid,
    `grid_columns` are those that hold stations or times. `time_unit` is None if nothing states
    one. `notes` are the assumptions and the ignored columns and sheets, `skipped` the rows left
    out, and `summary` says in a few sentences what was read. `has_catalog` is False when the
    document's machines only stand in for a catalog: one owned at each station.
    """

    kind: Kind = "routings"
    shape: Shape = "operations"
    sheet: str = ""
    header_row: int = 0
    columns: Mapping[str, int] = field(default_factory=dict)
    grid_columns: tuple[int, ...] = ()
    time_unit: TimeUnit | None = None
    document: Document | None = None
    has_catalog: bool = False
    errors: tuple[Fault, ...] = ()
    notes: tuple[Fault, ...] = ()
    skipped: tuple[Fault, ...] = ()
    summary: tuple[str, ...] = ()
    # The first sentences of the summary, which name the columns.
    layout: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Merged:
    """A new document, and what was assumed or changed to make it."""

    document: Document
    notes: tuple[Fault, ...] = ()
