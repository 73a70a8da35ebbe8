"""Tells the tables that go with routings: orders, a parts list, changeovers and a catalog.

Headers and the sheet's name say much, but a table belongs to the routings because one of its
columns holds their names. That works in any language.
"""

from dataclasses import dataclass, replace
from itertools import combinations, islice

from machsel.files.grids import Sheet
from machsel.files.import_options import TableKind, TableOptions
from machsel.files.importing.meanings.changeovers import as_matrix
from machsel.files.importing.meanings.keys import loose_key
from machsel.files.importing.meanings.layout.columns import find_table
from machsel.files.importing.table import Table
from machsel.files.importing.tables.header_rows import with_header
from machsel.files.importing.words import clues
from machsel.files.importing.words.names import is_total, looks_numeric

_SAMPLE = 500
_NAMING_ROLES = ("", "job", "part", "operation", "number", "unused", "assembly", "component")


@dataclass(frozen=True, slots=True)
class Known:
    """The names in the routings, each as its `loose_key`."""

    parts: frozenset[str] = frozenset()
    stations: frozenset[str] = frozenset()
    families: frozenset[str] = frozenset()

    @classmethod
    def of(cls, table: Table) -> "Known":
        across = (loose_key(table.header(column).text) for column in table.grid)
        return cls(
            names_in(table, "job", "part"),
            names_in(table, "station", "machine").union(across),
            names_in(table, "family"),
        )


@dataclass(frozen=True, slots=True)
class Guess:
    """Unless it is `sure`, the user is asked. A table that `joins` names the routings' parts."""

    table: Table
    sure: bool = True
    joins: bool = True


def names_in(table: Table, *roles: str) -> frozenset[str]:
    columns = [table.columns[role] for role in roles if role in table.columns]
    return frozenset(map(loose_key, {text for column in columns for text in table.values(column)}))


def square(sheet: Sheet, options: TableOptions) -> Table | None:
    """The sheet as a from-to matrix, whatever it is called."""
    return as_matrix(sheet, replace(options, kind="changeovers"))


def guess_kind(sheet: Sheet, options: TableOptions, names: Known) -> Guess | None:
    """The sheet as the kind that the user has given it, or else as the likeliest."""
    tests = {"changeovers": _changeovers, "parts": _parts, "orders": _orders, "machines": _machines}
    if options.kind:
        return Guess(tests[options.kind](sheet, options, names)[0])
    unsure = None
    for test in tests.values():
        table, fits, sure = test(sheet, options, names)
        if fits and sure:
            return Guess(table)
        if fits and not unsure:
            joins = bool(_naming_parts(table, names))
            unsure = Guess(table, False, joins)
    return unsure


def matters(sheet: Sheet, names: Known) -> bool:
    """Whether a sheet that is not read holds more than a cover's or a legend's words."""
    table = with_header(sheet, TableOptions())
    rows = [texts for row in islice(table.body(), _SAMPLE) if len(texts := table.texts(row)) > 1]
    named = (clues.ORDERS, clues.PARTS_LIST, clues.CHANGEOVERS, clues.OTHER_DATA)
    known = {table.header(column).role for column in range(table.headed)} - {"", "operation"}
    with_numbers = [texts for texts in rows if any(map(looks_numeric, texts))]
    ours = names.parts | names.stations
    return bool(rows) and (
        any(clue(sheet.title) for clue in named)
        or len(with_numbers) > 2
        or len(known) > 1
        or any(loose_key(text) in ours for texts in with_numbers for text in texts[:2])
    )


# Each test gives the sheet as a table of its kind, whether it may be one, and whether it surely is.


def _orders(sheet: Sheet, options: TableOptions, names: Known) -> tuple[Table, bool, bool]:
    table = _as("orders", sheet, options)
    matching = _naming_parts(table, names)
    if matching and not {"job", "part"} & table.columns.keys():
        table = _as("orders", sheet, options, job=matching[0])
    found, named = table.columns.keys(), clues.ORDERS(sheet.title)
    if not {"job", "part"} & found:
        return table, False, False
    if not matching:
        return table, {"quantity", "due"} <= found or (named and len(found) > 1), False
    # A part and a quantity may as well be what is in stock.
    numbered = any(clues.ORDER_NUMBER(table.header(n).text) for n in table.columns.values())
    is_stock = clues.STOCK(sheet.title)
    says_more = bool({"quantity", "due", "release"} & found)
    fits = named or (says_more and not is_stock) or _holds_dates(table)
    is_odd = is_stock or clues.NOT_CURRENT(sheet.title)
    return table, fits, says_more and not is_odd and (named or numbered or "due" in found)


def _parts(sheet: Sheet, options: TableOptions, names: Known) -> tuple[Table, bool, bool]:
    table = _as("parts", sheet, options)
    ends = [table.header(table.columns.get(role)) for role in ("assembly", "component")]
    headed = clues.ASSEMBLY(ends[0].text) or clues.COMPONENT(ends[1].text)
    headed = headed or "level" in table.columns
    named = clues.PARTS_LIST(sheet.title)
    if table.errors and (pair := _assemblies_and_parts(table, names)):
        table = _as("parts", sheet, options, assembly=pair[0], component=pair[1])
        return table, not table.errors, named
    if table.errors or not (named or headed) or (clues.ORDERS(sheet.title) and not named):
        return table, False, False
    key = table.columns.get("assembly", table.columns.get("component", 0))
    return table, True, _share(table, key, names.parts) > 0


def _changeovers(sheet: Sheet, options: TableOptions, names: Known) -> tuple[Table, bool, bool]:
    table = square(sheet, options) or _as("changeovers", sheet, options)
    if table.errors:
        return table, False, False
    ends = [table.columns[role] for role in ("from", "to") if role in table.columns]
    if len(ends) < 2 and not table.grid:
        return table, clues.CHANGEOVERS(sheet.title), True
    # From and to may as well be the hours of a shift, or the way between two stations.
    titles = [text for row in range(table.header_row + 1) for text in table.texts(row)]
    named = any(map(clues.CHANGEOVERS, [sheet.title, *titles]))
    sure = named or any(_share(table, column, names.families) >= 0.5 for column in ends)
    return table, sure or all(_share(table, column, names.parts) >= 0.5 for column in ends), sure


def _machines(sheet: Sheet, options: TableOptions, names: Known) -> tuple[Table, bool, bool]:
    table = find_table(sheet, options)
    if table.kind != "machines":
        # With no prices or counts, a list of the shop's machines is known by its stations.
        table = _as("machines", sheet, options)
        fits = not table.errors and {"machine", "station"} <= table.columns.keys()
        fits = fits and _share(table, table.columns["station"], names.stations) >= 0.5
        return table, fits and not _naming_parts(table, names), False
    # One that lacks a column is kept for its error, unless it is a list of some other prices.
    nearly = len(table.columns) > 2 and any(
        table.header(column).role in ("station", "machine") for column in table.columns.values()
    )
    return table, nearly or not table.errors, True


def _as(kind: TableKind, sheet: Sheet, options: TableOptions, **guessed: int) -> Table:
    """The user's columns come before the `guessed` ones."""
    columns: dict[str, int | str] = {role: column + 1 for role, column in guessed.items()}
    return find_table(sheet, replace(options, kind=kind, columns={**columns, **options.columns}))


def _sample(table: Table, column: int) -> list[str]:
    texts = (table.text(row, column) for row in islice(table.body(), _SAMPLE))
    return [text for text in texts if text and not (is_total(text) and " " not in text)]


def _share(table: Table, column: int, names: frozenset[str]) -> float:
    """How many of the column's different values are among `names`, from 0 to 1."""
    found = set(map(loose_key, _sample(table, column)))
    return len(found & names) / max(len(found), 1)


def _naming_parts(table: Table, names: Known) -> list[int]:
    """The columns that hold the routings' names, the fullest first."""
    shares = {}
    for column in range(table.headed or table.sheet.width):
        role = table.header(column).role
        if role in _NAMING_ROLES and column not in table.ignored:
            headed, share = role not in ("", "operation"), _share(table, column, names.parts)
            # Small numbers match by chance.
            small = all(text.isdigit() and len(text) < 3 for text in _sample(table, column))
            if share > (0 if headed else 0.3) and (headed or not small):
                shares[column] = share
    return sorted(shares, key=lambda column: -shares[column])


def _assemblies_and_parts(table: Table, names: Known) -> tuple[int, int] | None:
    """Two columns of parts that never agree. An assembly stands to the left of its parts."""
    columns = sorted(_naming_parts(table, names))
    columns = [n for n in columns if not clues.ORDER_NUMBER(table.header(n).text)]
    rows = list(islice(table.body(), _SAMPLE))
    for left, right in combinations(columns, 2):
        if all(table.text(row, left) != table.text(row, right) for row in rows):
            return left, right
    return None


def _holds_dates(table: Table) -> bool:
    columns = range(table.headed or table.sheet.width)
    return any(clues.DATE.match(text) for n in columns for text in _sample(table, n)[:1])
