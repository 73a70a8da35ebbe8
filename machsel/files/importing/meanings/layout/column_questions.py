"""Asks where headers leave a column's role in doubt, and owns up to columns that are not read."""

import re
from collections.abc import Sequence

from machsel.files.import_options import TABLE_ROLES, role_name
from machsel.files.importing.meanings.layout.candidates import has_figures, sample, senses_of
from machsel.files.importing.meanings.layout.grids import may_be_station
from machsel.files.importing.report import Report
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.words.column_clues import IDLE, looks_like, matters
from machsel.files.importing.words.names import key_of, looks_numeric, name_key, spaced
from machsel.text import tr


def settle_columns(tables: Sequence[Table], report: Report) -> None:
    """`tables` are those that are read, the main one first."""
    for table in tables:
        if not table.errors:
            doubts = _Doubts(table, table is tables[0], report)
            doubts.rivals()
            doubts.order_or_step()
            doubts.names_or_station()
            doubts.possible_roles()
            for changeovers in (other for other in tables if other.kind == "changeovers"):
                _find_family(table, changeovers)
            doubts.unread()


class _Doubts:
    def __init__(self, table: Table, is_main: bool, report: Report) -> None:
        self._table, self._is_main, self._report = table, is_main, report
        self._senses = senses_of(table)
        self._asked: set[int] = set()

    def rivals(self) -> None:
        table = self._table
        for role, columns in table.rivals.items():
            self._asked.update(columns)
            if role == "price":
                # The catalog's reader asks, as it also knows of hidden columns.
                continue
            text = tr(
                'columns {columns} could each be "{role}"; choose one',
                columns=", ".join(map(table.column_name, columns)),
                role=role_name(role),
            )
            by_key = {self._key(column): column for column in columns}
            readings = [
                Reading(key, table.column_name(n), self._flag(f"{role}={n + 1}"))
                for key, n in by_key.items()
            ]
            assumed = self._key(table.favourites[role]) if role in table.favourites else None
            table.columns[role] = by_key[self._ask(role, text, readings, assumed)]

    def order_or_step(self) -> None:
        """Beside a part, "Order" may be the order of its steps."""
        table, columns = self._table, self._table.columns
        if table.kind != "routings" or table.grid or "part" not in columns or "step" in columns:
            return
        order, part = columns["job"], columns["part"]
        if table.header(order).name != "order" or "part" in table.options.columns:
            return
        rows = [(table.text(row, order), table.text(row, part)) for row in table.body()]
        small = all(number.isdigit() and len(number) < 4 for number, _ in rows)
        if small and len(set(rows)) == len(rows) > len({name for _, name in rows}):
            readings = [
                Reading(
                    "step", role_name("step"), self._flag(f"job={part + 1}", f"step={order + 1}")
                ),
                Reading(
                    "job", role_name("job"), self._flag(f"job={order + 1}", f"part={part + 1}")
                ),
            ]
            text = tr("this could number the orders, or the steps of each part")
            if self._ask("order", text, readings, None, order) == "step":
                columns["job"], columns["step"] = columns.pop("part"), order

    def names_or_station(self) -> None:
        """A grid may have no column of jobs."""
        table = self._table
        if table.shape != "station_grid":
            return
        label = table.columns["job"]
        is_station = table.options.columns.get("job") == 0
        if may_be_station(table):
            readings = [
                Reading("station", tr("a station's times"), self._flag("job=0")),
                Reading("job", tr("the jobs' names"), self._flag(f"job={label + 1}")),
            ]
            text = tr("these numbers could be the jobs' names, or times at a station")
            is_station = self._ask("first", text, readings, None, label) == "station"
        if is_station:
            table.grid.insert(0, table.columns.pop("job"))

    def possible_roles(self) -> None:
        """Left out, a quantity would be 1 and a set-up 0, and the plan far too cheap."""
        table = self._table
        for column in self._unread():
            if self._senses[column].role == "count":
                roles, assumed = ["owned", "available"], "ignore"
            else:
                roles, assumed = looks_like(table.header(column).text), None
            taken = {*table.columns, *table.options.columns}
            roles = [r for r in roles if r in TABLE_ROLES[table.kind] and r not in taken]
            if not roles or not any(map(looks_numeric, sample(table, column))):
                continue
            labels = {role: role_name(role) for role in roles} | {"ignore": tr("not used")}
            readings = [
                Reading(key, label, self._flag(f"{key}={column + 1}"))
                for key, label in labels.items()
            ]
            names = '", "'.join(map(role_name, roles))
            text = tr('this could be "{role}"; choose it, or ignore it', role=names)
            role = self._ask(self._key(column), text, readings, assumed, column)
            self._asked.add(column)
            if role != "ignore":
                table.columns[role] = column

    def unread(self) -> None:
        table = self._table
        for column in self._unread():
            header, role = table.header(column), self._senses[column].role
            texts = {key_of(text) for text in table.values(column)}
            if all(map(IDLE.fullmatch, texts)):
                continue
            if table.grid and not role and column > table.grid[0]:
                cause = tr("this column holds no times, so it is not taken for a station")
            elif self._matters(column, role, texts) or (header.unit and not role):
                cause = tr("this column is not read, though it could change the answer")
            else:
                continue
            ways = [role, "ignore"] if role in TABLE_ROLES[table.kind] else ["ignore"]
            flags = ", ".join(self._flag(f"{way}={column + 1}") for way in ways)
            self._report.assume(table, cause, None, column, flags)

    def _matters(self, column: int, role: str, texts: set[str]) -> bool:
        table = self._table
        if role in table.options.columns or role in table.columns:
            return False
        if role in TABLE_ROLES[table.kind] and role in ("due", "late_penalty", "wait", "move"):
            return True
        if role == "base":
            return has_figures(table, column) and texts != {"1"}
        return matters(spaced(table.header(column).text), texts, table.kind)

    def _unread(self) -> list[int]:
        table = self._table
        used = {*table.columns.values(), *table.grid, *table.beside}
        used |= self._asked | table.ignored
        return [column for column in self._senses if column not in used]

    def _key(self, column: int) -> str:
        """By its header, as a saved answer must find the column wherever it has moved."""
        keys = [key_of(self._table.header(n).text) for n in range(column + 1)]
        repeats = keys.count(keys[-1])
        return keys[-1] if repeats == 1 else f"{keys[-1]}-{repeats}"

    def _flag(self, *pairs: str) -> str:
        sheet = "" if self._is_main else f"{self._table.sheet.name}:"
        value = ",".join(sheet + pair for pair in pairs)
        return f'--columns "{value}"' if " " in value else f"--columns {value}"

    def _ask(
        self,
        about: str,
        text: str,
        readings: list[Reading],
        assumed: str | None,
        column: int | None = None,
    ) -> str:
        table = self._table
        key = f"column:{about}" if self._is_main else f"{table.kind}-column:{about}"
        return self._report.ask(key, table, text, readings, assumed, table.header_row, column)


def _find_family(table: Table, changeovers: Table) -> None:
    """It is the column that holds the most of the names between which the changeovers are."""
    if table.kind not in ("routings", "orders") or "family" in table.options.columns:
        return
    names = {name_key(changeovers.header(column).text) for column in changeovers.grid}
    for role in {"from", "to"} & changeovers.columns.keys():
        names.update(map(name_key, changeovers.values(changeovers.columns[role])))
    taken = {n for role, n in table.columns.items() if role != "family"} | set(table.grid)
    known = {
        column: len(names.intersection(map(name_key, table.values(column))))
        for column in range(table.headed)
        if column not in taken and column not in table.ignored
        # Any column of figures may happen to hold a family's number.
        if table.header(column).role == "family" or not re.search("^[0-9.,]*$", "".join(names))
    }
    best = max(known, key=known.__getitem__, default=None)
    if best is not None and known[best] > known.get(table.columns.get("family", -1), 0):
        table.columns["family"] = best
