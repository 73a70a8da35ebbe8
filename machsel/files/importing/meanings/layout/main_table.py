"""Finds the sheets that could be an import's main table: its routings, or a catalog alone."""

from dataclasses import dataclass, field, replace
from itertools import islice, pairwise

from machsel.files.grids import Sheet
from machsel.files.import_options import ImportOptions, Shape
from machsel.files.importing.meanings.keys import loose_key
from machsel.files.importing.meanings.layout.columns import find_table
from machsel.files.importing.meanings.layout.grids import as_pair, find_grids, holds_times, job_keys
from machsel.files.importing.meanings.layout.side_tables import names_in, square
from machsel.files.importing.table import Table
from machsel.files.importing.words import clues
from machsel.files.importing.words.names import looks_numeric
from machsel.text import tr

_GRIDS = ("station_grid", "two_grids")


@dataclass(slots=True)
class Choice:
    """`main` holds the times, or a catalog alone. With two grids, `machines` is the other."""

    main: Table
    machines: Table | None = None
    catalog: Table | None = None
    orders: Table | None = None
    parts: Table | None = None
    # There may be one for each station.
    changeovers: list[Table] = field(default_factory=list)
    # The owned machines, where a price list is read too.
    work_centres: Table | None = None
    suppliers: Table | None = None

    @property
    def tables(self) -> list[Table]:
        others = (self.machines, self.catalog, self.orders, self.parts, *self.changeovers)
        return [self.main, *filter(None, (*others, self.work_centres, self.suppliers))]

    def reads(self, sheet: Sheet) -> bool:
        return any(each is sheet for table in self.tables for each in table.sheets)


def main_tables(sheets: list[Sheet], wanted: Sheet | None, options: ImportOptions) -> list[Choice]:
    """One at least. If no sheet will do it is the nearest, whose errors say what it lacks."""
    tables = [find_table(sheet, options.for_table(sheet.name, main=True)) for sheet in sheets]
    routings = [table for table in tables if table.kind == "routings"]
    long = [table for table in routings if not table.errors and table.options.shape not in _GRIDS]
    rest = [table.sheet for table in routings if _may_be_grid(table)]
    grids = _grids(rest, wanted, options)
    if not wanted:
        long = [table for table in long if not _is_order_book(table, long, options)]
        grids = _likely(grids, routings, options)
    found = [*map(Choice, long), *grids]
    given = [t.sheet for t in tables if options.for_table(t.sheet.name).kind == "routings"]
    for sheet in [wanted] if wanted else given:
        if not any(choice.reads(sheet) for choice in found):
            return [_as_it_is(next(table for table in tables if table.sheet is sheet))]
    if wanted:
        return [choice for choice in found if choice.reads(wanted)]
    # Routings with a fault in their header must not give way to a catalog beside them.
    nearly = [t for t in routings if t.options.shape or {"station", "time"} & t.columns.keys()]
    if not found and not any(t.options.shape or len(t.columns) > 2 for t in nearly):
        found = [Choice(table) for table in tables if table.kind == "machines" and not table.errors]
    return found or [_as_it_is(max(nearly or tables, key=lambda table: len(table.columns)))]


def _is_order_book(table: Table, routings: list[Table], options: ImportOptions) -> bool:
    """Orders may give a machine and an estimate of hours, beside the routings of their parts."""
    if "step" in table.columns or options.for_table(table.sheet.name).kind:
        return False
    return clues.ORDERS(table.sheet.title) and any(
        names_in(table, "job", "part") & names_in(other, "job", "part")
        for other in routings
        if "step" in other.columns and not clues.ORDERS(other.sheet.title)
    )


def _may_be_grid(table: Table) -> bool:
    if table.options.shape:
        return table.options.shape in _GRIDS
    return bool(table.errors) and "time" not in table.options.columns


def _as_it_is(table: Table) -> Choice:
    if table.options.shape and table.options.shape in _GRIDS:
        table.shape = table.options.shape
        table.errors = [table.fault(tr("no grid of this shape was found"))]
    return Choice(table)


def _likely(grids: list[Choice], routings: list[Table], options: ImportOptions) -> list[Choice]:
    """A workbook has many grids of numbers that are not routings."""

    def is_likely(choice: Choice) -> bool:
        grid = choice.main
        own = options.for_table(grid.sheet.name)
        if choice.machines or grid.options.shape or own.kind:
            return True
        corner = grid.header(grid.columns.get("job"))
        across = {loose_key(grid.header(column).text) for column in grid.grid}
        matrix = square(grid.sheet, replace(own, header_row=grid.header_row + 1))
        if matrix and not all(map(looks_numeric, across)):
            return False
        others = [table for table in routings if table.sheet is not grid.sheet]
        if long := [table for table in others if not table.errors]:
            stations = set().union(*(names_in(table, "station") for table in long))
            if not across & stations:
                return False
        if corner.role in ("job", "part"):
            return True
        if clues.OTHER_DATA(corner.text) or (others and clues.OTHER_DATA(grid.sheet.title)):
            return False
        cells = {grid.text(row, n) for row in islice(grid.body(), 200) for n in grid.grid}
        nearly = any({"job", "time"} <= table.columns.keys() for table in others)
        return not nearly and not (others and cells <= {"", "0", "1"})

    likely = list(filter(is_likely, grids))
    # Orders may be a grid too, of parts and months.
    unnamed = [choice for choice in likely if not clues.ORDERS(choice.main.sheet.title)]
    return unnamed or likely


def _grids(sheets: list[Sheet], wanted: Sheet | None, options: ImportOptions) -> list[Choice]:
    shapes = (options.for_table(sheet.name, main=True).shape for sheet in sheets)
    shape = next(filter(None, shapes), None)
    found, single = [], []
    for sheet in sheets:
        grids = find_grids(sheet, options.for_table(sheet.name, main=True))
        if len(grids) == 2:
            found.append(_pair(grids[0], grids[1], shape))
        else:
            single += grids
    if shape != "station_grid":
        for first, second in pairwise(single):
            forced = shape == "two_grids" and job_keys(first) == job_keys(second)
            if forced or as_pair(first, second):
                if first.sheet is wanted:
                    first, second = second, first
                found.append(_pair(first, second, shape))
                single = [grid for grid in single if grid is not first and grid is not second]
                break
    if shape != "two_grids":
        found += [Choice(grid) for grid in single if grid.options.shape or holds_times(grid)]
    return found


def _pair(first: Table, second: Table, shape: Shape | None) -> Choice:
    pair = as_pair(first, second)
    machines, times = pair or (first, second)
    machines.shape = times.shape = "two_grids"
    if machines.sheet is times.sheet:
        machines.beside, times.beside = times.grid, machines.grid
    if machines.sheet is not times.sheet and machines.columns.keys() - times.columns.keys():
        cause = tr("quantities and releases must be beside the grid of times")
        times.errors = [machines.fault(cause, machines.header_row)]
    if pair is None and shape != "two_grids":
        cause = tr(
            "there are two grids, and nothing says which has the machines; put that one first "
            "and choose the shape"
        )
        times.errors = [times.fault(cause, times.header_row, flag="--shape two_grids")]
    return Choice(times, machines)
