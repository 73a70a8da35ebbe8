"""Writes a project as a workbook.

Each value is taken out of a copy of its object as it gets a cell. What is left goes into the
Other column, so nothing can be lost, however odd or unfinished the project is.
"""

import re
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from machsel.editing.edits import list_in, value_at
from machsel.files import exact_json
from machsel.files.disk import FilePath
from machsel.files.export import kinds, layout
from machsel.files.export.layout import Column
from machsel.files.export.tables import Table, Value, write_workbook
from machsel.model.description import PROJECT, time_unit
from machsel.model.validation import Document, validate
from machsel.model.versions import stamped, stated_version


def write_project_workbook(document: Document, path: FilePath) -> None:
    """Any document, unfinished ones too. `read_project_workbook` gives it back."""
    write_workbook(_Writer(stamped(document)).tables(), path)


class _Writer:
    """It writes the columns of the oldest version that holds the project."""

    def __init__(self, document: Document) -> None:
        self._document, self._unit = document, time_unit(document)
        self._version = _version(document)
        sheets = [sheet for sheet in layout.LISTS if sheet.since <= self._version]
        self._columns = {sheet.name: sheet.columns_in(self._version) for sheet in sheets}
        self._rows: dict[str, list[list[Value]]] = {sheet.name: [] for sheet in sheets}

    def tables(self) -> list[Table]:
        tables = [self._project()]
        for sheet in layout.LISTS:
            if columns := self._columns.get(sheet.name):
                header = [column.header(self._unit) for column in columns]
                header += [layout.OTHER] * sheet.has_other
                names = [at for at, column in enumerate(columns) if column.kind in kinds.TEXTS]
                tables.append(Table(sheet.name, [header, *self._rows[sheet.name]], names))
        return tables

    def _project(self) -> Table:
        rest = {key: x for key, x in self._document.items() if key not in ("format", "version")}
        self._curve(rest, layout.SETTINGS, {})
        columns = layout.SETTINGS.columns_in(self._version)
        cells = _take(rest, columns)
        for key, group in layout.GROUPS.items():
            if PROJECT[key].since <= self._version:
                columns += group
                cells += _take_group(rest, key, group)
        for key, sheet in layout.TABLES.items():
            if sheet.since > self._version or not (rest.get(key) or PROJECT[key].required):
                continue
            for row, named in _named(_take_objects(rest, key)):
                if named:
                    self._curve(row, sheet, {key: row["name"]})
                if named and key == "jobs":
                    for step, operation in enumerate(_take_objects(row, "operations"), 1):
                        self._operation([row["name"], step], operation)
                self._add(sheet, row)
        columns += [layout.CALENDAR_START, layout.UNFINISHED]
        cells += [self._calendar(rest), kinds.FLAG.write(bool(validate(self._document).errors))]
        rows: list[list[Value]] = [[layout.MARK, Decimal(str(self._version))]]
        rows += [[each.header(self._unit), cell] for each, cell in zip(columns, cells, strict=True)]
        rows.append([layout.OTHER, *(_as_json(rest) if rest else ())])
        return Table(layout.SETTINGS.name, rows, filters=False)

    def _add(self, sheet: layout.Layout, rest: Document, owner: Sequence[Value] = ()) -> None:
        row = [*owner, *_take(rest, self._columns[sheet.name][len(owner) :])]
        # An empty row would be passed over.
        if rest or all(cell is None for cell in row):
            row += _as_json(rest)
        self._rows[sheet.name].append(row)

    def _operation(self, owner: list[Value], rest: Document) -> None:
        if isinstance(times := rest.get("times"), dict) and times:
            rows = [
                [*owner, kinds.TEXT.write(machine), kinds.TIME_OR_BARRED.write(time)]
                for machine, time in times.items()
            ]
            if not any(None in row for row in rows):
                self._rows[layout.TIMES.name] += rows
                del rest["times"]
        self._add(layout.OPERATIONS, rest, owner)

    def _curve(self, rest: Document, sheet: layout.Layout, owner: dict[str, str]) -> None:
        if sheet.curve is None or sheet.curve.since > self._version:
            return
        curve = rest.get(sheet.curve.key)
        if not isinstance(curve, dict) or not curve.keys() <= {"fixed", "rates"}:
            return
        pairs, fixed = curve.get("rates"), kinds.NUMBER.write(curve.get("fixed"))
        if not isinstance(pairs, list) or (fixed is None and ("fixed" in curve or not pairs)):
            return
        if not all(isinstance(pair, list) and len(pair) == 2 for pair in pairs):
            return
        rates = [[kinds.NUMBER.write(number) for number in pair] for pair in pairs]
        if not any(None in rate for rate in rates):
            names = [owner.get(c.key) for c in layout.CURVE_OWNERS if c.since <= self._version]
            for index, rate in enumerate(rates or [[]]):
                self._rows[layout.CURVES.name].append([*names, None if index else fixed, *rate])
            rest[sheet.curve.key] = _ON_ITS_SHEET

    def _calendar(self, project: Document) -> Value:
        """The start's cell."""
        if not isinstance(project.get("calendar"), dict) or not project["calendar"]:
            return None
        rest = dict(project.pop("calendar"))
        (start,) = _take(rest, [layout.CALENDAR_START])
        has_patterns = self._version >= layout.WITH_CAPACITY
        if rest.get("shifts"):
            for shift in _take_objects(rest, "shifts"):
                self._add(layout.SHIFTS, shift, [None] * has_patterns)
        if has_patterns and _fit_into_rows(rest.get("patterns")):
            for name, shifts in rest.pop("patterns").items():
                for shift in shifts:
                    self._add(layout.SHIFTS, dict(shift), [name])
        if isinstance(days := rest.get("days_off"), list) and days:
            rows = [[kinds.DATE.write(day)] for day in days]
            if [None] not in rows:
                self._rows[layout.DAYS_OFF.name] = rows
                del rest["days_off"]
        if rest:
            project["calendar"] = rest
        return start


_ON_ITS_SHEET = object()


def _version(document: Document) -> float:
    rows = [document, *(row for row in list_in(document, "machines") if isinstance(row, dict))]
    has_capacity = any(layout.CAPACITY.intersection(row) for row in rows)
    if stated_version(document) == 2 and (
        has_capacity or value_at(document, ("calendar", "patterns"))
    ):
        return layout.WITH_CAPACITY
    return stated_version(document)


def _fit_into_rows(patterns: object) -> bool:
    if not isinstance(patterns, dict) or not patterns:
        return False
    return all(kinds.TEXT.write(name) and _take_objects({**patterns}, name) for name in patterns)


def _take(rest: Document, columns: Sequence[Column]) -> list[Value]:
    cells = []
    for column in columns:
        value = rest.get(column.key)
        cell = kinds.CURVE if value is _ON_ITS_SHEET else column.kind.write(value)
        if cell is not None:
            del rest[column.key]
        cells.append(cell)
    return cells


def _take_group(rest: Document, key: str, columns: Sequence[Column]) -> list[Value]:
    group = dict(rest.pop(key)) if rest.get(key) and isinstance(rest[key], dict) else {}
    cells = _take(group, columns)
    if group:
        rest[key] = group
    return cells


def _take_objects(rest: Document, key: str) -> list[Document]:
    items = rest.get(key)
    if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
        return []
    del rest[key]
    return [dict(item) for item in items]


def _named(rows: list[Document]) -> list[tuple[Document, bool]]:
    """Each row, and whether other sheets can refer to it by its name."""
    names = [kinds.TEXT.write(row.get("name")) for row in rows]
    counts = Counter(names)
    return [
        (row, name is not None and counts[name] == 1) for row, name in zip(rows, names, strict=True)
    ]


def _as_json(rest: Any) -> list[Value]:
    text = re.sub(r"\n *", " ", exact_json.dumps(rest))
    # These would not come back from a cell as they are.
    text = re.sub("_(?=x)|<(?=r>)|[\ufffe\uffff]", lambda sign: f"\\u{ord(sign[0]):04x}", text)
    return [text[at : at + kinds.LONGEST_TEXT] for at in range(0, len(text), kinds.LONGEST_TEXT)]
