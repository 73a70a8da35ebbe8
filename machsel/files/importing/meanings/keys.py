"""The columns by which one table names the rows of another, found by their values."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from machsel.files.importing.meanings.routings.jobs import JobRows
from machsel.files.importing.report import Report
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.words.names import name_key
from machsel.text import tr

_WHOLE = re.compile(r"0*([0-9]+)(?:\.0)?")
_NAMING = ("job", "part")


def loose_key(name: str) -> str:
    """As `name_key`, and the same for `0042` and the `42` that a spreadsheet makes of it."""
    key = name_key(name)
    return whole[1] if (whole := _WHOLE.fullmatch(key)) else key


class Names:
    """Finds a name as another table spells it."""

    def __init__(self, names: Iterable[str]) -> None:
        self._exact: dict[str, str] = {}
        self._loose: dict[str, list[str]] = {}
        for name in dict.fromkeys(names):
            if name and (key := name_key(name)) not in self._exact:
                self._exact[key] = name
                self._loose.setdefault(loose_key(name), []).append(name)

    def find(self, name: str) -> list[str]:
        """Several only if they differ in leading zeros, and none is spelt as `name`."""
        exact = self._exact.get(name_key(name))
        return [exact] if exact else self._loose.get(loose_key(name), [])

    def spelt(self, name: str) -> str:
        """The one name that is meant, or else `name` itself."""
        found = self.find(name)
        return found[0] if len(found) == 1 else name


@dataclass(frozen=True, slots=True)
class Key:
    """A column of the orders, and the column of the routings that has the same names."""

    ours: int
    theirs: int


def share_roles(orders: Table, table: Table) -> None:
    """A column of the routings with no role takes that of the orders' key of the same header."""
    for role in ("part", "line", "revision"):
        header = name_key(orders.header(orders.columns.get(role)).text)
        if header and role not in {*table.columns, *table.options.columns}:
            same = [n for n in table.free_columns() if name_key(table.header(n).text) == header]
            table.columns.update((role, column) for column in same[:1])


def find_keys(orders: Table, table: Table, routings: list[JobRows], report: Report) -> list[Key]:
    """The main key first. Its column gets a role in `orders`, if it had none."""
    finder = _Finder(orders, table, routings)
    theirs = [table.columns[role] for role in _NAMING if role in table.columns]
    best = finder.best(theirs + [n for n in table.free_columns() if table.header(n).role == "part"])
    best = best or finder.best(finder.unread_names())
    named = [orders.columns[role] for role in ("part", "job") if role in orders.columns]
    if not best and not named:
        cause = tr("no column names the parts of {sheet}; choose it", sheet=table.sheet.place())
        report.error(orders.fault(cause))
        return []
    # Where nothing matches, each order's own error will say so.
    main = best[0] if best else Key(named[0], table.columns.get("job", 0))
    rivals = {name_key(orders.header(key.ours).text) or str(key.ours + 1): key for key in best}
    if len({finder.texts(key.ours) for key in rivals.values()}) > 1 and not finder.agree(best):
        readings = [Reading(name, orders.column_name(key.ours)) for name, key in rivals.items()]
        text = tr("several columns could name an order's routing")
        main = rivals[report.ask("order-key", orders, text, readings, row=orders.header_row)]
    if main.ours not in orders.columns.values():
        orders.columns["part"] = main.ours
    keys = [main, *finder.further(main)]
    orders.keys = _roles(orders, [key.ours for key in keys])
    table.keys = _roles(table, [key.theirs for key in keys])
    return keys


def _roles(table: Table, columns: list[int]) -> tuple[str, ...]:
    return tuple(role for role, column in table.columns.items() if column in columns)


class _Finder:
    def __init__(self, orders: Table, table: Table, routings: list[JobRows]) -> None:
        self._orders, self._table, self._routings = orders, table, routings
        self._rows = list(orders.body())
        self._counts: dict[int, Counter[str]] = {}
        self._names: dict[int, set[str]] = {}

    def texts(self, column: int) -> tuple[str, ...]:
        return tuple(self._orders.text(row, column) for row in self._rows)

    def _theirs(self, column: int) -> set[str]:
        if column not in self._names:
            texts = {self._table.text(routing.row, column) for routing in self._routings}
            self._names[column] = set(map(loose_key, texts)) - {""}
        return self._names[column]

    def _hits(self, key: Key) -> int:
        """How many orders name a routing."""
        if key.ours not in self._counts:
            counts = self._counts[key.ours] = Counter()
            for text, count in Counter(self.texts(key.ours)).items():
                counts[loose_key(text)] += count
        names = self._theirs(key.theirs)
        return sum(count for name, count in self._counts[key.ours].items() if name in names)

    def _same_header(self, key: Key) -> bool:
        ours, theirs = self._orders.header(key.ours), self._table.header(key.theirs)
        return bool(ours.text) and name_key(ours.text) == name_key(theirs.text)

    def _is_chance(self, key: Key) -> bool:
        """Order 1 is not for part 1, if the orders name their parts elsewhere."""
        roles = self._orders.header(key.ours).role, self._table.header(key.theirs).role
        columns = self._orders.columns
        return roles == ("job", "part") and "part" in columns and key.ours == columns.get("job")

    def _is_unique(self, column: int) -> bool:
        return len(self._theirs(column)) == len(self._routings)

    def unread_names(self) -> list[int]:
        """Columns of the routings that have no role, but a value of its own for each routing."""
        return [column for column in self._table.free_columns() if self._is_unique(column)]

    def best(self, theirs: list[int]) -> list[Key]:
        """The keys that rank first. Headers decide among those that fit many orders."""
        orders = self._orders
        ours = [orders.columns[role] for role in _NAMING if role in orders.columns]
        if "part" not in orders.options.columns:
            ours += orders.free_columns()
        keys = (Key(a, b) for a in ours for b in theirs)
        hits = {key: self._hits(key) for key in keys if not self._is_chance(key)}
        most = max(hits.values(), default=0)

        def rank(key: Key) -> tuple[bool, bool, bool, int]:
            is_part = key.ours == orders.columns.get("part")
            role = orders.header(key.ours).role
            alike = is_part or (bool(role) and role == self._table.header(key.theirs).role)
            chosen = is_part and "part" in orders.options.columns
            return chosen, self._same_header(key), alike, hits[key]

        ranks = {key: rank(key) for key in hits if most and 2 * hits[key] >= most}
        first = max(ranks.values(), default=None)
        return [key for key in ranks if ranks[key] == first]

    def agree(self, keys: list[Key]) -> bool:
        """Whether these are the parts of one key, as an order and its part are."""
        return len({key.theirs for key in keys}) == len(keys)

    def further(self, main: Key) -> list[Key]:
        """Beside the main key: an order's line, or the order beside its part. Not the revision."""
        ours, theirs, keys = self._orders.columns, self._table.columns, []
        for role in (*_NAMING, "line"):
            if role not in ours or role not in theirs:
                continue
            key = Key(ours[role], theirs[role])
            if key.ours == main.ours or key.theirs == main.theirs:
                continue
            if self._is_chance(key) or not self._hits(key):
                continue
            if role != "job" or self._same_header(key) or not self._is_unique(main.theirs):
                keys.append(key)
        return keys
