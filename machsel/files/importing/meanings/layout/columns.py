"""Finds which column holds what."""

import re

from machsel.files.export.layout import CAPACITY
from machsel.files.export.lists import rare_columns
from machsel.files.grids import Sheet
from machsel.files.import_options import (
    ROLES,
    TABLE_ROLES,
    TableOptions,
    role_name,
    role_of,
)
from machsel.files.importing.meanings.layout.candidates import (
    candidates,
    has_figures,
    sample,
    supplier_column,
)
from machsel.files.importing.meanings.layout.time_columns import find_units
from machsel.files.importing.meanings.routings.machine_lists import holds_lists
from machsel.files.importing.table import Table
from machsel.files.importing.tables.header_rows import with_header
from machsel.files.importing.words.capacity import capacity_role, is_yes_or_no
from machsel.files.importing.words.names import name_key, words
from machsel.files.importing.words.senses import LAST_RESORT
from machsel.model.validation.places import quote
from machsel.text import tr

_ORDER = re.compile(r"order (?:no|number|id)|(?:work|production) order|auftrag|zleceni")
# Of several columns for a label, the likeliest will do. Keys are checked by their values later.
_LABELS = ("operation", "customer", "vendor", "family", "line", "revision", "level", "unit")
_NAMES = ("job", "part", "station", "machine", "assembly", "component")
# The work depends on these so much that a less usual header is a rival too.
_WEIGHTY = ("time", "quantity")
# A command may go on with the first of equal rivals: any is nearer the truth than none.
_OPTIONAL = (
    "due",
    "late_penalty",
    "after",
    "wait",
    "move",
    "outside",
    "part",
    *CAPACITY,
    "lease",
    "hours",
)


def find_table(sheet: Sheet, options: TableOptions) -> Table:
    """The sheet as a table of the options' kind, or else as routings or machines.

    Its `errors` say why it is none.
    """
    table = with_header(sheet, options)
    if table.errors:
        return table
    chosen = chosen_columns(table)
    for field, column in rare_columns([table.header(n).text for n in range(table.headed)]).items():
        # A shop's own "Supplier" holds names.
        fits = field.kind != "flag" or all(map(is_yes_or_no, table.values(column)))
        if fits and column not in chosen.values() and column + 1 not in options.ignored:
            chosen.setdefault(role_of(field), column)
    table.kind = options.kind or ("machines" if _lists_machines(table, chosen) else "routings")
    found = candidates(table, chosen)
    for role in TABLE_ROLES[table.kind]:
        if role not in chosen and found.get(role):
            chosen[role] = _best(table, role, found[role])
        if chosen.get(role, -1) >= 0:
            table.columns[role] = chosen[role]
    if table.kind == "routings":
        _settle_routings(table, options)
    require(table)
    return table


def _lists_machines(table: Table, chosen: dict[str, int]) -> bool:
    roles = {role for role, column in chosen.items() if column >= 0}
    for column in range(table.headed):
        if column not in chosen.values() and column not in table.ignored:
            header = table.header(column)
            is_own = capacity_role(header.text) in ("hours", "lease")
            roles.add(capacity_role(header.text) if is_own else header.role)
    counted = roles & {"speed", "owned", "count"} and not roles & {"job", "part"}
    return "time" not in roles and bool(
        roles & {"price", "lease"} or counted or supplier_column(table) is not None
    )


def chosen_columns(table: Table) -> dict[str, int]:
    """The columns that the user has named. -1 is "none"."""
    chosen: dict[str, int] = {}
    width = table.sheet.width
    for role, wanted in table.options.columns.items():
        if isinstance(wanted, int):
            matches = [wanted - 1] if 0 <= wanted <= width else []
        else:
            headers = [table.header(column).text for column in range(width)]
            matches = [n for n, text in enumerate(headers) if name_key(text) == name_key(wanted)]
            matches = matches or [
                n for n, text in enumerate(headers) if text and _bare(text) == _bare(wanted)
            ]
        if role not in ROLES:
            cause = tr("{role} is none of {roles}", role=quote(role), roles=", ".join(ROLES))
        elif not matches:
            cause = tr("there is no column {name}", name=quote(str(wanted)))
        elif len(matches) > 1:
            cause = tr(
                "several columns are called {name}; give a position", name=quote(str(wanted))
            )
        elif matches[0] >= 0 and matches[0] in chosen.values():
            cause = tr("column {name} is chosen twice", name=table.column_name(matches[0]))
        else:
            chosen[role] = matches[0]
            continue
        table.errors.append(table.fault(cause))
    return chosen


def _bare(header: str) -> str:
    return words(re.split(r"[\[(]", header)[0])


def _best(table: Table, role: str, ranks: dict[int, float]) -> int:
    """The likeliest column. Its rivals, unless they say the same, are kept for a question."""
    columns = sorted(ranks, key=ranks.__getitem__)
    if len(columns) > 1:
        filled = [column for column in columns if any(table.values(column))]
        figures = [n for n in filled if has_figures(table, n)] if role in _WEIGHTY else []
        columns = figures or filled or columns[:1]
    equals = [column for column in columns if ranks[column] == ranks[columns[0]]]
    rivals = [n for n in columns if n in equals or (role in _WEIGHTY and ranks[n] < LAST_RESORT)]
    if len(rivals) == 1 or role in _LABELS or (role, table.kind) == ("part", "orders"):
        return rivals[0]
    rows = {
        tuple(name_key(table.text(row, column)) for column in rivals)
        for row in table.body()
        if not table.is_totals(row, None)
    }
    # Each of these tells apart all that the others do, as a station's code and its name may.
    finest = [n for at, n in enumerate(rivals) if len({row[at] for row in rows}) == len(rows)]
    for column in finest if role == "job" else ():
        # With one row each, orders could be line numbers.
        orders = list(table.values(column))
        if _ORDER.search(words(table.header(column).text)) and len(set(orders)) < len(orders):
            return column
    if finest and role == "part":
        return finest[0]
    if finest != rivals if role in _NAMES else any(len(set(row)) > 1 for row in rows):
        table.rivals[role] = rivals
        if len(equals) == 1 or role in _OPTIONAL:
            table.favourites[role] = rivals[0]
    return rivals[0]


def _settle_routings(table: Table, options: TableOptions) -> None:
    columns = table.columns
    find_units(table)
    if "machine" in columns and "station" in columns and not sample(table, columns["machine"]):
        del columns["machine"]
    is_guessed = "station" in columns and "station" not in options.columns
    if is_guessed and "machine" not in columns and holds_lists(table, columns["station"]):
        columns["machine"] = columns.pop("station")
    if "machine" not in columns:
        return
    _find_alternatives(table)
    if options.shape == "machine_times" or (
        options.shape is None
        and (
            "station" in columns
            or holds_lists(table, columns["machine"])
            or _has_alternatives(table)
        )
    ):
        table.shape = "machine_times"
    else:
        columns.setdefault("station", columns.pop("machine"))
        if rivals := table.rivals.pop("machine", None):
            table.rivals.setdefault("station", rivals)


def _find_alternatives(table: Table) -> None:
    """Lists of eligible machines beside the machine that the shop has planned."""
    if "alternatives" in (*table.columns, *table.options.columns):
        return
    taken = {*table.columns.values(), *table.rivals.get("machine", ())}
    for column in range(table.headed):
        is_free = column not in taken and column not in table.ignored
        if is_free and table.header(column).role == "machine" and holds_lists(table, column):
            table.columns.setdefault("alternatives", column)


def _has_alternatives(table: Table) -> bool:
    """Whether a step of a job, or else an operation in the next row, has another machine."""
    columns, job, step = table.columns, "", ""
    label = columns.get("step", columns.get("operation"))
    machines: dict[tuple[str, str], str] = {}
    for row in table.body() if label is not None else ():
        job = table.text(row, columns.get("job")) or job
        step = table.text(row, label) or step
        machine = name_key(table.text(row, columns["machine"]))
        if not machine or not step or table.is_totals(row, columns["machine"]):
            continue
        if "step" not in columns and (job, step) not in machines:
            machines.clear()
        if machines.setdefault((job, step), machine) != machine:
            return True
    return False


def require(table: Table) -> None:
    needed = {
        "routings": ["job", "machine" if table.shape == "machine_times" else "station", "time"],
        "machines": _needed_of_machines(table),
        "orders": ["part" if "part" in table.columns else "job"],
        "parts": ["component"] if "level" in table.columns else ["assembly", "component"],
        "changeovers": ["to" if "to" in table.columns else "from", "time"],
        "unused": [],
    }[table.kind]
    if missing := [role for role in needed if role not in table.columns]:
        roles = ", ".join(quote(role_name(role)) for role in missing)
        flag = "--columns " + ",".join(f"{role}=..." for role in missing)
        if table.header_row < 0:
            cause = tr("no header row was found; say which columns hold {roles}", roles=roles)
        else:
            cause = tr("no column was found for {roles}; name it", roles=roles)
        table.errors.append(table.fault(cause, table.head, flag=flag))


def _needed_of_machines(table: Table) -> list[str]:
    """With no prices they are the shop's own, if counted or if the user says what they are."""
    columns = table.columns
    if table.lists_suppliers or (table.has_offers and "price" not in columns):
        return ["machine", "station"]
    if "price" in columns or not ("owned" in columns or table.options.kind):
        return ["machine", "station", "price"]
    return ["machine" if "machine" in columns else "station"]
