"""A header that is written on two rows."""

import re
from collections.abc import Iterable

from machsel.files.importing.names import Header, looks_numeric, read_header
from machsel.files.importing.table import Table


def join_lines(table: Table, may_rise: bool) -> None:
    """Takes two rows for the header, if together they say more than the one that was found."""

    def meaning(headers: Iterable[Header]) -> set[object]:
        known = [header for header in headers if header.role]
        bases = {(h.pieces, h.per_lot) for h in known} - {(1, False)}
        return {*(h.role for h in known), *bases}

    row = table.header_row
    alone = meaning(map(table.header, range(table.headed)))
    for top in (row, row - 1) if may_rise and row else (row,):
        if top + 1 >= len(table.sheet.rows) or len(table.texts(top)) < 2:
            continue
        if any(map(looks_numeric, [*table.texts(top), *table.texts(top + 1)])):
            continue
        joined = _joined(table, top)
        if meaning(map(read_header, joined)) > alone:
            table.header_row, table.joined, table.has_units_row = top, joined, True
            return


def _joined(table: Table, top: int) -> list[str]:
    """The words run on (`Work`, `center`), or the upper heads a group (`Time` over `Setup`)."""
    texts, group = [], ""
    for column in range(max(map(len, table.sheet.rows[top : top + 2]))):
        upper, lower = table.text(top, column), table.text(top + 1, column)
        group = upper or (group if lower else "")
        own = read_header(lower)
        tries = [f"{upper} {lower}".strip()]
        if lower and own.role in ("time", "setup") and not own.unit:
            unit = " ".join(re.findall(r"[\[(].*?[\])]", group))
            tries = [*tries[: bool(upper)], f"{lower} {group}", f"{lower} {unit}".strip()]
        elif own.role:
            tries.append(lower)
        texts.append(next((text for text in tries if read_header(text).role), tries[0]))
    return texts
