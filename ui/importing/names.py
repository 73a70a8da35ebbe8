"""What the dialog calls a table's columns."""

from machsel.files.import_options import role_name
from machsel.files.importing import TableInfo
from machsel.text import tr


def role_title(table: TableInfo, role: str) -> str:
    if (table.kind, role) == ("changeovers", "time"):
        return tr("Time")
    if (table.kind, role) == ("orders", "job"):
        return tr("Order")
    return role_name(role, table.basis.get(role))
