"""The one reader of spreadsheets: from sheets of cells to a project.

Data goes through four stages, a folder each: `cells`, `tables`, `meanings` and `join`. They share
`words`, a `Table` and a `Report`, and `reader` runs them. `merging` puts the result into an open
project, and `mapping` keeps its choices for the next export.

`interpret(sheets, options, name="") -> Import` never raises.
`merge(open_document, imported, mode) -> Merged` raises InputError, and changes neither argument.
"""

from machsel.files.import_options import (
    ROLES,
    ImportOptions,
    Mode,
    Shape,
    TableKind,
    TableOptions,
    kind_name,
    shape_name,
)
from machsel.files.importing.merging import merge
from machsel.files.importing.reader import interpret, with_totals
from machsel.files.importing.result import Import, Question, TableInfo

__all__ = [
    "ROLES",
    "Import",
    "ImportOptions",
    "Mode",
    "Question",
    "Shape",
    "TableInfo",
    "TableKind",
    "TableOptions",
    "interpret",
    "kind_name",
    "merge",
    "shape_name",
    "with_totals",
]
