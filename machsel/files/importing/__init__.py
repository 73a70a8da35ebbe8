"""The one reader of spreadsheets: from sheets of cells to routings and catalogs.

`interpret(sheets, options, name="") -> Import` never raises.
`merge(open_document, imported, mode) -> Merged` raises InputError, and changes neither argument.
"""

from machsel.files.import_options import (
    CATALOG_ROLES,
    ROLES,
    ROUTING_ROLES,
    ImportOptions,
    Kind,
    Mode,
    Shape,
    role_name,
    shape_name,
)
from machsel.files.importing.merging import merge
from machsel.files.importing.reader import interpret
from machsel.files.importing.result import Import, Merged

__all__ = [
    "CATALOG_ROLES",
    "ROLES",
    "ROUTING_ROLES",
    "Import",
    "ImportOptions",
    "Kind",
    "Merged",
    "Mode",
    "Shape",
    "interpret",
    "merge",
    "role_name",
    "shape_name",
]
