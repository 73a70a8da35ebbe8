"""How large a spreadsheet may be. A project at the limit on operations fits with room to spare."""

from machsel.files.grids.sheet import refusal
from machsel.model import limits
from machsel.model.faults import InputError
from machsel.text import number, tr

# Excel's own.
ROWS = 1_048_576
COLUMNS = 16_384
SHEETS = 1_000
# Over all sheets, each counted as the rectangle from A1 to its last filled row and column.
CELLS = 10_000_000
# A workbook spends about twice the bytes of a project file on an operation.
UNPACKED_BYTES = 2 * limits.FILE_BYTES


def too_large(place: str = "") -> InputError:
    cause = tr(
        "there are more cells than the limit of {rows} rows, {columns} columns or {cells} in all",
        rows=number(ROWS),
        columns=number(COLUMNS),
        cells=number(CELLS),
    )
    return refusal(cause, place)


def too_many_sheets() -> InputError:
    return refusal(tr("there are more sheets than the limit of {limit}", limit=number(SHEETS)))
